import { divisionByZero } from '../../errors.js';
import { roundHalfEven } from '../../float/arithmetic.js';
import { addWide, subtractWide } from '../../integer/wide.js';
import { DAY, quotient, SECOND } from '../calendar.js';
import { beyondRange } from '../errors.js';
import { isInfinite, roundMicroseconds } from '../timestamp.js';
import {
  finiteInterval,
  fitsInt32,
  infiniteInterval,
  Interval,
  leftOver,
  microsecondsOfFloat,
  wholeUnits,
} from './value.js';

/** Where floating point would give NaN, an interval has no answer. */
export function infinityOfSign(sign: number): Interval {
  if (Number.isNaN(sign)) throw beyondRange('interval');
  return infiniteInterval(sign);
}

export function intervalOfTime(microseconds: number): Interval {
  return new Interval(0, 0, microseconds);
}

export function negateInterval({ months, days, microseconds }: Interval): Interval {
  if (isInfinite(months)) return infiniteInterval(-months);
  return finiteInterval(-months, -days, subtractWide(0, microseconds));
}

export function addIntervals(left: Interval, right: Interval): Interval {
  const months = left.months + right.months;
  if (!Number.isFinite(months)) return infinityOfSign(months);
  return finiteInterval(months, left.days + right.days, addWide(left.microseconds, right.microseconds));
}

export function subtractIntervals(left: Interval, right: Interval): Interval {
  const months = left.months - right.months;
  if (!Number.isFinite(months)) return infinityOfSign(months);
  return finiteInterval(months, left.days - right.days, subtractWide(left.microseconds, right.microseconds));
}

function toSixDecimals(value: number): number {
  return roundHalfEven(value * 1e6) / 1e6;
}

/** Fractions of months become days, and fractions of days become time. Nothing is carried upwards. */
function intervalOfFractions(months: number, days: number, microseconds: number): Interval {
  const wholeMonths = Math.trunc(months);
  const wholeDays = Math.trunc(days);
  if (!fitsInt32(wholeMonths) || !fitsInt32(wholeDays)) throw beyondRange('interval');
  // Rounding at each step keeps a third of a month from being a hair short of ten days.
  const spareDays = toSixDecimals((months - wholeMonths) * 30);
  const spareSeconds = toSixDecimals((days - wholeDays + spareDays - Math.trunc(spareDays)) * 86_400);
  const carried = quotient(spareSeconds, 86_400);
  const time = roundHalfEven(microseconds + (spareSeconds - carried * 86_400) * SECOND);
  return finiteInterval(wholeMonths, wholeDays + Math.trunc(spareDays) + carried, microsecondsOfFloat(time));
}

export function multiplyInterval({ months, days, microseconds, span }: Interval, factor: number): Interval {
  if (isInfinite(months) || !Number.isFinite(factor)) return infinityOfSign(Number(span) * factor);
  return intervalOfFractions(months * factor, days * factor, Number(microseconds) * factor);
}

export function divideInterval({ months, days, microseconds }: Interval, divisor: number): Interval {
  if (divisor === 0) throw divisionByZero();
  if (isInfinite(months)) return infinityOfSign(months / divisor);
  return intervalOfFractions(months / divisor, days / divisor, Number(microseconds) / divisor);
}

export function roundInterval(interval: Interval, precision: number): Interval {
  if (isInfinite(interval.months)) return interval;
  return finiteInterval(interval.months, interval.days, roundMicroseconds(interval.microseconds, precision));
}

/** Moves whole days out of the time, and leaves the two with the same sign. */
export function justifyHours(interval: Interval): Interval {
  if (isInfinite(interval.months)) return interval;
  const days = interval.days + wholeUnits(interval.microseconds, DAY);
  if (!fitsInt32(days)) throw beyondRange('interval');
  const time = leftOver(interval.microseconds, DAY);
  const borrowed = days * time < 0 ? Math.sign(days) : 0;
  return finiteInterval(interval.months, days - borrowed, time + borrowed * DAY);
}

export function justifyDays(interval: Interval): Interval {
  if (isInfinite(interval.months)) return interval;
  const days = interval.months * 30 + interval.days;
  if (!fitsInt32(interval.months + quotient(interval.days, 30))) throw beyondRange('interval');
  return finiteInterval(quotient(days, 30), days % 30, interval.microseconds);
}

export function justifyInterval(interval: Interval): Interval {
  if (isInfinite(interval.months)) return interval;
  const days = wholeUnits(interval.span, DAY);
  return finiteInterval(quotient(days, 30), days % 30, leftOver(interval.span, DAY));
}
