import { checkCount, MOST_COLLECTED } from '../array/bounds.js';
import type { SqlArray } from '../values.js';
import { characterCount } from './characters.js';
import { fieldZero } from './errors.js';
import { TextFields } from './fields.js';

export function splitText(
  text: string | null,
  delimiter: string | null,
  nullText: string | null = null,
): SqlArray<string> | null {
  if (text === null) return null;
  if (text.length >= MOST_COLLECTED && delimiter !== '')
    checkCount(delimiter === null ? characterCount(text) : countFields(text, delimiter));
  const fields: SqlArray<string> = [];
  for (const source = new TextFields(text, delimiter); source.advance();) {
    fields.push(source.fieldUnless(nullText));
  }
  return fields;
}

function countFields(text: string, delimiter: string): number {
  let count = 1;
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + delimiter.length)) count++;
  return count;
}

export function splitPart(text: string, delimiter: string, field: number): string {
  if (field === 0) throw fieldZero();
  if (delimiter === '') return Math.abs(field) === 1 ? text : '';
  if (field < 0) {
    const fromStart = countFields(text, delimiter) + field + 1;
    return fromStart > 0 ? splitPart(text, delimiter, fromStart) : '';
  }
  let start = 0;
  for (let passed = 1; passed < field; passed++) {
    const found = text.indexOf(delimiter, start);
    if (found < 0) return '';
    start = found + delimiter.length;
  }
  const end = text.indexOf(delimiter, start);
  return end < 0 ? text.slice(start) : text.slice(start, end);
}

/** Joins what is not NULL. */
export function joinPresent(separator: string, parts: (string | null)[]): string {
  let result: string | undefined;
  for (const part of parts) {
    if (part !== null) result = result === undefined ? part : result + separator + part;
  }
  return result ?? '';
}
