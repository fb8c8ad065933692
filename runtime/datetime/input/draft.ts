// The fields of a date and time, gathered as its text is read.
import { currentDateStyle } from '../../session.js';
import { calendarDate, DAY, dayNumber, HOUR, isCalendarDate, MINUTE, SECOND } from '../calendar.js';
import { impossibleField, unreadable } from '../errors.js';
import type { Zone } from '../zones/rules.js';
import { monthNamed } from './keywords.js';
import { fractionInMicroseconds, splitClock } from './tokens.js';

interface Fields {
  year: number;
  month: number;
  day: number;
  dayOfYear: number;
  /** In microseconds, and without `fraction`. */
  time: number;
  zone: Zone;
  meridiem: string;
  era: string;
  weekday: string;
  daylightSaving: boolean;
  /** The date of `epoch` or of an infinity. */
  special: number;
}

const LARGEST_FIELD = 2_147_483_647;

export class Draft {
  readonly fields: Partial<Fields> = {};
  hasNamedMonth = false;
  /** How the year was written, which says whether to give it a century and an era. */
  private yearForm: 'short' | 'full' | 'computed' = 'full';
  private hour = 0;
  private fraction = 0;

  constructor(
    readonly type: string,
    readonly text: string,
  ) {}

  malformed(): Error {
    return unreadable(this.type, this.text);
  }

  /** No field may be given twice. */
  set<K extends keyof Fields>(name: K, value: Fields[K]): void {
    if (this.fields[name] !== undefined) throw this.malformed();
    this.fields[name] = value;
  }

  get dateFieldCount(): number {
    const { year, month, day } = this.fields;
    return Number(year !== undefined) + Number(month !== undefined) + Number(day !== undefined);
  }

  integer(digits: string): number {
    if (Number(digits) > LARGEST_FIELD) throw impossibleField(this.text);
    return Number(digits);
  }

  setDate(date: number): void {
    const { year, month, day } = calendarDate(date);
    this.set('year', year);
    this.set('month', month);
    this.set('day', day);
    this.yearForm = 'computed';
  }

  setTime(time: number): void {
    this.set('time', time);
    this.hour = Math.floor(time / HOUR);
  }

  private setYear(digits: string): void {
    this.set('year', this.integer(digits));
    this.yearForm = digits.length <= 2 ? 'short' : 'full';
  }

  /** `04:05:06.789` */
  addClock(text: string): void {
    const clock = splitClock(text);
    if (!clock) throw this.malformed();
    this.hour = Number(clock.hours);
    this.fraction = clock.microseconds;
    const time = this.hour * HOUR + clock.minutes * MINUTE + clock.seconds * SECOND;
    if (clock.minutes > 59 || clock.seconds > 60 || time + this.fraction > DAY) throw impossibleField(this.text);
    this.set('time', time);
  }

  /** `040506.789` or `0405` */
  addPackedTime(text: string): void {
    const match = /^(\d\d)(\d\d)(\d\d)?(\.\d*)?$/.exec(text);
    if (!match) throw this.malformed();
    const [, hours, minutes, seconds = '0', decimals] = match;
    if (this.type === 'time' && (Number(minutes) > 59 || Number(seconds) > 60)) throw impossibleField(this.text);
    this.hour = Number(hours);
    if (decimals) this.fraction = fractionInMicroseconds(decimals);
    this.set('time', this.hour * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND);
  }

  /** Digits without separators are the date while one is wanted, and then the time. */
  addPacked(text: string): void {
    if (this.dateFieldCount === 3 || !/^\d{6,}$/.test(text)) return this.addPackedTime(text);
    this.setYear(text.slice(0, -4));
    this.set('month', Number(text.slice(-4, -2)));
    this.set('day', Number(text.slice(-2)));
  }

