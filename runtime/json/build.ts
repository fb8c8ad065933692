// Objects and arrays made from lists. The values are JSON already, or null for SQL's NULL.
import { boundsOf, isMultidimensional } from '../array/bounds.js';
import type { Datum, SqlArray } from '../values.js';
import { duplicateKey, keyWithoutValue, nullKey, wrongDimensions } from './errors.js';
import { quoteJson } from './format.js';
import { objectOf } from './objects.js';
import { type Json, JSON_NULL, type Jsonb } from './value.js';

type List<T> = readonly (T | null)[];
type ObjectBuilder<T> = (keys: List<string>, values: List<T>) => T;

function assertKeys(keys: List<string>, code: '22004' | '22023'): asserts keys is readonly string[] {
  if (keys.includes(null)) throw nullKey(code);
}

export function buildJsonArray(values: List<Json>): Json {
  return `[${values.map((value) => value ?? 'null').join(', ')}]`;
}

export function buildJsonbArray(values: List<Jsonb>): Jsonb[] {
  return values.map((value) => value ?? JSON_NULL);
}

function memberList(keys: List<string>, values: List<Json>): string {
  assertKeys(keys, '22004');
  return keys.map((key, i) => `${quoteJson(key)} : ${values[i] ?? 'null'}`).join(', ');
}

export function buildJsonObject(keys: List<string>, values: List<Json>): Json {
  return `{${memberList(keys, values)}}`;
}

/** The aggregates leave a space inside each brace. */
export function buildSpacedJsonObject(keys: List<string>, values: List<Json>): Json {
  return `{ ${memberList(keys, values)} }`;
}

export function buildJsonbObject(keys: List<string>, values: List<Jsonb>): Jsonb {
  assertKeys(keys, '22023');
  return objectOf(keys, buildJsonbArray(values));
}

/** For JSON_OBJECT and the `_unique` and `_strict` aggregates. A key counts as repeated even where its NULL value is left out. */
export function buildCheckedObject<T>(
  build: ObjectBuilder<T>,
  keys: List<string>,
  values: List<T>,
  isUnique: boolean,
  skipsNulls: boolean,
): T {
  if (isUnique) {
    const seen = new Set<string | null>();
    for (const key of keys) {
      if (key === null) break;
      if (seen.has(key)) throw duplicateKey(key);
      seen.add(key);
    }
  }
  // The jsonb forms leave out JSON nulls as well.
  const isNull = (value: unknown): boolean => value === null || value === JSON_NULL;
  const isKept = (_: unknown, i: number): boolean => !skipsNulls || !isNull(values[i]) || keys[i] === null;
  return build(keys.filter(isKept), values.filter(isKept));
}

export function convertedItems<T>(items: List<Datum>, convert: (value: Datum) => T): (T | null)[] {
  return items.map((item) => (item === null ? null : convert(item)));
}

function everyOther<T>(items: List<T>, first: 0 | 1): (T | null)[] {
  return items.filter((_, i) => i % 2 === first);
}

/** From an array marked VARIADIC, in which keys and values alternate. */
export function buildObjectFromArguments<T>(
  build: ObjectBuilder<T>,
  items: SqlArray,
  keyText: (value: Datum) => string,
  convert: (value: Datum) => T,
): T {
  if (items.length % 2 !== 0) throw keyWithoutValue('22023');
  return build(convertedItems(everyOther(items, 0), keyText), convertedItems(everyOther(items, 1), convert));
}

/** `json_object`: from one array of pairs, flat or with a row for each, or from an array of keys and one of values. */
export function buildObjectFromTexts<T>(
  build: ObjectBuilder<T>,
  convert: (value: Datum) => T,
  first: SqlArray<string>,
  second?: SqlArray<string>,
): T {
  if (second !== undefined) {
    if (isMultidimensional(first) || isMultidimensional(second)) throw wrongDimensions('one dimension');
  } else if (isMultidimensional(first) && boundsOf(first).lengths.slice(1).join() !== '2') {
    throw wrongDimensions('one dimension, or of rows that each hold a key and a value');
  }
  const [keys, values] = second === undefined ? [everyOther(first, 0), everyOther(first, 1)] : [first, second];
  if (keys.length !== values.length) throw keyWithoutValue('2202E');
  assertKeys(keys, '22004');
  return build(keys, convertedItems(values, convert));
}
