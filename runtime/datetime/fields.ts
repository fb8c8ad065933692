// extract and date_part. A unit is looked up once, and gives a small function for the loop to call.
import { addNumeric } from '../numeric/arithmetic.js';
import { divideNumeric } from '../numeric/division.js';
import { Numeric } from '../numeric/value.js';
import { addWide, multiplyWide } from '../integer/wide.js';
import type { Wide } from '../values.js';
import {
  calendarDate,
  DAY,
  dayOfYear,
  HOUR,
  isoWeek,
  isoWeekday,
  isoYear,
  JULIAN_EPOCH,
  MINUTE,
  ordinalPeriod,
  quotient,
  SECOND,
  signedYear,
  weekday,
  yearOf,
} from './calendar.js';
import { inapplicableUnit, unknownUnit } from './errors.js';
import { type Interval, leftOver, wholeUnits } from './interval/value.js';
import { dateOfTimestamp, isInfinite, timeOfDay, wholeSeconds } from './timestamp.js';
import { timeAtGreenwich, type Timetz } from './timetz.js';
import { unitNamed } from './units.js';
import { sessionZone } from './zone.js';
import { wallClock } from './zones/conversion.js';

export interface DateField<T> {
  /** The field's digits. Of an infinite value, a field that keeps growing is infinite, and one that cycles is NULL. */
  read(value: T): Wide | null;
  /** How many of the digits are decimals. */
  scale: number;
  /** The digits count microseconds, and the field days. */
  inDays?: boolean;
}

type Readers<T> = Record<string, ((value: T) => number) | undefined>;

const OF_DATE: Readers<number> = {
  day: (date) => calendarDate(date).day,
  month: (date) => calendarDate(date).month,
  quarter: (date) => ((calendarDate(date).month + 2) / 3) | 0,
  year: (date) => signedYear(yearOf(date)),
  decade: (date) => Math.floor(yearOf(date) / 10),
  century: (date) => ordinalPeriod(yearOf(date), 100),
  millennium: (date) => ordinalPeriod(yearOf(date), 1000),
  week: isoWeek,
  isoyear: (date) => signedYear(isoYear(date)),
  dow: weekday,
  isodow: isoWeekday,
  doy: dayOfYear,
  julian: (date) => date + JULIAN_EPOCH,
  epoch: (date) => date * 86_400,
};

const withinMinute = (time: number): number => leftOver(time, MINUTE);

const OF_TIME: Readers<number> = {
  microsecond: withinMinute,
  millisecond: withinMinute,
  second: withinMinute,
  minute: (time) => quotient(leftOver(time, HOUR), MINUTE),
  hour: (time) => quotient(time, HOUR),
  epoch: (time) => time,
};

const OF_OFFSET: Readers<number> = {
  timezone: (offset) => offset,
  timezone_hour: (offset) => quotient(offset, 3600),
  timezone_minute: (offset) => quotient(offset % 3600, 60),
};

const OF_INTERVAL: Readers<Interval> = {
  hour: ({ microseconds }) => wholeUnits(microseconds, HOUR),
  day: ({ days }) => days,
  week: ({ days }) => quotient(days, 7),
  month: ({ months }) => (months % 12) + 0,
  quarter: ({ months }) => quotient(months % 12, 3) + (months < 0 ? -1 : 1),
  year: ({ months }) => quotient(months, 12),
  decade: ({ months }) => quotient(months, 120),
  century: ({ months }) => quotient(months, 1200),
  millennium: ({ months }) => quotient(months, 12_000),
};

const GROWING = ['year', 'decade', 'century', 'millennium', 'isoyear', 'julian', 'epoch'];

function fieldNamed(word: string): string {
  const lower = word.toLowerCase();
  if (/^(epoch|julian|isoyear|isodow|dow|doy)$/.test(lower)) return lower;
  const unit = lower === 'j' || lower === 'jd' ? 'julian' : lower === 'mm' ? 'minute' : unitNamed(word);
  if (unit) return unit;
  if (/^([+-]?infinity|now|today|tomorrow|yesterday|allballs)$/.test(lower)) return lower;
  throw unknownUnit(word);
}

function readerOf<T>(readers: Readers<T>, name: string, type: string): (value: T) => number {
  const reader = readers[name];
  if (!reader) throw inapplicableUnit(name, type);
  return reader;
}

