import type { Wide } from '../../values.js';
import { SECOND } from '../calendar.js';
import { checkDate, isInfinite, joinTimestamp, timestampOfDate } from '../timestamp.js';
import { sessionZone } from '../zone.js';
import { localToInstant } from '../zones/conversion.js';
import { isoDate, isoOffset, isoTime, isoTimeEnd } from './iso.js';
import { readMoment, readTimeInZone } from './reader.js';

const TIME_START = 11;

/** The short way for both kinds of timestamp. One without a zone passes over any offset. */
function parseIsoTimestamp(text: string, isZoned: boolean): Wide | undefined {
  const date = isoDate(text);
  let time = 0;
  let end = text.length;
  if (end > 10) {
    if (text[10] !== ' ' && text[10] !== 'T') return undefined;
    end = isoTimeEnd(text, TIME_START);
    time = isoTime(text, TIME_START, end);
  }
  const offset = end < text.length ? isoOffset(text, end) : 0;
  if (Number.isNaN(date + time + offset)) return undefined;
  if (!isZoned) return joinTimestamp(date, time);
  if (end < text.length) return joinTimestamp(date, time - offset * SECOND);
  return localToInstant(joinTimestamp(date, time), sessionZone());
}

export function parseDate(text: string): number {
  const quick = isoDate(text);
  if (!Number.isNaN(quick) && (text.length === 10 || parseIsoTimestamp(text, false) !== undefined)) return quick;
  const { date } = readMoment('date', text);
  return isInfinite(date) ? date : checkDate(date);
}

export function parseTime(text: string): number {
  const quick = isoTimeEnd(text, 0) === text.length ? isoTime(text, 0, text.length) : NaN;
  return Number.isNaN(quick) ? readTimeInZone(text).time : quick;
}

export function parseTimestamp(text: string): Wide {
  const quick = parseIsoTimestamp(text, false);
  if (quick !== undefined) return quick;
  const { date, time } = readMoment('timestamp', text);
  return timestampOfDate(date, time);
}

export function parseTimestamptz(text: string): Wide {
  const quick = parseIsoTimestamp(text, true);
  if (quick !== undefined) return quick;
  const { date, time, zone } = readMoment('timestamptz', text);
  return localToInstant(joinTimestamp(date, time), zone ?? sessionZone());
}
