// Filling SQL values from JSON of either type. The compiler composes a reader for each field from the field's type.
import { checkedSize } from '../array/bounds.js';
import { withShape } from '../array/shape.js';
import { SqlError } from '../errors.js';
import type { Datum, SqlArray, SqlRecord, Value } from '../values.js';
import { jsonbField } from './access.js';
import { notAnArray, raggedJsonArray } from './errors.js';
import { jsonbText, quoteJson } from './format.js';
import { jsonElements, jsonKind, jsonMember, jsonMembers, jsonText } from './text.js';
import {
  type Json,
  JSON_NULL,
  type Jsonb,
  jsonbElements,
  jsonbKind,
  assertObject,
  type JsonKind,
  type Members,
} from './value.js';

/** `part` is null where the key is missing. `base` is the field's earlier value, which a record builds on. */
type Reader<T> = (part: T | null, base?: Value) => Value;
type Parse = (text: string) => Datum;

/** How to look into one of the two JSON types. */
interface Dialect<T> {
  kind(value: T): JsonKind;
  text(value: T | null): string | null;
  elements(value: T): T[];
  /** Gives the means to look into an object. */
  members(value: T): (key: string) => T | null;
}

export function jsonDialect(): Dialect<Json> {
  const members = (value: Json): ((key: string) => Json | null) => {
    const all = jsonMembers(value);
    return (key) => jsonMember(all, key);
  };
  return { kind: jsonKind, text: jsonText, elements: jsonElements, members };
}

export function jsonbDialect(): Dialect<Jsonb> {
  const members = (value: Jsonb): ((key: string) => Jsonb | null) => {
    assertObject(value);
    return (key) => jsonbField(value, key);
  };
  return { kind: jsonbKind, text: jsonbText, elements: jsonbElements, members };
}

/** The objects of an array, one for each row. */
export function jsonRows(json: Json | null): Members<Json>[] {
  return json === null ? [] : jsonElements(json).map(jsonMembers);
}

export function jsonbRows(value: Jsonb | null): Jsonb[] {
  if (value === null) return [];
  const rows = jsonbElements(value);
  for (let i = 0; i < rows.length; i++) assertObject(rows[i]);
  return rows;
}

/** For a field that is JSON itself. A string loses its needless escapes on the way. */
export function readJsonPart(part: Json | null): Json | null {
  const text = jsonText(part);
  return text === null || text === part ? text : quoteJson(text);
}

export function readJsonbPart(part: Jsonb | null): Jsonb | null {
  return part === JSON_NULL ? null : part;
}

/** Passes what a reader gives, unless it is NULL, through a conversion. */
export function convertingReader<T>(read: Reader<T>, convert: (value: Datum) => Value): Reader<T> {
  return (part, base) => {
    const value = read(part, base);
    return value === null ? null : convert(value);
  };
}

/** A missing key leaves a field as it was. */
export function readOverBase<T>(read: Reader<T>, part: T | null, base: Value): Value {
  return part === null && base !== null ? base : read(part, base);
}

/** A JSON string in place of an array or object holds the SQL value's text. */
export function structureReader<T>(
  dialect: Dialect<T>,
  parse: Parse,
  read: (value: T, base: SqlRecord | null) => Value,
): Reader<T> {
  return (part, base = null) => {
    if (part === null) return null;
    const kind = dialect.kind(part);
    if (kind === 'null') return null;
    return kind === 'string' ? parse(dialect.text(part) as string) : read(part, base as SqlRecord | null);
  };
}

export function recordPopulator<T>(
  dialect: Dialect<T>,
  names: string[],
  readers: Reader<T>[],
): (value: T, base: SqlRecord | null) => SqlRecord {
  return (value, base) => {
    const member = dialect.members(value);
    return names.map((name, i) => readOverBase(readers[i], member(name), base && base[i]));
  };
}

/** The first element, and its first element and so on, set the dimensions. */
export function arrayPopulator<T>(dialect: Dialect<T>, readElement: Reader<T>): (value: T) => SqlArray {
  function rowOf(value: T): T[] {
    if (dialect.kind(value) !== 'array') throw notAnArray(dialect.kind(value));
    return dialect.elements(value);
  }

  return (value) => {
    let parts = rowOf(value);
    const lengths = [parts.length];
    while (parts.length > 0 && dialect.kind(parts[0]) === 'array') {
      const rows = parts.map(rowOf);
      if (rows.some((row) => row.length !== rows[0].length)) throw raggedJsonArray();
      lengths.push(rows[0].length);
      parts = rows.flat() as T[];
    }
    const lowers = lengths.map(() => 1);
    checkedSize(lengths, lowers);
    const items = parts.map((part) => readElement(part));
    return withShape(items, lengths, lowers);
  };
}

/** Whether the data suits the record. A limit of this implementation is still an error. */
export function canPopulate<T>(
  populate: (value: T, base: SqlRecord | null) => Value,
  value: T,
  base: SqlRecord | null,
): boolean {
  try {
    populate(value, base);
    return true;
  } catch (error) {
    if (error instanceof SqlError && /^2[23]/.test(error.code)) return false;
    throw error;
  }
}
