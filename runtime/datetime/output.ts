import { currentDateStyle } from '../session.js';
import type { Wide } from '../values.js';
import { calendarDate, SECOND } from './calendar.js';
import { dateOfTimestamp, isInfinite, timeOfDay, wholeSeconds } from './timestamp.js';
import { sessionZone } from './zone.js';
import { shiftBySeconds } from './zones/conversion.js';
import { formatOffset, padNumber, twoDigits, formatInfinity, formatSeconds } from './digits.js';

/** 0001-01-01 */
const FIRST_DAY_AD = -719_162;

function formatDay(date: number): string {
  const { year, month, day } = calendarDate(date);
  return `${year >= 1000 ? year : padNumber(year > 0 ? year : 1 - year, 4)}-${twoDigits(month)}-${twoDigits(day)}`;
}

export function withEra(text: string, date: number): string {
  return date < FIRST_DAY_AD ? `${text} BC` : text;
}

export function formatDate(date: number): string {
  return isInfinite(date) ? formatInfinity(date) : withEra(formatDay(date), date);
}

export function formatTime(time: number): string {
  const minutes = (time / (60 * SECOND)) | 0;
  return `${twoDigits((minutes / 60) | 0)}:${twoDigits(minutes % 60)}:${formatSeconds(time - minutes * 60 * SECOND)}`;
}

function formatLocal(timestamp: Wide, separator: string, offset: string): string {
  if (isInfinite(timestamp)) return formatInfinity(timestamp);
  const date = dateOfTimestamp(timestamp);
  return withEra(formatDay(date) + separator + formatTime(timeOfDay(timestamp)) + offset, date);
}

function formatInstant(instant: Wide, separator: string, alwaysMinutes: boolean): string {
  if (isInfinite(instant)) return formatInfinity(instant);
  const offset = sessionZone().offsetAt(wholeSeconds(instant));
  return formatLocal(shiftBySeconds(instant, offset), separator, formatOffset(offset, alwaysMinutes));
}

export function formatTimestamp(timestamp: Wide): string {
  return formatLocal(timestamp, ' ', '');
}

export function formatTimestamptz(instant: Wide): string {
  return formatInstant(instant, ' ', false);
}

export function formatTimestampJson(timestamp: Wide): string {
  return formatLocal(timestamp, 'T', '');
}

export function formatTimestamptzJson(instant: Wide): string {
  return formatInstant(instant, 'T', true);
}

// These three follow DateStyle, as SQL's text does. JSON and JavaScript always get ISO's.

export function showDate(date: number): string {
  return currentDateStyle()?.date(date) ?? formatDate(date);
}

export function showTimestamp(timestamp: Wide): string {
  return currentDateStyle()?.timestamp(timestamp) ?? formatTimestamp(timestamp);
}

export function showTimestamptz(instant: Wide): string {
  return currentDateStyle()?.instant(instant) ?? formatTimestamptz(instant);
}
