// Dates and timestamps in ISO form, from their bytes.
import { type Column, FlatColumn } from '../../columns/column.js';
import { DAY, dayNumber, HOUR, isCalendarDate, MINUTE, SECOND } from '../../datetime/calendar.js';
import { NULL_CELL, nullsOf, type Spans } from './spans.js';

const PLUS = 0x2b;
const HYPHEN = 0x2d;
const POINT = 0x2e;
const COLON = 0x3a;
const SPACE = 0x20;
const LETTER_T = 0x54;
const LETTER_Z = 0x5a;
const DATE_BYTES = 10;
const TIMESTAMP_BYTES = 19;
/** Too large for any field. */
const NOT_DIGITS = 100_000;
const NO_DATE = -(2 ** 30);

function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - 0x30;
  const units = bytes[at + 1] - 0x30;
  return tens >= 0 && tens <= 9 && units >= 0 && units <= 9 ? tens * 10 + units : NOT_DIGITS;
}

function dateAt(bytes: Uint8Array, at: number): number {
  const year = twoDigits(bytes, at) * 100 + twoDigits(bytes, at + 2);
  const month = twoDigits(bytes, at + 5);
  const day = twoDigits(bytes, at + 8);
  const isPlain = bytes[at + 4] === HYPHEN && bytes[at + 7] === HYPHEN && year > 0 && year < NOT_DIGITS;
  return isPlain && isCalendarDate(year, month, day) ? dayNumber(year, month, day) : NO_DATE;
}

export function readDates(spans: Spans): Column | undefined {
  const { bytes, cells, first, stride, length } = spans;
  const values = new Int32Array(length);
  for (let row = 0, cell = first; row < length; row++, cell += stride) {
    if (cells[cell + 1] === NULL_CELL) continue;
    if (cells[cell + 1] >> 2 !== DATE_BYTES || (values[row] = dateAt(bytes, cells[cell])) === NO_DATE) return undefined;
  }
  return new FlatColumn(values, nullsOf(spans));
}

/** `Z`, `+01` or `+01:30` in microseconds, or NaN. */
function offsetAt(bytes: Uint8Array, at: number, size: number): number {
  if (size === 1) return bytes[at] === LETTER_Z ? 0 : NaN;
  const hours = twoDigits(bytes, at + 1);
  const minutes = size === 3 ? 0 : size === 6 && bytes[at + 3] === COLON ? twoDigits(bytes, at + 4) : NOT_DIGITS;
  const sign = bytes[at] === PLUS ? 1 : bytes[at] === HYPHEN ? -1 : NaN;
  return hours < 16 && minutes < 60 ? sign * (hours * HOUR + minutes * MINUTE) : NaN;
}

/** Or NaN. */
function timestampAt(bytes: Uint8Array, start: number, end: number, hasZone: boolean): number {
  if (end - start < TIMESTAMP_BYTES) return NaN;
  const date = dateAt(bytes, start);
  const hour = twoDigits(bytes, start + 11);
  const minute = twoDigits(bytes, start + 14);
  const second = twoDigits(bytes, start + 17);
  const between = bytes[start + DATE_BYTES];
  if (date === NO_DATE || (between !== SPACE && between !== LETTER_T)) return NaN;
  if (bytes[start + 13] !== COLON || bytes[start + 16] !== COLON || hour > 23 || minute > 59 || second > 59) return NaN;
  let time = hour * HOUR + minute * MINUTE + second * SECOND;
  let at = start + TIMESTAMP_BYTES;
  if (at < end && bytes[at] === POINT) {
    let unit = SECOND;
    for (at++; at < end && unit > 1 && bytes[at] >= 0x30 && bytes[at] <= 0x39; at++)
      time += (bytes[at] - 0x30) * (unit /= 10);
    if (unit === SECOND) return NaN;
  }
  return date * DAY + (time - (hasZone ? offsetAt(bytes, at, end - at) : at === end ? 0 : NaN));
}

export function readTimestamps(spans: Spans, hasZone: boolean): Column | undefined {
  const { bytes, cells, first, stride, length } = spans;
  const values = new Float64Array(length);
  for (let row = 0, cell = first; row < length; row++, cell += stride) {
    if (cells[cell + 1] === NULL_CELL) continue;
    values[row] = timestampAt(bytes, cells[cell], cells[cell] + (cells[cell + 1] >> 2), hasZone);
    if (!(Math.abs(values[row]) <= Number.MAX_SAFE_INTEGER)) return undefined;
  }
  return new FlatColumn(values, nullsOf(spans));
}
