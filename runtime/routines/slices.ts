import { boundsOf } from '../array/bounds.js';
import { withShape } from '../array/shape.js';
import { SqlError } from '../errors.js';
import type { SqlArray } from '../values.js';

/** What FOREACH … SLICE steps through: the parts of an array that span its last few dimensions. */
export function slicesOf(array: SqlArray, dimensions: number): SqlArray[] {
  const { lengths, lowers } = boundsOf(array);
  if (dimensions > lengths.length)
    throw new SqlError('2202E', `SLICE ${dimensions} asks for more dimensions than the array's ${lengths.length}`);
  const inner = lengths.slice(-dimensions);
  const size = inner.reduce((product, length) => product * length);
  return Array.from({ length: array.length / size }, (_, i) =>
    withShape(array.slice(i * size, (i + 1) * size), inner, lowers.slice(-dimensions)),
  );
}
