// Turns whatever the caller gave for a table into checked batches, reading only the columns that a query uses.
import { kindOf } from '../kinds.js';
import { fromArrow } from './arrow-batches.js';
import { type ArrowTable, isArrowTable } from './arrow.js';
import type { Batch, Column } from './column.js';
import * as errors from './errors.js';
import { fromRows } from './row-objects.js';
import { addValues, buildColumn, type ColumnSpec, joinBatches, ownProperty, type TableSpec } from './spec.js';
import { Table } from './table.js';
import type { UniqueKey } from './unique-key.js';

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
  if (typeof data !== 'object' || Symbol.asyncIterator in data || kindOf(data) === 'Promise')
    throw errors.badTableData(spec.name, 'cannot be read');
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

function initialColumn(column: ColumnSpec): Column {
  const builder = column.builder();
  for (const value of column.initial!()) builder.add(value);
  return builder.view();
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
