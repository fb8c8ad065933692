// Taking timestamps apart and putting them together. Only the years 1685 to 2254 fit in a number; the rest are
// bigints, and are kept off the common path.
import { addWide, narrow, subtractWide } from '../integer/wide.js';
import type { Wide } from '../values.js';
import { DAY, JULIAN_EPOCH, SECOND } from './calendar.js';
import { beyondRange } from './errors.js';

/** 5874897-12-31 */
const LAST_DATE = 2_145_042_905;
/** 4714-11-24 BC, which is Julian day 0. */
const FIRST_TIMESTAMP = -210_866_803_200_000_000n;
/** The start of the year 294277. */
const END_TIMESTAMP = 9_224_318_016_000_000_000n;
export const YEAR_2000 = 946_684_800_000_000;

export function isInfinite(value: Wide): value is number {
  return typeof value === 'number' && Math.abs(value) === Infinity;
}

export function checkDate(date: number): number {
  if (date >= -JULIAN_EPOCH && date <= LAST_DATE) return date;
  throw beyondRange('date');
}

export function checkTimestamp(timestamp: Wide): Wide {
  if (typeof timestamp === 'number' || (timestamp >= FIRST_TIMESTAMP && timestamp < END_TIMESTAMP)) return timestamp;
  throw beyondRange('timestamp');
}

function floorDivideBig(value: bigint, divisor: number): number {
  const unit = BigInt(divisor);
  return Number(value / unit) - (value % unit < 0n ? 1 : 0);
}

/** An infinite timestamp gives the infinite date. */
export function dateOfTimestamp(timestamp: Wide): number {
  return typeof timestamp === 'number' ? Math.floor(timestamp / DAY) : floorDivideBig(timestamp, DAY);
}

export function wholeSeconds(timestamp: Wide): number {
  return typeof timestamp === 'number' ? Math.floor(timestamp / SECOND) : floorDivideBig(timestamp, SECOND);
}

/** What is left above the nearest lower multiple of `unit`, which divides a day. */
export function excessOver(value: Wide, unit: number): number {
  if (typeof value === 'number' && value > -9e15) return value - Math.floor(value / unit) * unit;
  return (Number(BigInt(value) % BigInt(unit)) + unit) % unit;
}

export function timeOfDay(timestamp: Wide): number {
  return excessOver(timestamp, DAY);
}

/** The range is not checked, since a local time may lie outside it while its instant lies within. */
export function joinTimestamp(date: number, time: number): Wide {
  const timestamp = date * DAY + time;
  if (Math.abs(timestamp) <= Number.MAX_SAFE_INTEGER || isInfinite(date)) return timestamp;
  return narrow(BigInt(date) * BigInt(DAY) + BigInt(time));
}

export function timestampOfDate(date: number, time = 0): Wide {
  return checkTimestamp(joinTimestamp(date, time));
}

export function timeOfTimestamp(timestamp: Wide): number | null {
  return isInfinite(timestamp) ? null : timeOfDay(timestamp);
}

/** Rounds to `precision` decimals of a second, with halves going away from `origin`. */
export function roundMicroseconds(value: Wide, precision: number, origin = 0): Wide {
  if (precision >= 6 || isInfinite(value)) return value;
  const unit = 10 ** (6 - precision);
  const excess = excessOver(value, unit);
  const goesUp = value >= origin ? excess * 2 >= unit : excess * 2 > unit;
  return goesUp ? addWide(value, unit - excess) : subtractWide(value, excess);
}

/** PostgreSQL counts from 2000, which shows in the way that halves go. */
export function roundTimestamp(timestamp: Wide, precision: number): Wide {
  return roundMicroseconds(timestamp, precision, YEAR_2000);
}
