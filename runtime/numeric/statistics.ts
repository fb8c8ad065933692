import { multiplyWide, narrow } from '../integer/wide.js';
import { digitsAt, isSpecial } from './digits.js';
import { divideNumeric } from './division.js';
import { squareRootAt } from './roots.js';
import { Numeric } from './value.js';

/** `freedom` is the count for a population, and one less for a sample. */
export function numericVariance(count: number, freedom: number, sum: Numeric, squares: Numeric): Numeric | null {
  if (freedom === 0) return null;
  if (isSpecial(sum)) return new Numeric(NaN, 0);
  // On the bare digits, because these squares may lie outside the range of numeric when the result does not.
  const scale = 2 * sum.scale;
  const spread = BigInt(count) * digitsAt(squares, scale) - BigInt(sum.digits) ** 2n;
  if (spread === 0n) return new Numeric(0, 0);
  return divideNumeric(new Numeric(narrow(spread), scale), new Numeric(multiplyWide(count, freedom), 0));
}

export function numericDeviation(count: number, freedom: number, sum: Numeric, squares: Numeric): Numeric | null {
  const variance = numericVariance(count, freedom, sum, squares);
  return variance === null || isSpecial(variance) ? variance : squareRootAt(variance, variance.scale);
}
