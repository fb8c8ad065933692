// Zones written out as in the TZ variable: `CET-1CEST,M3.5.0,M10.5.0/3`. Their offsets count westwards.
import { dayNumber, daysInMonth, isLeapYear, modulo, weekday, yearOf } from '../calendar.js';
import { ChangingZone, FixedZone, signedSeconds, type Zone } from './rules.js';

const SPECIFICATION =
  /^(<[^>]*>|[^\d,+<-]*)([+-]?\d+(?::\d+){0,2})(?:(<[^>]+>|[^\d,+<:-][^\d,+-]*)([+-]?\d+(?::\d+){0,2})?(?:,([^,]+),([^,]+))?)?$/;
const CHANGE = /^(?:M(\d+)\.([1-5])\.([0-6])|(J?)(\d+))(?:\/([+-]?\d+(?::\d+){0,2}))?$/;
const WEEK = 604_800;

/** The local time at which the clocks change in a year. */
type Change = (year: number) => number;

class SeasonalZone extends ChangingZone {
  constructor(
    private readonly standard: FixedZone,
    private readonly daylight: FixedZone,
    private readonly start: Change,
    private readonly end: Change,
  ) {
    super();
  }

  offsetAt(instant: number): number {
    return this.seasonAt(instant).fixedOffset;
  }

  abbreviationAt(instant: number): string {
    return this.seasonAt(instant).abbreviationAt();
  }

  private seasonAt(instant: number): FixedZone {
    const year = yearOf(Math.floor((instant + this.standard.fixedOffset) / 86_400));
    const start = this.start(year) - this.standard.fixedOffset;
    const end = this.end(year) - this.daylight.fixedOffset;
    const isSummer = start < end ? instant >= start && instant < end : instant >= start || instant < end;
    return isSummer ? this.daylight : this.standard;
  }
}

/** Week 5 is the last, whether or not the month has five. */
function nthWeekday(year: number, month: number, week: number, day: number): number {
  const first = dayNumber(year, month, 1);
  const offset = modulo(day - weekday(first), 7) + (week - 1) * 7;
  return first + (offset < daysInMonth(year, month) ? offset : offset - 7);
}

function readChange(text: string): Change | undefined {
  const match = CHANGE.exec(text);
  if (!match) return undefined;
  const [month, week, day, , ordinal] = match.slice(1).map(Number);
  const time = signedSeconds(match[6] ?? '2');
  if (month < 1 || month > 12 || ordinal > 365) return undefined;
  if (match[1]) return (year) => nthWeekday(year, month, week, day) * 86_400 + time;
  if (!match[4]) return (year) => (dayNumber(year, 1, 1) + ordinal) * 86_400 + time;
  // J counts from 1 and passes over February 29.
  return (year) => (dayNumber(year, 1, ordinal) + (ordinal > 59 && isLeapYear(year) ? 1 : 0)) * 86_400 + time;
}

function readSeason(name: string, westwards: string): FixedZone | undefined {
  const offset = 0 - signedSeconds(westwards);
  if (Math.abs(offset) >= WEEK || /:0*([6-9]\d|[1-9]\d\d)/.test(westwards)) return undefined;
  return new FixedZone(offset, unquoted(name));
}

function unquoted(name: string): string {
  return name[0] === '<' ? name.slice(1, -1) : name;
}

export function posixZone(specification: string): Zone | undefined {
  const match = SPECIFICATION.exec(specification.toUpperCase());
  if (!match) return undefined;
  // Without rules of its own, daylight saving follows those of the United States.
  const [, name, offset, summerName, summerOffset, from = 'M3.2.0', until = 'M11.1.0'] = match;
  const standard = readSeason(name, offset);
  if (!standard || !summerName) return standard;
  const daylight = summerOffset
    ? readSeason(summerName, summerOffset)
    : new FixedZone(standard.fixedOffset + 3600, unquoted(summerName));
  const start = readChange(from);
  const end = readChange(until);
  return daylight && start && end && new SeasonalZone(standard, daylight, start, end);
}
