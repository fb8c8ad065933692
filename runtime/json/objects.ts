// The order of a jsonb object's keys, and the sharing of key lists between objects.
import { compareText, utf8Length } from '../text/characters.js';
import { type Jsonb, JsonbObject } from './value.js';

/** How keys given in one order are stored: sorted, each with the position of the last value given for it. */
interface Arrangement {
  keys: string[];
  sources: number[];
}

/** A tree of the key sequences met so far, so that each is sorted once and stored once. */
interface KeySequence {
  longer?: Map<string, KeySequence>;
  arrangement?: Arrangement;
}

/** An object with more keys than this is probably a map whose keys will not recur. */
const MAX_SHARED_KEYS = 64;
const MAX_SEQUENCES = 8192;
const MAX_SCANNED_KEYS = 32;

let emptySequence: KeySequence | undefined;
let sequenceCount = 0;

/** Shorter keys come first, by their length in UTF-8. */
function compareKeys(left: string, right: string): number {
  return utf8Length(left) - utf8Length(right) || compareText(left, right);
}

function arrange(given: readonly string[]): Arrangement {
  const sorted = given.map((_, i) => i).sort((left, right) => compareKeys(given[left], given[right]));
  const sources = sorted.filter((source, i) => i + 1 === sorted.length || given[source] !== given[sorted[i + 1]]);
  return { keys: sources.map((source) => given[source]), sources };
}

/** A property name is the engine's one copy of that text: it compares by address, and pins no larger string. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0];
}

function sharedArrangement(keys: readonly string[]): Arrangement {
  if (emptySequence === undefined || sequenceCount > MAX_SEQUENCES) {
    emptySequence = {};
    sequenceCount = 0;
  }
  let sequence = emptySequence;
  for (const key of keys) {
    let next = sequence.longer?.get(key);
    if (next === undefined) {
      (sequence.longer ??= new Map()).set(interned(key), (next = {}));
      sequenceCount++;
    }
    sequence = next;
  }
  return (sequence.arrangement ??= arrange(keys.map(interned)));
}

/** The keys may come in any order. Where one is repeated, its last value counts. */
export function jsonbObject(keys: readonly string[], values: readonly Jsonb[]): JsonbObject {
  const arrangement = keys.length > MAX_SHARED_KEYS ? arrange(keys) : sharedArrangement(keys);
  const arranged = arrangement.sources.map((source) => values[source]);
  return new JsonbObject(arrangement.keys, arranged);
}

export function filterMembers(object: JsonbObject, keep: (key: string, value: Jsonb) => boolean): JsonbObject {
  const { keys, values } = object;
  const kept = keys.map((key, i) => keep(key, values[i]));
  if (!kept.includes(false)) return object;
  return jsonbObject(
    keys.filter((_, i) => kept[i]),
    values.filter((_, i) => kept[i]),
  );
}

/** -1 where the object lacks the key. */
export function positionOfKey({ keys }: JsonbObject, key: string): number {
  if (keys.length > MAX_SCANNED_KEYS) return searchKeys(keys, key);
  for (let i = 0; i < keys.length; i++) if (keys[i] === key) return i;
  return -1;
}

function searchKeys(keys: readonly string[], key: string): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const order = compareKeys(keys[middle], key);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return -1;
}
