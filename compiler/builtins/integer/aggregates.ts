import { int2, int4, int8, numeric } from '../../types/index.js';
import { type Accumulator, aggregate, type Builtin, type CallSite } from '../entry.js';

/** The running total, `name`, stays a double. Only what would take it past 2^53 moves into a bigint. */
export function integerSum(name: string, term: string, final: (total: string) => string, isSmall = false): Accumulator {
  const spilled = `${name}Spilled`;
  const add = (value: string, isNumber: boolean): string =>
    `const ${name}Next = ${isNumber ? '' : `typeof ${value} !== 'number' ? Infinity : `}${name} + ${value};
    if (Math.abs(${name}Next) <= 9007199254740991) ${name} = ${name}Next;
    else { ${spilled} += addBig(${name}, ${value}); ${name} = 0; }`;
  return {
    state: { [name]: { layout: 'float64', initial: '0' }, [spilled]: { layout: 'object', initial: '0n' } },
    step: add(term, isSmall),
    merge: `${add(`other.${name}`, true)} if (other.${spilled} !== 0n) ${spilled} += other.${spilled};`,
    final: final(`(${spilled} === 0n ? ${name} : narrow(${spilled} + BigInt(${name})))`),
  };
}

const sumAsBigint = integerSum('total', '$1', (total) => `checkInt8(${total})`, true);

function sumAsNumeric({ ranges: [range] }: CallSite): Accumulator {
  const isSafe = range !== undefined && Math.max(-range.min, range.max) <= Number.MAX_SAFE_INTEGER;
  return integerSum('total', '$1', (total) => `new Numeric(${total}, 0)`, isSafe);
}

export const integerAggregates: Builtin[] = [
  aggregate('sum', [int2], int8, sumAsBigint, { neverNull: true }),
  aggregate('sum', [int4], int8, sumAsBigint, { neverNull: true }),
  aggregate('sum', [int8], numeric, sumAsNumeric, { neverNull: true }),
];
