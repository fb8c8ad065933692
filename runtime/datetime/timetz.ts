// time with time zone.
import { wrongJsValue } from '../errors.js';
import type { Wide } from '../values.js';
import { shiftTime } from './arithmetic.js';
import { SECOND } from './calendar.js';
import { localNow, transactionTimestamp } from './clock.js';
import { formatOffset } from './digits.js';
import { readTimeInZone } from './input/reader.js';
import type { Interval } from './interval/value.js';
import { formatTime } from './output.js';
import {
  checkTimestamp,
  dateOfTimestamp,
  isInfinite,
  joinTimestamp,
  roundMicroseconds,
  timeOfDay,
  wholeSeconds,
} from './timestamp.js';
import { sessionZone } from './zone.js';
import { shiftBySeconds } from './zones/conversion.js';
import type { Zone } from './zones/rules.js';

export interface Timetz {
  /** Microseconds since midnight on the wall. */
  readonly time: number;
  /** Seconds east of Greenwich. */
  readonly offset: number;
}

/** A zone whose clocks change has the offset that it has on `date`, by default today. */
export function timetzOfTime(time: number, zone = sessionZone(), date = dateOfTimestamp(localNow())): Timetz {
  return { time, offset: zone.offsetOfLocal(wholeSeconds(joinTimestamp(date, time))) };
}

export function parseTimetz(text: string): Timetz {
  const { time, zone, date } = readTimeInZone(text);
  return timetzOfTime(time, zone, date);
}

export function formatTimetz({ time, offset }: Timetz): string {
  return formatTime(time) + formatOffset(offset);
}

export function timetzFromJs(value: unknown): Timetz {
  if (typeof value !== 'string') throw wrongJsValue('time with time zone as a string', value);
  return parseTimetz(value);
}

/** It may lie before midnight, or after the next. */
export function timeAtGreenwich({ time, offset }: Timetz): number {
  return time - offset * SECOND;
}

/** The same moment in two zones is not equal: the eastern one comes first. */
export function compareTimetz(left: Timetz, right: Timetz): number {
  return timeAtGreenwich(left) - timeAtGreenwich(right) || right.offset - left.offset;
}

/** A number that orders as `compareTimetz` does. */
export function timetzKey(value: Timetz): bigint {
  return (BigInt(timeAtGreenwich(value)) << 40n) - BigInt(value.offset);
}

export function roundTimetz({ time, offset }: Timetz, precision: number): Timetz {
  return { time: Number(roundMicroseconds(time, precision)), offset };
}

export function shiftTimetz({ time, offset }: Timetz, interval: Interval, sign: number): Timetz {
  return { time: shiftTime(time, interval, sign), offset };
}

export function timetzInZone(value: Timetz, zone: Zone): Timetz {
  const offset = zone.offsetAt(wholeSeconds(transactionTimestamp()));
  return { time: timeOfDay(timeAtGreenwich(value) + offset * SECOND), offset };
}

export function timetzOfInstant(instant: Wide): Timetz | null {
  if (isInfinite(instant)) return null;
  const offset = sessionZone().offsetAt(wholeSeconds(instant));
  return { time: timeOfDay(shiftBySeconds(instant, offset)), offset };
}

export function instantOfTimetz(date: number, value: Timetz): Wide {
  return isInfinite(date) ? date : checkTimestamp(joinTimestamp(date, timeAtGreenwich(value)));
}
