import type { TextColumn } from '../columns/column.js';
import { limitExceeded } from '../errors.js';
import type { Key, Wide } from '../values.js';

const FIRST_CAPACITY = 8;
/** Two ids below this make one exact double. */
const MOST_KEYS = 2 ** 26;

const scratch = /* @__PURE__ */ new Float64Array(1);
const scratchWords = /* @__PURE__ */ (() => new Int32Array(scratch.buffer))();

function hash(key: number): number {
  // Adding zero makes -0 hash as 0 does.
  scratch[0] = key + 0;
  const mixed = Math.imul(scratchWords[0] ^ Math.imul(scratchWords[1], 0x9e3779b1), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
}

/**
 * Numbers the distinct keys it is given: 0, 1, 2, … in order of first appearance. `find…` gives -1 for a stranger.
 * Numbers live in an open-addressed table of typed arrays, and everything else in a Map.
 */
export class KeyIndex {
  size = 0;
  private keys = new Float64Array(FIRST_CAPACITY);
  /** A slot's id plus one, so that zero is an empty slot. */
  private ids = new Int32Array(FIRST_CAPACITY);
  private shift = 32 - Math.log2(FIRST_CAPACITY);
  private others: Map<Key | null, number> | null = null;
  private codedColumn: TextColumn | null = null;
  private idsByCode: Int32Array | null = null;

  private slotOf(key: number): number {
    const { keys, ids } = this;
    let slot = hash(key) >>> this.shift;
    while (ids[slot] !== 0 && keys[slot] !== key) slot = (slot + 1) & (ids.length - 1);
    return slot;
  }

  addNumber(key: Wide): number {
    if (typeof key !== 'number' || key !== key) return this.addValue(key);
    const slot = this.slotOf(key);
    if (this.ids[slot] !== 0) return this.ids[slot] - 1;
    this.keys[slot] = key;
    this.ids[slot] = ++this.size;
    if (this.size * 2 > this.ids.length) this.grow();
    return this.size - 1;
  }

  findNumber(key: Wide): number {
    return typeof key !== 'number' || key !== key ? this.findValue(key) : this.ids[this.slotOf(key)] - 1;
  }

  private grow(): void {
    if (this.size > MOST_KEYS / 2) throw limitExceeded(`a hash table holds at most ${MOST_KEYS / 2} distinct keys`);
    const { keys, ids } = this;
    this.keys = new Float64Array(keys.length * 2);
    this.ids = new Int32Array(ids.length * 2);
    this.shift--;
    for (let old = 0; old < ids.length; old++) {
      if (ids[old] === 0) continue;
      const slot = this.slotOf(keys[old]);
      this.keys[slot] = keys[old];
      this.ids[slot] = ids[old];
    }
  }

  addValue(key: Key | null): number {
    this.others ??= new Map();
    const id = this.others.get(key);
    if (id !== undefined) return id;
    this.others.set(key, this.size);
    return this.size++;
  }

  findValue(key: Key | null): number {
    return this.others?.get(key) ?? -1;
  }

  /** For keys of a type that gives sometimes a number and sometimes not. */
  addAny(key: Key | null): number {
    return typeof key === 'number' ? this.addNumber(key) : this.addValue(key);
  }

  findAny(key: Key | null): number {
    return typeof key === 'number' ? this.findNumber(key) : this.findValue(key);
  }

  /** For a key of several parts, each numbered by an index of its own. */
  addPair(first: number, second: number): number {
    return this.addNumber(first * MOST_KEYS + second);
  }

  findPair(first: number, second: number): number {
    return first < 0 || second < 0 ? -1 : this.findNumber(first * MOST_KEYS + second);
  }

  /** As addValue, but hashes each word of a dictionary only once. */
  addCoded(column: TextColumn, code: number): number {
    if (column !== this.codedColumn) this.adopt(column);
    const known = this.idsByCode!;
    if (code >= known.length) return this.addValue(column.words[code]);
    if (known[code] === 0) known[code] = this.addValue(column.words[code]) + 1;
    return known[code] - 1;
  }

  private adopt(column: TextColumn): void {
    this.codedColumn = column;
    this.idsByCode = new Int32Array(column.dictionary?.size ?? 0);
  }
}

/** The rows of id `k` are `rows[starts[k]]` up to `rows[starts[k + 1]]`, in their original order. */
export function groupRows(ids: ArrayLike<number>, idCount: number): { starts: Int32Array; rows: Int32Array } {
  const starts = new Int32Array(idCount + 1);
  for (let row = 0; row < ids.length; row++) starts[ids[row]]++;
  for (let id = 1; id <= idCount; id++) starts[id] += starts[id - 1];
  const rows = new Int32Array(ids.length);
  for (let row = ids.length - 1; row >= 0; row--) rows[--starts[ids[row]]] = row;
  return { starts, rows };
}
