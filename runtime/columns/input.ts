// Turns whatever the caller gave for a table into checked batches, reading only the columns that a query uses.
import type { Datum, Value } from '../values.js';
import { type ArrowTable, arrowChunks, arrowValues, isArrowTable, sharedColumn } from './arrow.js';
import type { Builder } from './builders.js';
import type { Batch, Column } from './column.js';
import type { DataType } from './data-type.js';
import * as errors from './errors.js';
import { Table } from './table.js';
import type { UniqueKey } from './unique-key.js';

export interface ColumnSpec {
  name: string;
  /** Absent where a Table's column of the same type might still not fit, as with varchar(3). */
  type?: string;
  /** What kind of values it holds, where `type` is absent. */
  holds?: DataType;
  notNull?: boolean;
  builder(): Builder;
  fromJs(value: unknown): Datum;
  /** Appends this column of each row. Generated, so that V8 specialises the loop to the caller's objects. */
  read?(rows: object[], builder: Builder): void;
  /** The rows that the SQL file itself inserted. */
  initial?(): Value[];
}

export interface TableSpec {
  name: string;
  columns: ColumnSpec[];
  keys?(): UniqueKey[];
  initialLength?: number;
}

/** Data that makes and checks its own batches, as the files of `setof/io` do. */
export interface TableSource {
  /** Gives at least one batch, and only one if `batchRows` is infinite. */
  scanBatches(spec: TableSpec, batchRows: number): Iterable<Batch>;
}

export function isTableSource(data: unknown): data is TableSource {
  return typeof (data as TableSource | undefined)?.scanBatches === 'function';
}

export type TableData<Row = Record<string, unknown>> =
  Iterable<Row> | { [Name in keyof Row]: ArrayLike<Row[Name]> } | ArrowTable | TableSource;

/** Rows that were checked when they were stored. */
export class CheckedRows {
  constructor(
    readonly length: number,
    readonly columns: ReadonlyMap<string, Column>,
  ) {}
}

// Batches start small, so that LIMIT takes little from an iterable.
const FIRST_BATCH = 16;
const LARGEST_BATCH = 4096;

export function* scanTable(data: unknown, spec: TableSpec, batchRows = FIRST_BATCH): Generator<Batch> {
  if (data instanceof CheckedRows) {
    yield { length: data.length, columns: spec.columns.map(({ name }) => data.columns.get(name)!) };
    return;
  }
  if (isTableSource(data)) return yield* data.scanBatches(spec, batchRows);
  const keys = spec.keys?.() ?? [];
  let firstRow = 0;
  for (const batch of convert(data, spec, batchRows)) {
    checkConstraints(batch, spec, keys, firstRow);
    firstRow += batch.length;
    yield batch;
  }
}

/** For a table that is read more than once, which an iterable would not survive. */
export function wholeTable(data: unknown, spec: TableSpec): Batch {
  const [batch] = scanTable(data, spec, Infinity);
  return batch;
}

/** For a scan that cannot wait for its rows. A source that would have it wait is loaded now, before the query begins. */
export function readyTable(data: unknown, spec: TableSpec): Iterable<Batch> {
  return isTableSource(data) ? [wholeTable(data, spec)] : scanTable(data, spec);
}

export function checkConstraints(batch: Batch, spec: TableSpec, keys: UniqueKey[], firstRow: number): void {
  spec.columns.forEach(({ name, notNull }, i) => {
    const row = notNull ? (batch.columns[i].nulls?.subarray(0, batch.length).indexOf(1) ?? -1) : -1;
    if (row >= 0) throw errors.inTable(errors.nullInNotNull(), spec.name, firstRow + row, [name]);
  });
  for (const key of keys) {
    const row = key.add(batch);
    if (row >= 0)
      throw errors.inTable(
        errors.duplicateKey(key.name),
        spec.name,
        firstRow + row,
        key.columns.map((i) => spec.columns[i].name),
      );
  }
}

/** Gives at least one batch. */
function convert(data: unknown, spec: TableSpec, batchRows: number): Iterable<Batch> {
  if (data === undefined || data === null) {
    if (spec.initialLength === undefined) throw errors.missingTable(spec.name);
    return [{ length: spec.initialLength, columns: spec.columns.map(initialColumn) }];
  }
  if (typeof data !== 'object' || Symbol.asyncIterator in data || data instanceof Promise)
    throw errors.badTableData(spec.name, 'is of a kind that cannot be read');
  if (data instanceof Table) {
    const columns = spec.columns.map(
      ({ name, type }) =>
        data.columns[data.fields.findLastIndex((field) => field.name === name && field.type === type)],
    );
    if (columns.every(Boolean)) return [{ length: data.length, columns }];
  }
  if (isArrowTable(data))
    return batchRows === Infinity ? [joinBatches([...fromArrow(data, spec)], spec)] : fromArrow(data, spec);
  if (Symbol.iterator in data) return fromRows(data as Iterable<unknown>, spec, batchRows);
  const [first] = Object.values(data) as ArrayLike<unknown>[];
  return [fromColumns((name) => ownProperty(data, name) as Iterable<unknown>, first?.length ?? 0, spec)];
}