  /** A month's name turns a number that was taken for the month into the day: `8 January`. */
  addNamedMonth(month: number): void {
    const { fields } = this;
    if (fields.month && fields.month <= 31 && fields.day === undefined && !this.hasNamedMonth) {
      fields.day = fields.month;
      fields.month = undefined;
    }
    this.set('month', month);
    this.hasNamedMonth = true;
  }

  /** A lone number fills the next gap in DateStyle's order, or in year, month, day if a long one came first. */
  addNumber(text: string, monthIsNamed = this.hasNamedMonth): void {
    const [digits, decimals] = text.split('.');
    if (digits === '') throw this.malformed();
    const value = this.integer(digits);
    const { year, month, day } = this.fields;
    const isLong = text.length > 2;
    const order = currentDateStyle()?.order;
    const mayLead = (isLong || order === 'YMD') && (month === undefined || monthIsNamed);
    if (decimals !== undefined) this.fraction = fractionInMicroseconds(`.${decimals}`);

    if (this.dateFieldCount === 3) {
      this.addPackedTime(text);
    } else if (year !== undefined && month === undefined && text.length === 3 && value >= 1 && value <= 366) {
      this.set('dayOfYear', value);
      this.set('month', 1);
      this.set('day', 1);
    } else if (year === undefined && (day === undefined ? mayLead : month !== undefined)) {
      this.setYear(isLong ? digits.padStart(3, '0') : digits);
    } else if (isLong && monthIsNamed && this.yearForm === 'short') {
      // What was taken for the year of `08-jan-1999` was its day.
      Object.assign(this.fields, { day: year, year: value });
      this.yearForm = 'full';
    } else if (order === 'DMY' && this.dateFieldCount === 0) {
      this.set('day', value);
    } else {
      this.set(month === undefined ? 'month' : 'day', value);
    }
  }

  /** `1999-01-08`, `1/8/99`, `08-jan-1999` or `1999.008`, which must leave the date complete. */
  addSeparatedDate(text: string): void {
    const parts = text.match(/\d+|[a-z]+/g) ?? [];
    const words = parts.filter((part) => part >= 'a');
    if (/[^a-z\d]{2}$/.test(text)) throw this.malformed();
    for (const word of words) {
      const month = monthNamed(word);
      if (month === undefined) throw this.malformed();
      this.set('month', month);
    }
    for (const part of parts) if (part < 'a') this.addNumber(part, words.length > 0);
    const { time, meridiem, era, weekday, daylightSaving } = this.fields;
    const followsOthers = (time ?? meridiem ?? era ?? weekday ?? daylightSaving) !== undefined;
    if (this.dateFieldCount < 3 || followsOthers) throw this.malformed();
  }

  private fullYear(written: number): number {
    if (this.yearForm === 'computed') return written;
    if (this.yearForm === 'short' && this.fields.era !== 'bc') return written + (written < 70 ? 2000 : 1900);
    if (written === 0) throw impossibleField(this.text);
    return this.fields.era === 'bc' ? 1 - written : written;
  }

  /** Gives nothing where the date is incomplete, but first checks what there is of it. */
  date(): number | undefined {
    const { month = 1, day = 1, dayOfYear = 1 } = this.fields;
    const year = this.fullYear(this.fields.year ?? 2000);
    const isComplete = this.dateFieldCount === 3;
    if (!isCalendarDate(year, month, 1) || day < 1 || day > 31) throw impossibleField(this.text);
    if (isComplete && !isCalendarDate(year, month, day)) throw impossibleField(this.text);
    return isComplete ? dayNumber(year, month, day) + dayOfYear - 1 : undefined;
  }

  time(): number {
    const { time = 0, meridiem } = this.fields;
    if (meridiem === undefined) return time + this.fraction;
    if (this.hour > 12) throw impossibleField(this.text);
    const shift = (meridiem === 'pm' ? 12 : 0) - (this.hour === 12 ? 12 : 0);
    return time + shift * HOUR + this.fraction;
  }
}
