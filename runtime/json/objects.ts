// Making jsonb objects, and listing their members in jsonb's order.
import { setProperty } from '../record/javascript.js';
import { compareText, utf8Length } from '../text/characters.js';
import { assertObject, type Jsonb, jsonbMember, type JsonbObject, type Member, type Members } from './value.js';

/** A tree of the key sequences met so far, so that each is sorted only once. */
interface KeySequence {
  longer?: Map<string, KeySequence>;
  sorted?: string[];
}

/** An object with more keys than this is probably a map whose keys will not recur. */
const MAX_SHARED_KEYS = 64;
const MAX_SEQUENCES = 8192;

let emptySequence: KeySequence | undefined;
let sequenceCount = 0;

/** Shorter keys come first, by their length in UTF-8. */
function compareKeys(left: string, right: string): number {
  return utf8Length(left) - utf8Length(right) || compareText(left, right);
}

function sortedKeys(object: JsonbObject): readonly string[] {
  const keys = Object.keys(object);
  if (keys.length < 2 || keys.length > MAX_SHARED_KEYS) return keys.sort(compareKeys);
  if (emptySequence === undefined || sequenceCount > MAX_SEQUENCES) {
    emptySequence = {};
    sequenceCount = 0;
  }
  let sequence = emptySequence;
  for (const key of keys) {
    let next = sequence.longer?.get(key);
    if (next === undefined) {
      (sequence.longer ??= new Map()).set(key, (next = {}));
      sequenceCount++;
    }
    sequence = next;
  }
  return (sequence.sorted ??= keys.sort(compareKeys));
}

export function jsonbMembers(value: Jsonb): Members<Jsonb> {
  assertObject(value);
  const keys = sortedKeys(value);
  return { keys, values: keys.map((key) => jsonbMember(value[key])!) };
}

/** The largest index that JavaScript has. */
const FAR_INDEX = 2 ** 32 - 2;

/** V8 keeps a key such as "900" in an array of that length, unless the object has once had a far larger one. */
function makeSparse(object: Record<string, unknown>): void {
  object[FAR_INDEX] = null;
  delete object[FAR_INDEX];
}

function mayBeIndex(key: string): boolean {
  return key.length > 1 && key.charCodeAt(0) >= 0x31 && key.charCodeAt(0) <= 0x39;
}

/** Where a key is repeated, its last value counts. */
export function objectOf<T>(keys: readonly string[], values: readonly T[]): Record<string, T> {
  const object: Record<string, T> = {};
  if (keys.some(mayBeIndex)) makeSparse(object);
  for (let i = 0; i < keys.length; i++) setProperty(object, keys[i], values[i]);
  return object;
}

/** Changes the object, which nothing else may hold. */
export function putMember(object: JsonbObject, key: string, member: Member): JsonbObject {
  if (mayBeIndex(key) && !Object.hasOwn(object, FAR_INDEX)) makeSparse(object);
  setProperty(object, key, member);
  return object;
}

/** The members of `right` replace those of `left`. */
export function mergeObjects(left: JsonbObject, right: JsonbObject): JsonbObject {
  return objectOf<Member>(
    [...Object.keys(left), ...Object.keys(right)],
    [...Object.values(left), ...Object.values(right)],
  );
}

export function filterMembers(object: JsonbObject, keep: (key: string) => boolean): JsonbObject {
  const keys = Object.keys(object).filter(keep);
  return objectOf(
    keys,
    keys.map((key) => object[key]),
  );
}
