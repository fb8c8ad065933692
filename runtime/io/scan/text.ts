// Text from its bytes. While a column has few words, a cell is hashed straight to its code, and no string is made.
import { TextColumn } from '../../columns/column.js';
import { countingCodes } from '../../columns/counting.js';
import { enlarged } from '../../columns/growth.js';
import { hasSurrogates } from '../../text/characters.js';
import { ESCAPED, NULL_CELL, nullsOf, sameBytes, type Spans, utf8Text } from './spans.js';

// V8 makes a longer slice a view of the whole block, which a value that is kept would then keep alive.
const LONGEST_COPIED_SLICE = 12;

export function detached(text: string): string {
  return text.length > LONGEST_COPIED_SLICE ? ` ${text}`.slice(1) : text;
}

/** Each cell as it is written, without its quotes. They are decoded together, as each call of a decoder is slow. */
export function stringsOf({ bytes, cells, first, stride, length }: Spans): (string | null)[] {
  let size = length;
  for (let row = 0; row < length; row++) size += cells[first + row * stride + 1] >> 2;
  const packed = new Uint8Array(size);
  for (let row = 0, cell = first, to = 0; row < length; row++, cell += stride, to++)
    for (let at = cells[cell], end = at + (cells[cell + 1] >> 2); at < end; at++) packed[to++] = bytes[at];
  const strings: (string | null)[] = utf8Text(packed).split('\0');
  const holdsZeros = strings.length > length + 1;
  strings.length = length;
  for (let row = 0, cell = first; row < length; row++, cell += stride) {
    if (cells[cell + 1] === NULL_CELL) strings[row] = null;
    else if (holdsZeros) strings[row] = utf8Text(bytes.subarray(cells[cell], cells[cell] + (cells[cell + 1] >> 2)));
  }
  return strings;
}

/** As `stringsOf`, for values that may outlive their block. */
export function keptStringsOf(spans: Spans): (string | null)[] {
  const { cells, first, stride, length } = spans;
  const strings = stringsOf(spans);
  for (let row = 0, cell = first + 1; row < length; row++, cell += stride)
    if (cells[cell] >> 2 > LONGEST_COPIED_SLICE) strings[row] = detached(strings[row]!);
  return strings;
}

const MOST_WORDS = 1 << 13;
const LONGEST_WORD = 64;
const SLOTS = MOST_WORDS * 2;
const NO_CODE = -1;

/** Reads one column, a block at a time. Its blocks share their codes. */
export class TextReader {
  private readonly words: (string | null)[] = [null];
  private readonly dictionary = new Map<string | null, number>([[null, 0]]);
  private slots?: Uint16Array;
  /** The bytes of the words, and by code where each is. */
  private pool = new Uint8Array(256);
  private poolSize = 0;
  private starts = new Int32Array(16);
  private sizes = new Int32Array(16);
  private spellings = 0;
  private isNarrow = true;
  private hasManyWords = false;

  constructor(private readonly unescape: (written: string) => string) {}

  read(spans: Spans): TextColumn {
    const codes = this.hasManyWords ? undefined : this.codesOf(spans);
    if (codes) return new TextColumn(this.words, codes, nullsOf(spans), this.dictionary, this.isNarrow);
    this.hasManyWords = true;
    const { cells, first, stride, length } = spans;
    const words = keptStringsOf(spans);
    for (let row = 0, cell = first + 1; row < length; row++, cell += stride)
      if ((cells[cell] & 3) === ESCAPED) words[row] = this.unescape(words[row]!);
    return new TextColumn(words, countingCodes(length), nullsOf(spans), null);
  }

  private codesOf({ bytes, cells, first, stride, length }: Spans): Int32Array | undefined {
    const slots = (this.slots ??= new Uint16Array(SLOTS));
    const codes = new Int32Array(length);
    for (let row = 0, cell = first; row < length; row++, cell += stride) {
      const tag = cells[cell + 1];
      if (tag === NULL_CELL) continue;
      const from = cells[cell];
      const size = tag >> 2;
      if (size > LONGEST_WORD) return undefined;
      let code: number;
      if ((tag & 3) === ESCAPED) code = this.codeOfWord(this.unescape(utf8Text(bytes.subarray(from, from + size))));
      else {
        let hash = size;
        for (let at = from; at < from + size; at++) hash = Math.imul(hash ^ bytes[at], 0x9e3779b1);
        let slot = (hash >>> 16) & (SLOTS - 1);
        while ((code = slots[slot]) !== 0 && !this.isWord(code, bytes, from, size)) slot = (slot + 1) & (SLOTS - 1);
        if (code === 0) slots[slot] = code = this.add(bytes.subarray(from, from + size));
      }
      if (code === NO_CODE) return undefined;
      codes[row] = code;
    }
    return codes;
  }

  private isWord(code: number, bytes: Uint8Array, from: number, size: number): boolean {
    const start = this.starts[code];
    return this.sizes[code] === size && sameBytes(bytes, from, this.pool, start, size);
  }

  private add(written: Uint8Array): number {
    const code = this.codeOfWord(utf8Text(written));
    // Bytes that are not UTF-8 could give two spellings one code, and fill the slots.
    if (code === NO_CODE || this.spellings++ > MOST_WORDS) return NO_CODE;
    if (code >= this.starts.length)
      [this.starts, this.sizes] = [enlarged(this.starts, code + 1), enlarged(this.sizes, code + 1)];
    if (this.poolSize + written.length > this.pool.length) this.pool = enlarged(this.pool);
    this.pool.set(written, this.poolSize);
    this.starts[code] = this.poolSize;
    this.sizes[code] = written.length;
    this.poolSize += written.length;
    return code;
  }

  private codeOfWord(word: string): number {
    let code = this.dictionary.get(word);
    if (code !== undefined) return code;
    if (this.words.length === MOST_WORDS) return NO_CODE;
    this.dictionary.set(word, (code = this.words.push(word) - 1));
    if (hasSurrogates(word)) this.isNarrow = false;
    return code;
  }
}
