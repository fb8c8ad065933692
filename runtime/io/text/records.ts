// Cuts a file into runs of whole records. A scanner takes those that are plainly written, and the parser the others.
import type { Pieces } from '../bytes.js';
import * as errors from '../errors.js';
import { PADDING, type Scan, type Scanner, type Spans, spansOf, utf8Bytes, utf8Text } from '../scan/spans.js';
import { Block, type Cell, type Origin, type RecordParser } from './blocks.js';
import { type Decoder, withEnd } from './decode.js';

export interface Records {
  readonly length: number;
  /** It may end early, or be empty, where the rest are NULL. */
  cells(column: number, limit?: number): Cell[];
  /** Absent if the parser read these records. */
  spans(column: number): Spans | undefined;
  /** The text that a record is in, and where it begins. */
  find(row: number): { block: Block; start: number };
}

/** One reading of a file from its start. */
export interface Pass {
  file: string;
  decoder: Decoder;
  parser: RecordParser;
  scanner?: Scanner;
  /** The text before the first record. */
  preamble: string;
  /** Whether records are used after later ones have been asked for, so that their bytes must not be overwritten. */
  isKept: boolean;
  /** Called on each wanted column before it is read. */
  prepare(spans: Spans): void;
  cellsOf(spans: Spans): Cell[];
}

function parsedRecords(block: Block): Records {
  return {
    length: block.starts.length,
    cells: (column, limit) => block.columns[column]?.slice(0, limit) ?? [],
    spans: () => undefined,
    find: (row) => ({ block, start: block.starts[row] }),
  };
}

function scannedRecords(bytes: Uint8Array, from: number, scan: Scan, origin: Origin, pass: Pass): Records {
  const { slots, width } = pass.scanner!;
  const columns = Array.from(slots, (slot) => (slot < 0 ? undefined : spansOf(bytes, scan, slot, width)));
  for (const spans of columns) if (spans) pass.prepare(spans);
  const cells: Cell[][] = [];
  return {
    length: scan.length,
    cells(column, limit = Infinity) {
      const spans = columns[column];
      if (!spans) return [];
      return limit < scan.length ? pass.cellsOf({ ...spans, length: limit }) : (cells[column] ??= pass.cellsOf(spans));
    },
    spans: (column) => columns[column],
    find: (row) => ({
      block: new Block(utf8Text(bytes.subarray(from, scan.end)), origin),
      start: utf8Text(bytes.subarray(from, scan.starts[row])).length,
    }),
  };
}

function isCharacterStart(byte: number): boolean {
  return (byte & 0xc0) !== 0x80;
}

function originAfter(bytes: Uint8Array, from: number, { end, lineBreaks }: Scan, origin: Origin): Origin {
  let [at, characters] = [end, 0];
  for (; at > from && bytes[at - 1] !== 0x0a && bytes[at - 1] !== 0x0d; at--)
    if (isCharacterStart(bytes[at - 1])) characters++;
  return { file: origin.file, line: origin.line + lineBreaks, column: (at > from ? 1 : origin.column) + characters };
}

/** How much the parser is given when the scanner stops. It doubles each time that this happens within one piece. */
const FIRST_STRETCH = 1 << 11;
const LONG_RECORD = 1 << 16;
const LONGEST_RECORD = 1 << 27;

/** The bytes that have arrived, and are not yet part of a record. */
class Pending {
  bytes = new Uint8Array();
  from = 0;
  to = 0;
  /** Holds the last records that were given out, which stay sound until there are others. */
  private spare = new Uint8Array();
  isInUse = false;

  constructor(private readonly isKept: boolean) {}

  append(piece: Uint8Array): void {
    const rest = this.bytes.subarray(this.from, this.to);
    const size = rest.length + piece.length;
    if (this.isInUse) [this.bytes, this.spare] = [this.isKept ? new Uint8Array() : this.spare, this.bytes];
    if (this.bytes.length < size + PADDING) this.bytes = new Uint8Array(size + rest.length + FIRST_STRETCH);
    if (this.from > 0 || rest.buffer !== this.bytes.buffer) this.bytes.set(rest);
    this.bytes.set(piece, rest.length);
    this.bytes.fill(0, size, size + PADDING);
    [this.from, this.to, this.isInUse] = [0, size, false];
  }

  /** The text of about this many bytes. */
  text(size: number): string {
    let end = Math.min(this.from + size, this.to);
    while (!isCharacterStart(this.bytes[end] ?? 0)) end++;
    return utf8Text(this.bytes.subarray(this.from, end));
  }
}

export async function* recordsOf(pieces: Pieces, pass: Pass): AsyncGenerator<Records> {
  const { file, decoder, parser, scanner, preamble } = pass;
  const pending = new Pending(pass.isKept);
  let origin: Origin = new Block(preamble, { file, line: 1, column: 1 }).placeOf(preamble.length);
  let toSkip = utf8Bytes(preamble).length;
  let nextTry = 0;
  const fail = (before: string, error: Error): never => {
    const text = pending.text(Infinity) + before;
    return new Block(text, toSkip > 0 ? { file, line: 1, column: 1 } : origin).fail(text.length, error);
  };

  for await (const [piece, isLast] of withEnd(pieces)) {
    pending.append(decoder.toUtf8(piece, isLast, fail));
    if (pending.to < Math.max(nextTry, toSkip) && !isLast) continue;
    [pending.from, toSkip] = [toSkip, 0];
    for (let stretch = scanner ? FIRST_STRETCH : LONG_RECORD; ; stretch *= 2) {
      const { bytes, from, to } = pending;
      const scan = scanner?.scan(bytes, from, to);
      if (scan && scan.length > 0) {
        pending.isInUse = true;
        yield scannedRecords(bytes, from, scan, origin, pass);
        [origin, pending.from] = [originAfter(bytes, from, scan, origin), scan.end];
      }
      // A piece that gave nothing may be all that a slow stream has sent, so the parser has its say.
      if (scan && scan.length > 0 && !scan.isStuck && !isLast) break;
      const isRest = pending.from + stretch >= to;
      const text = pending.text(stretch);
      // A carriage return may be half of a line break.
      const block = new Block(!(isLast && isRest) && text.endsWith('\r') ? text.slice(0, -1) : text, origin);
      const end = parser.parse(block, isLast && isRest);
      pending.from += utf8Bytes(text.slice(0, end)).length;
      origin = block.placeOf(end);
      if (block.starts.length > 0) yield parsedRecords(block);
      if (isRest) break;
    }
    const left = pending.to - pending.from;
    if (left > LONGEST_RECORD) new Block(pending.text(FIRST_STRETCH), origin).fail(0, errors.recordTooLong());
    // A long record is tried again only when its text has doubled, so that the work stays linear.
    nextTry = left > LONG_RECORD ? left * 2 : 0;
  }
}
