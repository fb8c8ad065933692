// Finds the wanted cells of separated values in their bytes, making no string.
import { enlarged } from '../../columns/growth.js';
import type { Dialect } from '../text/csv.js';
import { BARE, ESCAPED, NULL_CELL, QUOTED, type Scan, type Scanner } from './spans.js';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const TAB = 0x09;
const ONES = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;
/** In each byte, the first code that cannot be a line break. */
const PAST_BREAKS = 0x0e0e0e0e;

export function isScannable({ delimiter, quote, escape }: Dialect): boolean {
  return !/[^\t -~]/.test(delimiter + quote) && (escape ?? quote) === quote && delimiter !== quote;
}

export class CsvScanner implements Scanner {
  readonly slots: Int32Array;
  readonly width: number;
  private readonly delimiter: number;
  private readonly quote: number;
  private readonly keepsSpaces: boolean;
  private expectedRows = 64;
  /** Of the record that is being read. */
  private innerBreaks = 0;
  private kind = QUOTED;

  constructor(dialect: Dialect, columnCount: number, wanted: readonly number[]) {
    this.slots = new Int32Array(columnCount).fill(-1);
    wanted.forEach((column, slot) => (this.slots[column] = slot));
    this.width = wanted.length;
    this.delimiter = dialect.delimiter.charCodeAt(0);
    this.quote = dialect.quote === 'none' ? -1 : dialect.quote.charCodeAt(0);
    this.keepsSpaces = dialect.keepSpaces;
  }

  scan(bytes: Uint8Array, from: number, to: number): Scan {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const stride = this.width * 2;
    let starts = new Int32Array(this.expectedRows);
    let cells = new Int32Array(starts.length * stride);
    let [length, end, lineBreaks] = [0, from, 0];
    for (;;) {
      if (length === starts.length) [starts, cells] = [enlarged(starts), enlarged(cells)];
      this.innerBreaks = 0;
      const next = this.record(bytes, view, end, cells, length * stride);
      if (next < 0) {
        this.expectedRows = length + (length >> 3) + 16;
        return { cells, starts, length, end, lineBreaks, isStuck: ~next < to - 1 };
      }
      starts[length++] = end;
      lineBreaks += 1 + this.innerBreaks;
      end = next;
    }
  }

  /** Returns where the next record begins, or the complement of where it gave up. */
  private record(bytes: Uint8Array, view: DataView, start: number, cells: Int32Array, base: number): number {
    const { slots, delimiter, quote } = this;
    const delimiters = Math.imul(delimiter, ONES);
    const last = slots.length - 1;
    let at = start;
    let isFilled = false;
    for (let column = 0; ; column++) {
      let from = at;
      let code = bytes[at];
      if (code <= SPACE) {
        while (this.isBlank(code)) code = bytes[++at];
        if (!this.keepsSpaces) from = at;
        else if (code === quote && at > from) return ~at;
      }
      let to: number;
      let kind = BARE;
      if (code === quote) {
        from = at + 1;
        to = this.closingQuote(bytes, from);
        if (to < 0) return to;
        kind = this.kind;
        code = bytes[(at = to + 1)];
      } else {
        // Four bytes at a time. The lowest flag is set by the first byte that is the delimiter or a control character.
        for (;;) {
          const word = view.getInt32(at, true);
          const other = word ^ delimiters;
          const flags = (((other - ONES) & ~other) | ((word - PAST_BREAKS) & ~word)) & HIGH_BITS;
          if (flags === 0) {
            at += 4;
            continue;
          }
          at += (31 - Math.clz32(flags & (0 - flags))) >> 3;
          code = bytes[at];
          if (code === delimiter || code !== TAB) break;
          at++;
        }
        to = at;
      }
      if (to > from) isFilled = true;
      const slot = slots[column];
      if (slot >= 0) {
        if (kind === BARE && !this.keepsSpaces) while (to > from && this.isBlank(bytes[to - 1])) to--;
        cells[base + slot * 2] = from;
        cells[base + slot * 2 + 1] = to === from && kind === BARE ? NULL_CELL : ((to - from) << 2) | kind;
      }
      if (column === last) {
        if (code === RETURN) code = bytes[++at];
        return code === LINE_FEED && isFilled ? at + 1 : ~at;
      }
      if (code !== delimiter) return ~at;
      at++;
    }
  }

  private isBlank(code: number): boolean {
    return (code === SPACE || code === TAB) && code !== this.delimiter;
  }

  private closingQuote(bytes: Uint8Array, from: number): number {
    const { quote } = this;
    this.kind = QUOTED;
    for (let at = from; ; at++) {
      const code = bytes[at];
      if (code === quote) {
        if (bytes[at + 1] !== quote) return at;
        this.kind = ESCAPED;
        at++;
      } else if (code <= RETURN) {
        if (code === 0) return ~at;
        if (code === LINE_FEED || (code === RETURN && bytes[at + 1] !== LINE_FEED)) this.innerBreaks++;
      }
    }
  }
}
