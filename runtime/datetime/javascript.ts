// Values to and from JavaScript. A Date is read in UTC, so the host's zone never shifts it.
import { wrongJsValue } from '../errors.js';
import { multiplyWide } from '../integer/wide.js';
import { isDate } from '../kinds.js';
import type { Wide } from '../values.js';
import { beyondRange } from './errors.js';
import { parseDate, parseTime, parseTimestamp, parseTimestamptz } from './input/parse.js';
import { parseInterval } from './interval/input.js';
import type { Interval } from './interval/value.js';
import { checkDate, checkTimestamp, excessOver, isInfinite } from './timestamp.js';

const LAST_JS_DATE = 8.64e15;

function millisecondsOf(value: unknown, type: string): number {
  const milliseconds = isDate(value) ? value.getTime() : NaN;
  if (Number.isNaN(milliseconds)) throw wrongJsValue(`${type} as a string or a valid Date`, value);
  return milliseconds;
}

function instantOf(value: unknown, type: string): Wide {
  const milliseconds = millisecondsOf(value, type);
  if (Math.abs(milliseconds) === LAST_JS_DATE) return milliseconds * Infinity;
  return checkTimestamp(multiplyWide(milliseconds, 1000));
}

export function dateFromJs(value: unknown): number {
  if (typeof value === 'string') return parseDate(value);
  return checkDate(Math.floor(millisecondsOf(value, 'date') / 86_400_000));
}

export function timeFromJs(value: unknown): number {
  if (typeof value !== 'string') throw wrongJsValue('time as a string', value);
  return parseTime(value);
}

export function timestampFromJs(value: unknown): Wide {
  return typeof value === 'string' ? parseTimestamp(value) : instantOf(value, 'timestamp');
}

export function timestamptzFromJs(value: unknown): Wide {
  return typeof value === 'string' ? parseTimestamptz(value) : instantOf(value, 'timestamptz');
}

export function intervalFromJs(value: unknown): Interval {
  if (typeof value !== 'string') throw wrongJsValue('interval as a string', value);
  return parseInterval(value);
}

/** Microseconds are dropped. The infinities become the first and last Date, which order rightly and are read back. */
export function timestamptzToJs(instant: Wide): Date {
  if (isInfinite(instant)) return new Date(Math.sign(instant) * LAST_JS_DATE);
  if (typeof instant === 'number') return new Date(Math.floor(instant / 1000));
  const milliseconds = Number((instant - BigInt(excessOver(instant, 1000))) / 1000n);
  if (milliseconds >= LAST_JS_DATE) throw beyondRange('a JavaScript Date');
  return new Date(milliseconds);
}
