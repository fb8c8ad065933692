// What the aggregates written with WITHIN GROUP make of a group's values.
import { shapedLike } from '../array/bounds.js';
import { SqlError } from '../errors.js';
import type { Compare, SqlArray, SqlRecord } from '../values.js';

function checkFraction(fraction: number): number {
  if (fraction >= 0 && fraction <= 1) return fraction;
  throw new SqlError('22003', `a percentile must be from 0 to 1, but this is ${fraction}`);
}

export function discretePercentile<T>(sorted: ArrayLike<T>, fraction: number): T | null {
  return sorted[Math.max(0, Math.ceil(checkFraction(fraction) * sorted.length) - 1)] ?? null;
}

export function continuousPercentile<T>(
  sorted: ArrayLike<T>,
  fraction: number,
  between: (low: T, high: T, share: number) => T,
): T | null {
  const position = checkFraction(fraction) * (sorted.length - 1);
  if (sorted.length === 0) return null;
  const low = Math.floor(position);
  return low === position ? sorted[low] : between(sorted[low], sorted[low + 1], position - low);
}

export function eachPercentile<T>(fractions: SqlArray<number>, find: (fraction: number) => T | null): SqlArray<T> {
  return shapedLike(
    fractions.map((fraction) => (fraction === null ? null : find(fraction))),
    fractions,
  );
}

/** The first of the values that occur most often. */
export function mostFrequent<T>(sorted: ArrayLike<T>, compare: Compare<T>): T | null {
  let best: T | null = null;
  let most = 0;
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    while (end < sorted.length && compare(sorted[start], sorted[end]) === 0) end++;
    if (end - start > most) [best, most] = [sorted[start], end - start];
  }
  return best;
}

export function rowOrder(keys: [compare: Compare, descending: boolean, nullsFirst: boolean][]): Compare<SqlRecord> {
  return (left, right) => {
    for (let i = 0; i < keys.length; i++) {
      const [compare, descending, nullsFirst] = keys[i];
      const [a, b] = [left[i], right[i]];
      if (a === null || b === null) {
        if (a !== b) return (a === null) === nullsFirst ? -1 : 1;
      } else {
        const order = descending ? compare(b, a) : compare(a, b);
        if (order !== 0) return order;
      }
    }
    return 0;
  };
}

export function countDistinctRows(rows: SqlRecord[], compare: Compare<SqlRecord>): number {
  return rows.toSorted(compare).filter((row, i, sorted) => i === 0 || compare(sorted[i - 1], row) !== 0).length;
}
