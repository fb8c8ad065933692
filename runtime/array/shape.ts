import type { Shape, SqlArray } from '../values.js';

/** Gives a fresh list of elements its dimensions, keeping the common case free of a shape. */
export function withShape<T>(items: SqlArray<T>, lengths: readonly number[], lowers: readonly number[]): SqlArray<T> {
  if (items.length > 0 && (lengths.length > 1 || lowers[0] !== 1)) items.shape = { lengths, lowers };
  return items;
}

// These take an array's shape and element count rather than the array, so that they serve one that lies in a column.

export function dimensionCount(shape: Shape | undefined, count: number): number {
  return shape === undefined ? Math.min(count, 1) : shape.lengths.length;
}

export function dimensionLength(shape: Shape | undefined, count: number, dimension: number): number | null {
  if (shape === undefined) return dimension === 1 && count > 0 ? count : null;
  return shape.lengths[dimension - 1] ?? null;
}

export function lowerBound(shape: Shape | undefined, count: number, dimension: number): number | null {
  if (shape === undefined) return dimension === 1 && count > 0 ? 1 : null;
  return shape.lowers[dimension - 1] ?? null;
}

export function upperBound(shape: Shape | undefined, count: number, dimension: number): number | null {
  const length = dimensionLength(shape, count, dimension);
  return length === null || shape === undefined ? length : shape.lowers[dimension - 1] + length - 1;
}

/** Where `array[subscript]` lies in storage order, or -1. */
export function positionOfSubscript(shape: Shape | undefined, count: number, subscript: number): number {
  if (shape !== undefined) return positionOfSubscripts(shape, count, [subscript]);
  return subscript >= 1 && subscript <= count ? subscript - 1 : -1;
}

export function positionOfSubscripts(shape: Shape | undefined, count: number, subscripts: number[]): number {
  const { lengths, lowers } = shape ?? { lengths: [count], lowers: [1] };
  if (subscripts.length !== lengths.length) return -1;
  let position = 0;
  for (let dimension = 0; dimension < lengths.length; dimension++) {
    const offset = subscripts[dimension] - lowers[dimension];
    if (offset < 0 || offset >= lengths[dimension]) return -1;
    position = position * lengths[dimension] + offset;
  }
  return position;
}

/** Applies a type's modifiers to each element of an array that nothing else holds yet. */
export function fitElements<T>(items: SqlArray<T>, fit: (item: T) => T): SqlArray<T> {
  items.forEach((item, i) => (items[i] = item === null ? null : fit(item)));
  return items;
}
