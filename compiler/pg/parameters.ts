// JavaScript values as the text that node-postgres would send for them.
import { invalidArgument } from '../../runtime/errors.js';

const padded = (number: number, width = 2): string => String(number).padStart(width, '0');

/** In the host's time zone, which is what a `timestamp` or `date` then keeps. */
function dateText(date: Date): string {
  const year = date.getFullYear();
  const day = [padded(year < 1 ? 1 - year : year, 4), padded(date.getMonth() + 1), padded(date.getDate())].join('-');
  const time = [date.getHours(), date.getMinutes(), date.getSeconds()].map((part) => padded(part)).join(':');
  const east = -date.getTimezoneOffset();
  const offset = `${east < 0 ? '-' : '+'}${padded(Math.floor(Math.abs(east) / 60))}:${padded(Math.abs(east) % 60)}`;
  return `${day}T${time}.${padded(date.getMilliseconds(), 3)}${offset}${year < 1 ? ' BC' : ''}`;
}

function bytesText({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  return `\\x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

function elementText(element: unknown): string {
  const text = parameterText(element);
  if (text === null) return 'NULL';
  return Array.isArray(element) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** `converting` holds the objects whose `toPostgres` has led to this value. */
export function parameterText(value: unknown, converting: unknown[] = []): string | null {
  if (value === null || value === undefined) return null;
  if (typeof value !== 'object') return String(value);
  if (ArrayBuffer.isView(value)) return bytesText(value);
  if (value instanceof Date) return dateText(value);
  if (Array.isArray(value)) return `{${Array.from(value, elementText).join(',')}}`;
  if (!('toPostgres' in value) || typeof value.toPostgres !== 'function') return JSON.stringify(value);
  if (converting.includes(value)) throw invalidArgument("a parameter's toPostgres leads back to the same object");
  return parameterText(value.toPostgres(parameterText), [...converting, value]);
}
