// What each pattern of to_char prints.
import { ordinalSuffix } from '../../text/ordinal.js';
import {
  dayOfYear,
  isoWeek,
  isoWeekday,
  isoYear,
  JULIAN_EPOCH,
  ordinalPeriod,
  quotient,
  weekday,
} from '../calendar.js';
import { padNumber } from '../digits.js';
import { calendarPatternOnInterval } from '../errors.js';
import { DAY_NAMES, MONTH_NAMES, ROMAN_MONTHS } from '../names.js';
import type { Zone } from '../zones/rules.js';
import type { Pattern } from './elements.js';

/** A timestamp or an interval, taken apart. An interval's parts may be negative, and its hours many. */
export interface Parts {
  date: number;
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  microsecond: number;
  /** Only of a timestamp with time zone, as is `instant`, in seconds. */
  zone: Zone | undefined;
  instant: number;
}

export type Writer = (parts: Parts) => string;
type Counter = [width: number, read: (parts: Parts) => number];

const NEEDS_DATE = /^(A\.?D\.?|B\.?C\.?|MONTH|MON|DAY|DY|D|ID|TZ[HM]?|OF)$/;
/** In these, a minus sign takes the place of a digit. */
const SIGN_WITHIN_WIDTH = /^(DDD?|WW|MS|US|FF\d)$/;

function yearCounter(name: string, isInterval: boolean): Counter {
  const width = name === 'Y,YYY' ? 4 : name.length;
  const counted = name[0] === 'I' ? ({ date }: Parts): number => isoYear(date) : ({ year }: Parts): number => year;
  const limit = 10 ** width;
  const read = (parts: Parts): number => {
    const year = counted(parts);
    const shown = year > 0 || isInterval ? year : 1 - year;
    return width === 4 ? shown : shown % limit;
  };
  return [width, read];
}

function fractionCounter(width: number): Counter {
  const unit = 10 ** (6 - width);
  return [width, ({ microsecond }) => quotient(microsecond, unit)];
}

function counterOf(name: string, isInterval: boolean): Counter {
  const ordinalDay = isInterval
    ? ({ year, month, day }: Parts): number => (year * 12 + month) * 30 + day
    : ({ date }: Parts): number => dayOfYear(date);
  switch (name) {
    case 'HH':
    case 'HH12':
      return [2, ({ hour }) => hour % 12 || 12];
    case 'HH24':
      return [2, ({ hour }) => hour];
    case 'MI':
      return [2, ({ minute }) => minute];
    case 'SS':
      return [2, ({ second }) => second];
    case 'SSSS':
    case 'SSSSS':
      return [1, ({ hour, minute, second }) => hour * 3600 + minute * 60 + second];
    case 'MS':
      return fractionCounter(3);
    case 'US':
      return fractionCounter(6);
    case 'MM':
      return [2, ({ month }) => month];
    case 'DD':
      return [2, ({ day }) => day];
    case 'DDD':
      return [3, ordinalDay];
    case 'IDDD':
      return [3, ({ date }) => (isoWeek(date) - 1) * 7 + isoWeekday(date)];
    case 'D':
      return [1, ({ date }) => weekday(date) + 1];
    case 'ID':
      return [1, ({ date }) => isoWeekday(date)];
    case 'W':
      return [1, ({ day }) => quotient(day - 1, 7) + 1];
    case 'WW':
      return [2, (parts) => quotient(ordinalDay(parts) - 1, 7) + 1];
    case 'IW':
      return [2, ({ date }) => isoWeek(date)];
    case 'Q':
      return [1, ({ month }) => quotient(month - 1, 3) + 1];
    case 'CC':
      return [2, ({ year }) => (isInterval ? quotient(year, 100) : ordinalPeriod(year, 100))];
    case 'J':
      return [1, ({ date }) => date + JULIAN_EPOCH];
    default:
      return name[0] === 'F' ? fractionCounter(Number(name[2])) : yearCounter(name, isInterval);
  }
}

