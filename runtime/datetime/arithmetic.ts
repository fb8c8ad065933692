// Sums and differences of dates, times and timestamps.
import { addWide, subtractWide } from '../integer/wide.js';
import type { Wide } from '../values.js';
import { addMonths, calendarDate, DAY, daysInMonth, modulo } from './calendar.js';
import { beyondRange, needsFinite } from './errors.js';
import { infinityOfSign, negateInterval } from './interval/arithmetic.js';
import { finiteInterval, fitsInt64, Interval, leftOver, wholeUnits } from './interval/value.js';
import { checkDate, checkTimestamp, dateOfTimestamp, isInfinite, joinTimestamp, timeOfDay } from './timestamp.js';
import { localToInstant, wallClock } from './zones/conversion.js';
import type { Zone } from './zones/rules.js';

export function addDays(date: number, days: number): number {
  return isInfinite(date) ? date : checkDate(date + days);
}

export function subtractDates(left: number, right: number): number {
  const days = left - right;
  if (!Number.isFinite(days)) throw needsFinite('dates that are subtracted');
  return days;
}

export function timeOfInterval({ months, microseconds }: Interval): number {
  if (isInfinite(months)) throw needsFinite('an interval used as a time of day');
  return timeOfDay(microseconds);
}

/** Goes round the clock. `sign` is 1 to add the interval, and -1 to subtract it. */
export function shiftTime(time: number, interval: Interval, sign: number): number {
  return modulo(time + sign * timeOfInterval(interval), DAY);
}

function moveByMonths(local: Wide, months: number): Wide {
  return joinTimestamp(addMonths(dateOfTimestamp(local), months), timeOfDay(local));
}

function moveByDays(local: Wide, days: number): Wide {
  return addWide(local, joinTimestamp(days, 0));
}

function infiniteSum(timestamp: Wide, interval: Interval): number {
  const sum = Number(timestamp) + interval.months;
  if (Number.isNaN(sum)) throw beyondRange('timestamp');
  return sum;
}

function addByParts(timestamp: Wide, interval: Interval): Wide {
  const { months, days, microseconds } = interval;
  if (isInfinite(timestamp) || isInfinite(months)) return infiniteSum(timestamp, interval);
  let sum: Wide = timestamp;
  if (months !== 0) sum = checkTimestamp(moveByMonths(sum, months));
  if (days !== 0) sum = checkTimestamp(moveByDays(sum, days));
  return checkTimestamp(addWide(sum, microseconds));
}

export function addToTimestamp(timestamp: Wide, interval: Interval): Wide {
  if (interval.months === 0 && typeof timestamp === 'number' && typeof interval.span === 'number') {
    const sum = timestamp + interval.span;
    if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) return sum;
  }
  return addByParts(timestamp, interval);
}

/** Months and days move the zone's calendar and keep its time of day; the rest is time that passes. */
export function addToInstant(instant: Wide, interval: Interval, zone: Zone): Wide {
  const { months, days, microseconds } = interval;
  if (zone.fixedOffset === 0 || isInfinite(instant) || isInfinite(months)) return addToTimestamp(instant, interval);
  let sum: Wide = instant;
  if (months !== 0) sum = localToInstant(moveByMonths(wallClock(sum, zone), months), zone);
  if (days !== 0) sum = localToInstant(moveByDays(wallClock(sum, zone), days), zone);
  return checkTimestamp(addWide(sum, microseconds));
}

export function subtractTimestamps(left: Wide, right: Wide): Interval {
  if (isInfinite(left) || isInfinite(right)) return infinityOfSign(Number(left) - Number(right));
  const difference = subtractWide(left, right);
  if (!fitsInt64(difference)) throw beyondRange('interval');
  return new Interval(0, wholeUnits(difference, DAY), leftOver(difference, DAY));
}

/** Subtracts field by field. A month that has to be borrowed is as long as the one in which `earlier` lies. */
function calendarDistance(later: Wide, earlier: Wide): Interval {
  const end = calendarDate(dateOfTimestamp(later));
  const start = calendarDate(dateOfTimestamp(earlier));
  const time = timeOfDay(later) - timeOfDay(earlier);
  const days = end.day - start.day - (time < 0 ? 1 : 0);
  const months = (end.year - start.year) * 12 + end.month - start.month - (days < 0 ? 1 : 0);
  return finiteInterval(months, days < 0 ? days + daysInMonth(start.year, start.month) : days, modulo(time, DAY));
}

export function timestampAge(left: Wide, right: Wide, isBackwards = left < right): Interval {
  if (isInfinite(left) || isInfinite(right)) return subtractTimestamps(left, right);
  return isBackwards ? negateInterval(calendarDistance(right, left)) : calendarDistance(left, right);
}

export function instantAge(left: Wide, right: Wide, zone: Zone): Interval {
  return timestampAge(wallClock(left, zone), wallClock(right, zone), left < right);
}
