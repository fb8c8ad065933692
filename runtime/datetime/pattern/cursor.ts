import { isSpace } from '../../text/characters.js';
import { impossibleField, patternMismatch } from '../errors.js';
import { fitsInt32 } from '../interval/value.js';

/** ASCII white space and punctuation. */
export function isSeparator(character: string): boolean {
  return /[\t-\r -/:-@[-`{-~]/.test(character);
}

/** A place in the text that to_date or to_timestamp is reading. */
export class Cursor {
  position = 0;

  constructor(readonly text: string) {}

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  peek(offset = 0): string {
    return this.text.charAt(this.position + offset);
  }

  skipCharacter(): void {
    this.position += (this.text.codePointAt(this.position) ?? 0) > 0xffff ? 2 : 1;
  }

  /** Tells how many there were. */
  skipSpaces(): number {
    const start = this.position;
    while (!this.isAtEnd && isSpace(this.text.charCodeAt(this.position))) this.position++;
    return this.position - start;
  }

  /** Reads exactly `width` characters, a sign included, or without a width all the digits there are. */
  integer(name: string, width?: number): number {
    this.skipSpaces();
    const end = width === undefined ? this.text.length : this.position + width;
    const sign = this.peek();
    if (sign === '-' || sign === '+') this.position++;
    const start = this.position;
    let value = 0;
    for (; this.position < end; this.position++) {
      const digit = this.text.charCodeAt(this.position) - 48;
      if (!(digit >= 0 && digit <= 9)) break;
      value = value * 10 + digit;
    }
    if (this.position === start) throw patternMismatch(this.text, `${name} needs a number`);
    if (width !== undefined && this.position < end) {
      throw patternMismatch(this.text, `${name} needs ${width} digits here; FM${name} would take fewer`);
    }
    if (sign === '-') value = 0 - value;
    if (!fitsInt32(value)) throw impossibleField(this.text);
    return value;
  }

  /** Reads the longest of the words that fits, in any case, and gives its index. */
  word(name: string, words: string[], length = Infinity): number {
    let best = -1;
    let bestLength = 0;
    words.forEach((whole, i) => {
      const word = whole.slice(0, length).toLowerCase();
      const found = this.text.slice(this.position, this.position + word.length).toLowerCase();
      if (found !== word || word.length <= bestLength) return;
      best = i;
      bestLength = word.length;
    });
    if (best < 0) throw patternMismatch(this.text, `nothing there is a value of ${name}`);
    this.position += bestLength;
    return best;
  }
}
