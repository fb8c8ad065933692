import { int2, int4, int8, numeric } from '../../catalog/types/index.js';
import { type Accumulator, aggregate, type Builtin } from '../entry.js';

function addExactly(value: string): string {
  return `if (typeof ${value} === 'number' && Math.abs(total + ${value}) <= 9007199254740991) total += ${value};
    else { spilled += BigInt(total) + BigInt(${value}); total = 0; }`;
}

/** The running total stays a double. Only what would take it past 2^53 moves into a bigint. */
function exactSum(final: (total: string) => string): Accumulator {
  return {
    state: { total: { layout: 'float64', initial: '0' }, spilled: { layout: 'object', initial: '0n' } },
    step: addExactly('$1'),
    merge: `${addExactly('other.total')} if (other.spilled !== 0n) spilled += other.spilled;`,
    final: final('(spilled === 0n ? total : narrow(spilled + BigInt(total)))'),
  };
}

export const integerAggregates: Builtin[] = [
  ...[int2, int4].map((type) =>
    aggregate(
      'sum',
      [type],
      int8,
      exactSum((total) => `checkInt8(${total})`),
      { neverNull: true },
    ),
  ),
  aggregate(
    'sum',
    [int8],
    numeric,
    exactSum((total) => `new Numeric(${total}, 0)`),
    { neverNull: true },
  ),
];
