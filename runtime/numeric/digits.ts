// Decimal digits of exact integers: what every operation on numerics is made of.
import { narrow } from '../integer/wide.js';
import type { Wide } from '../values.js';
import { numericOverflow } from './errors.js';
import { Numeric } from './value.js';

export const MAX_SCALE = 16383;
export const MAX_WHOLE_DIGITS = 131072;

/** Every power of ten that a double holds exactly. */
const POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];
const CACHED_POWERS = 512;
const bigPowers: bigint[] = [];

/** NaN where a double would be inexact, so that the caller's range check sends it down the slow path. */
export function smallPower(exponent: number): number {
  return exponent < 23 ? POWERS[exponent] : NaN;
}

export function bigPower(exponent: number): bigint {
  if (exponent >= CACHED_POWERS) return 10n ** BigInt(exponent);
  while (bigPowers.length <= exponent) bigPowers.push(10n ** BigInt(bigPowers.length));
  return bigPowers[exponent];
}

export function magnitudeOf(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Whether it is NaN or an infinity. */
export function isSpecial({ digits }: Numeric): boolean {
  return typeof digits === 'number' && !Number.isFinite(digits);
}

export function signOf({ digits }: Numeric): number {
  return typeof digits === 'number' ? Math.sign(digits) : digits < 0n ? -1 : 1;
}

/** A double that behaves as the value does beside NaN, an infinity or zero. */
export function standIn(value: Numeric): number {
  return isSpecial(value) ? (value.digits as number) : signOf(value);
}

/** Zero has none. */
export function digitCount(digits: Wide): number {
  if (typeof digits === 'number') {
    const size = Math.abs(digits);
    let count = 0;
    while (size >= POWERS[count]) count++;
    return count;
  }
  const size = magnitudeOf(digits);
  const rough = Number(size);
  // Hexadecimal is written in linear time, and decimal is not.
  const logarithm = rough < Infinity ? Math.log10(rough) : (size.toString(16).length - 1) * Math.log10(16);
  let count = Math.max(0, Math.floor(logarithm - 1e-6));
  while (size >= bigPower(count)) count++;
  return count;
}

/** The power of ten of the first digit of a finite value other than zero. */
export function exponentOf({ digits, scale }: Numeric): number {
  return digitCount(digits) - scale - 1;
}

/** Halves go away from zero. */
export function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const half = divisor / 2n;
  return (dividend < 0n === divisor < 0n ? dividend + half : dividend - half) / divisor;
}

/** Multiplies by a power of ten, and rounds if that is negative. */
export function shifted(digits: bigint, places: number): bigint {
  if (places === 0) return digits;
  return places > 0 ? digits * bigPower(places) : roundedQuotient(digits, bigPower(-places));
}

/** The digits of a finite value at another scale. */
export function digitsAt(value: Numeric, scale: number): bigint {
  return shifted(BigInt(value.digits), scale - value.scale);
}

/** Makes a value of an exact result, if the type can hold it. */
export function numericOf(digits: bigint, scale: number): Numeric {
  const rough = Math.abs(Number(digits));
  if (rough <= Number.MAX_SAFE_INTEGER) return new Numeric(narrow(digits), scale);
  if (rough === Infinity && digitCount(digits) - scale > MAX_WHOLE_DIGITS) throw numericOverflow();
  return new Numeric(digits, scale);
}
