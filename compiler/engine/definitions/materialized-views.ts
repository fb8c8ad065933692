import { notSupported } from '../../../runtime/errors.js';
import { expandView } from '../../bind/queries/relations.js';
import type { TableDefinition } from '../../catalog/table.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import { compileQuery } from '../query.js';
import { fieldsFromQuery } from './create-table.js';
import { relationOfKind } from './drop.js';
import * as errors from './errors.js';
import { placeRelation } from './names.js';
import { setRows } from './rows.js';
import { defineTable } from './tables.js';
import { bindStoredQuery } from './views.js';

function fill(context: DataContext, table: TableDefinition): number {
  const { catalog } = context;
  const relation = expandView(catalog, { ...table, view: table.materialized!.query });
  const names = table.columns.map(({ name }) => name);
  const rows = compileQuery(context, { ...relation, names, parameters: [] }).batch([]);
  setRows(context, table, rows);
  catalog.journal.assign(table.materialized!, 'isPopulated', true);
  return rows.length;
}

export function createMaterializedView(context: DataContext, statement: ast.CreateTableAs): number {
  const { catalog } = context;
  const { query, names, readsTemporary } = bindStoredQuery(catalog, statement.query);
  if (readsTemporary) throw notSupported('a materialized view of a temporary table', statement.at);
  const place = placeRelation(catalog, statement);
  if (!place) return 0;
  const fields = fieldsFromQuery({ columns: query.columns, names }, statement);
  const table = defineTable(place.schema, place.name, fields, statement.at);
  table.materialized = { query, isPopulated: false };
  catalog.enterRelation(table);
  return statement.withData ? fill(context, table) : 0;
}

export function refresh(context: DataContext, { name, concurrently, withData, at }: ast.Refresh): void {
  const table = relationOfKind(context.catalog, name, 'materialized view');
  const materialized = table.materialized!;
  if (concurrently && !materialized.isPopulated)
    throw notSupported('CONCURRENTLY for a materialized view that has no data', at);
  if (concurrently && !withData) throw errors.badDefinition('CONCURRENTLY cannot go with WITH NO DATA', at);
  if (concurrently && table.keys.length === 0)
    throw errors.wrongState(`to be refreshed CONCURRENTLY, "${table.name}" needs a unique index on plain columns`, at);
  if (withData) return void fill(context, table);
  context.stores.of(table).truncate();
  context.catalog.journal.assign(materialized, 'isPopulated', false);
}
