import { anycompatible, anyelement, float8, int4, int8, type SqlType } from '../types/index.js';
import type { Builtin, WindowFunction, WindowOperation } from './entry.js';

function windowFunction(operation: WindowOperation, args: SqlType[], returns: SqlType): WindowFunction {
  return { kind: 'window', name: operation, operation, args, returns };
}

export const rowNumber = windowFunction('row_number', [], int8);
export const rank = windowFunction('rank', [], int8);
export const lag = windowFunction('lag', [anyelement, int4], anyelement);
export const lead = windowFunction('lead', [anyelement, int4], anyelement);

export const windowBuiltins: Builtin[] = [
  rowNumber,
  rank,
  windowFunction('dense_rank', [], int8),
  windowFunction('percent_rank', [], float8),
  windowFunction('cume_dist', [], float8),
  windowFunction('ntile', [int4], int4),
  lag,
  lead,
  ...(['lag', 'lead'] as const).flatMap((operation) => [
    windowFunction(operation, [anyelement], anyelement),
    windowFunction(operation, [anycompatible, int4, anycompatible], anycompatible),
  ]),
  windowFunction('first_value', [anyelement], anyelement),
  windowFunction('last_value', [anyelement], anyelement),
  windowFunction('nth_value', [anyelement, int4], anyelement),
];
