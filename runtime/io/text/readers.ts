// The byte readers of one pass over a file.
import type { Column } from '../../columns/column.js';
import type { DataType } from '../../columns/data-type.js';
import { isSqlError } from '../errors.js';
import { jsonSpanReader, scalarReader, type SpanReader } from '../scan/columns.js';
import { ESCAPED, BARE, type Spans } from '../scan/spans.js';
import { stringsOf } from '../scan/text.js';
import type { Cell } from './blocks.js';
import { stringOf } from './json.js';
import type { Records } from './records.js';

/** What differs between the cells of CSV and those of JSON. */
export interface CellSyntax {
  readerOf(type: DataType): SpanReader | undefined;
  /** As the parser would have given them. */
  cellsOf(spans: Spans): Cell[];
}

function rewritten(spans: Spans, lowestKind: number, rewrite: (written: string) => string): Cell[] {
  const { cells, first, stride } = spans;
  return stringsOf(spans).map((cell, row) =>
    (cells[first + row * stride + 1] & 3) < lowestKind ? cell : rewrite(cell!),
  );
}

export function csvSyntax(quote: string): CellSyntax {
  const unescape = (written: string): string => written.replaceAll(quote + quote, quote);
  return { readerOf: (type) => scalarReader(type, unescape), cellsOf: (spans) => rewritten(spans, ESCAPED, unescape) };
}

export const JSON_SYNTAX: CellSyntax = {
  readerOf: (type) => jsonSpanReader(type, (written) => stringOf(`"${written}"`)),
  cellsOf: (spans) => rewritten(spans, BARE + 1, (written) => `"${written}"`),
};

interface Reading {
  read?: SpanReader;
  /** The last result, as inference and the query ask for the same one. */
  spans?: Spans;
  column?: Column;
}

export class ByteReaders {
  private readonly readings = new Map<string, Reading>();

  constructor(private readonly syntax: CellSyntax) {}

  /** Undefined unless every cell is a plain spelling of this type. */
  read(records: Records, column: number, type: DataType): Column | undefined {
    const spans = records.spans(column);
    if (!spans) return undefined;
    const key = `${column} ${JSON.stringify(type)}`;
    if (!this.readings.has(key)) this.readings.set(key, { read: this.syntax.readerOf(type) });
    const reading = this.readings.get(key)!;
    try {
      if (reading.spans !== spans) Object.assign(reading, { spans, column: reading.read?.(spans) });
      return reading.column;
    } catch (error) {
      // The slower way will meet it again, and say where it is.
      if (isSqlError(error)) return undefined;
      throw error;
    }
  }
}
