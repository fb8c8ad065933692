// Making arrays out of elements and other arrays.
import { nullNotAllowed, outOfRange, type SqlError } from '../errors.js';
import type { Datum, Shape, SqlArray, Value } from '../values.js';
import {
  boundsOf,
  checkedSize,
  filledArray,
  firstSubscript,
  formatBounds,
  isMultidimensional,
  MAX_ELEMENTS,
  MIN_SUBSCRIPT,
  sameBounds,
  startingAt,
} from './bounds.js';
import { emptyRow, mismatchedDimensions, mismatchedLowerBounds, needsOneDimension } from './errors.js';
import { withShape } from './shape.js';

function mismatch(left: SqlArray, right: SqlArray): SqlError {
  return mismatchedDimensions(formatBounds(left.shape, left.length), formatBounds(right.shape, right.length));
}

function stack(rows: SqlArray[]): SqlArray {
  if (rows.length === 0) return [];
  const [first] = rows;
  const inner = boundsOf(first);
  for (const row of rows) {
    const matches = row.shape === first.shape ? row.length === first.length : sameBounds(boundsOf(row), inner);
    if (!matches) throw mismatch(first, row);
  }
  const lengths = [rows.length, ...inner.lengths];
  const lowers = [1, ...inner.lowers];
  checkedSize(lengths, lowers);
  const items: SqlArray = [];
  for (const row of rows) for (const item of row) items.push(item);
  return withShape(items, lengths, lowers);
}

/** `ARRAY[a, b]` of arrays, in which NULL counts as the empty array. */
export function stackArrays(parts: (SqlArray | null)[]): SqlArray {
  return stack(parts.map((part) => part ?? []));
}

/** `array_agg` and `ARRAY(subquery)` of arrays, which may be neither NULL nor empty. */
export function stackRows(parts: (SqlArray | null)[]): SqlArray {
  if (parts[0]?.length === 0) throw emptyRow();
  const firstNull = parts.indexOf(null);
  // The rows before a NULL are stacked even so, because a mismatch among them is the earlier error.
  const stacked = stack((firstNull < 0 ? parts : parts.slice(0, firstNull)) as SqlArray[]);
  if (firstNull >= 0) throw nullNotAllowed('an array that becomes a row of a larger array');
  return stacked;
}

export function appendElement(array: SqlArray | null, value: Value): SqlArray {
  if (array === null) return [value];
  if (isMultidimensional(array)) throw needsOneDimension('22000', 'appending an element');
  return startingAt(array.concat([value]), firstSubscript(array));
}

export function prependElement(value: Value, array: SqlArray | null): SqlArray {
  if (array === null) return [value];
  if (isMultidimensional(array)) throw needsOneDimension('22000', 'prepending an element');
  if (firstSubscript(array) === MIN_SUBSCRIPT) throw outOfRange('integer');
  return startingAt([value].concat(array), firstSubscript(array));
}

function rowBounds({ lengths, lowers }: Shape): Shape {
  return { lengths: lengths.slice(1), lowers: lowers.slice(1) };
}

/** Joins along the first dimension. An array with one dimension fewer than the other is one more row of it. */
export function concatArrays(left: SqlArray | null, right: SqlArray | null): SqlArray | null {
  if (left === null || right === null) return left ?? right;
  if (left.length === 0) return right;
  if (right.length === 0) return left;
  const size = left.length + right.length;
  if (left.shape === undefined && right.shape === undefined && size <= MAX_ELEMENTS) return left.concat(right);

  let [outer, added] = [boundsOf(left), boundsOf(right)];
  if (outer.lengths.length < added.lengths.length) [outer, added] = [added, outer];
  const isOneRow = added.lengths.length < outer.lengths.length;
  if (!sameBounds(rowBounds(outer), isOneRow ? added : rowBounds(added))) throw mismatch(left, right);
  const lengths = outer.lengths.with(0, outer.lengths[0] + (isOneRow ? 1 : added.lengths[0]));
  checkedSize(lengths, outer.lowers);
  return withShape(left.concat(right), lengths, outer.lowers);
}

function figuresOf(list: SqlArray<number>): number[] {
  if (isMultidimensional(list)) throw needsOneDimension('2202E', 'array_fill');
  if (list.includes(null)) throw nullNotAllowed('a length or lower bound given to array_fill');
  return list.slice() as number[];
}

export function fillArray(
  value: Value,
  lengthList: SqlArray<number> | null,
  lowerList?: SqlArray<number> | null,
): SqlArray {
  if (lengthList === null || lowerList === null) throw nullNotAllowed('the dimensions given to array_fill');
  const lengths = figuresOf(lengthList);
  const lowers = lowerList === undefined ? lengths.map(() => 1) : figuresOf(lowerList);
  if (lowers.length !== lengths.length) throw mismatchedLowerBounds();
  return filledArray<Datum>(value, lengths, lowers);
}
