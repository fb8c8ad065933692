import { bytea, text } from '../../types/index.js';
import { type Accumulator, aggregate, type Builtin } from '../entry.js';

// The first row's delimiter is not in the result. It is kept as `lead`, for when earlier rows are put in front.

const joinText: Accumulator = {
  state: { joined: { layout: 'object', initial: 'null' }, lead: { layout: 'object', initial: 'null' } },
  step: `if ($1 !== null) {
    if (joined === null) { joined = $1; lead = $2 ?? ''; }
    else joined = extendText(joined, ($2 ?? '') + $1);
  }`,
  merge: `if (joined === null) { joined = other.joined; lead = other.lead; }
    else if (other.joined !== null) joined += other.lead + other.joined;`,
  final: 'joined',
};

const joinBytea: Accumulator = {
  state: { parts: { layout: 'object', initial: 'null' } },
  step: 'if ($1 !== null) { parts ??= []; checkCount(parts.push($2 ?? new Uint8Array(0), $1)); }',
  merge: 'if (other.parts !== null) parts = (parts ?? []).concat(other.parts);',
  final: 'parts === null ? null : joinBytes(parts.slice(1))',
};

const options = {
  strict: false,
  orderSensitive: true,
  keepsInput: true,
  definedWhenEmpty: true,
  names: ['value', 'delimiter'],
};

export const textAggregates: Builtin[] = [
  aggregate('string_agg', [text, text], text, joinText, options),
  aggregate('string_agg', [bytea, bytea], bytea, joinBytea, options),
];
