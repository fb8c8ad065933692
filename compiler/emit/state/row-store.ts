import type { Expression, Identifier } from 'estree';
import type { Layout } from '../../types/index.js';
import type { Column } from '../../ir/column.js';
import { js, literal } from '../code/quote.js';
import { appendTo, builderCode, type ColumnReader, openColumn, type Storage } from '../values/columns.js';
import type { Keep } from '../emitter/frames.js';
import type { Emitter } from '../emitter/index.js';
import { fillExpression } from '../values/template.js';
import { boxed, extend, nullable, present, type Row, type ValueCode, valueOf } from '../values/value.js';
import { MemoryMeter } from './memory-meter.js';

export interface StoredRows {
  count: Expression;
  columns: Column[];
  /** `position` must be cheap. */
  read(column: Column, position: Expression): ValueCode;
  /** The runtime's column, unless the store is light. Only for use right where the store was finished. */
  whole?(column: Column): Expression;
}

export function rowAt(
  stored: StoredRows,
  position: Expression,
  outer: Row,
  columns: Iterable<Column> = stored.columns,
): Row {
  return extend(
    outer,
    [...columns].map((column) => [column, stored.read(column, position)] as const),
  );
}

/** Rows that have columns run out of memory before their count outgrows 32 bits. Rows without any may not. */
export function countLayout(columns: Column[]): Layout {
  return columns.length > 0 ? 'int32' : 'wide';
}

const STORAGE: Storage = { sharesArrays: true };

/** Where a pipeline leaves rows for a later one. All its `append`s are emitted before its `finish`. */
export class RowStore {
  readonly count: Identifier;
  private readonly columns: Column[];
  private readonly holders: Identifier[];
  private readonly meter: MemoryMeter;
  private readonly nullable = new Set<Column>();
  /** Plain arrays, which cost least to make. For inside a loop, where a store is made again for each row. */
  private readonly light: boolean;

  constructor(
    private readonly out: Emitter,
    private readonly name: string,
    columns: Iterable<Column>,
  ) {
    this.columns = [...new Set(columns)];
    this.light = out.isInLoop;
    this.meter = new MemoryMeter(out);
    this.count = out.variable(`${name} count`, literal(0), countLayout(this.columns));
    this.holders = this.columns.map((column) =>
      out.variable(`${name} ${column.name} ${this.light ? 'list' : 'store'}`, this.emptyHolder(column)),
    );
  }

  private emptyHolder({ type }: Column): Expression {
    return this.light ? js`[]` : fillExpression(this.out, builderCode(type, STORAGE));
  }

  /** `isSteady` says that rows come at an even rate, so room can be reserved. New groups do not: they grow rarer. */
  append(row: Row, isSteady = true): void {
    const { out, columns } = this;
    if (columns.length > 0)
      this.meter.add(
        columns.map((column) => valueOf(row, column)),
        columns.map(({ type }) => type),
      );
    columns.forEach((column, i) => {
      const value = valueOf(row, column);
      if (value.isNull) this.nullable.add(column);
      if (this.light) out.write`${this.holders[i]}.push(${boxed(value)});`;
      else appendTo(out, this.holders[i], value);
    });
    if (this.light && this.columns.length > 0) out.write`checkCount(++${this.count});`;
    else out.write`${this.count}++;`;
    if (isSteady && !this.light) out.loops.forecast(this.holders);
  }

  finish(keep: Keep = (hint, value) => this.out.alias(hint, value)): StoredRows {
    return this.open(keep, (column) => !this.nullable.has(column));
  }

  /** Hands over the rows so far and starts again, so more `append`s may follow. */
  take(isNotNull: (column: Column) => boolean): StoredRows {
    const { out } = this;
    const taken = this.open((hint, value) => out.alias(hint, value), isNotNull);
    this.columns.forEach((column, i) => out.write`${this.holders[i]} = ${this.emptyHolder(column)};`);
    out.write`${this.count} = 0;`;
    this.meter.clear();
    return taken;
  }

  private open(keep: Keep, isNotNull: (column: Column) => boolean): StoredRows {
    const readers = new Map(
      this.columns.map((column, i): [Column, ColumnReader] => {
        const { type } = column;
        const name = `${this.name} ${column.name}`;
        const notNull = isNotNull(column);
        if (!this.light)
          return [
            column,
            openColumn(this.out, js`${this.holders[i]}.view()`, { name, type, notNull, keep, storage: STORAGE }),
          ];
        return [column, listReader(keep(`${name} values`, this.holders[i]), notNull)];
      }),
    );
    return {
      count: keep(`${this.name} rows`, this.count),
      columns: this.columns,
      read: (column, position) => readers.get(column)!(position),
      whole: this.light ? undefined : (column) => js`${this.holders[this.columns.indexOf(column)]}.view()`,
    };
  }
}

export function listReader(list: Expression, notNull: boolean): ColumnReader {
  return (position) => (notNull ? present : nullable)(js`${list}[${position}]`);
}