function ownProperty(object: object, name: string): unknown {
  return Object.hasOwn(object, name) ? (object as Record<string, unknown>)[name] : undefined;
}

function initialColumn(column: ColumnSpec): Column {
  const builder = column.builder();
  for (const value of column.initial!()) builder.add(value);
  return builder.view();
}

function buildColumn(column: ColumnSpec, table: string, firstRow: number, fill: (builder: Builder) => void): Column {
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

function fromColumns(
  find: (name: string) => Iterable<unknown> | null | undefined,
  length: number,
  spec: TableSpec,
): Batch {
  const columns = spec.columns.map((column) => {
    const found = find(column.name);
    if (typeof found !== 'object' || found === null)
      throw errors.badTableData(spec.name, `has no column "${column.name}"`);
    const values = Array.isArray(found) || ArrayBuffer.isView(found) ? (found as unknown[]) : Array.from(found);
    if (values.length !== length)
      throw errors.badTableData(spec.name, `has ${length} rows, but ${values.length} in column "${column.name}"`);
    return buildColumn(column, spec.name, 0, (builder) => addValues(builder, column, values));
  });
  return { length, columns };
}

function* chunksOf(data: Iterable<unknown>, size: number): Generator<unknown[]> {
  if (Array.isArray(data)) {
    let start = 0;
    for (; start + size < data.length; start += size, size = Math.min(size * 2, LARGEST_BATCH))
      yield data.slice(start, start + size);
    yield data.slice(start);
    return;
  }
  let rows: unknown[] = [];
  for (const row of data) {
    if (rows.push(row) < size) continue;
    yield rows;
    rows = [];
    size = Math.min(size * 2, LARGEST_BATCH);
  }
  yield rows;
}

function isRow(row: unknown): row is Record<string, unknown> {
  return typeof row === 'object' && row !== null && !Array.isArray(row);
}

function readColumn(column: ColumnSpec, rows: Record<string, unknown>[], builder: Builder): void {
  const { name, read } = column;
  // A row may inherit its getters from a class, but `constructor` and its kin count only as its own.
  if (name in Object.prototype)
    addValues(
      builder,
      column,
      rows.map((row) => ownProperty(row, name)),
    );
  else if (read) read(rows, builder);
  else
    addValues(
      builder,
      column,
      rows.map((row) => row[name]),
    );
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

/** A batch for each record batch, so that their buffers can be shared. */
function* fromArrow(table: ArrowTable, spec: TableSpec): Generator<Batch> {
  const chunks = spec.columns.map(({ name }) => {
    const found = arrowChunks(table, name);
    if (!found) throw errors.badTableData(spec.name, `has no column "${name}"`);
    return found;
  });
  const lengths = chunks[0]?.map(({ length }) => length) ?? [table.numRows];
  // flechette lets each column have batches of its own.
  if (chunks.some((own) => own.length !== lengths.length || own.some(({ length }, i) => length !== lengths[i]))) {
    const alone = spec.columns.map((column) => ({ ...spec, columns: [column] }));
    yield {
      length: table.numRows,
      columns: alone.map((one) => joinBatches([...fromArrow(table, one)], one).columns[0]),
    };
    return;
  }
  if (table.numRows === 0) yield joinBatches([], spec);
  let firstRow = 0;
  for (const [part, length] of lengths.entries()) {
    if (length === 0) continue;
    const columns = spec.columns.map((column, i) => {
      const chunk = chunks[i][part];
      const fill = (builder: Builder): void => addValues(builder, column, arrowValues(chunk));
      return sharedColumn(chunk, column.type) ?? buildColumn(column, spec.name, firstRow, fill);
    });
    yield { length, columns };
    firstRow += length;
  }
}

export function* fromRows(data: Iterable<unknown>, spec: TableSpec, batchRows: number, firstRow = 0): Generator<Batch> {
  for (const chunk of chunksOf(data, batchRows)) {
    const stray = chunk.findIndex((row) => !isRow(row));
    if (stray >= 0)
      throw errors.badTableData(spec.name, `has something other than an object as row ${firstRow + stray + 1}`);
    const rows = chunk as Record<string, unknown>[];
    yield {
      length: rows.length,
      columns: spec.columns.map((column) =>
        buildColumn(column, spec.name, firstRow, (builder) => readColumn(column, rows, builder)),
      ),
    };
    firstRow += rows.length;
  }
}
