import {
  ArrayColumn,
  BooleanColumn,
  type Column,
  FlatColumn,
  NumericColumn,
  TextColumn,
} from '../../../runtime/columns/column.js';
import type { Shape } from '../../../runtime/values.js';

/** A dense column of the given rows of another. Text shares the other's words. */
export function gather(column: Column, rows: Int32Array): Column {
  const nulls = column.nulls && pick(column.nulls, rows);
  if (column instanceof TextColumn)
    return new TextColumn(column.words, pick(column.codes, rows), nulls, column.dictionary, column.isNarrow);
  if (column instanceof NumericColumn)
    return new NumericColumn(pick(column.digits, rows), pick(column.scales, rows), nulls);
  if (column instanceof BooleanColumn) return new BooleanColumn(pick(column.values, rows), nulls);
  if (!(column instanceof ArrayColumn)) return new FlatColumn(pick((column as FlatColumn).values, rows), nulls);

  const { offsets: old } = column;
  const offsets = new Int32Array(rows.length + 1);
  const shapes = new Map<number, Shape>();
  rows.forEach((row, i) => {
    offsets[i + 1] = offsets[i] + old[row + 1] - old[row];
    const shape = column.shapeAt(row);
    if (shape) shapes.set(i, shape);
  });
  const items = new Int32Array(offsets[rows.length]);
  rows.forEach((row, i) => {
    for (let item = offsets[i]; item < offsets[i + 1]; item++) items[item] = old[row] + item - offsets[i];
  });
  return new ArrayColumn(offsets, gather(column.items, items), nulls, shapes.size > 0 ? shapes : null);
}

/** In an array of the same kind. */
export function pick<T extends ArrayLike<unknown>>(values: T, rows: Int32Array): T {
  if (Array.isArray(values)) return Array.from(rows, (row) => values[row]) as unknown as T;
  const picked = new (values.constructor as new (length: number) => unknown[])(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked as unknown as T;
}
