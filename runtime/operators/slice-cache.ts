import type { KeyIndex } from './key-index.js';

const FIRST_CAPACITY = 16;
const MOST_CAPACITY = 1 << 18;
const LONGEST_CACHED = 32;

/** Finds the id of a part of a text without cutting it out. Each slot remembers the last word that hashed to it. */
export class SliceCache {
  private words: string[] = new Array<string>(FIRST_CAPACITY).fill('');
  /** An id plus one. */
  private slots = new Int32Array(FIRST_CAPACITY);

  constructor(private readonly index: KeyIndex) {}

  add(text: string, from: number, to: number): number {
    const length = to - from;
    if (length > LONGEST_CACHED) return this.index.addValue(text.slice(from, to));
    let hash = length;
    for (let i = from; i < to; i++) hash = Math.imul(hash, 0x01000193) ^ text.charCodeAt(i);
    const place = (Math.imul(hash, 0x9e3779b1) >>> 14) & (this.slots.length - 1);

    const word = this.words[place];
    let same = word.length === length && this.slots[place] !== 0;
    for (let i = 0; same && i < length; i++) same = word.charCodeAt(i) === text.charCodeAt(from + i);
    return same ? this.slots[place] - 1 : this.remember(text.slice(from, to), place);
  }

  private remember(word: string, place: number): number {
    const id = this.index.addValue(word);
    const capacity = this.slots.length;
    if (this.index.size * 8 > capacity && capacity < MOST_CAPACITY) {
      this.words = new Array<string>(capacity * 4).fill('');
      this.slots = new Int32Array(capacity * 4);
    } else {
      this.words[place] = word;
      this.slots[place] = id + 1;
    }
    return id;
  }
}
