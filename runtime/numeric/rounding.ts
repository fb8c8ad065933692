import {
  bigPower,
  digitCount,
  digitsAt,
  isSpecial,
  MAX_SCALE,
  MAX_WHOLE_DIGITS,
  numericOf,
  roundedQuotient,
  smallPower,
} from './digits.js';
import { exceedsPrecision } from './errors.js';
import { Numeric } from './value.js';

// Below this there is room to add half of the unit that is rounded to.
const ROUNDABLE = 4e15;

/** Halves go away from zero. Negative `places` round to tens, hundreds and so on. */
export function roundNumeric(value: Numeric, places: number): Numeric {
  const { digits, scale } = value;
  if (typeof digits === 'number' && places >= 0) {
    const unit = smallPower(Math.abs(scale - places));
    const moved = places < scale ? digits + (digits < 0 ? -unit : unit) / 2 : digits * unit;
    if (Math.abs(moved) < ROUNDABLE) return new Numeric(places < scale ? Math.trunc(moved / unit) + 0 : moved, places);
  }
  return cutLarge(value, places, roundedQuotient);
}

export function truncNumeric(value: Numeric, places: number): Numeric {
  const { digits, scale } = value;
  if (typeof digits === 'number' && places >= 0 && places <= scale) {
    const kept = Math.trunc(digits / smallPower(scale - places));
    if (Number.isFinite(kept)) return new Numeric(kept + 0, places);
  }
  return cutLarge(value, places, (dividend, unit) => dividend / unit);
}

export function floorNumeric(value: Numeric): Numeric {
  const { digits, scale } = value;
  if (typeof digits === 'number' && scale < 23) return new Numeric(Math.floor(digits / smallPower(scale)), 0);
  return cutLarge(value, 0, (dividend, unit) => (dividend < 0n ? dividend - unit + 1n : dividend) / unit);
}

export function ceilNumeric(value: Numeric): Numeric {
  const { digits, scale } = value;
  if (typeof digits === 'number' && scale < 23) return new Numeric(Math.ceil(digits / smallPower(scale)) + 0, 0);
  return cutLarge(value, 0, (dividend, unit) => (dividend > 0n ? dividend + unit - 1n : dividend) / unit);
}

function cutLarge(value: Numeric, wanted: number, divide: (digits: bigint, unit: bigint) => bigint): Numeric {
  if (isSpecial(value)) return value;
  const places = Math.min(Math.max(wanted, -MAX_WHOLE_DIGITS - 1), MAX_SCALE);
  if (places >= value.scale) return numericOf(digitsAt(value, places), places);
  const kept = divide(BigInt(value.digits), bigPower(value.scale - places));
  return places >= 0 ? numericOf(kept, places) : numericOf(kept * bigPower(-places), 0);
}

/** Makes a value a `numeric(precision, scale)`. */
export function fitNumeric(value: Numeric, precision: number, scale: number): Numeric {
  const rounded = value.scale === scale ? value : roundNumeric(value, scale);
  const { digits } = rounded;
  const allowed = scale < 0 ? precision - scale : precision;
  if (typeof digits === 'number' && Math.abs(digits) < smallPower(Math.min(allowed, 22))) return rounded;
  if (Number.isNaN(digits) || (typeof digits === 'bigint' && digitCount(digits) <= allowed)) return rounded;
  throw exceedsPrecision(precision, scale);
}

export function trimScale(value: Numeric): Numeric {
  let { digits, scale } = value;
  if (scale === 0) return value;
  if (digits === 0) return new Numeric(0, 0);
  if (typeof digits === 'number') {
    for (; scale > 0 && digits % 10 === 0; scale--) digits /= 10;
    return new Numeric(digits, scale);
  }
  if (digits % 10n !== 0n) return value;
  const written = String(digits);
  let zeros = 1;
  while (zeros < scale && written[written.length - 1 - zeros] === '0') zeros++;
  return numericOf(digits / bigPower(zeros), scale - zeros);
}

export function numericScale(value: Numeric): number | null {
  return isSpecial(value) ? null : value.scale;
}
