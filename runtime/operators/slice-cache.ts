import type { TextFields } from '../text/fields.js';
import type { KeyIndex } from './key-index.js';

const FIRST_BITS = 4;
const MOST_BITS = 20;
/** A word's three parts, and then its id plus one. */
const SLOT_WIDTH = 4;

/** Finds the id of a short field without cutting it out of its text: an open-addressed table of packed words. */
export class SliceCache {
  private bits = FIRST_BITS;
  private slots = new Int32Array(SLOT_WIDTH << FIRST_BITS);
  private count = 0;

  constructor(private readonly index: KeyIndex) {}

  add(fields: TextFields): number {
    const slot = fields.isPacked ? this.slots[this.placeOf(fields.low, fields.middle, fields.high) + 3] : 0;
    return slot !== 0 ? slot - 1 : this.addUncached(fields);
  }

  private placeOf(low: number, middle: number, high: number): number {
    const { slots } = this;
    const hash = Math.imul(low ^ Math.imul(middle ^ Math.imul(high, 0xc2b2ae35), 0x85ebca6b), 0x9e3779b1);
    let place = (hash >>> (32 - this.bits)) * SLOT_WIDTH;
    while (
      (slots[place] !== low || slots[place + 1] !== middle || slots[place + 2] !== high) &&
      slots[place + 3] !== 0
    ) {
      place = (place + SLOT_WIDTH) & (slots.length - 1);
    }
    return place;
  }

  private addUncached(fields: TextFields): number {
    const id = this.index.addValue(fields.field());
    if (!fields.isPacked) return id;
    if (this.count * 4 >= 1 << this.bits) {
      if (this.bits === MOST_BITS) return id;
      this.grow();
    }
    this.put(fields.low, fields.middle, fields.high, id + 1);
    this.count++;
    return id;
  }

  private put(low: number, middle: number, high: number, slot: number): void {
    const { slots } = this;
    const place = this.placeOf(low, middle, high);
    slots[place] = low;
    slots[place + 1] = middle;
    slots[place + 2] = high;
    slots[place + 3] = slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(SLOT_WIDTH << ++this.bits);
    for (let place = 0; place < old.length; place += SLOT_WIDTH) {
      if (old[place + 3] !== 0) this.put(old[place], old[place + 1], old[place + 2], old[place + 3]);
    }
  }
}
