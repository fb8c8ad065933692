// Steps over JSON in its bytes. Each function returns where its value ends, or the complement of where it gave up.
import { enlarged } from '../../columns/growth.js';
import { CLOSE_BRACE, CLOSE_BRACKET, OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../../json/scanner.js';
import { BARE, ESCAPED, NULL_CELL, QUOTED, type Spans } from './spans.js';

export const COMMA = 0x2c;
export const COLON = 0x3a;
const BACKSLASH = 0x5c;
const MINUS = 0x2d;
const ZERO = 0x30;
const LETTER_N = 0x6e;
const DEEPEST = 64;

function isDigit(code: number): boolean {
  return code >= ZERO && code <= 0x39;
}

export function skipSpace(bytes: Uint8Array, start: number): number {
  let at = start;
  for (let code = bytes[at]; code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09);)
    code = bytes[++at];
  return at;
}

/** The first quote, backslash or control character. */
function skipPlainText(bytes: Uint8Array, start: number): number {
  let at = start;
  for (let code = bytes[at]; code !== QUOTE && code !== BACKSLASH && code >= 0x20;) code = bytes[++at];
  return at;
}

function skipEscape(bytes: Uint8Array, at: number): number {
  const letter = String.fromCharCode(bytes[at + 1]);
  if (letter !== 'u') return '"\\/bfnrt'.includes(letter) ? at + 2 : ~at;
  for (let i = at + 2; i < at + 6; i++) {
    const lower = bytes[i] | 0x20;
    if (!isDigit(bytes[i]) && (lower < 0x61 || lower > 0x66)) return ~i;
  }
  return at + 6;
}

/** From within a string. */
export function skipString(bytes: Uint8Array, start: number): number {
  for (let at = start; ;) {
    at = skipPlainText(bytes, at);
    if (bytes[at] !== BACKSLASH) return bytes[at] === QUOTE ? at + 1 : ~at;
    if ((at = skipEscape(bytes, at)) < 0) return at;
  }
}

function skipDigits(bytes: Uint8Array, start: number): number {
  let at = start;
  while (isDigit(bytes[at])) at++;
  return at === start ? ~at : at;
}

function skipNumber(bytes: Uint8Array, start: number): number {
  let at = bytes[start] === MINUS ? start + 1 : start;
  at = bytes[at] === ZERO ? at + 1 : skipDigits(bytes, at);
  if (at >= 0 && bytes[at] === 0x2e) at = skipDigits(bytes, at + 1);
  if (at < 0 || (bytes[at] | 0x20) !== 0x65) return at;
  return skipDigits(bytes, bytes[at + 1] === MINUS || bytes[at + 1] === 0x2b ? at + 2 : at + 1);
}

function skipWord(bytes: Uint8Array, at: number, word: string): number {
  for (let i = 1; i < word.length; i++) if (bytes[at + i] !== word.charCodeAt(i)) return ~(at + i);
  return at + word.length;
}

function skipNested(bytes: Uint8Array, start: number, closer: number, depth: number): number {
  let at = skipSpace(bytes, start + 1);
  if (bytes[at] === closer) return at + 1;
  if (depth > DEEPEST) return ~at;
  for (;;) {
    if (closer === CLOSE_BRACE) {
      if (bytes[at] !== QUOTE) return ~at;
      if ((at = skipString(bytes, at + 1)) < 0) return at;
      if (bytes[(at = skipSpace(bytes, at))] !== COLON) return ~at;
      at = skipSpace(bytes, at + 1);
    }
    at = isDigit(bytes[at]) ? skipNumber(bytes, at) : skipValue(bytes, at, depth + 1);
    if (at < 0) return at;
    if (bytes[(at = skipSpace(bytes, at))] !== COMMA) return bytes[at] === closer ? at + 1 : ~at;
    at = skipSpace(bytes, at + 1);
  }
}

export function skipValue(bytes: Uint8Array, at: number, depth: number): number {
  const code = bytes[at];
  if (code === QUOTE) return skipString(bytes, at + 1);
  if (code <= 0x39) return skipNumber(bytes, at);
  if (code === OPEN_BRACKET) return skipNested(bytes, at, CLOSE_BRACKET, depth);
  if (code === OPEN_BRACE) return skipNested(bytes, at, CLOSE_BRACE, depth);
  if (code === LETTER_N) return skipWord(bytes, at, 'null');
  return code === 0x74 ? skipWord(bytes, at, 'true') : code === 0x66 ? skipWord(bytes, at, 'false') : ~at;
}

/** Steps over a value, and notes its span at `cells[place]`. */
export function noteValue(bytes: Uint8Array, at: number, cells: Int32Array, place: number): number {
  const code = bytes[at];
  if (code !== QUOTE) {
    const end = skipValue(bytes, at, 0);
    cells[place] = at;
    cells[place + 1] = code === LETTER_N ? NULL_CELL : ((end - at) << 2) | BARE;
    return end;
  }
  const stop = skipPlainText(bytes, at + 1);
  const end = bytes[stop] === QUOTE ? stop + 1 : skipString(bytes, stop);
  cells[place] = at + 1;
  cells[place + 1] = ((end - at - 2) << 2) | (end === stop + 1 ? QUOTED : ESCAPED);
  return end;
}

/** The elements of cells that are known to be sound JSON, if each is an array or NULL. */
export function elementSpans(lists: Spans): { offsets: Int32Array; elements: Spans } | undefined {
  const { bytes, cells: outer, first, stride, length } = lists;
  const offsets = new Int32Array(length + 1);
  let size = 0;
  for (let row = 0; row < length; row++) size += outer[first + row * stride + 1] >> 2;
  let cells = new Int32Array((size >> 3) * 2 + 2);
  let count = 0;
  for (let row = 0, cell = first; row < length; offsets[++row] = count, cell += stride) {
    if (outer[cell + 1] === NULL_CELL) continue;
    if ((outer[cell + 1] & 3) !== BARE || bytes[outer[cell]] !== OPEN_BRACKET) return undefined;
    for (let at = skipSpace(bytes, outer[cell] + 1); bytes[at] !== CLOSE_BRACKET;) {
      if (count * 2 === cells.length) cells = enlarged(cells);
      at = skipSpace(bytes, noteValue(bytes, at, cells, count++ * 2));
      if (bytes[at] === COMMA) at = skipSpace(bytes, at + 1);
    }
  }
  return { offsets, elements: { bytes, cells, first: 0, stride: 2, length: count } };
}
