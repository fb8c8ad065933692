// date_trunc and date_bin.
import { addWide, narrow, subtractWide } from '../integer/wide.js';
import type { Wide } from '../values.js';
import { calendarDate, dayNumber, HOUR, MINUTE, mondayOf, SECOND, yearOf } from './calendar.js';
import {
  beyondRange,
  inapplicableUnit,
  needsFinite,
  strideNotPositive,
  strideWithMonths,
  unknownUnit,
} from './errors.js';
import { fitsInt64, Interval, leftOver } from './interval/value.js';
import { checkTimestamp, dateOfTimestamp, excessOver, isInfinite, joinTimestamp } from './timestamp.js';
import { type Unit, unitNamed } from './units.js';
import { localToInstant, wallClock } from './zones/conversion.js';
import type { Zone } from './zones/rules.js';

const MICROSECONDS_IN: Partial<Record<Unit, number>> = {
  microsecond: 1,
  millisecond: 1000,
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
};

const MONTHS_IN: Partial<Record<Unit, number>> = {
  month: 1,
  quarter: 3,
  year: 12,
  decade: 120,
  century: 1200,
  millennium: 12_000,
};

function quarterStart(date: number): number {
  const { year, month } = calendarDate(date);
  return dayNumber(year, month - ((month - 1) % 3), 1);
}

const FIRST_DAY_OF: Partial<Record<Unit, (date: number) => number>> = {
  day: (date) => date,
  week: mondayOf,
  month: (date) => date - calendarDate(date).day + 1,
  quarter: quarterStart,
  year: (date) => dayNumber(yearOf(date), 1, 1),
  decade: (date) => dayNumber(Math.floor(yearOf(date) / 10) * 10, 1, 1),
  century: (date) => dayNumber(Math.ceil(yearOf(date) / 100) * 100 - 99, 1, 1),
  millennium: (date) => dayNumber(Math.ceil(yearOf(date) / 1000) * 1000 - 999, 1, 1),
};

function requireUnit(word: string): Unit {
  const unit = unitNamed(word);
  if (!unit) throw unknownUnit(word);
  return unit;
}

function dayTruncator(unit: Unit): (local: Wide) => Wide {
  const firstDay = FIRST_DAY_OF[unit];
  if (!firstDay) throw inapplicableUnit(unit, 'date_trunc');
  return (local) => joinTimestamp(firstDay(dateOfTimestamp(local)), 0);
}

export function timestampTruncator(word: string): (timestamp: Wide) => Wide {
  const unit = requireUnit(word);
  const size = MICROSECONDS_IN[unit];
  if (size)
    return (timestamp) => (isInfinite(timestamp) ? timestamp : subtractWide(timestamp, excessOver(timestamp, size)));
  const truncate = dayTruncator(unit);
  return (timestamp) => (isInfinite(timestamp) ? timestamp : checkTimestamp(truncate(timestamp)));
}

/** Below a day the instant keeps its offset, so an hour that the clocks repeat stays two hours. */
export function instantTruncator(word: string): (instant: Wide, zone: Zone) => Wide {
  const unit = requireUnit(word);
  const size = MICROSECONDS_IN[unit];
  if (size) {
    return (instant, zone) =>
      isInfinite(instant) ? instant : checkTimestamp(subtractWide(instant, excessOver(wallClock(instant, zone), size)));
  }
  const truncate = dayTruncator(unit);
  return (instant, zone) => (isInfinite(instant) ? instant : localToInstant(truncate(wallClock(instant, zone)), zone));
}

export function truncateInterval(interval: Interval, word: string): Interval {
  const unit = requireUnit(word);
  const size = MICROSECONDS_IN[unit];
  const period = MONTHS_IN[unit];
  if (!size && !period && unit !== 'day') throw inapplicableUnit(unit, 'interval');
  const { months, days, microseconds } = interval;
  if (isInfinite(months)) return interval;
  if (period) return new Interval(months - (months % period), 0, 0);
  return new Interval(months, days, size ? subtractWide(microseconds, leftOver(microseconds, size)) : 0);
}

function binOfAnySize({ months, span }: Interval, timestamp: Wide, origin: Wide): Wide {
  if (isInfinite(timestamp)) return timestamp;
  if (isInfinite(origin) || isInfinite(months)) throw needsFinite('the stride and origin of date_bin');
  if (months !== 0) throw strideWithMonths();
  if (span <= 0) throw strideNotPositive();
  const distance = BigInt(timestamp) - BigInt(origin);
  if (!fitsInt64(span) || !fitsInt64(distance)) throw beyondRange('interval');
  const stride = BigInt(span);
  return checkTimestamp(narrow(BigInt(timestamp) - (((distance % stride) + stride) % stride)));
}

export function binTimestamp(stride: Interval, timestamp: Wide, origin: Wide): Wide {
  const { months, span } = stride;
  if (months === 0 && typeof span === 'number' && typeof timestamp === 'number' && typeof origin === 'number') {
    const distance = timestamp - origin;
    if (span > 0 && Math.abs(distance) + span <= Number.MAX_SAFE_INTEGER) {
      return checkTimestamp(addWide(origin, Math.floor(distance / span) * span));
    }
  }
  return binOfAnySize(stride, timestamp, origin);
}
