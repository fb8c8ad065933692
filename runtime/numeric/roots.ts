import { negativeSquareRoot } from '../float/errors.js';
import { bigPower, isSpecial, numericOf } from './digits.js';
import { chosenScale, leadingGroupPosition } from './division.js';
import { integerSquareRoot } from './fixed-point.js';
import type { Numeric } from './value.js';

export function squareRootAt(value: Numeric, scale: number): Numeric {
  // Twice the root, rounded down, tells which way the root itself rounds.
  const places = 2 * scale - value.scale;
  const quadrupled = 4n * BigInt(value.digits);
  const doubled = integerSquareRoot(places >= 0 ? quadrupled * bigPower(places) : quadrupled / bigPower(-places));
  return numericOf((doubled + 1n) >> 1n, scale);
}

export function sqrtNumeric(value: Numeric): Numeric {
  if (value.digits < 0) throw negativeSquareRoot();
  return isSpecial(value) ? value : squareRootAt(value, chosenScale(2 * leadingGroupPosition(value) + 1, value.scale));
}
