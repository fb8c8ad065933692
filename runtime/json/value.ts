import { Numeric } from '../numeric/value.js';
import { nestedTooDeeply, wrongKind } from './errors.js';

/**
 * A jsonb value, held parsed. A number is a JavaScript number when it is a safe integer written without a fraction,
 * and a Numeric otherwise. JavaScript's null is kept for SQL's NULL, and never occurs inside a value.
 */
export type Jsonb = JsonNull | boolean | number | Numeric | string | Jsonb[] | JsonbObject;

/** A json value is its text, known to be valid. */
export type Json = string;

export type JsonKind = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';

interface JsonNull {
  readonly isJsonNull: true;
}

export const JSON_NULL: JsonNull = { isJsonNull: true };

export interface Members<T> {
  readonly keys: readonly string[];
  readonly values: readonly T[];
}

/** The keys are distinct and in jsonb's order. Objects with the same keys usually share one list of them. */
export class JsonbObject implements Members<Jsonb> {
  // Declared, not defined, so that V8 never sees the fields hold undefined.
  declare readonly keys: readonly string[];
  declare readonly values: readonly Jsonb[];

  constructor(keys: readonly string[], values: readonly Jsonb[]) {
    this.keys = keys;
    this.values = values;
  }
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
  if (value instanceof JsonbObject) return 'object';
  if (Array.isArray(value)) return 'array';
  return value === JSON_NULL ? 'null' : 'number';
}

export function isContainer(value: Jsonb): value is Jsonb[] | JsonbObject {
  return value instanceof JsonbObject || Array.isArray(value);
}

export function jsonbElements(value: Jsonb): Jsonb[] {
  if (Array.isArray(value)) return value;
  throw wrongKind('a JSON array', jsonbKind(value));
}

export function jsonbMembers(value: Jsonb): JsonbObject {
  if (value instanceof JsonbObject) return value;
  throw wrongKind('a JSON object', jsonbKind(value));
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
