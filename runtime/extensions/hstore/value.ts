import { countEarly } from '../../bisect.js';
import { nullNotAllowed } from '../../errors.js';
import { compareText, utf8Length } from '../../text/characters.js';

export type Text = string | null;

/** Keys are distinct and in PostgreSQL's order: the shorter first, and then by code point. */
export interface Hstore {
  readonly keys: readonly string[];
  readonly values: readonly Text[];
}

function compareKeys(left: string, right: string): number {
  return utf8Length(left) - utf8Length(right) || compareText(left, right);
}

/** Of two values for a key, the first stays. A missing value is NULL. */
export function makeHstore(keys: readonly Text[], values: readonly Text[]): Hstore {
  if (keys.includes(null)) throw nullNotAllowed("an hstore's key");
  const given = keys as readonly string[];
  const sorted = given.map((_, i) => i).sort((left, right) => compareKeys(given[left], given[right]));
  const kept = sorted.filter((position, i) => i === 0 || given[position] !== given[sorted[i - 1]]);
  return { keys: kept.map((position) => given[position]), values: kept.map((position) => values[position] ?? null) };
}

const MOST_SCANNED = 64;

/** The position of a key, or -1. */
export function hstorePosition({ keys }: Hstore, key: Text): number {
  if (key === null) return -1;
  if (keys.length <= MOST_SCANNED) return keys.indexOf(key);
  const position = countEarly(keys, (other) => compareKeys(other, key) < 0);
  return keys[position] === key ? position : -1;
}

export function hstoreValue(map: Hstore, key: Text): Text {
  const position = hstorePosition(map, key);
  return position < 0 ? null : map.values[position];
}

/** Each key, and then its value. */
export function hstoreItems({ keys, values }: Hstore): Text[] {
  return keys.flatMap((key, i) => [key, values[i]]);
}

/** PostgreSQL's order: by all the keys and values run together, and then by where they are cut. */
export function compareHstore(left: Hstore, right: Hstore): number {
  const [ours, theirs] = [hstoreItems(left), hstoreItems(right)];
  const order = compareText(ours.join(''), theirs.join('')) || ours.length - theirs.length;
  const differing = order === 0 ? ours.findIndex((item, i) => item !== theirs[i]) : -1;
  if (differing < 0) return order;
  const [our, their] = [ours[differing], theirs[differing]];
  return (our?.length ?? 0) - (their?.length ?? 0) || (our === null ? 1 : -1);
}

export function hstoreKey({ keys, values }: Hstore): string {
  return JSON.stringify([keys, values]);
}
