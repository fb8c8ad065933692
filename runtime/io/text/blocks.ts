// A stretch of text with whole records, which knows the line and column of each place in it.
import * as errors from '../errors.js';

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

export type Origin = Required<Omit<errors.Place, 'excerpt'>>;

export class Block {
  /** Where each record begins. */
  readonly starts: number[] = [];
  /** By column, then by record. A column may be absent, or end early. */
  readonly columns: (Cell[] | undefined)[] = [];

  constructor(
    readonly text: string,
    private readonly origin: Origin,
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
