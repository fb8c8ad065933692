// Nearly all real data is plain ISO 8601, which is read here by character codes, without allocating.
// Whatever is unusual or wrong gives NaN, and is left to the general reader.
import { dayNumber, isCalendarDate, SECOND } from '../calendar.js';

const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const COLON = 58;
const UPPER_Z = 90;

function digitAt(text: string, position: number): number {
  const digit = position < text.length ? text.charCodeAt(position) - 48 : -1;
  return digit >= 0 && digit <= 9 ? digit : -10_000;
}

/** Negative unless there are two digits. */
function pairAt(text: string, position: number): number {
  return digitAt(text, position) * 10 + digitAt(text, position + 1);
}

/** `YYYY-MM-DD`, at the start of the text. */
export function isoDate(text: string): number {
  if (text.length < 10 || text.charCodeAt(4) !== MINUS || text.charCodeAt(7) !== MINUS) return NaN;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  return year > 0 && isCalendarDate(year, month, day) ? dayNumber(year, month, day) : NaN;
}

/** Where a time that begins at `start` ends, going by its punctuation. */
export function isoTimeEnd(text: string, start: number): number {
  if (start + 5 >= text.length || text.charCodeAt(start + 5) !== COLON) return start + 5;
  if (start + 8 >= text.length || text.charCodeAt(start + 8) !== POINT) return start + 8;
  let end = start + 9;
  while (end < start + 15 && digitAt(text, end) >= 0) end++;
  return end;
}

/** `HH:MM`, `HH:MM:SS` or `HH:MM:SS.ffffff` */
export function isoTime(text: string, start: number, end: number): number {
  if (end > text.length || text.charCodeAt(start + 2) !== COLON) return NaN;
  const hours = pairAt(text, start);
  const minutes = pairAt(text, start + 3);
  const seconds = end > start + 5 ? pairAt(text, start + 6) : 0;
  if ((hours | minutes | seconds) < 0 || hours > 23 || minutes > 59 || seconds > 59) return NaN;
  let fraction = 0;
  if (end > start + 9) {
    for (let i = start + 9; i < start + 15; i++) fraction = fraction * 10 + (i < end ? digitAt(text, i) : 0);
  }
  return (hours * 3600 + minutes * 60 + seconds) * SECOND + fraction;
}

/** `Z`, `+HH`, `+HHMM` or `+HH:MM`, running to the end of the text, as seconds east of Greenwich. */
export function isoOffset(text: string, start: number): number {
  const length = text.length - start;
  const sign = text.charCodeAt(start);
  if (sign === UPPER_Z && length === 1) return 0;
  const hasMinutes = length === 5 || (length === 6 && text.charCodeAt(start + 3) === COLON);
  if ((sign !== PLUS && sign !== MINUS) || (length !== 3 && !hasMinutes)) return NaN;
  const hours = pairAt(text, start + 1);
  const minutes = hasMinutes ? pairAt(text, text.length - 2) : 0;
  if ((hours | minutes) < 0 || hours > 15 || minutes > 59) return NaN;
  return (sign === PLUS ? 60 : -60) * (hours * 60 + minutes);
}
