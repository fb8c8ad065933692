// Steps through the fields of a text, packing each short one into three numbers for SliceCache to look up.
import { widthAt } from './characters.js';

/** Three 32-bit numbers hold this many one-byte characters. */
const LONGEST_PACKED = 12;
/** Between these lengths it pays to copy a text into bytes, which can be read four at a time. */
const [SHORTEST_COPIED, LONGEST_COPIED] = [32, 1 << 16];

/** The bytes of the latest such text. An earlier one that is still being split goes back to its characters. */
class Scratch {
  readonly bytes = new Uint8Array(LONGEST_COPIED + 2 * LONGEST_PACKED);
  readonly words = new DataView(this.bytes.buffer);
  private readonly encoder = new TextEncoder();
  ticket = 0;

  /** Returns the ticket by which the bytes are known to be still there, or -1 if the text is not plain ASCII. */
  copy(text: string, delimiter: number): number {
    this.ticket = (this.ticket + 1) & 0x3fffffff;
    const { read, written } = this.encoder.encodeInto(text, this.bytes);
    if (read !== text.length || written !== read || text.includes('\0')) return -1;
    this.bytes[written] = delimiter;
    return this.ticket;
  }
}

let scratch: Scratch | undefined;

function isWorthCopying({ length }: string): boolean {
  return length >= SHORTEST_COPIED && length <= LONGEST_COPIED && typeof TextEncoder === 'function';
}

/** The bits below the first byte of an ASCII `word` that equals those of `pattern`. All of them if none does. */
function maskBefore(word: number, pattern: number): number {
  const difference = word ^ pattern;
  const marks = (difference - 0x01010101) & ~difference & 0x80808080;
  return (((marks & -marks) >>> 7) - 1) | 0;
}

const bytesIn = (mask: number): number => (32 - Math.clz32(mask)) >> 3;

/** A NULL delimiter gives the text's characters, and an empty one the whole of it. */
export class TextFields {
  /** Whether the next three spell out the current field, first character lowest. It then holds no zero. */
  isPacked = false;
  high = 0;
  middle = 0;
  low = 0;
  private from = 0;
  private to = 0;
  private readonly text: string;
  private readonly delimiter: string | null;
  /** Where the next field starts, or -1 after the last. */
  private start: number;
  private readonly ticket: number = -1;
  /** The delimiter, four times over. */
  private readonly pattern: number = 0;

  constructor(text: string | null, delimiter: string | null) {
    this.text = text ??= '';
    this.delimiter = delimiter;
    this.start = text ? 0 : -1;
    if (delimiter?.length === 1 && delimiter < '\x80' && isWorthCopying(text)) {
      this.ticket = (scratch ??= new Scratch()).copy(text, delimiter.charCodeAt(0));
      this.pattern = Math.imul(delimiter.charCodeAt(0), 0x01010101);
    }
  }

  advance(): boolean {
    const { text, start } = this;
    if (start < 0) return false;
    this.from = start;
    if (this.ticket === scratch?.ticket) {
      this.to = this.endInBytes(scratch.words, start);
      this.start = this.to < text.length ? this.to + 1 : -1;
    } else this.advanceByCharacters(start);
    return true;
  }

  private endInBytes(words: DataView, start: number): number {
    const { pattern } = this;
    const low = words.getInt32(start, true);
    const middle = words.getInt32(start + 4, true);
    // Words are of any length, so this is reckoned without a branch that would have to guess it.
    const lowMask = maskBefore(low, pattern);
    const middleMask = maskBefore(middle, pattern) & (lowMask >> 31);
    this.low = low & lowMask;
    this.middle = middle & middleMask;
    this.high = 0;
    this.isPacked = true;
    return middleMask === -1 ? this.endOfLongField(words, start) : start + bytesIn(lowMask) + bytesIn(middleMask);
  }

  private endOfLongField(words: DataView, start: number): number {
    const high = words.getInt32(start + 8, true);
    const mask = maskBefore(high, this.pattern);
    this.high = high & mask;
    if (mask !== -1) return start + 8 + bytesIn(mask);
    const found = this.text.indexOf(this.delimiter!, start + LONGEST_PACKED);
    const end = found < 0 ? this.text.length : found;
    this.isPacked = end === start + LONGEST_PACKED;
    return end;
  }

  private advanceByCharacters(start: number): void {
    const { text, delimiter } = this;
    if (delimiter === null) {
      this.to = start + widthAt(text, start);
      this.start = this.to < text.length ? this.to : -1;
    } else {
      const end = this.find(delimiter, start);
      this.to = end < 0 ? text.length : end;
      this.start = end < 0 ? -1 : end + delimiter.length;
    }
  }

  /** Most fields end before a call of indexOf would have paid for itself. Reading a character costs more than packing it. */
  private find(delimiter: string, start: number): number {
    if (delimiter.length === 0) return -1;
    const { text } = this;
    const wanted = delimiter.charCodeAt(0);
    const near = Math.min(text.length, start + LONGEST_PACKED + 1);
    let high = 0;
    let middle = 0;
    let low = 0;
    let allBits = 0;
    let end = start;
    for (; end < near; end++) {
      const code = text.charCodeAt(end);
      if (code === wanted) break;
      allBits |= code | (code - 1);
      // A shift counts modulo 32.
      const placed = code << (8 * (end - start));
      if (end - start < 4) low |= placed;
      else if (end - start < 8) middle |= placed;
      else high |= placed;
    }
    const isFound = end < near && (delimiter.length === 1 || text.startsWith(delimiter, end));
    this.isPacked = allBits >>> 8 === 0 && (isFound || (end === text.length && end - start <= LONGEST_PACKED));
    this.high = high;
    this.middle = middle;
    this.low = low;
    if (isFound) return end;
    return end === text.length ? -1 : text.indexOf(delimiter, end);
  }

  field(): string {
    return this.text.slice(this.from, this.to);
  }

  fieldUnless(nullText: string | null): string | null {
    const field = this.field();
    return field === nullText ? null : field;
  }
}
