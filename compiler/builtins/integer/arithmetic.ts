// Where the limits of the arguments prove that a result fits, the operator is JavaScript's own, with no check.
import { int2, int4, int8, integerTypes, type Range, type SqlType } from '../../types/index.js';
import {
  type Builtin,
  type CallSite,
  cast,
  fillTemplate,
  type Meaning,
  operator,
  scalar,
  type ScalarFunction,
  type Template,
  TOTAL,
} from '../entry.js';
import { MAX_ROWS } from '../general.js';

type RangeRule = (args: Range[]) => Range;

const SAFE: Range = { min: -Number.MAX_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER };
/** Ranges this large are approximate, so this keeps well inside bigint's limits. */
const SURELY_INT8: Range = { min: -(2 ** 62), max: 2 ** 62 };

const spanning = (values: number[]): Range => ({ min: Math.min(...values), max: Math.max(...values) });
const magnitude = ({ min, max }: Range): number => Math.max(-min, max);
const within = (inner: Range, outer: Range): boolean => inner.min >= outer.min && inner.max <= outer.max;
const excludes = ({ min, max }: Range, value: number): boolean => min > value || max < value;

const sum: RangeRule = ([a, b]) => ({ min: a.min + b.min, max: a.max + b.max });
const difference: RangeRule = ([a, b]) => ({ min: a.min - b.max, max: a.max - b.min });
const product: RangeRule = ([a, b]) => spanning([a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max]);
const negation: RangeRule = ([a]) => ({ min: -a.max, max: -a.min });
const absolute: RangeRule = ([a]) => ({ min: 0, max: magnitude(a) });
const quotient: RangeRule = ([a, b]) =>
  b.min > 0 ? spanning([0, a.min, a.max]) : spanning([-magnitude(a), magnitude(a)]);
const remainder: RangeRule = ([a, b]) => {
  const largest = Math.min(magnitude(a), magnitude(b));
  return { min: a.min < 0 ? -largest : 0, max: largest };
};

function rangesOf({ ranges, args }: CallSite): Range[] {
  return ranges.map((range, i) => range ?? args[i].range!);
}

/** Whether the arguments and the result all lie within `limits`. */
function staysWithin(limits: Range, rule: RangeRule, site: CallSite): boolean {
  const ranges = rangesOf(site);
  return [...ranges, rule(ranges)].every((range) => within(range, limits));
}

const exactRange = (type: SqlType): Range => (type === int8 ? SAFE : type.range!);
const checked = (type: SqlType, code: string): string => `${type === int2 ? 'checkInt2' : 'checkInt4'}(${code})`;

/** `plain` is exact on safe integers; `wide` serves every bigint. */
function arithmetic(
  type: SqlType,
  rule: RangeRule,
  plain: Template,
  wide: string,
  meaning?: Meaning,
): Pick<ScalarFunction, 'code'> & Partial<ScalarFunction> {
  const fits = (site: CallSite): boolean => staysWithin(exactRange(type), rule, site);
  return {
    code: (site) => {
      const exact = fillTemplate(plain, site);
      return fits(site) ? exact : type === int8 ? wide : checked(type, exact);
    },
    neverNull: true,
    neverFails: type === int8 ? (site) => within(rule(rangesOf(site)), SURELY_INT8) : fits,
    onlyOverflows: true,
    range: rule,
    meaning,
  };
}

function division(type: SqlType): ScalarFunction {
  const cannotFail = (site: CallSite): boolean => [0, -1].every((bad) => excludes(rangesOf(site)[1], bad));
  const code = (site: CallSite): string => {
    if (type !== int8) return cannotFail(site) ? '($1 / $2) | 0' : checked(type, 'Math.trunc($1 / nonZero($2))');
    return cannotFail(site) && staysWithin(SAFE, quotient, site) ? 'Math.trunc($1 / $2) + 0' : 'divideInt8($1, $2)';
  };
  return operator('/', [type, type], type, code, {
    neverNull: true,
    neverFails: cannotFail,
    range: quotient,
    meaning: 'divide',
  });
}

function modulo(type: SqlType): ScalarFunction[] {
  const cannotFail = (site: CallSite): boolean => excludes(rangesOf(site)[1], 0);
  const code = (site: CallSite): string => {
    const divisor = cannotFail(site) ? '$2' : 'nonZero($2)';
    if (staysWithin(int4.range!, remainder, site)) return `($1 % ${divisor}) | 0`;
    if (!staysWithin(SAFE, remainder, site)) return 'remainderInt8($1, $2)';
    // An ordinal or a count is nearly always small, and then V8 divides in integers. On doubles `%` is a slow call.
    const { min, max } = rangesOf(site)[0];
    return min >= 0 && max >= MAX_ROWS / 2 ? `$1 % ${divisor}` : `$1 - Math.trunc($1 / ${divisor}) * $2`;
  };
  const options = { neverNull: true, neverFails: cannotFail, range: remainder, meaning: 'remainder' } as const;
  return [operator('%', [type, type], type, code, options), scalar('mod', [type, type], type, code, options)];
}

/** Adding zero turns the -0 of a negative number times zero into 0. */
const plainProduct = (site: CallSite): string =>
  rangesOf(site).every(({ min }) => min >= 0) ? '$1 * $2' : '$1 * $2 + 0';

function operatorsOf(type: SqlType): Builtin[] {
  const add = arithmetic(type, sum, '$1 + $2', 'addInt8($1, $2)', 'add');
  const subtract = arithmetic(type, difference, '$1 - $2', 'subtractInt8($1, $2)', 'subtract');
  const multiply = arithmetic(type, product, plainProduct, 'multiplyInt8($1, $2)', 'multiply');
  const negate = arithmetic(type, negation, '0 - $1', 'subtractInt8(0, $1)', 'negate');
  const abs = arithmetic(type, absolute, 'Math.abs($1)', 'absInt8($1)');
  return [
    operator('+', [type, type], type, add.code, add),
    operator('-', [type, type], type, subtract.code, subtract),
    operator('*', [type, type], type, multiply.code, multiply),
    division(type),
    ...modulo(type),
    operator('-', [type], type, negate.code, negate),
    operator('+', [type], type, '$1', { ...TOTAL, range: ([a]) => a }),
    operator('@', [type], type, abs.code, abs),
    scalar('abs', [type], type, abs.code, abs),
  ];
}

function widening(from: SqlType, to: SqlType): Builtin {
  return cast(from, to, 'implicit', '$1', { ...TOTAL, meaning: 'same value', range: ([a]) => a });
}

function narrowing(from: SqlType, to: SqlType): Builtin {
  const fits = (site: CallSite): boolean => within(rangesOf(site)[0], to.range!);
  return cast(from, to, 'assignment', (site) => (fits(site) ? '$1' : checked(to, '$1')), {
    neverFails: fits,
    onlyOverflows: true,
    meaning: 'same number',
    range: ([a]) => a,
  });
}

export const integerArithmetic: Builtin[] = [
  ...integerTypes.flatMap(operatorsOf),
  scalar('gcd', [int4, int4], int4, 'checkInt4(gcdInt8($1, $2))', { neverNull: true }),
  scalar('gcd', [int8, int8], int8, 'gcdInt8($1, $2)', { neverNull: true }),
  scalar('lcm', [int4, int4], int4, 'checkInt4(lcmInt8($1, $2))', { neverNull: true }),
  scalar('lcm', [int8, int8], int8, 'lcmInt8($1, $2)', { neverNull: true }),
  widening(int2, int4),
  widening(int2, int8),
  widening(int4, int8),
  narrowing(int4, int2),
  narrowing(int8, int2),
  narrowing(int8, int4),
];
