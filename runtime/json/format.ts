import { formatNumeric } from '../numeric/text.js';
import { Numeric } from '../numeric/value.js';
import { deeper, isContainer, JSON_NULL, type Jsonb } from './value.js';

/** JavaScript escapes just the characters that PostgreSQL does, and in the same way. */
export function quoteJson(text: string): string {
  return JSON.stringify(text);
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
  const items = isArray ? value : value.values;
  let text = isArray ? '[' : '{';
  for (let i = 0; i < items.length; i++) {
    if (i > 0) text += margin ? ',' : ', ';
    if (innerMargin) text += innerMargin;
    if (!isArray) text += `${quoteJson(value.keys[i])}: `;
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
  return value === null || value === JSON_NULL ? null : formatJsonb(value);
}
