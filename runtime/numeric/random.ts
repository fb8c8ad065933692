import { invalidArgument } from '../errors.js';
import { randomBetween } from '../float/random.js';
import { digitsAt, isSpecial, numericOf } from './digits.js';
import type { Numeric } from './value.js';

export function randomNumeric(min: Numeric, max: Numeric): Numeric {
  if (isSpecial(min) || isSpecial(max)) throw invalidArgument('the bounds of random must be finite');
  const scale = Math.max(min.scale, max.scale);
  return numericOf(BigInt(randomBetween(digitsAt(min, scale), digitsAt(max, scale))), scale);
}
