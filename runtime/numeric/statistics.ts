import { multiplyLarge, negateNumeric, addLarge } from './arithmetic.js';
import { isSpecial } from './digits.js';
import { divideNumeric } from './division.js';
import { squareRootAt } from './roots.js';
import { Numeric } from './value.js';

/** `freedom` is the count for a population, and one less for a sample. */
export function numericVariance(count: number, freedom: number, sum: Numeric, squares: Numeric): Numeric | null {
  if (freedom === 0) return null;
  if (isSpecial(sum)) return new Numeric(NaN, 0);
  const rows = new Numeric(count, 0);
  const spread = addLarge(multiplyLarge(rows, squares), negateNumeric(multiplyLarge(sum, sum)));
  return spread.digits <= 0 ? new Numeric(0, 0) : divideNumeric(spread, multiplyLarge(rows, new Numeric(freedom, 0)));
}

export function numericDeviation(count: number, freedom: number, sum: Numeric, squares: Numeric): Numeric | null {
  const variance = numericVariance(count, freedom, sum, squares);
  return variance === null || isSpecial(variance) ? variance : squareRootAt(variance, variance.scale);
}
