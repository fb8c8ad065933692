import { compareNullsLast, keyPart } from '../record/compare.js';
import type { Compare, Key, SqlArray } from '../values.js';
import { boundsOf, formatBounds } from './bounds.js';

/** The elements decide first, then their number, and only then the dimensions. */
export function arrayComparer<T>(compare: Compare<T>): Compare<SqlArray<T>> {
  return (left, right) => {
    const shared = Math.min(left.length, right.length);
    for (let i = 0; i < shared; i++) {
      const order = compareNullsLast(left[i], right[i], compare);
      if (order !== 0) return order;
    }
    return left.length - right.length || (left.shape === right.shape ? 0 : compareBounds(left, right));
  };
}

function compareBounds<T>(left: SqlArray<T>, right: SqlArray<T>): number {
  const [first, second] = [boundsOf(left), boundsOf(right)].map(({ lengths, lowers }) => [
    lengths.length,
    ...lengths,
    ...lowers,
  ]);
  const differing = first.findIndex((figure, i) => figure !== second[i]);
  return differing < 0 ? 0 : first[differing] - second[differing];
}

export function arrayKeyer<T>(keyOf: (value: T) => Key): (array: SqlArray<T>) => string {
  return (array) => {
    let key = array.shape === undefined ? '' : `${formatBounds(array.shape, array.length)}`;
    for (const item of array) key += keyPart(item === null ? null : keyOf(item));
    return key;
  };
}
