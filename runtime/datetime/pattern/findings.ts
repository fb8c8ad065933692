// Makes a date and a time from the fields that to_date or to_timestamp found.
import {
  calendarDate,
  dayNumber,
  daysInMonth,
  HOUR,
  isoYearStart,
  JULIAN_EPOCH,
  modulo,
  SECOND,
  yearOf,
} from '../calendar.js';
import { impossibleField, impossibleOffset, patternMismatch } from '../errors.js';
import { FixedZone, type Zone } from '../zones/rules.js';

/** A field that is zero counts as not given, as in PostgreSQL. */
export class Counts {
  century = 0;
  year = 0;
  /** 1 for BC. */
  era = 0;
  month = 0;
  day = 0;
  dayOfYear = 0;
  /** Sunday is 1. */
  weekday = 0;
  week = 0;
  weekOfMonth = 0;
  julianDay = 0;
  /** 1 for the afternoon. */
  meridiem = 0;
  hour = 0;
  minute = 0;
  second = 0;
  secondOfDay = 0;
  millisecond = 0;
  microsecond = 0;
  offsetHours = 0;
  offsetMinutes = 0;
}

export class Findings {
  readonly counts = new Counts();
  calendar: 'iso' | 'gregorian' | undefined;
  isTwelveHour = false;
  /** The year's pattern leaves the century to CC. */
  hasShortYear = false;
  /** How many decimals of a second to keep. */
  precision = 6;
  offsetSign = 0;
  abbreviatedZone: Zone | undefined;

  constructor(private readonly text: string) {}

  set(name: keyof Counts, value: number): void {
    const known = this.counts[name];
    if (known !== 0 && known !== value) throw patternMismatch(this.text, 'it gives one field two different values');
    this.counts[name] = value;
  }

  useCalendar(calendar: 'iso' | 'gregorian'): void {
    if ((this.calendar ??= calendar) === calendar) return;
    throw patternMismatch(this.text, 'ISO week patterns cannot be mixed with those of the ordinary calendar');
  }

  /** Without a year, it is 1 BC. */
  private year(): number {
    const { year, era } = this.counts;
    const century = era ? -this.counts.century : this.counts.century;
    if (century === 0 || (year !== 0 && !this.hasShortYear)) {
      const signed = era ? -year : year;
      return signed < 0 ? signed + 1 : signed;
    }
    if (year === 0) return century > 0 ? century * 100 - 99 : century * 100 + 1;
    const within = year % 100 || 100;
    return century > 0 ? (century - 1) * 100 + within : (century + 1) * 100 - within + 1;
  }

  /** The date that a day's number gives, whether Julian or within an ISO week. */
  private numberedDate(year: number): number | undefined {
    const { julianDay, week, weekday } = this.counts;
    const julian = julianDay === 0 ? undefined : julianDay - JULIAN_EPOCH;
    if (this.calendar !== 'iso' || week === 0) return julian;
    const sinceMonday = weekday > 1 ? weekday - 2 : weekday === 0 ? 0 : 6;
    return isoYearStart(julian === undefined ? year : yearOf(julian)) + (week - 1) * 7 + sinceMonday;
  }

  private ordinalDate(year: number, ordinal: number): number {
    if (year === 0 && !this.counts.era) throw patternMismatch(this.text, 'a day of the year needs a year');
    if (this.calendar === 'iso') return isoYearStart(year) + ordinal - 1;
    const date = dayNumber(year, 1, ordinal);
    if (yearOf(date) !== year) throw impossibleField(this.text);
    return date;
  }

  date(): number {
    const { counts } = this;
    let year = this.year();
    let month = 0;
    let day = 0;
    const numbered = this.numberedDate(year);
    if (numbered !== undefined) ({ year, month, day } = calendarDate(numbered));
    month = counts.month || month;
    day = counts.weekOfMonth ? counts.weekOfMonth * 7 - 6 : counts.day || day;

    const ordinal = counts.week && this.calendar !== 'iso' ? counts.week * 7 - 6 : counts.dayOfYear;
    if (ordinal !== 0 && (month <= 1 || day <= 1)) {
      const date = this.ordinalDate(year, ordinal);
      if (this.calendar === 'iso') return date;
      const implied = calendarDate(date);
      if (month <= 1) month = implied.month;
      if (day <= 1) day = implied.day;
    }

    const isComplete = month !== 0 && (year !== 0 || counts.year !== 0);
    const lastDay = isComplete ? daysInMonth(year, month) : 31;
    if (month < 0 || month > 12 || day < 0 || day > lastDay) throw impossibleField(this.text);
    return dayNumber(year, month || 1, day || 1);
  }

  time(): number {
    const { counts } = this;
    let hour = counts.hour || Math.trunc(counts.secondOfDay / 3600);
    const minute = counts.minute || Math.trunc(counts.secondOfDay / 60) % 60;
    const second = counts.second || counts.secondOfDay % 60;
    const fraction = counts.millisecond * 1000 + counts.microsecond;
    if (this.isTwelveHour) {
      if (hour < 1 || hour > 12)
        throw patternMismatch(this.text, `a 12-hour clock has no hour ${hour}; HH24 reads a 24-hour one`);
      hour = modulo(hour, 12) + counts.meridiem * 12;
    }
    if (Math.min(hour, minute, second, fraction) < 0 || hour > 23 || minute > 59 || second > 59 || fraction >= SECOND) {
      throw impossibleField(this.text);
    }
    return hour * HOUR + (minute * 60 + second) * SECOND + fraction;
  }

  zone(): Zone | undefined {
    if (this.offsetSign === 0) return this.abbreviatedZone;
    const { offsetHours: hours, offsetMinutes: minutes } = this.counts;
    if (hours < 0 || hours > 15 || minutes < 0 || minutes > 59) throw impossibleOffset(this.text);
    return new FixedZone(this.offsetSign * (hours * 3600 + minutes * 60) + 0);
  }
}
