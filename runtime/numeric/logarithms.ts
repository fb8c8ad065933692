// Results are correctly rounded, at the scale that PostgreSQL chooses from an estimate of their size.
import { divisionByZero } from '../errors.js';
import { nonPositiveLogarithm } from '../float/errors.js';
import { subtractNumeric } from './arithmetic.js';
import { bigPower, exponentOf, isSpecial, numericOf, roundedQuotient, standIn } from './digits.js';
import { chosenScale, leadingGroupPosition } from './division.js';
import { bitsFor, fromFixedPoint, naturalLogarithm, roughLog10 } from './fixed-point.js';
import { compareNumeric } from './order.js';
import { truncNumeric } from './rounding.js';
import { Numeric } from './value.js';

/** Roughly the power of ten at which the natural logarithm of a positive value starts. */
export function logarithmExponent(value: Numeric): number {
  if (compareNumeric(value, new Numeric(9, 1)) >= 0 && compareNumeric(value, new Numeric(11, 1)) <= 0) {
    const distance = subtractNumeric(value, new Numeric(1, 0));
    return distance.digits === 0 ? 0 : exponentOf(distance);
  }
  const twoGroups = truncNumeric(value, Math.min(4 - 4 * leadingGroupPosition(value), value.scale));
  return Math.trunc(Math.log10(Math.abs(roughLog10(twoGroups.digits, twoGroups.scale) * Math.LN10)));
}

export function lnNumeric(value: Numeric): Numeric {
  if (value.digits <= 0) throw nonPositiveLogarithm();
  if (isSpecial(value)) return value;
  const scale = chosenScale(logarithmExponent(value), value.scale);
  const bits = bitsFor(scale);
  return numericOf(fromFixedPoint(naturalLogarithm(value, bits), bits, scale), scale);
}

export function logNumeric(base: Numeric, value: Numeric): Numeric {
  if (Number.isNaN(base.digits) || Number.isNaN(value.digits)) return new Numeric(NaN, 0);
  if (base.digits <= 0 || value.digits <= 0) throw nonPositiveLogarithm();
  if (isSpecial(base) || isSpecial(value)) return new Numeric(standIn(value) / standIn(base), 0);

  const baseExponent = logarithmExponent(base);
  const resultExponent = logarithmExponent(value) - baseExponent;
  const scale = chosenScale(resultExponent, Math.max(base.scale, value.scale));
  const bits = bitsFor(scale + Math.max(resultExponent, 0) - baseExponent);
  const divisor = naturalLogarithm(base, bits);
  if (divisor === 0n) throw divisionByZero();
  return numericOf(roundedQuotient(naturalLogarithm(value, bits) * bigPower(scale), divisor), scale);
}
