import { checkInt4 } from '../integer/arithmetic.js';
import { invalidHistogram } from './errors.js';

export function checkHistogram(value: number, first: number, last: number, direction: number, count: number): void {
  if (count <= 0) throw invalidHistogram('needs at least one bucket');
  if (Number.isNaN(value)) throw invalidHistogram('has no bucket for NaN');
  if (!Number.isFinite(first) || !Number.isFinite(last)) throw invalidHistogram('needs finite bounds');
  if (direction === 0) throw invalidHistogram('needs bounds that differ');
}

export function widthBucketFloat8(value: number, first: number, last: number, count: number): number {
  const width = last - first;
  checkHistogram(value, first, last, width, count);
  if (width > 0 ? value < first : value > first) return 0;
  if (width > 0 ? value >= last : value <= last) return checkInt4(count + 1);
  const share = Number.isFinite(width) ? (value - first) / width : (value / 2 - first / 2) / (last / 2 - first / 2);
  // Rounding can carry a value just short of the last bound up to it.
  return Math.min(Math.trunc(count * share) + 1, count);
}
