import { addWide, multiplyWide, narrow } from '../../integer/wide.js';
import { compareNative, type Wide } from '../../values.js';
import { DAY, quotient } from '../calendar.js';
import { beyondRange } from '../errors.js';
import { isInfinite } from '../timestamp.js';

/** Three parts, kept apart since months and days vary in length. In an infinite interval, all are that infinity. */
export class Interval {
  readonly months: number;
  readonly days: number;
  readonly microseconds: Wide;
  /** The whole in microseconds, at 30 days a month and 24 hours a day. Intervals compare by this alone. */
  readonly span: Wide;

  constructor(months: number, days: number, microseconds: Wide) {
    this.months = months;
    this.days = days;
    this.microseconds = microseconds;
    this.span = isInfinite(months) ? months : addWide(multiplyWide(months * 30 + days, DAY), microseconds);
  }
}

export function infiniteInterval(sign: number): Interval {
  const infinity = sign * Infinity;
  return new Interval(infinity, infinity, infinity);
}

export function fitsInt32(value: number): boolean {
  return (value | 0) === value;
}

export function fitsInt64(value: Wide): boolean {
  return typeof value === 'number' || BigInt.asIntN(64, value) === value;
}

/** PostgreSQL stores the infinities as the intervals whose parts are all largest or all smallest. */
export function isReservedForInfinity(months: number, days: number, microseconds: Wide): boolean {
  if (typeof microseconds === 'number' || months !== days) return false;
  if (months === 2_147_483_647) return microseconds === 9_223_372_036_854_775_807n;
  return months === -2_147_483_648 && microseconds === -9_223_372_036_854_775_808n;
}

export function finiteInterval(months: number, days: number, microseconds: Wide): Interval {
  const fits = fitsInt32(months) && fitsInt32(days) && fitsInt64(microseconds);
  if (!fits || isReservedForInfinity(months, days, microseconds)) throw beyondRange('interval');
  return new Interval(months | 0, days | 0, microseconds);
}

/** How many whole units there are in the microseconds, towards zero. */
export function wholeUnits(microseconds: Wide, unit: number): number {
  return typeof microseconds === 'number' ? quotient(microseconds, unit) : Number(microseconds / BigInt(unit));
}

/** What `wholeUnits` leaves over, with the sign of the microseconds. */
export function leftOver(microseconds: Wide, unit: number): number {
  if (typeof microseconds === 'number') return microseconds - Math.trunc(microseconds / unit) * unit;
  return Number(microseconds % BigInt(unit));
}

/** From a float that is already whole. */
export function microsecondsOfFloat(value: number): Wide {
  if (!Number.isFinite(value)) throw beyondRange('interval');
  return Number.isSafeInteger(value) ? value + 0 : narrow(BigInt(value));
}

export function intervalKey(interval: Interval): Wide {
  return interval.span;
}

export function compareInterval(left: Interval, right: Interval): number {
  return compareNative(left.span, right.span);
}
