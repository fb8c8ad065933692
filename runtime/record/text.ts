import type { Datum, SqlRecord } from '../values.js';
import { malformedRecord } from './errors.js';

/** Quotes may open and close anywhere in a field, and space is part of it. */
function readField(text: string, start: number): { value: string; end: number } {
  let value = '';
  let isQuoted = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (!isQuoted && (character === ',' || character === ')')) return { value, end: at };
    if (character === '\\' || (isQuoted && character === '"' && text[at + 1] === '"')) value += text.charAt(++at);
    else if (character === '"') isQuoted = !isQuoted;
    else value += character;
  }
  throw malformedRecord(text, text.length, `the text ends before the closing ${isQuoted ? 'quote' : 'parenthesis'}`);
}

function skipSpace(text: string, start: number): number {
  return start + text.slice(start).search(/[^ \t-\r]|$/);
}

export function recordParser(parsers: ((text: string) => Datum)[]): (text: string) => SqlRecord {
  return (text) => {
    let at = skipSpace(text, 0);
    if (text[at] !== '(') throw malformedRecord(text, at, 'expected "("');
    at++;
    const record = parsers.map((parse, i) => {
      if (i > 0 && text[at++] !== ',') {
        throw malformedRecord(text, at - 1, `the record ends after ${i} of its ${parsers.length} fields`);
      }
      const start = at;
      const { value, end } = readField(text, start);
      at = end;
      return end === start ? null : parse(value);
    });
    if (text[at] !== ')') throw malformedRecord(text, at, `expected ")" after ${parsers.length} field(s)`);
    at = skipSpace(text, at + 1);
    if (at < text.length) throw malformedRecord(text, at, 'expected nothing after the closing parenthesis');
    return record;
  };
}

function quoteField(text: string): string {
  return /^$|[()",\\ \t-\r]/.test(text) ? `"${text.replace(/["\\]/g, '$&$&')}"` : text;
}

export function recordFormatter(formatters: ((value: Datum) => string)[]): (record: SqlRecord) => string {
  return (record) => {
    const fields = formatters.map((format, i) => {
      const value = record[i];
      return value === null ? '' : quoteField(format(value));
    });
    return `(${fields.join(',')})`;
  };
}
