import { SqlError } from '../errors.js';

export function checkFrameOffset(isValid: boolean | null): true {
  if (isValid === null) throw new SqlError('22004', 'a frame offset cannot be NULL');
  if (!isValid) throw new SqlError('22013', 'a frame offset must be zero or more');
  return true;
}

/** The bucket of the row at `position` when `size` rows are dealt into `buckets`, the larger ones first. */
export function bucketOf(position: number, size: number, buckets: number): number {
  if (buckets <= 0) throw new SqlError('22014', 'ntile needs at least one bucket');
  const small = Math.floor(size / buckets);
  const largeCount = size % buckets;
  const inLarge = largeCount * (small + 1);
  return (
    1 +
    (position < inLarge ? Math.floor(position / (small + 1)) : largeCount + Math.floor((position - inLarge) / small))
  );
}

export function checkNth(n: number): number {
  if (n <= 0) throw new SqlError('22016', 'nth_value counts from 1');
  return n;
}

/**
 * The row `n` places into a frame, counted from 1, or the last one where `n` is -1; -1 if there is none.
 * The rows from `holeStart` up to `holeEnd` are excluded, but for `kept`.
 */
export function rowInFrame(
  n: number,
  start: number,
  end: number,
  holeStart: number,
  holeEnd: number,
  kept: number,
): number {
  const runs = [
    [start, Math.min(end, holeStart)],
    [Math.max(start, kept), Math.min(end, kept + 1)],
    [Math.max(start, holeEnd), end],
  ];
  const present = runs.filter(([from, to]) => from < to);
  if (n === -1) return present.length > 0 ? present.at(-1)![1] - 1 : -1;
  for (const [from, to] of present) {
    if (n <= to - from) return from + n - 1;
    n -= to - from;
  }
  return -1;
}
