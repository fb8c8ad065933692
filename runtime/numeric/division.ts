import { divisionByZero } from '../errors.js';
import { greatestCommonDivisor } from '../integer/divisors.js';
import {
  bigPower,
  digitCount,
  digitsAt,
  isSpecial,
  magnitudeOf,
  numericOf,
  roundedQuotient,
  smallPower,
  standIn,
} from './digits.js';
import { negativeFactorial, numericOverflow } from './errors.js';
import { Numeric } from './value.js';
import type { Wide } from '../values.js';

const SIGNIFICANT_DIGITS = 16;
export const MAX_CHOSEN_SCALE = 1000;
const MAX_FACTORIAL = 32177;

/** The scale of an inexact result: 16 digits from where it is expected to start, and no less than its operands have. */
export function chosenScale(expectedExponent: number, operandScale: number): number {
  return Math.min(Math.max(SIGNIFICANT_DIGITS - expectedExponent, operandScale), MAX_CHOSEN_SCALE);
}

/**
 * PostgreSQL sizes results by groups of four digits, counted from the point. This is the position of the first group
 * that is not zero: 0 for 1 to 9999, and -1 for 0.0001 to 0.9999.
 */
export function leadingGroupPosition({ digits, scale }: Numeric): number {
  return digits === 0 ? 0 : (digitCount(digits) - scale - 1) >> 2;
}

function groupAt({ digits, scale }: Numeric, position: number): number {
  const below = scale + position * 4;
  if (typeof digits === 'bigint') return Number(magnitudeOf(digits) / bigPower(below));
  if (digits === 0) return 0;
  return below < 0 ? Math.abs(digits) * smallPower(-below) : Math.trunc(Math.abs(digits) / smallPower(below));
}

function quotientScale(dividend: Numeric, divisor: Numeric): number {
  const upper = leadingGroupPosition(dividend);
  const lower = leadingGroupPosition(divisor);
  const position = upper - lower - (groupAt(dividend, upper) > groupAt(divisor, lower) ? 0 : 1);
  return chosenScale(position * 4, Math.max(dividend.scale, divisor.scale));
}

function divideSpecial(dividend: Numeric, divisor: Numeric): Numeric {
  if (divisor.digits === 0 && !Number.isNaN(dividend.digits)) throw divisionByZero();
  return new Numeric(standIn(dividend) / standIn(divisor) + 0, 0);
}

function isOrdinaryDivision(dividend: Numeric, divisor: Numeric): boolean {
  return divisor.digits !== 0 && !isSpecial(dividend) && !isSpecial(divisor);
}

export function divideNumeric(dividend: Numeric, divisor: Numeric): Numeric {
  if (!isOrdinaryDivision(dividend, divisor)) return divideSpecial(dividend, divisor);
  const scale = quotientScale(dividend, divisor);
  const places = scale + divisor.scale - dividend.scale;
  const upper = places > 0 ? BigInt(dividend.digits) * bigPower(places) : BigInt(dividend.digits);
  const lower = places < 0 ? BigInt(divisor.digits) * bigPower(-places) : BigInt(divisor.digits);
  return numericOf(roundedQuotient(upper, lower), scale);
}

/** The digits at a scale no smaller than the value's own, or NaN if a double cannot hold them. */
function smallDigitsAt({ digits, scale }: Numeric, target: number): number {
  const scaled = typeof digits === 'number' ? digits * smallPower(target - scale) : NaN;
  return Math.abs(scaled) <= Number.MAX_SAFE_INTEGER ? scaled : NaN;
}

export function wholeQuotient(dividend: Numeric, divisor: Numeric): Numeric {
  const scale = Math.max(dividend.scale, divisor.scale);
  const small = Math.trunc(smallDigitsAt(dividend, scale) / smallDigitsAt(divisor, scale));
  if (Number.isFinite(small)) return new Numeric(small + 0, 0);
  if (!isOrdinaryDivision(dividend, divisor)) return divideSpecial(dividend, divisor);
  return numericOf(digitsAt(dividend, scale) / digitsAt(divisor, scale), 0);
}

export function remainderNumeric(dividend: Numeric, divisor: Numeric): Numeric {
  const scale = Math.max(dividend.scale, divisor.scale);
  const upper = smallDigitsAt(dividend, scale);
  const lower = smallDigitsAt(divisor, scale);
  const small = upper - Math.trunc(upper / lower) * lower;
  if (!Number.isNaN(small)) return new Numeric(small, scale);
  if (isOrdinaryDivision(dividend, divisor)) {
    return numericOf(digitsAt(dividend, scale) % digitsAt(divisor, scale), scale);
  }
  return divideSpecial(dividend, divisor).digits === 0 ? dividend : new Numeric(NaN, 0);
}

export function gcdNumeric(left: Numeric, right: Numeric): Numeric {
  if (isSpecial(left) || isSpecial(right)) return new Numeric(NaN, 0);
  const scale = Math.max(left.scale, right.scale);
  return numericOf(greatestCommonDivisor(digitsAt(left, scale), digitsAt(right, scale)), scale);
}

export function lcmNumeric(left: Numeric, right: Numeric): Numeric {
  if (isSpecial(left) || isSpecial(right)) return new Numeric(NaN, 0);
  const scale = Math.max(left.scale, right.scale);
  if (left.digits === 0 || right.digits === 0) return new Numeric(0, scale);
  const a = digitsAt(left, scale);
  const b = digitsAt(right, scale);
  return numericOf(magnitudeOf((a / greatestCommonDivisor(a, b)) * b), scale);
}

export function factorial(value: Wide): Numeric {
  if (value < 0) throw negativeFactorial();
  if (value > MAX_FACTORIAL) throw numericOverflow();
  return numericOf(productOfRange(1, Math.max(Number(value), 1)), 0);
}

/** Halving keeps the factors of like size, which is what makes multiplying large ones fast. */
function productOfRange(first: number, last: number): bigint {
  if (first === last) return BigInt(first);
  const middle = (first + last) >> 1;
  return productOfRange(first, middle) * productOfRange(middle + 1, last);
}
