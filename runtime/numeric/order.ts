import { compareFloat } from '../float/order.js';
import { compareNative, type Key } from '../values.js';
import { digitsAt, isSpecial, smallPower, standIn } from './digits.js';
import { trimScale } from './rounding.js';
import type { Numeric } from './value.js';

export function compareNumeric(left: Numeric, right: Numeric): number {
  let a = left.digits;
  let b = right.digits;
  if (typeof a === 'number' && typeof b === 'number') {
    // A product that has to be rounded is beyond 2^53, and so beyond the other side either way.
    const gap = left.scale - right.scale;
    if (gap > 0) b *= smallPower(gap);
    else if (gap < 0) a *= smallPower(-gap);
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  }
  return compareLarge(left, right);
}

function compareLarge(left: Numeric, right: Numeric): number {
  if (isSpecial(left) || isSpecial(right)) return compareFloat(standIn(left), standIn(right));
  const scale = Math.max(left.scale, right.scale);
  return compareNative(digitsAt(left, scale), digitsAt(right, scale));
}

/** No two decimals of up to 15 digits share their nearest double, so that is their key. */
export function numericKey(value: Numeric): Key {
  const { digits, scale } = value;
  if (typeof digits === 'number' && Math.abs(digits) < 1e15 && scale < 23) return digits / smallPower(scale);
  return longKey(value);
}

function longKey(value: Numeric): Key {
  const trimmed = trimScale(value);
  if (trimmed.scale === 0) return trimmed.digits;
  return trimmed.scale < value.scale ? numericKey(trimmed) : `${trimmed.digits}e-${trimmed.scale}`;
}
