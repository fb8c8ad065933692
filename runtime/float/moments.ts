// Sums of squared and multiplied deviations from the mean, by the method of Youngs and Cramer, which does not lose
// digits when the mean is large.
import { floatOverflow } from './errors.js';

/** Takes in one row, given the count and the sums that already include it. For a variance, x and y are the same. */
export function growMoment(moment: number, count: number, x: number, sumX: number, y: number, sumY: number): number {
  if (!Number.isFinite(sumX) || !Number.isFinite(sumY)) return NaN;
  if (count === 1) return 0;
  const grown = moment + (x * count - sumX) * (y * count - sumY) * (1 / (count * (count - 1)));
  if (!Number.isFinite(grown)) throw floatOverflow();
  return grown;
}

/** Joins two runs of rows, given how far apart their means lie. */
export function joinMoments(moments: number, count: number, otherCount: number, gapX: number, gapY: number): number {
  if (count === 0 || otherCount === 0) return moments;
  const joined = moments + (count * otherCount * gapX * gapY) / (count + otherCount);
  if (Math.abs(joined) === Infinity) throw floatOverflow();
  return joined;
}
