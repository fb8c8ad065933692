// Results are correctly rounded, at the scale that PostgreSQL chooses from an estimate of their size.
import { fractionalPowerOfNegative, negativePowerOfZero } from '../float/errors.js';
import { powerFloat8 } from '../float/powers.js';
import { absNumeric, negateNumeric } from './arithmetic.js';
import { nearestDouble } from './casts.js';
import {
  bigPower,
  digitCount,
  exponentOf,
  isSpecial,
  MAX_WHOLE_DIGITS,
  numericOf,
  roundedQuotient,
  shifted,
  signOf,
} from './digits.js';
import { chosenScale, MAX_CHOSEN_SCALE } from './division.js';
import { numericOverflow } from './errors.js';
import { bitsFor, exponential, fromFixedPoint, naturalLogarithm, roughLog10, toFixedPoint } from './fixed-point.js';
import { logarithmExponent } from './logarithms.js';
import { compareNumeric } from './order.js';
import { trimScale } from './rounding.js';
import { Numeric } from './value.js';

/** PostgreSQL goes no further than e to this power. */
const MAX_NATURAL_EXPONENT = 6000;
const LOG10_E = 0.434294481903252;
const GUARD_DIGITS = 30;

/** e to a power, which `precisely` gives to as many bits as the result turns out to need. */
function naturalPower(rough: number, operandScale: number, precisely: (bits: bigint) => bigint): Numeric {
  if (rough >= MAX_NATURAL_EXPONENT) throw numericOverflow();
  if (rough <= -MAX_NATURAL_EXPONENT) return new Numeric(0, MAX_CHOSEN_SCALE);
  const resultExponent = Math.trunc(rough * LOG10_E);
  const scale = chosenScale(resultExponent, operandScale);
  const bits = bitsFor(resultExponent + scale);
  const { mantissa, shift } = exponential(precisely(bits), bits);
  return numericOf(fromFixedPoint(mantissa, bits - shift, scale), scale);
}

export function expNumeric(value: Numeric): Numeric {
  if (isSpecial(value)) return new Numeric(Math.exp(value.digits as number), 0);
  return naturalPower(nearestDouble(value), value.scale, (bits) => toFixedPoint(value, bits));
}

export function powerNumeric(base: Numeric, exponent: Numeric): Numeric {
  const trimmed = trimScale(exponent);
  if (isSpecial(base) || isSpecial(exponent)) return specialPower(base, trimmed);
  if (base.digits === 0 && exponent.digits < 0) throw negativePowerOfZero();
  if (base.digits < 0 && trimmed.scale > 0) throw fractionalPowerOfNegative();

  const operandScale = Math.max(base.scale, exponent.scale);
  const { digits: times } = trimmed;
  if (trimmed.scale === 0 && typeof times === 'number' && (times | 0) === times) {
    return wholePower(base, times, operandScale);
  }
  if (base.digits === 0) return new Numeric(0, chosenScale(0, 0));
  const size = realPower(absNumeric(base), exponent, operandScale);
  return base.digits < 0 && isOdd(trimmed) ? negateNumeric(size) : size;
}

function isOdd({ digits }: Numeric): boolean {
  return BigInt(digits) % 2n !== 0n;
}

/** Doubles follow the same rules, given a base on the same side of 1 and an exponent of the same sign and kind. */
function specialPower(base: Numeric, exponent: Numeric): Numeric {
  const likeBase = isSpecial(base)
    ? (base.digits as number)
    : signOf(base) * 2 ** compareNumeric(absNumeric(base), new Numeric(1, 0));
  const likeExponent = isSpecial(exponent)
    ? (exponent.digits as number)
    : signOf(exponent) * (exponent.scale > 0 ? 0.5 : isOdd(exponent) ? 1 : 2);
  return new Numeric(powerFloat8(likeBase, likeExponent) + 0, 0);
}

function realPower(base: Numeric, exponent: Numeric, operandScale: number): Numeric {
  const factor = BigInt(exponent.digits);

  // The scale follows from an estimate with about eight digits.
  const roughScale = Math.max(8 - logarithmExponent(base), 0);
  const roughBits = bitsFor(roughScale);
  const roughLogarithm = fromFixedPoint(naturalLogarithm(base, roughBits), roughBits, roughScale);
  const rough = nearestDouble(new Numeric(shifted(roughLogarithm * factor, -exponent.scale), roughScale));

  return naturalPower(rough, operandScale, (bits) => {
    // A large exponent magnifies the error of the logarithm.
    const extra = BigInt(4 * Math.max(exponentOf(exponent) + 1, 0));
    return ((naturalLogarithm(base, bits + extra) * factor) / bigPower(exponent.scale)) >> extra;
  });
}

/** Like a numeric, but the scale may be negative. */
interface Decimal {
  digits: bigint;
  scale: number;
}

function productWithin(precision: number, left: Decimal, right: Decimal): Decimal {
  const digits = left.digits * right.digits;
  const excess = Math.max(digitCount(digits) - precision, 0);
  return { digits: shifted(digits, -excess), scale: left.scale + right.scale - excess };
}

function wholePower(base: Numeric, times: number, operandScale: number): Numeric {
  const resultExponent = base.digits === 0 ? 0 : times * roughLog10(base.digits, base.scale);
  if (resultExponent > MAX_WHOLE_DIGITS) throw numericOverflow();
  if (resultExponent + 1 < -MAX_CHOSEN_SCALE) return new Numeric(0, MAX_CHOSEN_SCALE);
  const scale = chosenScale(Math.trunc(resultExponent), operandScale);
  const precision = Math.ceil(resultExponent) + scale + GUARD_DIGITS;

  let power: Decimal = { digits: 1n, scale: 0 };
  let square: Decimal = { digits: BigInt(base.digits), scale: base.scale };
  for (let rest = Math.abs(times); rest > 0; rest >>>= 1) {
    if (rest & 1) power = productWithin(precision, power, square);
    if (rest > 1) square = productWithin(precision, square, square);
  }
  if (times >= 0) return numericOf(shifted(power.digits, scale - power.scale), scale);
  return numericOf(roundedQuotient(shifted(1n, scale + power.scale), power.digits), scale);
}
