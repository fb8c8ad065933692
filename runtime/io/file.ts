// What every format's reader provides, and how its chunks become a table's checked batches.
import type { Batch, Column } from '../columns/column.js';
import type { DataField, DataType } from '../columns/data-type.js';
import { duplicateKey, nullInNotNull } from '../columns/errors.js';
import type { ColumnSpec, TableSpec } from '../columns/spec.js';
import { inFile, missingColumn } from './errors.js';
import type { Batches } from './feed.js';

/** Some rows of a file, whose columns are converted only when they are asked for. */
export interface Chunk {
  length: number;
  column(spec: ColumnSpec, table: TableSpec): Column;
  /** Adds to an error where in the file a value is. */
  locate(error: unknown, row: number, column: string): unknown;
}

/** The rest of a file has shown that its start gave the wrong types. */
export class WrongGuess extends Error {}

export interface Guess {
  /** Reads the file for its types, unless a scan has already been to its end. It may throw WrongGuess. */
  confirm(): Promise<void>;
}

/** The query has no use for a row whose value is NULL, or outside this range. It is a hint, and the query still tests each row. */
export interface Bound {
  column: string;
  /** An integer type, a date or a timestamp. */
  type: string;
  low: number;
  high: number;
}

export interface DataFile {
  /** The columns as the file names them, with types that lose nothing. It may read the whole file. */
  fields(): Promise<DataField[]>;
  /** Whether the type of the field at this position is only a default. */
  hasOnlyNulls?(column: number): boolean;
  /**
   * Lets `fields` answer from the start of the file, and saves a pass over it. The scan checks the columns that it reads
   * and those that are `watched`, and may throw WrongGuess. Nothing that it gives is to be trusted before `confirm`.
   */
  guess?(watched: (name: string) => boolean): Promise<Guess | undefined>;
  /** With `wanted`, other columns may be left unread, and a chunk is sound only until the next is asked for. */
  chunks(wanted?: readonly string[], bounds?: readonly Bound[]): AsyncIterable<Chunk>;
}

export function foldName(name: string): string {
  return name.normalize('NFC').trim().toLowerCase();
}

/** `First Name` as `first_name`. */
export function plainName(name: string): string {
  return foldName(name).replace(/[\s-]+/g, '_');
}

/** The position of the column that best matches a name, or -1. */
export function findColumn(names: readonly string[], wanted: string): number {
  for (const spell of [String, foldName, plainName]) {
    const index = names.findIndex((name) => spell(name) === spell(wanted));
    if (index >= 0) return index;
  }
  return -1;
}

export function requireColumn(file: string, names: readonly string[], wanted: string): number {
  const index = findColumn(names, wanted);
  if (index < 0) throw inFile(missingColumn(wanted, names), { file });
  return index;
}

/** Gives each field the first of its spellings that no other field has a better claim to. */
export function respell(fields: DataField[], spellings: (name: string) => string[]): DataField[] {
  const names = fields.map(({ name }) => name);
  return fields.map(({ name, type }, index) => ({
    name: spellings(name).find((spelling) => findColumn(names, spelling) === index) ?? name,
    type,
  }));
}

export function dataTypeNamed(name: string): DataType {
  return name.endsWith('[]') ? { element: name.slice(0, -2) } : name;
}

export function dataTypeOfSpec({ holds, type = 'text' }: ColumnSpec): DataType {
  return holds ?? dataTypeNamed(type);
}

export function buildColumn<T>(
  chunk: Chunk,
  spec: ColumnSpec,
  values: ArrayLike<T | null | undefined>,
  toJs: (value: T) => unknown,
): Column {
  const builder = spec.builder();
  try {
    for (let row = 0; row < chunk.length; row++) {
      const given = values[row];
      const value = given === null || given === undefined ? null : toJs(given);
      if (value === null) builder.pushNull();
      else builder.push(spec.fromJs(value));
    }
  } catch (error) {
    throw chunk.locate(error, builder.length, spec.name);
  }
  return builder.view();
}

/** For formats without lines. */
export function rowLocator(file: string, firstRow: number): Chunk['locate'] {
  return (error, row, column) => inFile(error, { file }, `row ${firstRow + row + 1}, column "${column}"`);
}

/** Makes the batches of one scan, and checks its constraints as it goes. */
export function batchMaker(spec: TableSpec): (chunk: Chunk) => Batch {
  const keys = spec.keys?.() ?? [];
  return (chunk) => {
    const batch = { length: chunk.length, columns: spec.columns.map((column) => chunk.column(column, spec)) };
    spec.columns.forEach(({ name, notNull }, i) => {
      const row = notNull ? (batch.columns[i].nulls?.subarray(0, batch.length).indexOf(1) ?? -1) : -1;
      if (row >= 0) throw chunk.locate(nullInNotNull(), row, name);
    });
    for (const key of keys) {
      const row = key.add(batch);
      if (row >= 0) throw chunk.locate(duplicateKey(key.name), row, spec.columns[key.columns[0]].name);
    }
    return batch;
  };
}

export async function* batchesOf(file: DataFile, spec: TableSpec, bounds?: readonly Bound[]): Batches {
  const makeBatch = batchMaker(spec);
  for await (const chunk of file.chunks(
    spec.columns.map(({ name }) => name),
    bounds,
  ))
    yield () => makeBatch(chunk);
}
