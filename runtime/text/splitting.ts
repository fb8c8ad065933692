import type { SqlArray } from '../values.js';
import { widthAt } from './characters.js';
import { fieldZero } from './errors.js';

const SHORT_FIELD = 16;

/** Steps through the fields of a text. A NULL delimiter gives its characters, and an empty one the whole of it. */
export class TextFields {
  /** The current field is `text.slice(from, to)`. */
  from = 0;
  to = 0;
  readonly text: string;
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

  private find(delimiter: string, start: number): number {
    const { text } = this;
    if (delimiter.length !== 1) return delimiter.length === 0 ? -1 : text.indexOf(delimiter, start);
    // Most fields are short, and end before a call of indexOf would have paid for itself.
    const wanted = delimiter.charCodeAt(0);
    const near = Math.min(text.length, start + SHORT_FIELD);
    for (let i = start; i < near; i++) if (text.charCodeAt(i) === wanted) return i;
    return near === text.length ? -1 : text.indexOf(delimiter, near);
  }

  fieldUnless(nullText: string | null): string | null {
    const field = this.text.slice(this.from, this.to);
    return field === nullText ? null : field;
  }
}

export function splitText(
  text: string | null,
  delimiter: string | null,
  nullText: string | null = null,
): SqlArray<string> | null {
  if (text === null) return null;
  const fields: SqlArray<string> = [];
  for (const source = new TextFields(text, delimiter); source.advance();) {
    fields.push(source.fieldUnless(nullText));
  }
  return fields;
}

export function splitPart(text: string, delimiter: string, field: number): string {
  if (field === 0) throw fieldZero();
  if (delimiter === '') return Math.abs(field) === 1 ? text : '';
  if (field < 0) return text.split(delimiter).at(field) ?? '';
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
