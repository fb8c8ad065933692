import { float4, float8, floatTypes, int2, int4, int8, type SqlType } from '../../types/index.js';
import { type Builtin, type CallSite, cast, NEVER_NULL, operator, OVERFLOWS, scalar, TOTAL } from '../entry.js';
import { totalWhere } from '../never-fails.js';

/** Arithmetic on reals is done in doubles and then rounded, which gives exactly the same result. */
function computed(type: SqlType, code: string): string {
  return type === float4 ? `Math.fround(${code})` : code;
}

// V8 computes the repeated expression once. The `+` before a call tells it that both branches give a number, which
// then stays in a register.
export function floatSumCode(type: SqlType, left: string, symbol: '+' | '-', right: string): string {
  const sum = computed(type, `${left} ${symbol} ${right}`);
  return `Number.isFinite(${sum}) ? ${sum} : +checkFloatSum(${sum}, ${left}, ${right})`;
}

export function floatProductCode(type: SqlType, left: string, symbol: '*' | '/', right: string): string {
  const result = computed(type, `${left} ${symbol} ${right}`);
  const check = symbol === '*' ? 'checkFloatProduct' : 'checkFloatQuotient';
  return `Number.isFinite(${result}) && ${result} !== 0 ? ${result} : +${check}(${result}, ${left}, ${right})`;
}

/** Half the gap between the type's two largest values. A sum with anything smaller rounds to a finite value. */
const harmlessAddend = (type: SqlType): number => (type === float4 ? 2 ** 103 : 2 ** 970);

function binaryOperators(left: SqlType, right: SqlType): Builtin[] {
  const type = left === right ? left : float8;
  const sum = totalWhere(({ constants }) =>
    constants.some((addend) => typeof addend === 'number' && Math.abs(addend) < harmlessAddend(type)),
  );
  return [
    operator('+', [left, right], type, floatSumCode(type, '$1', '+', '$2'), { ...OVERFLOWS, ...sum }),
    operator('-', [left, right], type, floatSumCode(type, '$1', '-', '$2'), { ...OVERFLOWS, ...sum }),
    operator('*', [left, right], type, floatProductCode(type, '$1', '*', '$2'), OVERFLOWS),
    operator('/', [left, right], type, floatProductCode(type, '$1', '/', '$2'), NEVER_NULL),
  ];
}

function unaryOperators(type: SqlType): Builtin[] {
  return [
    operator('+', [type], type, '$1', TOTAL),
    operator('-', [type], type, '-$1', TOTAL),
    operator('@', [type], type, 'Math.abs($1)', TOTAL),
    scalar('abs', [type], type, 'Math.abs($1)', TOTAL),
  ];
}

function isSafe({ ranges: [range] }: CallSite): boolean {
  return range !== undefined && Math.max(-range.min, range.max) <= Number.MAX_SAFE_INTEGER;
}

const SAME_NUMBER = { ...TOTAL, meaning: 'same number' } as const;

const casts: Builtin[] = [
  cast(float4, float8, 'implicit', '$1', TOTAL),
  cast(float8, float4, 'assignment', 'float8ToFloat4($1)'),
  cast(int2, float8, 'implicit', '$1', SAME_NUMBER),
  cast(int4, float8, 'implicit', '$1', SAME_NUMBER),
  cast(int8, float8, 'implicit', (site) => (isSafe(site) ? '$1' : 'Number($1)'), SAME_NUMBER),
  cast(int2, float4, 'implicit', '$1', TOTAL),
  cast(int4, float4, 'implicit', 'Math.fround($1)', TOTAL),
  cast(int8, float4, 'implicit', "typeof $1 === 'number' ? Math.fround($1) : parseFloat4(String($1))", TOTAL),
  ...floatTypes.flatMap((type) => [
    cast(type, int2, 'assignment', 'checkInt2(roundHalfEven($1))'),
    cast(type, int4, 'assignment', 'checkInt4(roundHalfEven($1))'),
    cast(type, int8, 'assignment', 'floatToInt8($1)'),
  ]),
];

export const floatArithmetic: Builtin[] = [
  ...floatTypes.flatMap((left) => floatTypes.flatMap((right) => binaryOperators(left, right))),
  ...floatTypes.flatMap(unaryOperators),
  ...casts,
];
