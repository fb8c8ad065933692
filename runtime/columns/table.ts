import { currentSession, withSession } from '../session.js';
import type { Batch, Column } from './column.js';

export interface ResultField {
  name: string;
  /** As `format_type` spells it. */
  type: string;
}

/** Makes the caller's form of one row. */
export type RowReader<Row> = (columns: Column[], row: number) => Row;

/** A whole result, in columns. It iterates as row objects, and any query takes it as a table's data. */
export class Table<Row = Record<string, unknown>> implements Iterable<Row> {
  readonly length: number;
  /** @internal */
  readonly columns: Column[];
  private readonly session = currentSession();

  /** @internal */
  constructor(
    readonly fields: readonly ResultField[],
    { length, columns }: Batch,
    private readonly readRow: RowReader<Row>,
  ) {
    this.length = length;
    this.columns = columns;
  }

  /** The row at `index`, counted from 0. */
  at(index: number): Row | undefined {
    return index >= 0 && index < this.length
      ? withSession(this.session, () => this.readRow(this.columns, index))
      : undefined;
  }

  *[Symbol.iterator](): Iterator<Row> {
    for (let index = 0; index < this.length; index++) yield this.at(index)!;
  }
}
