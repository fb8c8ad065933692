import type { Shape, SqlArray } from '../values.js';
import { boundOutOfRange, tooManyDimensions, tooManyElements } from './errors.js';
import { withShape } from './shape.js';

export const MAX_DIMENSIONS = 6;

/** Beyond this, V8 holds a new array as a hash table, and a slip in a subscript would exhaust the heap. */
export const MAX_ELEMENTS = 2 ** 25;

export const MIN_SUBSCRIPT = -(2 ** 31);
export const MAX_SUBSCRIPT = 2 ** 31 - 2;

/** The shape spelt out, even where the array leaves it implicit. The empty array has no dimensions. */
export function boundsOf<T>(array: SqlArray<T>): Shape {
  return array.shape ?? (array.length === 0 ? { lengths: [], lowers: [] } : { lengths: [array.length], lowers: [1] });
}

export function isMultidimensional<T>(array: SqlArray<T>): boolean {
  return array.shape !== undefined && array.shape.lengths.length > 1;
}

export function firstSubscript<T>(array: SqlArray<T>): number {
  return array.shape === undefined ? 1 : array.shape.lowers[0];
}

export function sameBounds(left: Shape, right: Shape): boolean {
  return (
    left.lengths.length === right.lengths.length &&
    left.lengths.every((length, i) => length === right.lengths[i] && left.lowers[i] === right.lowers[i])
  );
}

/** The number of elements in an array of these dimensions, which must be ones that an array can have. */
export function checkedSize(lengths: readonly number[], lowers: readonly number[]): number {
  if (lengths.length > MAX_DIMENSIONS) throw tooManyDimensions(MAX_DIMENSIONS);
  let size = Math.min(lengths.length, 1);
  for (let dimension = 0; dimension < lengths.length; dimension++) {
    size *= lengths[dimension];
    if (size < 0 || lengths[dimension] < 0 || size > MAX_ELEMENTS) throw tooManyElements(MAX_ELEMENTS);
    if (lowers[dimension] + lengths[dimension] - 1 > MAX_SUBSCRIPT) throw boundOutOfRange();
  }
  return size;
}

export function filledArray<T>(value: T | null, lengths: readonly number[], lowers: readonly number[]): SqlArray<T> {
  const items: SqlArray<T> = [];
  items.length = checkedSize(lengths, lowers);
  return withShape(items.fill(value), lengths, lowers);
}

/** Gives a fresh list the dimensions of an array with as many elements. */
export function shapedLike<T, U>(items: SqlArray<T>, model: SqlArray<U>): SqlArray<T> {
  if (model.shape !== undefined) items.shape = model.shape;
  return items;
}

/** Makes a fresh list an array of one dimension. */
export function startingAt<T>(items: SqlArray<T>, lower: number): SqlArray<T> {
  if (lower === 1) return items;
  if (lower + items.length - 1 > MAX_SUBSCRIPT) throw boundOutOfRange();
  return withShape(items, [items.length], [lower]);
}

/** As in `[1:2][0:3]`. */
export function formatBounds(shape: Shape | undefined, count: number): string | null {
  if (count === 0) return null;
  if (shape === undefined) return `[1:${count}]`;
  return shape.lowers.map((lower, i) => `[${lower}:${lower + shape.lengths[i] - 1}]`).join('');
}

/** Groups a list in storage order by its dimensions, innermost first, and gives the parts of the outermost. */
export function nest<T>(items: T[], shape: Shape | undefined, group: (parts: T[]) => T): T[] {
  if (shape === undefined) return items;
  let parts = items;
  for (let dimension = shape.lengths.length - 1; dimension > 0; dimension--) {
    const length = shape.lengths[dimension];
    const groups: T[] = [];
    for (let start = 0; start < parts.length; start += length) groups.push(group(parts.slice(start, start + length)));
    parts = groups;
  }
  return parts;
}

/** PostgreSQL collects no more either, and V8 would end the process at less than twice this. */
export const MOST_COLLECTED = 2 ** 26;

/** For the length of a list that grows an element at a time. */
export function checkCount(count: number): number {
  if (count > MOST_COLLECTED) throw tooManyElements(MOST_COLLECTED);
  return count;
}
