import type { TextColumn } from '../columns/column.js';
import { limitExceeded } from '../errors.js';
import type { Key, Wide } from '../values.js';
import { AwkwardKeys, isAwkward } from './awkward-keys.js';

const FIRST_CAPACITY = 8;
/** Two ids below this pair up into one exact double. */
const PAIR_BASE = 2 ** 26;
const MOST_KEYS = PAIR_BASE / 2;
/** Whole numbers are indexed directly while that takes no more than this many slots a key, or is small anyway. */
const MOST_SPREAD = 16;
const SMALL_SPAN = 2048;

const scratch = /* @__PURE__ */ new Float64Array(1);
const scratchWords = /* @__PURE__ */ (() => new Int32Array(scratch.buffer))();
const NO_SLOTS = /* @__PURE__ */ new Int32Array(0);
const NO_KEYS = /* @__PURE__ */ new Float64Array(FIRST_CAPACITY);
const EMPTY_SLOTS = /* @__PURE__ */ new Int32Array(FIRST_CAPACITY);

function hash(key: number): number {
  // Adding zero makes -0 hash as 0 does.
  scratch[0] = key + 0;
  const mixed = Math.imul(scratchWords[0] ^ Math.imul(scratchWords[1], 0x9e3779b1), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
}

/**
 * Numbers the distinct keys it is given: 0, 1, 2, … in order of first appearance. `find…` gives -1 for a stranger.
 *
 * Whole numbers that lie close together index an array directly, other numbers live in an open-addressed table,
 * and everything else in a Map. Slots hold an id plus one, so that zero is an empty slot.
 */
export class KeyIndex {
  size = 0;
  /** The slot of key `base + i` is `direct[i]`. */
  private direct: Int32Array = NO_SLOTS;
  private base = 0;
  // Many an index lives for one row, or holds no numbers, so these stay shared and empty until the first is hashed.
  private keys = NO_KEYS;
  private slots = EMPTY_SLOTS;
  private hashed = 0;
  private shift = 32 - Math.log2(FIRST_CAPACITY);
  private others: Map<Key | null, number> | null = null;
  private awkward: AwkwardKeys | null = null;
  private codedColumn: TextColumn | null = null;
  private uncachedLookups = 0;
  private slotsByCode: Int32Array = NO_SLOTS;

  /** The place of a key in `direct`, or -1. */
  private offsetOf(key: number): number {
    const offset = (key - this.base) | 0;
    return offset >= 0 && offset < this.direct.length && offset + this.base === key ? offset : -1;
  }

  private placeOf(key: number): number {
    const { keys, slots } = this;
    let place = hash(key) >>> this.shift;
    while (slots[place] !== 0 && keys[place] !== key) place = (place + 1) & (slots.length - 1);
    return place;
  }

  addNumber(key: Wide): number {
    const offset = typeof key === 'number' ? this.offsetOf(key) : -1;
    if (offset < 0) return this.addScattered(key);
    const slot = this.direct[offset];
    return (slot !== 0 ? slot : (this.direct[offset] = ++this.size)) - 1;
  }

  findNumber(key: Wide): number {
    if (typeof key !== 'number' || key !== key) return this.findValue(key);
    const offset = this.offsetOf(key);
    return (offset >= 0 ? this.direct[offset] : this.slots[this.placeOf(key)]) - 1;
  }

  private addScattered(key: Wide): number {
    if (typeof key !== 'number' || key !== key) return this.addValue(key);
    const place = this.placeOf(key);
    if (this.slots[place] !== 0) return this.slots[place] - 1;
    if (this.slots === EMPTY_SLOTS) {
      this.keys = new Float64Array(FIRST_CAPACITY);
      this.slots = new Int32Array(FIRST_CAPACITY);
    }
    this.keys[place] = key;
    this.slots[place] = ++this.size;
    if (++this.hashed * 2 > this.slots.length) this.grow();
    return this.size - 1;
  }

  private grow(): void {
    if (this.size > MOST_KEYS) throw limitExceeded(`a hash table holds at most ${MOST_KEYS} distinct keys`);
    const { keys, slots } = this;
    const capacity = this.widenDirect() ? FIRST_CAPACITY : slots.length * 2;
    this.keys = new Float64Array(capacity);
    this.slots = new Int32Array(capacity);
    this.shift = 32 - Math.log2(capacity);
    this.hashed = 0;
    for (let old = 0; old < slots.length; old++) {
      if (slots[old] === 0) continue;
      const offset = this.offsetOf(keys[old]);
      if (offset >= 0) {
        this.direct[offset] = slots[old];
        continue;
      }
      const place = this.placeOf(keys[old]);
      this.keys[place] = keys[old];
      this.slots[place] = slots[old];
      this.hashed++;
    }
  }

  /** Stretches `direct` over all the hashed keys, if they are whole and close enough. */
  private widenDirect(): boolean {
    const { keys, slots, direct, base } = this;
    const [oldLow, oldHigh] = direct.length > 0 ? [base, base + direct.length - 1] : [Infinity, -Infinity];
    let [low, high] = [oldLow, oldHigh];
    for (let place = 0; place < slots.length; place++) {
      if (slots[place] === 0) continue;
      if (!Number.isInteger(keys[place]) || Math.abs(keys[place]) > 2 ** 52) return false;
      low = Math.min(low, keys[place]);
      high = Math.max(high, keys[place]);
    }
    if (high - low > Math.max(SMALL_SPAN, Math.min(this.size * MOST_SPREAD, PAIR_BASE))) return false;

    // Room on each side that has grown keeps a rising run of keys from moving the array each time.
    const room = Math.ceil((high - low) / (direct.length > 0 ? 2 : 8));
    this.base = low < oldLow ? low - room : low;
    this.direct = new Int32Array((high > oldHigh ? high + room : high) - this.base + 1);
    if (direct.length > 0) this.direct.set(direct, base - this.base);
    return true;
  }

  addValue(key: Key | null): number {
    if (isAwkward(key)) return this.addAwkward(key);
    this.others ??= new Map();
    const id = this.others.get(key);
    if (id !== undefined) return id;
    this.others.set(key, this.size);
    return this.size++;
  }

  private addAwkward(key: string | bigint): number {
    const node = (this.awkward ??= new AwkwardKeys()).nodeOf(key, true)!;
    return node.id >= 0 ? node.id : (node.id = this.size++);
  }

  findValue(key: Key | null): number {
    if (isAwkward(key)) return this.awkward?.nodeOf(key, false)?.id ?? -1;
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
    return this.addNumber(pair(first, second));
  }

  findPair(first: number, second: number): number {
    return first < 0 || second < 0 ? -1 : this.findNumber(pair(first, second));
  }

  /** As addValue, but hashes each word of a dictionary only once. */
  addCoded(column: TextColumn, code: number): number {
    const slot = column === this.codedColumn && code < this.slotsByCode.length ? this.slotsByCode[code] : 0;
    return slot !== 0 ? slot - 1 : this.addNewCode(column, code);
  }

  /** By code, one more than the id that `addCoded` gave, or 0. For a loop to read without a call; it may be short. */
  slotsFor(column: TextColumn): Int32Array {
    return column === this.codedColumn ? this.slotsByCode : NO_SLOTS;
  }

  private addNewCode(column: TextColumn, code: number): number {
    const id = this.addValue(column.words[code]);
    if (column.dictionary === null) return id;
    // An index that lives for only a few rows would never win back the array.
    if (column !== this.codedColumn && this.uncachedLookups++ * MOST_SPREAD >= column.dictionary.size) {
      this.codedColumn = column;
      this.slotsByCode = new Int32Array(column.dictionary.size);
      this.uncachedLookups = 0;
    }
    if (column === this.codedColumn && code < this.slotsByCode.length) this.slotsByCode[code] = id + 1;
    return id;
  }
}

/** Small ids make small pairs, which are then indexed directly: the pairs are numbered shell by square shell. */
function pair(first: number, second: number): number {
  return first >= second ? first * first + first + second : second * second + first;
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

/** The rows of several ids from groupRows, each once and in their original order. An id of -1 has none. */
export function rowsOfGroups(ids: number[], starts: Int32Array, rows: Int32Array): number[] {
  const found: number[] = [];
  for (const id of ids.length > 1 ? new Set(ids) : ids) {
    if (id >= 0) for (let i = starts[id]; i < starts[id + 1]; i++) found.push(rows[i]);
  }
  return ids.length > 1 ? found.sort((a, b) => a - b) : found;
}
