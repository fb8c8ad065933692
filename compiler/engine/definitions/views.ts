import type { Relation } from '../../ir/plan.js';
import { bindRelation, withDistinctColumns } from '../../bind/queries/query.js';
import { rootScope } from '../../bind/scope.js';
import { sameModifiers } from '../../bind/typing/coerce.js';
import { type Catalog, TEMPORARY_SCHEMA } from '../../catalog/catalog.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import { isRelation, type TableDefinition } from '../../catalog/table.js';
import { Uses } from '../../catalog/uses.js';
import type * as ast from '../../syntax/ast/index.js';
import { setColumns } from './columns.js';
import { fieldsFromQuery } from './create-table.js';
import * as errors from './errors.js';
import { forKeeping } from './expressions.js';
import { checkRelationNameFree } from './names.js';
import { defineTable } from './tables.js';

/** A query that the catalog is to keep. */
export function bindStoredQuery(
  catalog: Catalog,
  node: ast.Query,
): { query: Relation; names: string[]; readsTemporary: boolean } {
  const { plan, columns, names } = withDistinctColumns(bindRelation(node, rootScope({ catalog, stored: true })));
  const query = { plan: forKeeping.plan(plan), columns };
  const { objects } = new Uses(catalog).add(query);
  const readsTemporary = [...objects].some((used) => isRelation(used) && used.schema === TEMPORARY_SCHEMA);
  return { query, names, readsTemporary };
}

export function createView(catalog: Catalog, statement: ast.CreateView): void {
  const { parts, at } = statement.name;
  const { query: view, names, readsTemporary } = bindStoredQuery(catalog, statement.query);
  const schema = catalog.creationSchema(parts, statement.temporary || readsTemporary, at);
  const name = parts.at(-1)!;
  const fields = fieldsFromQuery({ columns: view.columns, names }, statement);
  const definition: TableDefinition = {
    ...defineTable(schema, name, fields, at),
    kind: 'view',
    view,
    checkOption: statement.checkOption,
  };

  const old = statement.replace ? schema.relations.get(name) : undefined;
  if (old) return replaceView(catalog, old, definition, at);
  checkRelationNameFree(schema, name, at);
  catalog.enterRelation(definition);
}

/** The view keeps its identity, so what reads it reads the new query. It may only gain columns, at the end. */
function replaceView(
  catalog: Catalog,
  old: TableDefinition,
  { columns, view, checkOption }: TableDefinition,
  at: number,
): void {
  if (!old.view) throw wrongKindOfRelation(old.name, old.kind, 'a view', at);
  old.columns.forEach(({ name, type, modifiers }, i) => {
    const column = columns.at(i);
    if (column?.name !== name || column.type !== type || !sameModifiers(column.modifiers, modifiers))
      throw errors.badTableDefinition(`column ${i + 1} of the view must stay "${name}", of type ${type.name}`, at);
  });
  catalog.journal.assign(old, 'view', view);
  catalog.journal.assign(old, 'checkOption', checkOption);
  setColumns(catalog, old, [...old.columns, ...columns.slice(old.columns.length)]);
}
