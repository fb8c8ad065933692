import { anyarray, anyelement, bool, int4 } from '../../types/index.js';
import { type Builtin, setOf, TOTAL } from '../entry.js';

const length = 'dimensionLength(shapeOf($1), countOf($1), $2) ?? 0';
const open = 'lowerBound(shapeOf($1), countOf($1), $2) ?? 1';

export const unnest = setOf(
  'unnest',
  [anyarray],
  anyelement,
  { length: 'countOf($1)', element: 'itemOf($1, $i)' },
  { neverFails: true },
);

export const arraySets: Builtin[] = [
  unnest,
  setOf('generate_subscripts', [anyarray, int4], int4, { open, length, element: '$source + $i' }, TOTAL),
  setOf(
    'generate_subscripts',
    [anyarray, int4, bool],
    int4,
    { open, length, element: `$source + ($3 ? (${length}) - 1 - $i : $i)` },
    TOTAL,
  ),
];
