import type { KeyIndex } from './key-index.js';

const FIRST_CAPACITY = 16;
const MOST_CAPACITY = 1 << 17;
/** Three 32-bit parts hold a word's length and this many one-byte characters. */
const LONGEST_CACHED = 11;
const SLOT_WIDTH = 4;

/**
 * Finds the id of a part of a text without cutting it out. Each slot remembers the last short word that hashed to it,
 * packed into three numbers, and then its id plus one.
 */
export class SliceCache {
  private slots = new Int32Array(FIRST_CAPACITY * SLOT_WIDTH);

  constructor(private readonly index: KeyIndex) {}

  add(text: string, from: number, to: number): number {
    if (to - from > LONGEST_CACHED) return this.index.addValue(text.slice(from, to));
    let high = 0;
    let middle = 0;
    let low = to - from;
    let allBits = 0;
    for (let i = from; i < to; i++) {
      const code = text.charCodeAt(i);
      allBits |= code;
      high = (high << 8) | (middle >>> 24);
      middle = (middle << 8) | (low >>> 24);
      low = (low << 8) | code;
    }
    if (allBits > 0xff) return this.index.addValue(text.slice(from, to));

    const { slots } = this;
    const hash = Math.imul(low ^ Math.imul(middle ^ Math.imul(high, 0xc2b2ae35), 0x85ebca6b), 0x9e3779b1);
    const place = ((hash >>> 15) * SLOT_WIDTH) & (slots.length - 1);
    if (slots[place] === low && slots[place + 1] === middle && slots[place + 2] === high && slots[place + 3] !== 0) {
      return slots[place + 3] - 1;
    }
    const id = this.index.addValue(text.slice(from, to));
    this.remember(place, [low, middle, high, id + 1]);
    return id;
  }

  private remember(place: number, slot: number[]): void {
    const capacity = this.slots.length / SLOT_WIDTH;
    if (this.index.size * 8 > capacity && capacity < MOST_CAPACITY) {
      this.slots = new Int32Array(Math.min(capacity * 4, MOST_CAPACITY) * SLOT_WIDTH);
    } else {
      this.slots.set(slot, place);
    }
  }
}
