import { notSupported } from '../../../runtime/errors.js';
import { requireRelation } from '../../bind/queries/from.js';
import { resolveTypeName } from '../../bind/typing/type-name.js';
import { bindDataStatement } from '../../bind/writes/statement.js';
import type { Catalog, Schema } from '../../catalog/catalog.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import type { Field } from '../../types/index.js';
import type { Column } from '../../ir/column.js';
import { resultOf } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { withParameters } from '../binding.js';
import type { DataContext } from '../context.js';
import { compileDataStatement } from '../writes/statement.js';
import { addConstraint, checkClauses } from './constraints.js';
import * as errors from './errors.js';
import { joinFamily, requireRelative, withInheritedFields } from './families.js';
import { copyLike } from './like.js';
import { placeRelation } from './names.js';
import { addSerial, serialType } from './sequences.js';
import { portableFields } from './portable.js';
import { defineTable, requireColumn } from './tables.js';

export function fieldOf(catalog: Catalog, { name, type }: ast.ColumnDefinition): Field {
  const serial = serialType(type);
  return serial ? { name, type: serial } : { name, ...resolveTypeName(type, catalog) };
}

export function addColumnClauses(
  catalog: Catalog,
  table: TableDefinition,
  column: TableColumn,
  { type, constraints, at }: ast.ColumnDefinition,
): void {
  const serial: ast.Constraint[] = serialType(type) ? [{ kind: 'Identity', always: false, options: {}, at }] : [];
  checkClauses(column.name, [...serial, ...constraints]);
  if (serial.length > 0) addSerial(catalog, table, column, {}, at);
  for (const constraint of constraints) addConstraint(catalog, table, constraint, column);
}

/** The table is entered before its constraints are added, since they may name it. */
export function tableFromElements(
  catalog: Catalog,
  schema: Schema,
  name: string,
  { elements, parents = [], columnOptions = [], at }: ast.CreateTable,
): TableDefinition {
  const modelOf = ({ table }: ast.LikeTable): TableDefinition => requireRelation(table.parts, catalog, table.at);
  const models = new Map(elements.filter((element) => element.kind === 'Like').map((like) => [like, modelOf(like)]));
  const fields = elements.flatMap((element) => {
    if (element.kind === 'Column') return fieldOf(catalog, element);
    return element.kind === 'Like' ? models.get(element)!.columns : [];
  });
  const table = defineTable(
    schema,
    name,
    withInheritedFields(
      parents.map((parent) => requireRelative(catalog, parent)),
      fields,
      at,
    ),
    at,
  );
  catalog.enterRelation(table);
  for (const { name: column, constraints } of columnOptions)
    for (const constraint of constraints) addConstraint(catalog, table, constraint, requireColumn(table, column, at));
  for (const element of elements) {
    if (element.kind === 'Like') copyLike(catalog, models.get(element)!, table, element);
    else if (element.kind !== 'Column') addConstraint(catalog, table, element);
    else
      addColumnClauses(
        catalog,
        table,
        table.columns.find((column) => column.name === element.name)!,
        element,
      );
  }
  return table;
}

export function createTable(context: DataContext, statement: ast.CreateTable): void {
  const { catalog } = context;
  const place = placeRelation(catalog, statement);
  if (place) joinFamily(context, tableFromElements(catalog, place.schema, place.name, statement), statement);
}

/** The columns of a table or view that is made from a query. */
export function fieldsFromQuery(
  query: { columns: Column[]; names: string[] },
  { columns: names = [], at }: ast.CreateTableAs | ast.CreateView,
): Field[] {
  if (names.length > query.columns.length)
    throw errors.badDefinition('there are more column names than the query has columns', at);
  return query.columns.map(({ type, modifiers, collation }, i) => ({
    name: names[i] ?? query.names[i],
    type,
    modifiers,
    collation: collation?.name,
  }));
}

/** Enters a table that has nothing but columns, and that no statement could make again. */
function enterPlainTable({ catalog, history }: DataContext, table: TableDefinition): void {
  const { schema, name } = table;
  const fieldsIn = portableFields(table.columns, catalog);
  history.record(
    () => catalog.enterRelation(table),
    ({ catalog: copy }) => copy.enterRelation(defineTable(copy.schema(schema), name, fieldsIn(copy))),
    true,
  );
}

export function createTableAs(context: DataContext, statement: ast.CreateTableAs): number {
  const { catalog } = context;
  const { parameters, ...query } = withParameters(catalog, (scope) => bindDataStatement(statement.query, scope));
  if (parameters.length > 0) throw notSupported('parameters in CREATE TABLE AS', statement.at);
  const place = placeRelation(catalog, statement);
  if (!place) return 0;
  const table = defineTable(place.schema, place.name, fieldsFromQuery(resultOf(query.main)!, statement), statement.at);
  if (statement.withData) {
    const [rows] = compileDataStatement(context, query, []).start([], Infinity).batches!;
    context.stores.of(table).load(rows);
  }
  enterPlainTable(context, table);
  return context.stores.of(table).length;
}
