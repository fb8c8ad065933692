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
import type { DataContext } from '../context.js';
import { compileQuery } from '../query.js';
import { setColumns } from './columns.js';
import * as errors from './errors.js';

type Convert = (value: Datum) => Value;

function buildColumn(type: SqlType, length: number, valueAt: (row: number) => Value): StoredColumn {
  const builder = newBuilder(type);
  for (let row = 0; row < length; row++) builder.add(valueAt(row));
  return builder.view();
}

/** Stores the rows anew, which checks them against NOT NULL and the keys. */
export function setRows(context: DataContext, table: TableDefinition, rows: Batch): void {
  context.stores.of(table).checkIdle();
  context.stores.replace(table, rows);
}

/** The value of an expression on each row, in which `standIns` are the table's columns. */
export function valuesOver(
  context: DataContext,
  table: TableDefinition,
  standIns: Column[],
  value: Expr,
): StoredColumn {
  if (context.stores.of(table).length === 0) return buildColumn(value.type, 0, () => null);
  const relation = materialize(scanOf(table, standIns), [value]);
  return compileQuery(context, { ...relation, names: ['value'], parameters: [] }).batch([]).columns[0];
}

export function setColumnValues(
  context: DataContext,
  table: TableDefinition,
  position: number,
  values: StoredColumn,
): void {
  const { length, columns } = context.stores.of(table).batch();
  setRows(context, table, { length, columns: columns.with(position, values) });
}

/** -1 if there is none. */
export function firstFalseRow(
  context: DataContext,
  table: TableDefinition,
  standIns: Column[],
  condition: Expr,
): number {
  const verdicts = valuesOver(context, table, standIns, condition);
  const { length } = context.stores.of(table);
  for (let row = 0; row < length; row++) if (verdicts.get(row) === false) return row;
  return -1;
}

export function checkRows(
  context: DataContext,
  table: TableDefinition,
  { name, columns, condition }: TableCheck,
): void {
  const row = firstFalseRow(context, table, columns, condition);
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

export function tablesHolding({ catalog }: DataContext, target: SqlType): TableDefinition[] {
  return catalog
    .allRelations()
    .filter(({ kind, columns }) => kind === 'table' && columns.some(({ type }) => containsType(type, target)));
}

/** Converts every value of a type that the database holds, in rows and in definitions. */
export function convertValues(context: DataContext, target: SqlType, convert: Convert): void {
  for (const table of tablesHolding(context, target)) {
    const { length, columns } = context.stores.of(table).batch();
    const converted = table.columns.map(({ type }, i) =>
      containsType(type, target)
        ? buildColumn(type, length, (row) => convertWithin(columns[i].get(row), type, target, convert))
        : columns[i],
    );
    setRows(context, table, { length, columns: converted });
  }
  rewriteStored(context.catalog, target, {
    expr: (expr) =>
      expr.kind === 'Const' ? { ...expr, value: convertWithin(expr.value, expr.type, target, convert) } : expr,
  });
}

/** Gives a relation other columns. New ones hold NULL. */
export function reshape(context: DataContext, relation: TableDefinition, columns: TableColumn[]): void {
  const sources = columns.map((column) => relation.columns.indexOf(column));
  if (sources.length === relation.columns.length && sources.every((source, i) => source === i)) return;
  const old = context.stores.of(relation).batch();
  setColumns(context.catalog, relation, columns);
  setRows(context, relation, {
    length: old.length,
    columns: columns.map(({ type }, i) => old.columns[sources[i]] ?? buildColumn(type, old.length, () => null)),
  });
  convertValues(context, relation.rowType, (record) => sources.map((source) => (record as Value[])[source] ?? null));
}
