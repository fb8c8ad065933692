import type { Batch } from '../../../runtime/columns/column.js';
import type { Field } from '../../types/index.js';
import type { Paint } from '../terminal.js';

/** PostgreSQL's text for each value. */
export type TextRow = (string | null)[];

export interface FormatOptions {
  paint: Paint;
  spreadsheetSafe: boolean;
}

/** Writes one result. It holds back even its header until it is given a batch, as the query may yet fail. */
export interface ResultWriter {
  add(batch: Batch, rows: () => TextRow[]): string | Promise<Uint8Array>;
  end(): string | Promise<Uint8Array>;
}

export type Format = (fields: Field[], options: FormatOptions) => ResultWriter;
