// Cuts text into blocks of whole records, and knows the line and column of each place in one.
import type { Pieces } from '../bytes.js';
import * as errors from '../errors.js';
import { type Decoder, withEnd } from './decode.js';

/** A value as the file writes it, or null. */
export type Cell = string | null;

export interface RecordParser {
  /** The columns met so far. */
  readonly names: readonly string[];
  /** Adds the whole records at the start of a block's text to it, and returns where they end. */
  parse(block: Block, isLast: boolean): number;
  /** Where a column's value is, in the record that begins at `start`. */
  offsetOf(block: Block, start: number, column: number): number;
}

function countLineBreaks(text: string, end: number): number {
  if (text.includes('\r')) return text.slice(0, end).match(/\r\n?|\n/g)?.length ?? 0;
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

const EXCERPT_CHARACTERS = 200;

export class Block {
  /** Where each record begins. */
  readonly starts: number[] = [];
  /** By column, then by record. A column may be absent, or end early. */
  readonly columns: (Cell[] | undefined)[] = [];

  constructor(
    readonly text: string,
    private readonly origin: Required<Omit<errors.Place, 'excerpt'>>,
  ) {}

  placeOf(offset: number): Required<errors.Place> {
    const { text, origin } = this;
    const before = text.slice(0, offset);
    const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
    const leading = before.slice(lineStart);
    const characters = leading.length - (leading.match(/[\udc00-\udfff]/g)?.length ?? 0);
    return {
      file: origin.file,
      line: origin.line + countLineBreaks(text, offset),
      column: (lineStart === 0 ? origin.column : 1) + characters,
      excerpt: [leading.slice(-EXCERPT_CHARACTERS), text.slice(offset, offset + EXCERPT_CHARACTERS).split(/[\r\n]/)[0]],
    };
  }

  fail(offset: number, error: unknown): never {
    throw errors.inFile(error, this.placeOf(offset));
  }
}

const LONG_RECORD = 1 << 16;
const LONGEST_RECORD = 1 << 27;

export async function* blocksOf(
  pieces: Pieces,
  file: string,
  decoder: Decoder,
  parser: RecordParser,
): AsyncGenerator<Block> {
  let origin = { file, line: 1, column: 1 };
  let pending = '';
  let nextTry = 0;
  const fail = (before: string, error: Error): never =>
    new Block(pending + before, origin).fail(pending.length + before.length, error);

  for await (const [piece, isLast] of withEnd(pieces)) {
    const decoded = decoder.decode(piece, isLast, fail);
    // Unlike `+`, joining makes one flat string, which is faster to step through.
    pending = pending.length < LONG_RECORD ? [pending, decoded].join('') : pending + decoded;
    if (pending.length < nextTry && !isLast) continue;
    // A carriage return may be half of a line break.
    const block = new Block(!isLast && pending.endsWith('\r') ? pending.slice(0, -1) : pending, origin);
    const end = parser.parse(block, isLast);
    pending = pending.slice(end);
    if (pending.length > LONGEST_RECORD) block.fail(end, errors.recordTooLong());
    // A long record is tried again only when its text has doubled, so that the work stays linear.
    nextTry = pending.length > LONG_RECORD ? pending.length * 2 : 0;
    origin = block.placeOf(end);
    if (block.starts.length > 0) yield block;
  }
}
