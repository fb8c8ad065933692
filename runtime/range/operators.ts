import { SqlError } from '../errors.js';
import type { Compare, Datum } from '../values.js';
import { compareCuts, isEmptyRange, rangeBetween, type SqlRange } from './value.js';

function neitherEmpty(left: SqlRange, right: SqlRange): boolean {
  return !isEmptyRange(left) && !isEmptyRange(right);
}

function inPieces(operation: string): SqlError {
  return new SqlError('22000', `the ${operation} of these ranges is in two pieces`, {
    hint: 'A multirange can hold it.',
  });
}

export function rangeEndsBefore({ upper }: SqlRange, value: Datum, compare: Compare): boolean {
  if (upper.value === null) return !upper.after;
  const order = compare(upper.value, value);
  return upper.after ? order < 0 : order <= 0;
}

export function rangeHolds(range: SqlRange, value: Datum, compare: Compare): boolean {
  if (rangeEndsBefore(range, value, compare)) return false;
  const { lower } = range;
  if (lower.value === null) return true;
  const order = compare(lower.value, value);
  return lower.after ? order < 0 : order <= 0;
}

export function rangeContains(outer: SqlRange, inner: SqlRange, compare: Compare): boolean {
  return compareCuts(outer.lower, inner.lower, compare) <= 0 && compareCuts(inner.upper, outer.upper, compare) <= 0;
}

export function rangesOverlap(left: SqlRange, right: SqlRange, compare: Compare): boolean {
  return compareCuts(left.lower, right.upper, compare) < 0 && compareCuts(right.lower, left.upper, compare) < 0;
}

export function rangePrecedes(left: SqlRange, right: SqlRange, compare: Compare): boolean {
  return neitherEmpty(left, right) && compareCuts(left.upper, right.lower, compare) <= 0;
}

export function rangeEndsNoLater(left: SqlRange, right: SqlRange, compare: Compare): boolean {
  return neitherEmpty(left, right) && compareCuts(left.upper, right.upper, compare) <= 0;
}

export function rangeStartsNoEarlier(left: SqlRange, right: SqlRange, compare: Compare): boolean {
  return neitherEmpty(left, right) && compareCuts(left.lower, right.lower, compare) >= 0;
}

export function rangesAdjoin(left: SqlRange, right: SqlRange, compare: Compare): boolean {
  return (
    neitherEmpty(left, right) &&
    (compareCuts(left.upper, right.lower, compare) === 0 || compareCuts(right.upper, left.lower, compare) === 0)
  );
}

/** The least range that contains both. */
export function spanRanges(left: SqlRange, right: SqlRange, compare: Compare): SqlRange {
  return {
    lower: compareCuts(left.lower, right.lower, compare) < 0 ? left.lower : right.lower,
    upper: compareCuts(left.upper, right.upper, compare) > 0 ? left.upper : right.upper,
  };
}

export function uniteRanges(left: SqlRange, right: SqlRange, compare: Compare): SqlRange {
  if (neitherEmpty(left, right) && !rangesOverlap(left, right, compare) && !rangesAdjoin(left, right, compare))
    throw inPieces('union');
  return spanRanges(left, right, compare);
}

export function intersectRanges(left: SqlRange, right: SqlRange, compare: Compare): SqlRange {
  return rangeBetween(
    compareCuts(left.lower, right.lower, compare) >= 0 ? left.lower : right.lower,
    compareCuts(left.upper, right.upper, compare) <= 0 ? left.upper : right.upper,
    compare,
  );
}

export function subtractRanges(left: SqlRange, right: SqlRange, compare: Compare): SqlRange {
  if (!rangesOverlap(left, right, compare)) return left;
  const below = rangeBetween(left.lower, right.lower, compare);
  const above = rangeBetween(right.upper, left.upper, compare);
  if (neitherEmpty(below, above)) throw inPieces('difference');
  return isEmptyRange(below) ? above : below;
}
