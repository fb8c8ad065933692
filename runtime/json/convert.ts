// SQL values as JSON of either type. The compiler composes these from a value's type.
import { nest } from '../array/bounds.js';
import { isSpecial } from '../numeric/digits.js';
import { formatNumeric, parseNumeric } from '../numeric/text.js';
import { Numeric } from '../numeric/value.js';
import type { Datum, SqlArray, SqlRecord, Wide } from '../values.js';
import { quoteJson } from './format.js';
import { objectOf } from './objects.js';
import { type Json, JSON_NULL, type Jsonb, jsonbNumber } from './value.js';

type Format = (value: Datum) => string;

/** For a type that JSON knows only as a string. */
export function jsonStringWriter(format: Format): (value: Datum) => Json {
  return (value) => quoteJson(format(value));
}

function isFiniteText(text: string): boolean {
  return text !== 'NaN' && !text.endsWith('Infinity');
}

/** NaN and the infinities become strings. */
export function jsonNumberWriter(format: Format): (value: Datum) => Json {
  return (value) => {
    const text = format(value);
    return isFiniteText(text) ? text : `"${text}"`;
  };
}

function separator(breaksLines: boolean): string {
  return breaksLines ? ',\n ' : ',';
}

export function jsonArrayWriter(write: Format): (array: SqlArray, breaksLines?: boolean) => Json {
  return (array, breaksLines) => {
    const elements = array.map((item) => (item === null ? 'null' : write(item)));
    return `[${nest(elements, array.shape, (row) => `[${row.join(',')}]`).join(separator(breaksLines === true))}]`;
  };
}

export function jsonRecordWriter(
  names: string[],
  writers: Format[],
): (record: SqlRecord, breaksLines?: boolean) => Json {
  const labels = names.map((name) => `${quoteJson(name)}:`);
  return (record, breaksLines) => {
    let text = '{';
    for (let i = 0; i < labels.length; i++) {
      const value = record[i];
      if (i > 0) text += separator(breaksLines === true);
      text += labels[i] + (value === null ? 'null' : writers[i](value));
    }
    return `${text}}`;
  };
}

export function int8ToJsonb(value: Wide): Jsonb {
  return typeof value === 'number' ? value : new Numeric(value, 0);
}

export function numericToJsonb(value: Numeric): Jsonb {
  return isSpecial(value) ? formatNumeric(value) : jsonbNumber(value);
}

/** A float keeps the digits that it prints with. */
export function jsonbFloatWriter(format: Format): (value: number) => Jsonb {
  return (value) =>
    (value | 0) === value && Math.abs(value) < 2 ** 24 ? value + 0 : numericToJsonb(parseNumeric(format(value)));
}

export function jsonbArrayWriter(write: (value: Datum) => Jsonb): (array: SqlArray) => Jsonb {
  return (array) => {
    const elements = array.map((item) => (item === null ? JSON_NULL : write(item)));
    return nest<Jsonb>(elements, array.shape, (row) => row);
  };
}

export function jsonbRecordWriter(names: string[], writers: ((value: Datum) => Jsonb)[]): (record: SqlRecord) => Jsonb {
  return (record) => {
    const values = record.map((value, i) => (value === null ? JSON_NULL : writers[i](value)));
    return objectOf(names, values);
  };
}
