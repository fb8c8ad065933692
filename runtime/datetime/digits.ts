import { SECOND } from './calendar.js';

export function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

/** A minus sign comes on top of the width. */
export function padNumber(value: number, width: number): string {
  if (value < 0) return `-${padNumber(-value, width)}`;
  return width === 2 ? twoDigits(value) : `${value}`.padStart(width, '0');
}

/** Less than a minute, given in microseconds, with no more decimals than it needs. */
export function formatSeconds(microseconds: number): string {
  const seconds = (microseconds / SECOND) | 0;
  let fraction = (microseconds - seconds * SECOND) | 0;
  if (fraction === 0) return twoDigits(seconds);
  let width = 6;
  for (; fraction % 10 === 0; width--) fraction /= 10;
  return `${twoDigits(seconds)}.${padNumber(fraction, width)}`;
}

export function formatInfinity(sign: number): string {
  return sign > 0 ? 'infinity' : '-infinity';
}

/** Seconds east of Greenwich, as `+05`, `+05:45` or `-04:56:02`. */
export function formatOffset(offset: number, alwaysMinutes = false): string {
  const size = Math.abs(offset);
  let text = (offset < 0 ? '-' : '+') + twoDigits(Math.floor(size / 3600));
  if (alwaysMinutes || size % 3600 !== 0) text += `:${twoDigits(Math.floor(size / 60) % 60)}`;
  return size % 60 === 0 ? text : `${text}:${twoDigits(size % 60)}`;
}
