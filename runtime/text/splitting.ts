import { checkCount, MOST_COLLECTED } from '../array/bounds.js';
import type { SqlArray } from '../values.js';
import { characterCount, widthAt } from './characters.js';
import { fieldZero } from './errors.js';

/** Three 32-bit numbers hold this many one-byte characters. */
const LONGEST_PACKED = 12;

/** Steps through the fields of a text. A NULL delimiter gives its characters, and an empty one the whole of it. */
export class TextFields {
  /** Whether the next three spell out the current field. It then holds no zero, so they tell its length too. */
  isPacked = false;
  high = 0;
  middle = 0;
  low = 0;
  private from = 0;
  private to = 0;
  private readonly text: string;
  private readonly delimiter: string | null;
  /** Where the next field starts, or -1 after the last. */
  private start: number;

  constructor(text: string | null, delimiter: string | null) {
    this.text = text ?? '';
    this.delimiter = delimiter;
    this.start = text ? 0 : -1;
  }

  advance(): boolean {
    const { text, delimiter, start } = this;
    if (start < 0) return false;
    this.from = start;
    if (delimiter === null) {
      this.to = start + widthAt(text, start);
      this.start = this.to < text.length ? this.to : -1;
    } else {
      const end = this.find(delimiter, start);
      this.to = end < 0 ? text.length : end;
      this.start = end < 0 ? -1 : end + delimiter.length;
    }
    return true;
  }

  /** Most fields end before a call of indexOf would have paid for itself. Reading a character costs more than packing it. */
  private find(delimiter: string, start: number): number {
    if (delimiter.length === 0) return -1;
    const { text } = this;
    const wanted = delimiter.charCodeAt(0);
    const near = Math.min(text.length, start + LONGEST_PACKED + 1);
    let high = 0;
    let middle = 0;
    let low = 0;
    let allBits = 0;
    let end = start;
    for (; end < near; end++) {
      const code = text.charCodeAt(end);
      if (code === wanted) break;
      allBits |= code | (code - 1);
      high = (high << 8) | (middle >>> 24);
      middle = (middle << 8) | (low >>> 24);
      low = (low << 8) | code;
    }
    const isFound = end < near && (delimiter.length === 1 || text.startsWith(delimiter, end));
    this.isPacked = allBits >>> 8 === 0 && (isFound || (end === text.length && end - start <= LONGEST_PACKED));
    this.high = high;
    this.middle = middle;
    this.low = low;
    if (isFound) return end;
    return end === text.length ? -1 : text.indexOf(delimiter, end);
  }

  field(): string {
    return this.text.slice(this.from, this.to);
  }

  fieldUnless(nullText: string | null): string | null {
    const field = this.field();
    return field === nullText ? null : field;
  }
}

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
