// Brings stored rows into line with a change to a definition.
import { shapedLike } from '../../../runtime/array/bounds.js';
import type { Batch, Column as StoredColumn } from '../../../runtime/columns/column.js';
import type { Datum, SqlArray, Value } from '../../../runtime/values.js';
import { materialize } from '../../bind/queries/query.js';
import { scanOf } from '../../bind/queries/relations.js';
import { rewriteStored } from '../../catalog/stored.js';
import type { TableCheck, TableColumn, TableDefinition } from '../../catalog/table.js';
import { containsType, type SqlType } from '../../types/index.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { newBuilder } from '../builders.js';
import type { Engine } from '../engine.js';
import { compileQuery } from '../query.js';
import { TableStore } from '../storage/store.js';
import { setColumns } from './columns.js';
import * as errors from './errors.js';

type Convert = (value: Datum) => Value;

function buildColumn(type: SqlType, length: number, valueAt: (row: number) => Value): StoredColumn {
  const builder = newBuilder(type);
  for (let row = 0; row < length; row++) builder.add(valueAt(row));
  return builder.view();
}

/** Stores the rows anew, which checks them against NOT NULL and the keys. */
function setRows(engine: Engine, table: TableDefinition, rows: Batch): void {
  engine.storeOf(table).checkIdle();
  const store = new TableStore(table, engine);
  store.load(rows);
  engine.replaceStore(store);
}

/** The value of an expression on each row, in which `standIns` are the table's columns. */
export function valuesOver(engine: Engine, table: TableDefinition, standIns: Column[], value: Expr): StoredColumn {
  if (engine.storeOf(table).length === 0) return buildColumn(value.type, 0, () => null);
  const relation = materialize(scanOf(table, standIns), [value]);
  return compileQuery(engine, { ...relation, names: ['value'], parameters: [] }).batch([]).columns[0];
}

export function setColumnValues(engine: Engine, table: TableDefinition, position: number, values: StoredColumn): void {
  const { length, columns } = engine.storeOf(table).batch();
  setRows(engine, table, { length, columns: columns.with(position, values) });
}

/** -1 if there is none. */
export function firstFalseRow(engine: Engine, table: TableDefinition, standIns: Column[], condition: Expr): number {
  const verdicts = valuesOver(engine, table, standIns, condition);
  const { length } = engine.storeOf(table);
  for (let row = 0; row < length; row++) if (verdicts.get(row) === false) return row;
  return -1;
}

export function checkRows(engine: Engine, table: TableDefinition, { name, columns, condition }: TableCheck): void {
  const row = firstFalseRow(engine, table, columns, condition);
  if (row >= 0) throw errors.rowBreaksCheck(name, table.name, row);
}

/** Applies `convert` to each value of type `target` within a value of `type`. */
function convertWithin(value: Value, type: SqlType, target: SqlType, convert: Convert): Value {
  if (value === null || !containsType(type, target)) return value;
  if (type === target) return convert(value);
  if (type.base) return convertWithin(value, type.base, target, convert);
  const parts = value as SqlArray;
  const converted = parts.map((part, i) => convertWithin(part, type.element ?? type.fields![i].type, target, convert));
  return shapedLike(converted, parts);
}

export function tablesHolding({ catalog }: Engine, target: SqlType): TableDefinition[] {
  return catalog
    .allRelations()
    .filter(({ kind, columns }) => kind === 'table' && columns.some(({ type }) => containsType(type, target)));
}

/** Converts every value of a type that the database holds, in rows and in definitions. */
export function convertValues(engine: Engine, target: SqlType, convert: Convert): void {
  for (const table of tablesHolding(engine, target)) {
    const { length, columns } = engine.storeOf(table).batch();
    const converted = table.columns.map(({ type }, i) =>
      containsType(type, target)
        ? buildColumn(type, length, (row) => convertWithin(columns[i].get(row), type, target, convert))
        : columns[i],
    );
    setRows(engine, table, { length, columns: converted });
  }
  rewriteStored(engine.catalog, target, {
    expr: (expr) =>
      expr.kind === 'Const' ? { ...expr, value: convertWithin(expr.value, expr.type, target, convert) } : expr,
  });
}

/** Gives a relation other columns. New ones hold NULL. */
export function reshape(engine: Engine, relation: TableDefinition, columns: TableColumn[]): void {
  const sources = columns.map((column) => relation.columns.indexOf(column));
  if (sources.length === relation.columns.length && sources.every((source, i) => source === i)) return;
  const old = engine.storeOf(relation).batch();
  setColumns(engine.catalog, relation, columns);
  setRows(engine, relation, {
    length: old.length,
    columns: columns.map(({ type }, i) => old.columns[sources[i]] ?? buildColumn(type, old.length, () => null)),
  });
  convertValues(engine, relation.rowType, (record) => sources.map((source) => (record as Value[])[source] ?? null));
}
