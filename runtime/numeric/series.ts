import { invalidArgument } from '../errors.js';
import { checkHistogram } from '../float/histogram.js';
import { checkInt4 } from '../integer/arithmetic.js';
import { addNumeric, multiplyNumeric, subtractNumeric } from './arithmetic.js';
import { digitsAt, isSpecial, signOf, standIn } from './digits.js';
import { wholeQuotient } from './division.js';
import { compareNumeric } from './order.js';
import { Numeric } from './value.js';

export function numericSeriesLength(start: Numeric, stop: Numeric, step: Numeric): number {
  if ([start, stop, step].some(isSpecial)) throw invalidArgument('a series needs a finite start, stop and step');
  if (step.digits === 0) throw invalidArgument('a series cannot step by zero');
  if (compareNumeric(start, stop) === signOf(step)) return 0;
  const steps = wholeQuotient(subtractNumeric(stop, start), step).digits;
  return Math.min(Number(steps) + 1, Number.MAX_SAFE_INTEGER);
}

/** The first element keeps its own scale, since nothing has been added to it. */
export function numericSeriesElement(start: Numeric, step: Numeric, index: number): Numeric {
  return index === 0 ? start : addNumeric(start, multiplyNumeric(step, new Numeric(index, 0)));
}

export function widthBucketNumeric(value: Numeric, first: Numeric, last: Numeric, count: number): number {
  const direction = compareNumeric(last, first);
  checkHistogram(standIn(value), standIn(first), standIn(last), direction, count);
  if (compareNumeric(value, first) === -direction) return 0;
  if (compareNumeric(value, last) !== -direction) return checkInt4(count + 1);
  const scale = Math.max(value.scale, first.scale, last.scale);
  const origin = digitsAt(first, scale);
  return Number(((digitsAt(value, scale) - origin) * BigInt(count)) / (digitsAt(last, scale) - origin)) + 1;
}
