// The make_ functions, and to_timestamp of a number.
import { outOfRange } from '../errors.js';
import { roundHalfEven } from '../float/arithmetic.js';
import { addWide, multiplyWide, narrow } from '../integer/wide.js';
import type { Wide } from '../values.js';
import { DAY, dayNumber, HOUR, isCalendarDate, MINUTE, SECOND } from './calendar.js';
import { beyondRange, impossibleField } from './errors.js';
import { finiteInterval, fitsInt32, type Interval, microsecondsOfFloat } from './interval/value.js';
import { checkDate, checkTimestamp, isInfinite, YEAR_2000 } from './timestamp.js';

/** A negative year is BC. */
export function makeDate(year: number, month: number, day: number): number {
  const counted = year < 0 ? year + 1 : year;
  if (year === 0 || !isCalendarDate(counted, month, day)) throw impossibleField(`${year}-${month}-${day}`);
  return checkDate(dayNumber(counted, month, day));
}

export function makeTime(hour: number, minute: number, second: number): number {
  const microseconds = roundHalfEven(second * SECOND);
  const time = hour * HOUR + minute * MINUTE + microseconds;
  if (hour >= 0 && minute >= 0 && minute < 60 && microseconds >= 0 && microseconds <= MINUTE && time <= DAY)
    return time;
  throw impossibleField(`${hour}:${minute}:${second}`);
}

export function makeInterval(
  years: number,
  months: number,
  weeks: number,
  days: number,
  hours: number,
  minutes: number,
  seconds: number,
): Interval {
  if (Number.isFinite(seconds) && isInfinite(seconds * SECOND)) throw outOfRange('double precision');
  if (!fitsInt32(years * 12) || !fitsInt32(weeks * 7)) throw beyondRange('interval');
  const time = addWide(
    multiplyWide(hours * 60 + minutes, MINUTE),
    microsecondsOfFloat(roundHalfEven(seconds * SECOND)),
  );
  return finiteInterval(years * 12 + months, weeks * 7 + days, time);
}

export function instantOfEpoch(seconds: number): Wide {
  if (isInfinite(seconds)) return seconds;
  // Counting from 2000, as PostgreSQL does, decides how the float's last digits round.
  const microseconds = roundHalfEven((seconds - YEAR_2000 / SECOND) * SECOND);
  if (!Number.isFinite(microseconds)) throw beyondRange('timestamp');
  return checkTimestamp(
    addWide(Number.isSafeInteger(microseconds) ? microseconds : narrow(BigInt(microseconds)), YEAR_2000),
  );
}
