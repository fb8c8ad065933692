import { roundHalfEven } from '../../float/arithmetic.js';
import { addWide, multiplyWide, subtractWide } from '../../integer/wide.js';
import type { Wide } from '../../values.js';
import { DAY, HOUR, MINUTE, SECOND } from '../calendar.js';
import { oversizedIntervalField, unreadable } from '../errors.js';
import type { Unit } from '../units.js';
import {
  finiteInterval,
  fitsInt32,
  fitsInt64,
  infiniteInterval,
  type Interval,
  isReservedForInfinity,
} from './value.js';

/** Which part of the tally a unit counts towards, and by how much. */
const WORTH: Partial<Record<Unit, ['years' | 'months' | 'days' | 'microseconds', number]>> = {
  microsecond: ['microseconds', 1],
  millisecond: ['microseconds', 1000],
  second: ['microseconds', SECOND],
  minute: ['microseconds', MINUTE],
  hour: ['microseconds', HOUR],
  day: ['days', 1],
  week: ['days', 7],
  month: ['months', 1],
  year: ['years', 1],
  decade: ['years', 10],
  century: ['years', 100],
  millennium: ['years', 1000],
};

/** Adds up the quantities that the text of an interval names. */
export class Tally {
  private years = 0;
  private months = 0;
  private days = 0;
  private microseconds: Wide = 0;

  constructor(readonly text: string) {}

  malformed(): Error {
    return unreadable('interval', this.text);
  }

  /** A fraction of a unit is handed down to the smaller parts, except that years go no further than months. */
  add(unit: Unit, whole: Wide, fraction = 0): void {
    const worth = WORTH[unit];
    if (!worth) throw this.malformed();
    const [part, size] = worth;
    if (part === 'microseconds') {
      this.addMicroseconds(multiplyWide(whole, size));
      this.addPartialMicroseconds(fraction * size);
      return;
    }
    this.addCount(part, Number(whole) * size);
    if (part === 'years') {
      this.addCount('months', roundHalfEven(fraction * size * 12));
      return;
    }
    const days = fraction * (part === 'months' ? 30 : size);
    this.addCount('days', Math.trunc(days));
    this.addPartialMicroseconds((days - Math.trunc(days)) * DAY);
  }

  /** A time written with colons stands for all the time there is. */
  setMicroseconds(microseconds: Wide): void {
    this.microseconds = 0;
    this.addMicroseconds(microseconds);
  }

  negate(): void {
    for (const part of ['years', 'months', 'days'] as const) this[part] = this.checked(0 - this[part]);
    this.setMicroseconds(subtractWide(0, this.microseconds));
  }

  total(): Interval {
    const months = this.years * 12 + this.months;
    if (isReservedForInfinity(months, this.days, this.microseconds)) return infiniteInterval(months);
    return finiteInterval(months, this.days, this.microseconds);
  }

  private checked(count: number): number {
    if (!fitsInt32(count)) throw oversizedIntervalField(this.text);
    return count;
  }

  private addCount(part: 'years' | 'months' | 'days', count: number): void {
    this[part] = this.checked(this[part] + this.checked(count));
  }

  private addMicroseconds(count: Wide): void {
    this.microseconds = addWide(this.microseconds, count);
    if (!fitsInt64(count) || !fitsInt64(this.microseconds)) throw oversizedIntervalField(this.text);
  }

  /** Halves go towards zero. */
  private addPartialMicroseconds(count: number): void {
    this.addMicroseconds(Math.sign(count) * Math.ceil(Math.abs(count) - 0.5) + 0);
  }
}
