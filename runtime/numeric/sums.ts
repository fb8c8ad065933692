// An exact sum is a double `total` at some `scale`, and a numeric for whatever has `spilled` out of that.
// These take a value's fields rather than the value, so that the loop that calls them never has to allocate it.
import { narrow } from '../integer/wide.js';
import type { Wide } from '../values.js';
import { addLargeNumeric } from './arithmetic.js';
import { digitsAt, isSpecial, numericOf, smallPower } from './digits.js';
import { Numeric } from './value.js';

/** The digits of a sum at the larger of the two scales, or NaN if a double cannot hold them. */
export function alignedSum(total: number, totalScale: number, digits: Wide, scale: number): number {
  if (typeof digits !== 'number') return NaN;
  const a = scale > totalScale ? total * smallPower(scale - totalScale) : total;
  const b = scale < totalScale ? digits * smallPower(totalScale - scale) : digits;
  return Math.abs(a) + Math.abs(b) <= Number.MAX_SAFE_INTEGER ? a + b : NaN;
}

/** The result may be too large for a numeric: later rows can still bring it back. */
export function addToSpilled(spilled: Numeric | null, digits: Wide, scale: number): Numeric {
  const term = new Numeric(digits, scale);
  if (spilled === null) return term;
  if (digits === 0 && scale <= spilled.scale) return spilled;
  if (isSpecial(spilled) || isSpecial(term)) return addLargeNumeric(spilled, term);
  const larger = Math.max(spilled.scale, scale);
  return new Numeric(narrow(digitsAt(spilled, larger) + digitsAt(term, larger)), larger);
}

export function checkNumericSum(sum: Numeric): Numeric {
  return typeof sum.digits === 'number' ? sum : numericOf(sum.digits, sum.scale);
}

export function squareDigits(digits: Wide): Wide {
  if (typeof digits === 'number' && (digits * digits <= Number.MAX_SAFE_INTEGER || !Number.isFinite(digits))) {
    return digits * digits;
  }
  return BigInt(digits) * BigInt(digits);
}
