// JavaScript values are read as JSON.stringify reads them, except that a bigint is exact and nothing is lost in silence.
import type { JsonText } from '../columns/data-type.js';
import { wrongJsValue } from '../errors.js';
import { nearestDouble } from '../numeric/casts.js';
import { numericFromJs } from '../numeric/text.js';
import { Numeric } from '../numeric/value.js';
import { zeroCharacter } from './errors.js';
import { quoteJson } from './format.js';
import { jsonbMembers, objectOf } from './objects.js';
import { parseJsonb } from './parse.js';
import { isPlainJsonb } from './plain.js';
import { deeper, type Json, JSON_NULL, type Jsonb, jsonbNumber, isJsonbObject } from './value.js';

type Scalar = null | boolean | number | bigint | string;

/** Makes one of the two JSON types, from the leaves up. */
interface Builder<T> {
  scalar(value: Scalar): T;
  parse(text: string): T;
  array(elements: T[]): T;
  object(keys: string[], values: T[]): T;
}

function isScalar(value: unknown): value is Scalar {
  if (typeof value === 'number') return Number.isFinite(value);
  return value === null || typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint';
}

function build<T>(given: unknown, builder: Builder<T>, depth: number): T {
  const toJSON = typeof given === 'object' && (given as { toJSON?: unknown } | null)?.toJSON;
  const value: unknown = (typeof toJSON === 'function' ? toJSON.call(given) : given) ?? null;
  if (isScalar(value)) return builder.scalar(value);

  const inner = deeper(depth);
  const items: T[] = [];
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    for (const element of value as Iterable<unknown>) items.push(build(element, builder, inner));
    return builder.array(items);
  }
  const tag = (value as object).constructor === Object ? '[object Object]' : Object.prototype.toString.call(value);
  if (tag === '[object JsonText]') return builder.parse((value as JsonText).text);
  if (tag !== '[object Object]') throw wrongJsValue('a JSON value', value);
  const keys: string[] = [];
  for (const key of Object.keys(value as object)) {
    const member = (value as Record<string, unknown>)[key];
    if (member === undefined) continue;
    keys.push(key);
    items.push(build(member, builder, inner));
  }
  return builder.object(keys, items);
}

const JSON_BUILDER: Builder<Json> = {
  scalar: (value) => (typeof value === 'string' ? quoteJson(value) : String(value)),
  parse: (text) => text,
  array: (elements) => `[${elements.join(',')}]`,
  object: (keys, values) => `{${keys.map((key, i) => `${quoteJson(key)}:${values[i]}`).join(',')}}`,
};

function checkedString(text: string): string {
  if (text.includes('\0')) throw zeroCharacter();
  return text;
}

const JSONB_BUILDER: Builder<Jsonb> = {
  scalar(value) {
    if (typeof value === 'string') return checkedString(value);
    if (value === null || typeof value === 'boolean') return value ?? JSON_NULL;
    return Number.isSafeInteger(value) ? (value as number) + 0 : jsonbNumber(numericFromJs(value));
  },
  parse: parseJsonb,
  array: (elements) => elements.slice(),
  object: (keys, values) => objectOf(keys.map(checkedString), values),
};

export function jsonFromJs(value: unknown): Json {
  return build(value, JSON_BUILDER, 0);
}

export function jsonbFromJs(value: unknown): Jsonb {
  // JavaScript's own parser makes objects with no room to spare.
  if (typeof value === 'object' && isPlainJsonb(value)) return JSON.parse(JSON.stringify(value)) as Jsonb;
  return build(value, JSONB_BUILDER, 0);
}

export function jsonToJs(json: Json): unknown {
  return JSON.parse(json);
}

/** What JSON.parse would make of the value's text, so a number becomes the nearest double. */
export function jsonbToJs(value: Jsonb): unknown {
  return toPlain(value, 0);
}

function toPlain(value: Jsonb, depth: number): unknown {
  if (typeof value !== 'object') return value;
  if (value instanceof Numeric) return nearestDouble(value);
  if (Array.isArray(value)) return value.map((element) => toPlain(element, deeper(depth)));
  if (!isJsonbObject(value)) return null;
  const { keys, values } = jsonbMembers(value);
  return objectOf(
    keys,
    values.map((member) => toPlain(member, deeper(depth))),
  );
}