function scaleOf(name: string): number {
  return name === 'second' || name === 'epoch' ? 6 : name === 'millisecond' ? 3 : 0;
}

export function dateField(unit: string): DateField<number> {
  const name = fieldNamed(unit);
  const read = readerOf(OF_DATE, name, 'date');
  const grows = GROWING.includes(name);
  return { scale: 0, read: (date) => (isInfinite(date) ? (grows ? date : null) : read(date)) };
}

export function timeField(unit: string): DateField<number> {
  const name = fieldNamed(unit);
  return { scale: scaleOf(name), read: readerOf(OF_TIME, name, 'time') };
}

export function timetzField(unit: string): DateField<Timetz> {
  const name = fieldNamed(unit);
  const ofOffset = OF_OFFSET[name];
  if (ofOffset) return { scale: 0, read: ({ offset }) => ofOffset(offset) };
  const read = readerOf(OF_TIME, name, 'time with time zone');
  return { scale: scaleOf(name), read: name === 'epoch' ? timeAtGreenwich : ({ time }) => read(time) };
}

export function timestampField(unit: string): DateField<Wide> {
  const name = fieldNamed(unit);
  if (name === 'epoch') return { scale: 6, read: (timestamp) => timestamp };
  if (name === 'julian') {
    const read = (timestamp: Wide): Wide =>
      isInfinite(timestamp) ? timestamp : addWide(timestamp, multiplyWide(JULIAN_EPOCH, DAY));
    return { scale: 0, inDays: true, read };
  }
  if (OF_DATE[name]) {
    const { read } = dateField(name);
    return { scale: 0, read: (timestamp) => read(dateOfTimestamp(timestamp)) };
  }
  const read = readerOf(OF_TIME, name, 'timestamp');
  return { scale: scaleOf(name), read: (timestamp) => (isInfinite(timestamp) ? null : read(timeOfDay(timestamp))) };
}

export function instantField(unit: string): DateField<Wide> {
  const name = fieldNamed(unit);
  const ofOffset = OF_OFFSET[name];
  if (ofOffset) {
    return {
      scale: 0,
      read: (instant) => (isInfinite(instant) ? null : ofOffset(sessionZone().offsetAt(wholeSeconds(instant)))),
    };
  }
  const field = timestampField(name);
  const { read } = field;
  return name === 'epoch' ? field : { ...field, read: (instant) => read(wallClock(instant, sessionZone())) };
}

/** A year counts as 365.25 days, which is 5.25 more than its months do. */
function intervalEpoch({ months, span }: Interval): Wide {
  return Math.abs(months) < 12 || isInfinite(months)
    ? span
    : addWide(span, multiplyWide(quotient(months, 12), 5.25 * DAY));
}

export function intervalField(unit: string): DateField<Interval> {
  const name = fieldNamed(unit);
  if (name === 'epoch') return { scale: 6, read: intervalEpoch };
  const ofWhole = OF_INTERVAL[name];
  const ofTime = ofWhole ? withinMinute : readerOf(OF_TIME, name, 'interval');
  const read = ofWhole ?? (({ microseconds }: Interval): number => ofTime(leftOver(microseconds, HOUR)));
  const grows = name === 'hour' || name === 'day' || GROWING.includes(name);
  return {
    scale: scaleOf(name),
    read: (interval) => (isInfinite(interval.months) ? (grows ? interval.months : null) : read(interval)),
  };
}

function exactDays(microseconds: Wide): Numeric {
  const fraction = divideNumeric(new Numeric(timeOfDay(microseconds), 0), new Numeric(DAY, 0));
  return addNumeric(new Numeric(dateOfTimestamp(microseconds), 0), fraction);
}

export function numericExtractor<T>({ read, scale, inDays }: DateField<T>): (value: T) => Numeric | null {
  return (value) => {
    const digits = read(value);
    if (digits === null) return null;
    if (isInfinite(digits)) return new Numeric(digits, 0);
    return inDays ? exactDays(digits) : new Numeric(digits, scale);
  };
}

export function floatExtractor<T>({ read, scale, inDays }: DateField<T>): (value: T) => number | null {
  const divisor = inDays ? DAY : scale === 6 ? SECOND : 10 ** scale;
  return (value) => {
    const digits = read(value);
    return digits === null ? null : Number(digits) / divisor;
  };
}
