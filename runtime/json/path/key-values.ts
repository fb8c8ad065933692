// .keyvalue(). Its `id` tells objects apart, and as in PostgreSQL is where the object would lie in a stored document.
import { trimScale } from '../../numeric/rounding.js';
import { formatNumeric } from '../../numeric/text.js';
import type { Numeric } from '../../numeric/value.js';
import { utf8Length } from '../../text/characters.js';
import { jsonbMembers } from '../objects.js';
import { asNumeric, deeper, isContainer, type Jsonb } from '../value.js';
import { needsObject } from './errors.js';
import { isPathNumber, isPathObject, type Item, PathDatetime, pathType } from './items.js';

/** The ids of the document, of the variables and of each object that a path makes start this far apart. */
const ID_SPAN = 1e10;
const WORD = 4;
const DIGITS_PER_GROUP = 4;
const MAX_SHORT_HEADER_FIELD = 63;

/** Where each container starts, for the documents met so far. */
let layouts: WeakMap<object, Map<Jsonb, number>> | undefined;

const aligned = (offset: number): number => Math.ceil(offset / WORD) * WORD;

/** A header, and two bytes for each group of digits between the first and the last that are not zero. */
function numberSize(value: Numeric): number {
  const [whole, fraction = ''] = formatNumeric(trimScale(value)).replace('-', '').split('.');
  const digits = whole.padStart(aligned(whole.length), '0') + fraction.padEnd(aligned(fraction.length), '0');
  const groups = digits.replace(/^(0000)+/, '').replace(/(0000)+$/, '').length / DIGITS_PER_GROUP;
  const isShort =
    value.scale <= MAX_SHORT_HEADER_FIELD && whole.length <= (MAX_SHORT_HEADER_FIELD + 1) * DIGITS_PER_GROUP;
  return WORD + (isShort ? 2 : 4) + 2 * groups;
}

/** Notes where the containers in a value start, and tells where the value ends. */
function layOut(value: Item, offset: number, starts: Map<Jsonb, number>, depth: number): number {
  if (typeof value === 'string') return offset + utf8Length(value);
  if (isPathNumber(value)) return aligned(offset) + numberSize(asNumeric(value));
  if (value instanceof PathDatetime || !isContainer(value)) return offset;
  starts.set(value, aligned(offset));
  const members = Array.isArray(value) ? { keys: [], values: value } : jsonbMembers(value);
  const parts = [...members.keys, ...members.values];
  let end = aligned(offset) + WORD * (1 + parts.length);
  for (const part of parts) end = layOut(part, end, starts, deeper(depth));
  return end;
}

function offsetIn(document: Jsonb | null, object: Jsonb): number | undefined {
  if (document === object) return 0;
  if (document === null || !isContainer(document)) return undefined;
  let starts = (layouts ??= new WeakMap()).get(document);
  if (!starts) {
    layouts.set(document, (starts = new Map()));
    layOut(document, 0, starts, 0);
  }
  return starts.get(object);
}

/** The pairs that one evaluation of a path has made, each with its number. */
export function pathMadeObjects(): Map<Jsonb, number> {
  return new Map();
}

export function pathKeyValues(item: Item, root: Jsonb, variables: Jsonb | null, made: Map<Jsonb, number>): Jsonb[] {
  if (!isPathObject(item)) throw needsObject('.keyvalue()', pathType(item));
  const number = made.get(item);
  const id =
    number === undefined ? (offsetIn(root, item) ?? ID_SPAN + (offsetIn(variables, item) ?? 0)) : number * ID_SPAN;
  const { keys, values } = jsonbMembers(item);
  const pairs = keys.map((key, i) => ({ id, key, value: values[i] }));
  for (const pair of pairs) made.set(pair, made.size + 2);
  return pairs;
}
