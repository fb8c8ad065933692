// Batches from the caller's row objects.
import { kindOf } from '../kinds.js';
import type { Builder } from './builders.js';
import type { Batch, Column } from './column.js';
import * as errors from './errors.js';
import { addValues, buildColumn, type ColumnSpec, ownProperty, type TableSpec } from './spec.js';

const LARGEST_BATCH = 4096;

interface Chunk {
  rows: Record<string, unknown>[];
  from: number;
  to: number;
}

function* chunksOf(data: Iterable<unknown>, size: number): Generator<Chunk> {
  let rows = Array.isArray(data) ? (data as Chunk['rows']) : [];
  let from = 0;
  if (rows === data) {
    for (; from + size < rows.length; from += size, size = Math.min(size * 2, LARGEST_BATCH))
      yield { rows, from, to: from + size };
  } else {
    for (const row of data) {
      if (rows.push(row as Record<string, unknown>) < size) continue;
      yield { rows, from, to: size };
      rows = [];
      size = Math.min(size * 2, LARGEST_BATCH);
    }
  }
  yield { rows, from, to: rows.length };
}

/** These keep what they hold somewhere other than in named properties, so every column would be NULL. */
const NOT_ROWS = /^(Array|Map|Set|Date|Promise)$/;

function checkRows({ rows, from, to }: Chunk, table: string, firstRow: number): void {
  for (let i = from; i < to; i++) {
    const row = rows[i];
    if (row?.constructor === Object || (typeof row === 'object' && row !== null && !NOT_ROWS.test(kindOf(row))))
      continue;
    throw errors.badTableData(table, `has a value of type ${kindOf(row)} as row ${firstRow + i - from + 1}`);
  }
}

/** SQL folds `userId` to `userid`, which rows with a `userId` would fill with NULLs. */
function checkLetterCase({ name, hasNamesake }: ColumnSpec, { rows, from, to }: Chunk, table: string): void {
  for (let i = from; i < to && !hasNamesake && !(name in rows[i]); i++) {
    for (const key in rows[i])
      if (key.toLowerCase() === name.toLowerCase())
        throw errors.badTableData(table, `has no column "${name}", but "${key}"`);
  }
}

function borrowed({ borrow }: ColumnSpec, { rows, from, to }: Chunk): Column | undefined {
  try {
    return borrow?.(rows, from, to);
  } catch {
    // Copying meets the same fault, and can say where it is.
    return undefined;
  }
}

function columnOf(column: ColumnSpec, chunk: Chunk, table: string, firstRow: number): Column {
  const { name, read } = column;
  const { rows, from, to } = chunk;
  // A row may inherit its getters from a class, but `constructor` and its kin count only as its own.
  const isInherited = name in Object.prototype;
  const fill = (builder: Builder): void => {
    builder.reserve(to - from);
    if (read && !isInherited) read(rows, from, to, builder);
    else
      addValues(
        builder,
        column,
        rows.slice(from, to).map((row) => (isInherited ? ownProperty(row, name) : row[name])),
      );
  };
  return (isInherited ? undefined : borrowed(column, chunk)) ?? buildColumn(column, table, firstRow, fill);
}

export function* fromRows(data: Iterable<unknown>, spec: TableSpec, batchRows: number, firstRow = 0): Generator<Batch> {
  for (const chunk of chunksOf(data, batchRows)) {
    let columns: Column[] = [];
    try {
      columns = spec.columns.map((column) => columnOf(column, chunk, spec.name, firstRow));
    } finally {
      // What is not an object shows as an error or as NULLs, so a column without either has vouched for every row.
      if (columns.every(({ nulls }) => nulls !== null)) checkRows(chunk, spec.name, firstRow);
    }
    const length = chunk.to - chunk.from;
    spec.columns.forEach((column, i) => {
      if (columns[i].nulls?.[0]) checkLetterCase(column, chunk, spec.name);
    });
    yield { length, columns };
    firstRow += length;
  }
}
