import { compareNumeric } from '../numeric/order.js';
import { trimScale } from '../numeric/rounding.js';
import { formatNumeric } from '../numeric/text.js';
import { Numeric } from '../numeric/value.js';
import { compareText } from '../text/characters.js';
import type { Key, SqlArray } from '../values.js';
import { jsonbMembers } from './objects.js';
import {
  asNumeric,
  deeper,
  isContainer,
  JSON_NULL,
  type Jsonb,
  jsonbKind,
  jsonbMember,
  type JsonbObject,
  isJsonbObject,
  type Members,
} from './value.js';

const KIND_RANKS = { null: 0, string: 1, number: 2, boolean: 3, array: 4, object: 5 };

export function compareJsonb(left: Jsonb, right: Jsonb): number {
  // At the top, PostgreSQL puts the empty array before every scalar.
  if (Array.isArray(left) && left.length === 0 && !isContainer(right)) return -1;
  if (Array.isArray(right) && right.length === 0 && !isContainer(left)) return 1;
  return compareValues(left, right, 0);
}

function compareValues(left: Jsonb, right: Jsonb, depth: number): number {
  if (left === right) return 0;
  const kind = jsonbKind(left);
  const kindOrder = KIND_RANKS[kind] - KIND_RANKS[jsonbKind(right)];
  if (kindOrder !== 0) return kindOrder;
  switch (kind) {
    case 'string':
      return compareText(left as string, right as string);
    case 'number':
      if (typeof left === 'number' && typeof right === 'number') return left < right ? -1 : 1;
      return compareNumeric(asNumeric(left as number | Numeric), asNumeric(right as number | Numeric));
    case 'array':
      return compareArrays(left as Jsonb[], right as Jsonb[], deeper(depth));
    case 'object':
      return compareObjects(jsonbMembers(left), jsonbMembers(right), deeper(depth));
    default:
      return left ? 1 : -1;
  }
}

function compareArrays(left: Jsonb[], right: Jsonb[], depth: number): number {
  let order = left.length - right.length;
  for (let i = 0; order === 0 && i < left.length; i++) order = compareValues(left[i], right[i], depth);
  return order;
}

function compareObjects(left: Members<Jsonb>, right: Members<Jsonb>, depth: number): number {
  let order = left.keys.length - right.keys.length;
  for (let i = 0; order === 0 && i < left.keys.length; i++) {
    order = compareText(left.keys[i], right.keys[i]) || compareValues(left.values[i], right.values[i], depth);
  }
  return order;
}

export function jsonbKey(value: Jsonb): Key {
  return canonicalText(value, 0);
}

function canonicalText(value: Jsonb, depth: number): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (value instanceof Numeric) return formatNumeric(trimScale(value));
  if (!isContainer(value)) return value === JSON_NULL ? 'null' : String(value);
  const inner = deeper(depth);
  let text = '';
  if (Array.isArray(value)) {
    for (const element of value) text += `${canonicalText(element, inner)},`;
    return `[${text}]`;
  }
  const { keys, values } = jsonbMembers(value);
  for (let i = 0; i < keys.length; i++) text += `${canonicalText(keys[i], inner)}${canonicalText(values[i], inner)},`;
  return `{${text}}`;
}

export function jsonbContains(whole: Jsonb, part: Jsonb): boolean {
  // Only at the top does an array contain a bare scalar.
  return contains(whole, Array.isArray(whole) && !isContainer(part) ? [part] : part, 0);
}

function contains(whole: Jsonb, part: Jsonb, depth: number): boolean {
  if (isJsonbObject(part)) return isJsonbObject(whole) && containsMembers(whole, part, deeper(depth));
  if (Array.isArray(part)) return Array.isArray(whole) && containsElements(whole, part, deeper(depth));
  if (whole instanceof Numeric || part instanceof Numeric) return compareValues(whole, part, depth) === 0;
  return whole === part;
}

function containsMembers(whole: JsonbObject, part: JsonbObject, depth: number): boolean {
  for (const key of Object.keys(part)) {
    if (!Object.hasOwn(whole, key) || !contains(jsonbMember(whole[key])!, jsonbMember(part[key])!, depth)) return false;
  }
  return true;
}

function containsElements(whole: Jsonb[], part: Jsonb[], depth: number): boolean {
  for (const wanted of part) {
    let position = 0;
    while (position < whole.length && !contains(whole[position], wanted, depth)) position++;
    if (position === whole.length) return false;
  }
  return true;
}

/** The text is a key of the object, a string in the array, or the value itself. */
export function jsonbHas(value: Jsonb, text: string): boolean {
  if (isJsonbObject(value)) return Object.hasOwn(value, text);
  return Array.isArray(value) ? value.includes(text) : value === text;
}

export function jsonbHasAny(value: Jsonb, texts: SqlArray<string>): boolean {
  return texts.some((text) => text !== null && jsonbHas(value, text));
}

export function jsonbHasAll(value: Jsonb, texts: SqlArray<string>): boolean {
  return texts.every((text) => text === null || jsonbHas(value, text));
}
