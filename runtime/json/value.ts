import { numericFromJs } from '../numeric/text.js';
import { Numeric } from '../numeric/value.js';
import { nestedTooDeeply, wrongKind } from './errors.js';

/**
 * A jsonb value, held parsed. A number is a JavaScript number when it is a safe integer written without a fraction,
 * and a Numeric otherwise. JavaScript's null is kept for SQL's NULL, and is never an element of an array.
 */
export type Jsonb = JsonNull | boolean | number | Numeric | string | Jsonb[] | JsonbObject;

/** A json value is its text, known to be valid. */
export type Json = string;

export type JsonKind = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';

/** A class, so that no document can be mistaken for it. */
class JsonNull {
  readonly isJsonNull = true;
}

export const JSON_NULL = /* @__PURE__ */ new JsonNull();

/**
 * A member of an object may also be as JSON.parse leaves it: null, or any finite number, which stands for the decimal
 * that JavaScript prints for it.
 */
export type Member = Jsonb | null;

/** An ordinary object, which takes least room and is quickest to read. The order of its keys means nothing. */
export interface JsonbObject {
  readonly [key: string]: Member;
}

export interface Members<T> {
  readonly keys: readonly string[];
  readonly values: readonly T[];
}

export function isJsonbObject(value: Jsonb): value is JsonbObject {
  return typeof value === 'object' && !Array.isArray(value) && value !== JSON_NULL && !(value instanceof Numeric);
}

/** What an object holds under a key, as a value by itself. NULL where it holds nothing. */
export function jsonbMember(member: Member | undefined): Jsonb | null {
  if (typeof member === 'number') return (member | 0) === member ? member | 0 : unusualNumber(member);
  return member === null ? JSON_NULL : (member ?? null);
}

function unusualNumber(value: number): Jsonb {
  return Number.isSafeInteger(value) ? value : jsonbNumber(numericFromJs(value));
}

/** Low enough for every recursive walk to fit on the stack. */
export const MAX_DEPTH = 1500;

/** The depth of what lies inside a container at this depth. */
export function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw nestedTooDeeply(MAX_DEPTH);
  return depth + 1;
}

export function jsonbKind(value: Jsonb): JsonKind {
  if (typeof value !== 'object') return typeof value as JsonKind;
  if (isJsonbObject(value)) return 'object';
  if (Array.isArray(value)) return 'array';
  return value === JSON_NULL ? 'null' : 'number';
}

export function isContainer(value: Jsonb): value is Jsonb[] | JsonbObject {
  return Array.isArray(value) || isJsonbObject(value);
}

export function jsonbElements(value: Jsonb): Jsonb[] {
  if (Array.isArray(value)) return value;
  throw wrongKind('a JSON array', jsonbKind(value));
}

export function assertObject(value: Jsonb): asserts value is JsonbObject {
  if (!isJsonbObject(value)) throw wrongKind('a JSON object', jsonbKind(value));
}

export function assertContainer(value: Jsonb): asserts value is Jsonb[] | JsonbObject {
  if (!isContainer(value)) throw wrongKind('a JSON object or array', jsonbKind(value));
}

/** The numeric must be finite. */
export function jsonbNumber(value: Numeric): number | Numeric {
  return value.scale === 0 && typeof value.digits === 'number' ? value.digits : value;
}

export function asNumeric(value: number | Numeric): Numeric {
  return typeof value === 'number' ? new Numeric(value, 0) : value;
}
