import { countEarly } from '../bisect.js';
import { nullNotAllowed, SqlError } from '../errors.js';
import type { Compare, Datum, SqlArray } from '../values.js';
import { intersectRanges, rangeContains, rangeEndsBefore, rangeHolds, rangesOverlap, spanRanges } from './operators.js';
import { compareCuts, EMPTY_RANGE, isEmptyRange, type Multirange, rangeComparer, type SqlRange } from './value.js';

/** Of ranges in any order, which may overlap or be empty. */
export function makeMultirange(ranges: readonly SqlRange[], compare: Compare): Multirange {
  const merged: SqlRange[] = [];
  for (const range of ranges.toSorted(rangeComparer(compare))) {
    if (isEmptyRange(range)) continue;
    const last = merged.at(-1);
    if (last && compareCuts(range.lower, last.upper, compare) <= 0)
      merged[merged.length - 1] = spanRanges(last, range, compare);
    else merged.push(range);
  }
  return merged;
}

export function multirangeOfArray(ranges: SqlArray<SqlRange>, compare: Compare): Multirange {
  if (ranges.shape && ranges.shape.lengths.length > 1)
    throw new SqlError('21000', 'a multirange is made from an array of one dimension');
  if (ranges.includes(null)) throw nullNotAllowed('a range in a multirange');
  return makeMultirange(ranges as SqlRange[], compare);
}

export function multirangeOfRange(range: SqlRange): Multirange {
  return isEmptyRange(range) ? [] : [range];
}

/** The least range that contains it. */
export function multirangeSpan(ranges: Multirange): SqlRange {
  if (ranges.length <= 1) return ranges[0] ?? EMPTY_RANGE;
  return { lower: ranges[0].lower, upper: ranges[ranges.length - 1].upper };
}

export function multirangeComparer(compare: Compare): Compare<Multirange> {
  const compareRanges = rangeComparer(compare);
  return (left, right) => {
    for (let i = 0; i < left.length && i < right.length; i++) {
      const order = compareRanges(left[i], right[i]);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  };
}

export function multirangeKeyer(rangeKey: (range: SqlRange) => string): (ranges: Multirange) => string {
  return (ranges) => ranges.map(rangeKey).join('');
}

/** The position of the first range that ends after `other` starts. */
function firstReaching(ranges: Multirange, other: SqlRange, compare: Compare): number {
  return countEarly(ranges, ({ upper }) => compareCuts(upper, other.lower, compare) <= 0);
}

/** The ranges that overlap `other`. */
function overlapping(ranges: Multirange, other: SqlRange, compare: Compare): Multirange {
  const end = countEarly(ranges, ({ lower }) => compareCuts(lower, other.upper, compare) < 0);
  return ranges.slice(firstReaching(ranges, other, compare), end);
}

export function multirangeHolds(ranges: Multirange, value: Datum, compare: Compare): boolean {
  const position = countEarly(ranges, (range) => rangeEndsBefore(range, value, compare));
  return rangeHolds(ranges[position] ?? EMPTY_RANGE, value, compare);
}

export function multirangeContains(outer: Multirange, inner: Multirange, compare: Compare): boolean {
  return inner.every((range) =>
    rangeContains(outer[firstReaching(outer, range, compare)] ?? EMPTY_RANGE, range, compare),
  );
}

export function multirangesOverlap(left: Multirange, right: Multirange, compare: Compare): boolean {
  if (left.length < right.length) return multirangesOverlap(right, left, compare);
  return right.some((range) => rangesOverlap(left[firstReaching(left, range, compare)] ?? EMPTY_RANGE, range, compare));
}

export function intersectMultiranges(left: Multirange, right: Multirange, compare: Compare): Multirange {
  return left.flatMap((range) =>
    overlapping(right, range, compare).map((other) => intersectRanges(range, other, compare)),
  );
}

export function subtractMultiranges(left: Multirange, right: Multirange, compare: Compare): Multirange {
  const pieces: SqlRange[] = [];
  for (const range of left) {
    let { lower } = range;
    for (const hole of overlapping(right, range, compare)) {
      if (compareCuts(lower, hole.lower, compare) < 0) pieces.push({ lower, upper: hole.lower });
      lower = hole.upper;
    }
    if (compareCuts(lower, range.upper, compare) < 0) pieces.push({ lower, upper: range.upper });
  }
  return pieces;
}

export function boundsIn(ranges: readonly SqlRange[]): Datum[] {
  return ranges.flatMap(({ lower, upper }) => [lower.value, upper.value]).filter((value) => value !== null);
}
