import { anyarray, anynonarray } from '../../types/index.js';
import { type Accumulator, aggregate, type Builtin } from '../entry.js';

const collecting: Omit<Accumulator, 'final'> = {
  state: { items: { layout: 'object', initial: '[]' } },
  step: 'checkCount(items.push($1));',
};
const options = { strict: false, orderSensitive: true, keepsInput: true, neverNull: true };

export const arrayAggregates: Builtin[] = [
  aggregate(
    'array_agg',
    [anynonarray],
    anyarray,
    { ...collecting, final: 'items', snapshot: 'items.slice()' },
    { ...options, collects: true },
  ),
  aggregate('array_agg', [anyarray], anyarray, { ...collecting, final: 'stackRows(items)' }, options),
];
