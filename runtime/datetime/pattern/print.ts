// to_char. A format is compiled once, to a function that gives NULL for an infinite value or an empty format.
import type { Wide } from '../../values.js';
import { calendarDate, dayNumber, HOUR, quotient, SECOND } from '../calendar.js';
import { type Interval, leftOver, wholeUnits } from '../interval/value.js';
import { remember } from '../memo.js';
import { dateOfTimestamp, isInfinite, timeOfDay, wholeSeconds } from '../timestamp.js';
import { wallClock } from '../zones/conversion.js';
import type { Zone } from '../zones/rules.js';
import { splitFormat } from './elements.js';
import { type Parts, type Writer, writerOf } from './writers.js';

let timestampFormats: Map<string, Writer> | undefined;
let intervalFormats: Map<string, Writer> | undefined;

function compileFormat(format: string, isInterval: boolean): Writer {
  const writers: Writer[] = [];
  /** The text before each writer, and after the last. */
  const literals = [''];
  for (const element of splitFormat(format)) {
    if ('character' in element) {
      literals[writers.length] += element.character;
    } else {
      writers.push(writerOf(element, isInterval));
      literals.push('');
    }
  }
  return (parts) => {
    let text = literals[0];
    for (let i = 0; i < writers.length; i++) text += writers[i](parts) + literals[i + 1];
    return text;
  };
}

function timestampParts(timestamp: Wide, zone: Zone | undefined): Parts {
  const local = zone ? wallClock(timestamp, zone) : timestamp;
  const date = dateOfTimestamp(local);
  const { year, month, day } = calendarDate(date);
  const time = timeOfDay(local);
  const seconds = (time / SECOND) | 0;
  const hour = (seconds / 3600) | 0;
  const minute = ((seconds / 60) | 0) % 60;
  const microsecond = (time - seconds * SECOND) | 0;
  return {
    date,
    year,
    month,
    day,
    hour,
    minute,
    second: seconds % 60,
    microsecond,
    zone,
    instant: wholeSeconds(timestamp),
  };
}

function intervalParts({ months, days, microseconds }: Interval): Parts {
  const year = quotient(months, 12);
  const seconds = quotient(leftOver(microseconds, HOUR), SECOND);
  return {
    date: dayNumber(year, months % 12, days),
    year,
    month: months % 12,
    day: days,
    hour: wholeUnits(microseconds, HOUR),
    minute: quotient(seconds, 60),
    second: seconds % 60,
    microsecond: leftOver(microseconds, SECOND),
    zone: undefined,
    instant: 0,
  };
}

/** The function takes a zone for a timestamp with time zone. */
export function timestampPrinter(format: string): (timestamp: Wide, zone?: Zone) => string | null {
  const write = remember((timestampFormats ??= new Map()), format, () => compileFormat(format, false));
  return (timestamp, zone) => (format === '' || isInfinite(timestamp) ? null : write(timestampParts(timestamp, zone)));
}

export function intervalPrinter(format: string): (interval: Interval) => string | null {
  const write = remember((intervalFormats ??= new Map()), format, () => compileFormat(format, true));
  return (interval) => (format === '' || isInfinite(interval.months) ? null : write(intervalParts(interval)));
}