function digitWriter({ name, isTrimmed }: Pattern, isInterval: boolean): Writer {
  const [fullWidth, read] = counterOf(name, isInterval);
  if (name === 'Y,YYY')
    return (parts) => `${quotient(read(parts), 1000)},${padNumber(read(parts) % 1000, read(parts) < 0 ? 2 : 3)}`;
  const width = isTrimmed && !/^(MS|US|FF\d)$/.test(name) ? 1 : fullWidth;
  const negativeWidth = SIGN_WITHIN_WIDTH.test(name) ? width - 1 : width;
  return (parts) => {
    const value = read(parts);
    return padNumber(value, value < 0 ? negativeWidth : width);
  };
}

function numberWriter(pattern: Pattern, isInterval: boolean): Writer {
  const digitsOf = digitWriter(pattern, isInterval);
  const { name, ordinal } = pattern;
  const withSuffix: Writer = (parts) => {
    const digits = digitsOf(parts);
    return digits + inCaseOf(ordinal, ordinalSuffix(digits));
  };
  const write = ordinal ? withSuffix : digitsOf;
  return name === 'Q' ? (parts) => (parts.month === 0 ? '' : write(parts)) : write;
}

function inCaseOf(spelling: string, word: string): string {
  if (spelling === spelling.toUpperCase()) return word.toUpperCase();
  return spelling === spelling.toLowerCase() ? word.toLowerCase() : word;
}

function wordWriter(pattern: Pattern, words: string[], choose: (parts: Parts) => number, width = 0): Writer {
  const isPadded = !pattern.isTrimmed && !(pattern.isTranslated && pattern.name !== 'RM');
  const printed = words.map((word) => inCaseOf(pattern.spelling, word).padEnd(isPadded ? width : 0));
  return (parts) => printed[choose(parts)] ?? '';
}

/** An interval's months go round the year in either direction, and none at all prints nothing. */
function romanMonthIndex({ year, month }: Parts): number {
  if (month === 0) return year === 0 ? -1 : year > 0 ? 11 : 0;
  return month > 0 ? month - 1 : 12 + month;
}

function offsetWriter({ name, isTrimmed }: Pattern): Writer {
  return ({ zone, instant }) => {
    const offset = zone?.offsetAt(instant) ?? 0;
    const size = Math.abs(offset);
    const hours = (offset < 0 ? '-' : '+') + padNumber(quotient(size, 3600), name === 'OF' && isTrimmed ? 1 : 2);
    const minutes = padNumber(quotient(size % 3600, 60), 2);
    if (name === 'TZM') return minutes;
    return name === 'OF' && size % 3600 !== 0 ? `${hours}:${minutes}` : hours;
  };
}

export function writerOf(pattern: Pattern, isInterval: boolean): Writer {
  const { name, spelling } = pattern;
  if (isInterval && NEEDS_DATE.test(name)) {
    return () => {
      throw calendarPatternOnInterval(name);
    };
  }
  const shortened = (words: string[]): string[] => words.map((word) => word.slice(0, 3));
  const dotted = (words: string[]): string[] =>
    name.includes('.') ? words.map((word) => `${word[0]}.${word[1]}.`) : words;
  switch (name.replaceAll('.', '')) {
    case 'FX':
      return () => '';
    case 'AM':
    case 'PM':
      return wordWriter(pattern, dotted(['AM', 'PM']), ({ hour }) => (hour % 24 >= 12 ? 1 : 0));
    case 'AD':
    case 'BC':
      return wordWriter(pattern, dotted(['BC', 'AD']), ({ year }) => (year > 0 ? 1 : 0));
    case 'MONTH':
      return wordWriter(pattern, MONTH_NAMES, ({ month }) => month - 1, 9);
    case 'MON':
      return wordWriter(pattern, shortened(MONTH_NAMES), ({ month }) => month - 1);
    case 'DAY':
      return wordWriter(pattern, DAY_NAMES, ({ date }) => weekday(date), 9);
    case 'DY':
      return wordWriter(pattern, shortened(DAY_NAMES), ({ date }) => weekday(date));
    case 'RM':
      return wordWriter(pattern, ROMAN_MONTHS, romanMonthIndex, 4);
    case 'TZ':
      return ({ zone, instant }) => {
        const abbreviation = zone?.abbreviationAt(instant) ?? '';
        return spelling === 'tz' ? abbreviation.toLowerCase() : abbreviation;
      };
    case 'TZH':
    case 'TZM':
    case 'OF':
      return offsetWriter(pattern);
    default:
      return numberWriter(pattern, isInterval);
  }
}
