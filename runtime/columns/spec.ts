// What a query tells the runtime about a table, and the steps of building its columns that every kind of data shares.
import type { Datum, Value } from '../values.js';
import type { ArrowDecoder } from './arrow.js';
import type { Builder } from './builders.js';
import type { Batch, Column } from './column.js';
import type { DataType } from './data-type.js';
import * as errors from './errors.js';
import type { UniqueKey } from './unique-key.js';

export interface ColumnSpec {
  name: string;
  /** Absent where a Table's column of the same type might still not fit, as with varchar(3). */
  type?: string;
  /** What kind of values it holds, where `type` is absent. */
  holds?: DataType;
  notNull?: boolean;
  /** Another column's name differs from this one's only in letter case. */
  hasNamesake?: boolean;
  builder(): Builder;
  fromJs(value: unknown): Datum;
  /** Appends this column of each row. Generated, so that V8 specialises the loop to the caller's objects. */
  read?(rows: object[], from: number, to: number, builder: Builder): void;
  /** For arrays: the rows' own, if every one of them can be read as it is. */
  borrow?(rows: object[], from: number, to: number): Column | undefined;
  /** Reads a part of an Arrow column. It is named here so that a module holds only the decoders that its columns need. */
  fromArrow?: ArrowDecoder;
  /** The rows that the SQL file itself inserted. */
  initial?(): Value[];
}

export interface TableSpec {
  name: string;
  columns: ColumnSpec[];
  keys?(): UniqueKey[];
  initialLength?: number;
}

export function ownProperty(object: object, name: string): unknown {
  return Object.hasOwn(object, name) ? (object as Record<string, unknown>)[name] : undefined;
}

export function buildColumn(
  column: ColumnSpec,
  table: string,
  firstRow: number,
  fill: (builder: Builder) => void,
): Column {
  const builder = column.builder();
  try {
    fill(builder);
  } catch (error) {
    throw errors.inTable(error, table, firstRow + builder.length, [column.name]);
  }
  return builder.view();
}

export function addValues(builder: Builder, { fromJs }: ColumnSpec, values: ArrayLike<unknown>): void {
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value === null || value === undefined) builder.pushNull();
    else builder.push(fromJs(value));
  }
}

export function joinBatches(batches: Batch[], spec: TableSpec): Batch {
  if (batches.length === 1) return batches[0];
  const columns = spec.columns.map((column, i) => {
    const builder = column.builder();
    for (const batch of batches) for (let row = 0; row < batch.length; row++) builder.add(batch.columns[i].get(row));
    return builder.view();
  });
  return { length: batches.reduce((sum, { length }) => sum + length, 0), columns };
}
