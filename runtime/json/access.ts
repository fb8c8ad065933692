// Reading a part of a jsonb value. What is not there is NULL.
import { isJsonbObject, type Jsonb, jsonbMember } from './value.js';

/** A key, or an index given as a number or as text. */
export type KeyOrIndex = string | number;

export function jsonbField(value: Jsonb, key: string): Jsonb | null {
  return isJsonbObject(value) && Object.hasOwn(value, key) ? jsonbMember(value[key]) : null;
}

/** A negative index counts from the end. A scalar is its own only element. */
export function jsonbElement(value: Jsonb, index: number): Jsonb | null {
  if (Array.isArray(value)) return value.at(index) ?? null;
  return !isJsonbObject(value) && (index === 0 || index === -1) ? value : null;
}

export function indexOfStep(step: KeyOrIndex): number | undefined {
  if (typeof step === 'number') return step;
  if (!/^[ \t-\r]*[+-]?\d+$/.test(step)) return undefined;
  const index = Number(step) + 0;
  return (index | 0) === index ? index : undefined;
}

/** Serves both `value[a][b]` and `value #> path`. */
export function jsonbSubscript(value: Jsonb, path: readonly (KeyOrIndex | null)[]): Jsonb | null {
  let part: Jsonb | null = value;
  for (const step of path) {
    if (part === null || step === null) return null;
    if (Array.isArray(part)) part = part.at(indexOfStep(step) ?? Infinity) ?? null;
    else part = jsonbField(part, String(step));
  }
  return part;
}
