// These work along the first dimension, so the rows of a larger array move whole.
import type { Compare, SqlArray, Value } from '../values.js';
import { boundsOf, isMultidimensional, shapedLike } from './bounds.js';
import { arrayComparer } from './compare.js';
import { countOutOfRange } from './errors.js';
import { withShape } from './shape.js';

function rowCount(array: SqlArray): number {
  return array.shape === undefined ? array.length : array.shape.lengths[0];
}

function rowsOf(array: SqlArray): SqlArray[] {
  const width = array.length / rowCount(array);
  return Array.from({ length: rowCount(array) }, (_, row) => array.slice(row * width, (row + 1) * width));
}

/** `reorder` is given a fresh list of the elements or rows. */
function reordered(array: SqlArray, reorder: <T>(items: T[]) => T[]): SqlArray {
  return isMultidimensional(array) ? reorder(rowsOf(array)).flat() : reorder(array.slice());
}

export function reverseArray(array: SqlArray): SqlArray {
  const items = reordered(array, (list) => list.reverse());
  return shapedLike(items, array);
}

export function sortArray(array: SqlArray, compare: Compare, descending = false, nullsFirst = descending): SqlArray {
  const sign = descending ? -1 : 1;
  if (isMultidimensional(array)) {
    const compareRows = arrayComparer(compare);
    const rows = rowsOf(array).sort((left, right) => sign * compareRows(left, right));
    return shapedLike(rows.flat(), array);
  }
  const values = array.filter((item) => item !== null).sort((left, right) => sign * compare(left, right));
  const nulls: Value[] = array.filter((item) => item === null);
  return shapedLike(nullsFirst ? nulls.concat(values) : (values as Value[]).concat(nulls), array);
}

function drawn(array: SqlArray, count: number): SqlArray {
  return reordered(array, (list) => {
    for (let i = 0; i < count; i++) {
      const chosen = i + Math.floor(Math.random() * (list.length - i));
      [list[i], list[chosen]] = [list[chosen], list[i]];
    }
    return list.slice(0, count);
  });
}

export function shuffleArray(array: SqlArray): SqlArray {
  return shapedLike(drawn(array, rowCount(array)), array);
}

export function sampleArray(array: SqlArray, count: number): SqlArray {
  if (count < 0 || count > rowCount(array)) throw countOutOfRange('22023', 'array_sample', rowCount(array));
  if (count === 0) return [];
  const { lengths, lowers } = boundsOf(array);
  return withShape(drawn(array, count), lengths.with(0, count), lowers.with(0, 1));
}

/** Like a slice, the result is counted from 1. */
export function trimArray(array: SqlArray, count: number): SqlArray {
  const rows = rowCount(array);
  if (count < 0 || count > rows) throw countOutOfRange('2202E', 'trim_array', rows);
  if (count === rows) return [];
  const { lengths } = boundsOf(array);
  const items = array.slice(0, (array.length / rows) * (rows - count));
  const ones = lengths.map(() => 1);
  return withShape(items, lengths.with(0, rows - count), ones);
}
