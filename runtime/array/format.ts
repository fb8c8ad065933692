import type { SqlArray } from '../values.js';
import { formatBounds, nest } from './bounds.js';

function quoteElement(text: string): string {
  return /^$|^null$|[{}",\\ \t-\r]/i.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
}

function braced(parts: string[]): string {
  return `{${parts.join(',')}}`;
}

export function arrayFormatter<T>(formatElement: (value: T) => string): (array: SqlArray<T>) => string {
  return (array) => {
    const { shape } = array;
    const elements = array.map((item) => (item === null ? 'NULL' : quoteElement(formatElement(item))));
    const body = braced(nest(elements, shape, braced));
    return shape?.lowers.some((lower) => lower !== 1) ? `${formatBounds(shape, array.length)}=${body}` : body;
  };
}

/** NULLs are left out unless there is a text to stand for them. */
export function joinArray<T>(
  array: SqlArray<T>,
  formatElement: (value: T) => string,
  separator: string,
  nullText: string | null,
): string {
  const parts: string[] = [];
  for (const item of array) {
    const text = item === null ? nullText : formatElement(item);
    if (text !== null) parts.push(text);
  }
  return parts.join(separator);
}
