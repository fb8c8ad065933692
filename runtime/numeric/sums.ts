// An exact sum is a double `total` at some `scale`, and a numeric for whatever has `spilled` out of that.
// These take a value's fields rather than the value, so that the loop that calls them never has to allocate it.
import type { Wide } from '../values.js';
import { addLarge } from './arithmetic.js';
import { smallPower } from './digits.js';
import { Numeric } from './value.js';

/** The digits of a sum at the larger of the two scales, or NaN if a double cannot hold them. */
export function alignedSum(total: number, totalScale: number, digits: Wide, scale: number): number {
  if (typeof digits !== 'number') return NaN;
  const a = scale > totalScale ? total * smallPower(scale - totalScale) : total;
  const b = scale < totalScale ? digits * smallPower(totalScale - scale) : digits;
  return Math.abs(a) + Math.abs(b) <= Number.MAX_SAFE_INTEGER ? a + b : NaN;
}

export function addToSpilled(spilled: Numeric | null, digits: Wide, scale: number): Numeric {
  if (spilled === null) return new Numeric(digits, scale);
  return digits === 0 && scale <= spilled.scale ? spilled : addLarge(spilled, new Numeric(digits, scale));
}

export function squareDigits(digits: Wide): Wide {
  if (typeof digits === 'number' && (digits * digits <= Number.MAX_SAFE_INTEGER || !Number.isFinite(digits))) {
    return digits * digits;
  }
  return BigInt(digits) * BigInt(digits);
}
