// Functions of values of any type.
import { any, anyelement, int4, int8, type Range } from '../types/index.js';
import { type Accumulator, aggregate, type Builtin, type CallSite, scalar } from './entry.js';

/** More rows than any query can produce. It is well below 2^53, so adding to a count seldom needs an overflow check. */
export const MAX_ROWS = 2 ** 50;
export const COUNT_RANGE: Range = { min: 0, max: MAX_ROWS };
export const ORDINAL_RANGE: Range = { min: 1, max: MAX_ROWS };

const counter: Accumulator = {
  state: { count: { layout: 'float64', initial: '0' } },
  step: 'count++;',
  merge: 'count += other.count;',
  final: 'count',
};
const counting = { definedWhenEmpty: true, neverNull: true, range: COUNT_RANGE };

export const countRows = aggregate('count', [], int8, counter, counting);

export const anyValue = aggregate(
  'any_value',
  [anyelement],
  anyelement,
  {
    state: { first: { layout: 'object', initial: 'null' } },
    step: 'first ??= $1;',
    merge: 'first ??= other.first;',
    final: 'first',
  },
  { orderSensitive: true },
);

function countWhere(test: string): (site: CallSite) => string {
  return ({ args, spread }) =>
    spread
      ? `$1 === null ? null : $1.filter((item) => item ${test}).length`
      : args.map((_, i) => `($${i + 1} ${test} ? 1 : 0)`).join(' + ');
}

export const generalBuiltins: Builtin[] = [
  countRows,
  aggregate('count', [any], int8, counter, counting),
  anyValue,
  scalar('num_nulls', [any], int4, countWhere('=== null'), { variadic: true, strict: false, neverFails: true }),
  scalar('num_nonnulls', [any], int4, countWhere('!== null'), { variadic: true, strict: false, neverFails: true }),
];
