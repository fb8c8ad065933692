import type { SqlArray } from '../values.js';
import { widthAt } from './characters.js';
import { fieldZero } from './errors.js';

/** Steps through the fields of a text. A NULL delimiter gives its characters, and an empty one the whole of it. */
export class TextFields {
  field = '';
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
    if (delimiter === null) {
      const end = start + widthAt(text, start);
      this.field = text.slice(start, end);
      this.start = end < text.length ? end : -1;
    } else {
      const end = delimiter.length === 0 ? -1 : text.indexOf(delimiter, start);
      this.field = text.slice(start, end < 0 ? text.length : end);
      this.start = end < 0 ? -1 : end + delimiter.length;
    }
    return true;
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
    fields.push(source.field === nullText ? null : source.field);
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
