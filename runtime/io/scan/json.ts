// Finds the wanted members of JSON rows in their bytes. A key that the parser has not met stops it.
import { enlarged } from '../../columns/growth.js';
import { CLOSE_BRACE, OPEN_BRACE, QUOTE } from '../../json/scanner.js';
import type { JsonParser } from '../text/json.js';
import { COLON, COMMA, noteValue, skipSpace, skipString, skipValue } from './json-values.js';
import { PADDING, type Scan, type Scanner, utf8Bytes, utf8Text } from './spans.js';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;

/** A key with its quotes, as words to compare with the input. */
class Key {
  readonly words: Int32Array;
  readonly size: number;
  /** Picks the bytes of the last word that belong to the key. */
  readonly lastMask: number;
  /** The keys that have followed this one, the latest first. Most records repeat an order. */
  readonly followers: Key[] = [];

  constructor(
    name: string,
    readonly slot: number,
  ) {
    const bytes = utf8Bytes(JSON.stringify(name));
    this.size = bytes.length;
    this.words = new Int32Array((bytes.length + 3) >> 2);
    bytes.forEach((byte, i) => (this.words[i >> 2] |= byte << ((i & 3) * 8)));
    this.lastMask = (-1 >>> ((-bytes.length & 3) * 8)) | 0;
  }

  /** It reads no further than the first word that differs, so never beyond the padding. */
  isAt(view: DataView, at: number): boolean {
    const { words } = this;
    const last = words.length - 1;
    for (let i = 0; i < last; i++) if (view.getInt32(at + i * 4, true) !== words[i]) return false;
    return (view.getInt32(at + last * 4, true) & this.lastMask) === words[last];
  }
}

const MOST_FOLLOWERS = 8;

export class JsonRowScanner implements Scanner {
  readonly slots: number[] = [];
  width = 0;
  private readonly keys = new Map<string, Key>();
  private readonly opening = new Key('', -1);
  private expectedRows = 64;

  constructor(
    private readonly parser: JsonParser,
    private readonly isWanted: (name: string) => boolean,
  ) {}

  scan(bytes: Uint8Array, from: number, to: number): Scan {
    const { parser } = this;
    for (const name of parser.names.slice(this.slots.length)) {
      this.slots.push(this.isWanted(name) ? this.width++ : -1);
      this.keys.set(name, new Key(name, this.slots.at(-1)!));
    }
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const stride = this.width * 2;
    let starts = new Int32Array(this.expectedRows);
    let cells = new Int32Array(starts.length * stride);
    let [length, end] = [0, from];
    for (;;) {
      if (length === starts.length) [starts, cells] = [enlarged(starts), enlarged(cells)];
      let start = skipSpace(bytes, end);
      const needsComma = parser.isInArray && parser.isAfterElement;
      const isReady = parser.trailer === undefined && (!needsComma || bytes[start] === COMMA);
      if (needsComma && isReady) start = skipSpace(bytes, start + 1);
      const next = isReady ? this.record(bytes, view, start, cells, length * stride) : ~start;
      if (next < 0) {
        this.expectedRows = length + (length >> 3) + 16;
        const lineBreaks = countLineBreaks(bytes.subarray(from, end));
        return { cells, starts, length, end, lineBreaks, isStuck: ~next < to - PADDING };
      }
      starts[length++] = start;
      parser.isAfterElement = true;
      end = next;
    }
  }

  /** Returns where the record ends, or the complement of where it gave up. */
  private record(bytes: Uint8Array, view: DataView, start: number, cells: Int32Array, base: number): number {
    if (bytes[start] !== OPEN_BRACE) return ~start;
    let at = skipSpace(bytes, start + 1);
    if (bytes[at] === CLOSE_BRACE) return at + 1;
    for (let key = this.opening; ; at = skipSpace(bytes, at + 1)) {
      const { followers } = key;
      if (followers.length > 0 && followers[0].isAt(view, at)) {
        key = followers[0];
        at += key.size;
      } else {
        const end = bytes[at] === QUOTE ? skipString(bytes, at + 1) : ~at;
        if (end < 0) return end;
        const found = this.follower(key, bytes, view, at, end);
        if (!found) return ~at;
        [key, at] = [found, end];
      }
      if (bytes[(at = skipSpace(bytes, at))] !== COLON) return ~at;
      at = skipSpace(bytes, at + 1);
      at = key.slot < 0 ? skipValue(bytes, at, 0) : noteValue(bytes, at, cells, base + key.slot * 2);
      if (at < 0) return at;
      if (bytes[(at = skipSpace(bytes, at))] !== COMMA) return bytes[at] === CLOSE_BRACE ? at + 1 : ~at;
    }
  }

  private follower({ followers }: Key, bytes: Uint8Array, view: DataView, at: number, end: number): Key | undefined {
    for (const known of followers) if (known.isAt(view, at)) return known;
    const key = this.keys.get(JSON.parse(utf8Text(bytes.subarray(at, end))) as string);
    if (key && !followers.includes(key) && followers.unshift(key) > MOST_FOLLOWERS) followers.pop();
    return key;
  }
}

function countLineBreaks(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; at += 4) {
    const word = at + 4 <= bytes.length ? view.getInt32(at, true) : 0;
    if (((word - 0x0e0e0e0e) & ~word & 0x80808080) === 0) continue;
    for (let i = at; i < at + 4 && i < bytes.length; i++)
      if (bytes[i] === LINE_FEED || (bytes[i] === RETURN && bytes[i + 1] !== LINE_FEED)) count++;
  }
  return count;
}
