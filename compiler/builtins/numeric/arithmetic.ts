import { Numeric } from '../../../runtime/numeric/value.js';
import type { Value } from '../../../runtime/values.js';
import { float4, float8, int2, int4, int8, integerTypes, numeric } from '../../types/index.js';
import { type Builtin, cast, NEVER_NULL, operator, OVERFLOWS, scalar, TOTAL } from '../entry.js';
import { totalWhere } from '../never-fails.js';

const ONE = [numeric];
const TWO = [numeric, numeric];

/** Roughly how far a constant is from zero, or NaN if it is not known. */
function magnitude(constant: Value | undefined): number {
  return constant instanceof Numeric ? Math.abs(Number(`${constant.digits}e-${constant.scale}`)) : NaN;
}

const REMAINDER = totalWhere(({ constants: [, divisor] }) => divisor instanceof Numeric && divisor.digits !== 0);
// A result that is nearer to zero than an argument cannot overflow.
const QUOTIENT = totalWhere(({ constants: [, divisor] }) => magnitude(divisor) > 1);
const PRODUCT = totalWhere(({ constants }) => constants.some((factor) => magnitude(factor) < 1));

/**
 * Small and large digits go to separate functions, because V8 keeps one profile per function. If the small one ever saw
 * a bigint, as most quotients are, every loop that inlines it would start to allocate.
 */
function bySize(name: string): string {
  return `typeof $1.digits === 'number' && typeof $2.digits === 'number'
    ? ${name}Numeric($1, $2)
    : ${name}LargeNumeric($1, $2)`;
}

const operators: Builtin[] = [
  operator('+', TWO, numeric, bySize('add'), { ...OVERFLOWS, meaning: 'add' }),
  operator('-', TWO, numeric, bySize('subtract'), { ...OVERFLOWS, meaning: 'subtract' }),
  operator('*', TWO, numeric, bySize('multiply'), { ...OVERFLOWS, ...PRODUCT, meaning: 'multiply' }),
  operator('/', TWO, numeric, 'divideNumeric($1, $2)', QUOTIENT),
  operator('%', TWO, numeric, 'remainderNumeric($1, $2)', REMAINDER),
  operator('-', ONE, numeric, 'negateNumeric($1)', { ...TOTAL, meaning: 'negate' }),
  operator('+', ONE, numeric, '$1', TOTAL),
  operator('@', ONE, numeric, 'absNumeric($1)', TOTAL),
];

const functions: Builtin[] = [
  scalar('abs', ONE, numeric, 'absNumeric($1)', TOTAL),
  scalar('sign', ONE, numeric, 'signNumeric($1)', TOTAL),
  scalar('round', ONE, numeric, 'roundNumeric($1, 0)', NEVER_NULL),
  scalar('round', [numeric, int4], numeric, 'roundNumeric($1, $2)', NEVER_NULL),
  scalar('trunc', ONE, numeric, 'truncNumeric($1, 0)', TOTAL),
  scalar('trunc', [numeric, int4], numeric, 'truncNumeric($1, $2)', TOTAL),
  scalar('floor', ONE, numeric, 'floorNumeric($1)', NEVER_NULL),
  scalar('ceil', ONE, numeric, 'ceilNumeric($1)', NEVER_NULL),
  scalar('ceiling', ONE, numeric, 'ceilNumeric($1)', NEVER_NULL),
  scalar('div', TWO, numeric, 'wholeQuotient($1, $2)', QUOTIENT),
  scalar('mod', TWO, numeric, 'remainderNumeric($1, $2)', REMAINDER),
  scalar('gcd', TWO, numeric, 'gcdNumeric($1, $2)', TOTAL),
  scalar('lcm', TWO, numeric, 'lcmNumeric($1, $2)', NEVER_NULL),
  scalar('factorial', [int8], numeric, 'factorial($1)', NEVER_NULL),
  scalar('scale', ONE, int4, 'numericScale($1)', { neverFails: true }),
  scalar('min_scale', ONE, int4, 'numericScale(trimScale($1))', { neverFails: true }),
  scalar('trim_scale', ONE, numeric, 'trimScale($1)', TOTAL),
];

const casts: Builtin[] = [
  ...integerTypes.map((type) =>
    cast(type, numeric, 'implicit', 'new Numeric($1, 0)', { ...TOTAL, meaning: 'same number' }),
  ),
  cast(numeric, int2, 'assignment', "checkInt2(numericToInteger($1, 'smallint'))"),
  cast(numeric, int4, 'assignment', "checkInt4(numericToInteger($1, 'integer'))"),
  cast(numeric, int8, 'assignment', "checkInt8(numericToInteger($1, 'bigint'))"),
  cast(numeric, float4, 'implicit', 'numericToFloat4($1)'),
  cast(numeric, float8, 'implicit', 'numericToFloat8($1)'),
  cast(float4, numeric, 'assignment', 'float4ToNumeric($1)', TOTAL),
  cast(float8, numeric, 'assignment', 'float8ToNumeric($1)', TOTAL),
];

export const numericArithmetic: Builtin[] = [...operators, ...functions, ...casts];
