import { SqlError } from '../errors.js';
import type { Compare, Datum, Key, Value } from '../values.js';

/**
 * Where a range ends: just before a value or just after it, so `[1,5)` runs from before 1 to before 5. Without a
 * value it lies before or after everything. Lower and upper ends therefore compare alike.
 */
export interface Cut {
  readonly value: Value;
  readonly after: boolean;
}

export interface SqlRange {
  readonly lower: Cut;
  readonly upper: Cut;
}

/** In order, and none of them empty or touching another. */
export type Multirange = readonly SqlRange[];

/** The next value of a discrete type, or undefined after one that has none, such as an infinite date. */
export type Successor = (value: Datum) => Datum | undefined;

/** It starts after everything and ends before everything. */
export const EMPTY_RANGE: SqlRange = { lower: { value: null, after: true }, upper: { value: null, after: false } };

export function isEmptyRange({ lower }: SqlRange): boolean {
  return lower.value === null && lower.after;
}

export function compareCuts(left: Cut, right: Cut, compare: Compare): number {
  if (left.value !== null && right.value !== null)
    return compare(left.value, right.value) || Number(left.after) - Number(right.after);
  return infinityOf(left) - infinityOf(right);
}

function infinityOf({ value, after }: Cut): number {
  return value !== null ? 0 : after ? 1 : -1;
}

export function rangeBetween(lower: Cut, upper: Cut, compare: Compare): SqlRange {
  return compareCuts(lower, upper, compare) < 0 ? { lower, upper } : EMPTY_RANGE;
}

/** In a discrete type, just after one value is just before the next, and is always written that way. */
function canonical(cut: Cut, successor: Successor): Cut {
  const value = cut.after && cut.value !== null ? successor(cut.value) : undefined;
  return value === undefined ? cut : { value, after: false };
}

/** A NULL bound is no bound. `brackets` is such as `[)`. */
export function makeRange(
  from: Value,
  to: Value,
  brackets: string | null,
  compare: Compare,
  successor?: Successor,
): SqlRange {
  if (brackets === null) throw new SqlError('22000', "a range's brackets cannot be NULL");
  if (brackets !== '[)' && brackets !== '[]' && brackets !== '(]' && brackets !== '()')
    throw new SqlError('42601', `a range's brackets are [), [], (] or (), and not "${brackets}"`);
  if (from !== null && to !== null && compare(from, to) > 0)
    throw new SqlError('22000', 'a range cannot end before it starts');
  const lower = { value: from, after: from !== null && brackets[0] === '(' };
  const upper = { value: to, after: to === null || brackets[1] === ']' };
  const range = rangeBetween(lower, upper, compare);
  if (!successor || isEmptyRange(range) || !(lower.after || upper.after)) return range;
  return rangeBetween(canonical(lower, successor), canonical(upper, successor), compare);
}

/** The empty range comes first. */
export function rangeComparer(compare: Compare): Compare<SqlRange> {
  return (left, right) =>
    Number(isEmptyRange(right)) - Number(isEmptyRange(left)) ||
    compareCuts(left.lower, right.lower, compare) ||
    compareCuts(left.upper, right.upper, compare);
}

export function rangeKeyer(keyOf: (value: Datum) => Key): (range: SqlRange) => string {
  const cutKey = ({ value, after }: Cut): string => {
    const side = after ? '>' : '<';
    if (value === null) return side;
    const key = String(keyOf(value));
    return key.length + side + key;
  };
  return ({ lower, upper }) => cutKey(lower) + cutKey(upper);
}

/** A double that never decreases as the cut moves up. NaN is above every number. */
export function measureCut({ value, after }: Cut, measure: (value: Datum) => number): number {
  if (value === null) return after ? Infinity : -Infinity;
  const double = measure(value);
  return Number.isNaN(double) ? Infinity : double;
}
