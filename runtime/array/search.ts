// Finding elements. Two elements are equal when their keys are the same.
import { nullNotAllowed } from '../errors.js';
import { type Compare, type Datum, identity, type Key, type SqlArray, type Value } from '../values.js';
import { firstSubscript, isMultidimensional, shapedLike, startingAt } from './bounds.js';
import { needsOneDimension } from './errors.js';

type KeyOf = (value: Datum) => Key;

/** With no more lookups or elements than this, scanning beats building a set. */
const SCAN_LIMIT = 16;

function keysOf(array: SqlArray, keyOf: KeyOf): Value[] {
  return keyOf === identity ? array : array.map((item) => (item === null ? null : keyOf(item)));
}

/** Whether some element of `wanted` is `present` in the array, or some is absent. NULL is never present. */
function someElementIs(present: boolean, array: SqlArray, wanted: SqlArray, keyOf: KeyOf): boolean {
  const keys = keysOf(array, keyOf);
  const set = keys.length > SCAN_LIMIT && wanted.length > SCAN_LIMIT ? new Set(keys) : undefined;
  for (const item of wanted) {
    const found = item !== null && (set ? set.has(keyOf(item)) : keys.includes(keyOf(item)));
    if (found === present) return true;
  }
  return false;
}

export function arrayContains(array: SqlArray, wanted: SqlArray, keyOf: KeyOf): boolean {
  return !someElementIs(false, array, wanted, keyOf);
}

export function arraysOverlap(left: SqlArray, right: SqlArray, keyOf: KeyOf): boolean {
  return someElementIs(true, left, right, keyOf);
}

/** IS NOT DISTINCT FROM. */
function matches(item: Value, wanted: Value, compare: Compare): boolean {
  return item === wanted || (item !== null && wanted !== null && compare(item, wanted) === 0);
}

export function arrayPosition(
  array: SqlArray | null,
  wanted: Value,
  compare: Compare,
  start: number | null = -Infinity,
): number | null {
  if (array === null || array.length === 0) return null;
  if (isMultidimensional(array)) throw needsOneDimension('0A000', 'array_position');
  if (wanted === null && !array.includes(null)) return null;
  if (start === null) throw nullNotAllowed('the subscript at which array_position starts');
  const first = firstSubscript(array);
  for (let i = Math.max(start - first, 0); i < array.length; i++) {
    if (matches(array[i], wanted, compare)) return first + i;
  }
  return null;
}

export function arrayPositions(array: SqlArray | null, wanted: Value, compare: Compare): SqlArray<number> | null {
  if (array === null) return null;
  if (isMultidimensional(array)) throw needsOneDimension('0A000', 'array_positions');
  const first = firstSubscript(array);
  const positions: number[] = [];
  for (let i = 0; i < array.length; i++) if (matches(array[i], wanted, compare)) positions.push(first + i);
  return positions;
}

export function removeElements(array: SqlArray | null, unwanted: Value, compare: Compare): SqlArray | null {
  if (array === null) return null;
  if (isMultidimensional(array)) throw needsOneDimension('0A000', 'array_remove');
  const kept = array.filter((item) => !matches(item, unwanted, compare));
  return startingAt(kept, firstSubscript(array));
}

export function replaceElements(array: SqlArray | null, from: Value, to: Value, compare: Compare): SqlArray | null {
  if (array === null) return null;
  const items = array.map((item) => (matches(item, from, compare) ? to : item));
  return shapedLike(items, array);
}

/** How many of the ascending thresholds the value has reached. */
export function thresholdBucket(value: Datum, thresholds: SqlArray, compare: Compare): number {
  if (isMultidimensional(thresholds)) throw needsOneDimension('2202E', 'width_bucket');
  if (thresholds.includes(null)) throw nullNotAllowed('a threshold of width_bucket');
  let low = 0;
  let high = thresholds.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compare(value, thresholds[middle] as Datum) < 0) high = middle;
    else low = middle + 1;
  }
  return low;
}
