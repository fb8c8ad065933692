import { formatNumeric } from '../numeric/text.js';
import { Numeric } from '../numeric/value.js';
import { jsonbMembers } from './objects.js';
import { deeper, isContainer, JSON_NULL, type Jsonb } from './value.js';

/** For text up to this long, looking for a character to escape costs less than calling JSON.stringify. */
const MAX_SCANNED_LENGTH = 32;

/** JavaScript escapes just the characters that PostgreSQL does, and in the same way. */
export function quoteJson(text: string): string {
  if (text.length > MAX_SCANNED_LENGTH) return JSON.stringify(text);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const isControlQuoteOrBackslash = code < 0x20 || code === 0x22 || code === 0x5c;
    if (isControlQuoteOrBackslash) return JSON.stringify(text);
  }
  return `"${text}"`;
}

function formatScalar(value: Jsonb): string {
  if (typeof value === 'string') return quoteJson(value);
  if (value instanceof Numeric) return formatNumeric(value);
  return value === JSON_NULL ? 'null' : String(value);
}

/** `margin` starts each line of this value after the first. Without one, it all goes on one line. */
function write(value: Jsonb, depth: number, margin?: string): string {
  if (!isContainer(value)) return formatScalar(value);
  const innerDepth = deeper(depth);
  const innerMargin = margin && `${margin}    `;
  const isArray = Array.isArray(value);
  const members = isArray ? undefined : jsonbMembers(value);
  const items = members?.values ?? (value as Jsonb[]);
  let text = isArray ? '[' : '{';
  for (let i = 0; i < items.length; i++) {
    if (i > 0) text += margin ? ',' : ', ';
    if (innerMargin) text += innerMargin;
    if (members) text += `${quoteJson(members.keys[i])}: `;
    text += write(items[i], innerDepth, innerMargin);
  }
  return text + (margin ?? '') + (isArray ? ']' : '}');
}

export function formatJsonb(value: Jsonb): string {
  return write(value, 0);
}

export function prettyJsonb(value: Jsonb): string {
  return write(value, 0, '\n');
}

/** As `->>` gives it: a string without its quotes, and NULL for JSON null. */
export function jsonbText(value: Jsonb | null): string | null {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return `${value}`;
  return value === null || value === JSON_NULL ? null : formatJsonb(value);
}
