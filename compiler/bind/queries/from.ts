import type { Catalog } from '../../catalog/catalog.js';
import { readOnlyCatalog, wrongKindOfRelation } from '../../catalog/errors.js';
import { kindOf, type TableDefinition } from '../../catalog/table.js';
import { columnForField, join, ref, selectAll, SINGLE_ROW } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Plan } from '../../ir/plan.js';
import { columnsOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { bindJsonTable } from '../json/table.js';
import { inClause, type NamedValue, type Scope, scopesFrom, type Source } from '../scope.js';
import { nearestName } from '../suggest.js';
import { bindFunctionTable } from './function-table.js';
import { bindJoin } from './join.js';
import { bindRelation, outputsOf, withDistinctColumns } from './query.js';
import { rowsOf, scanOf } from './relations.js';

/** The last source is the item as a whole; any before it are parts of a join. */
export interface BoundItem {
  plan: Plan;
  sources: Source[];
}

/** Adds the clause's sources to `scope`. */
export function bindFrom(items: ast.FromItem[], scope: Scope): Plan {
  let plan: Plan | undefined;
  for (const item of items) {
    const bound = bindFromItem(item, inClause(scope, 'FROM'));
    checkDistinctNames(scope.sources, bound.sources, item.at);
    scope.sources = [...scope.sources, ...bound.sources];
    plan = plan ? join('inner', plan, bound.plan) : bound.plan;
  }
  return plan ?? SINGLE_ROW;
}

/** `scope.sources` holds the items before this one, which it may see if it is lateral. */
export function bindFromItem(item: ast.FromItem, scope: Scope): BoundItem {
  const bound = dispatch(item, scope);
  for (const column of columnsOf(bound.plan)) scope.level.owned.add(column);
  return bound;
}

function dispatch(item: ast.FromItem, scope: Scope): BoundItem {
  switch (item.kind) {
    case 'TableRef':
      return bindCteRef(item, scope) ?? bindTransitionRef(item, scope) ?? bindRelationRef(item, scope);
    case 'DerivedTable': {
      const sources = item.lateral
        ? scope.sources
        : scope.sources.map((source): Source => ({ ...source, unreachable: 'not lateral' }));
      const relation = withDistinctColumns(bindRelation(item.query, { ...scope, sources }));
      return {
        plan: relation.plan,
        sources: [aliased({ fields: outputsOf(relation), offersColumns: true }, item.alias)],
      };
    }
    case 'FunctionTable':
      return bindFunctionTable(item, scope);
    case 'JsonTable':
      return bindJsonTable(item, scope);
    case 'Join':
      return bindJoin(item, scope);
  }
}

/** The table that a statement writes to. */
export function requireTable(name: string[], { context: { catalog } }: Scope, at: number): TableDefinition {
  const relation = requireRelation(name, catalog, at);
  if (kindOf(relation) !== 'table') throw wrongKindOfRelation(relation.name, kindOf(relation), 'a table', at);
  return relation;
}

export function requireRelation(name: string[], catalog: Catalog, at: number | undefined): TableDefinition {
  const table = catalog.findRelation(name, at);
  if (table) return table;
  catalog.checkNotSetAside('relation', name, at);
  if (catalog.findSystemRelation(name, at)) throw readOnlyCatalog(name.join('.'), at);
  throw errors.undefinedTable(
    name.join('.'),
    nearestName(
      name.at(-1)!,
      catalog.visibleRelations().map((other) => other.name),
    ),
    at,
  );
}

/** As `requireRelation`, where a view of the system catalogs will do. */
export function requireReadable(name: string[], catalog: Catalog, at: number | undefined): TableDefinition {
  return catalog.findRelation(name, at) ?? catalog.findSystemRelation(name, at) ?? requireRelation(name, catalog, at);
}

function fieldsOf(columns: Column[]): NamedValue[] {
  return columns.map((column) => ({ name: column.name, value: ref(column) }));
}

export function scannedColumns(table: TableDefinition): Column[] {
  return table.columns.map(columnForField);
}

export function bindTable(table: TableDefinition, alias: ast.Alias | undefined): BoundItem {
  const columns = scannedColumns(table);
  const source = { name: table.name, fields: fieldsOf(columns), offersColumns: true, table, rowType: table.rowType };
  return { plan: scanOf(table, columns), sources: [aliased(source, alias)] };
}

function bindRelationRef({ name, alias, only, at }: ast.TableRef, { context }: Scope): BoundItem {
  const table = requireReadable(name, context.catalog, at);
  if (table.kind === 'composite type') throw wrongKindOfRelation(table.name, table.kind, 'a table or view', at);
  context.catalog.setAside.checkAccess(table, 'read', at);
  const { plan, columns } = rowsOf(table, scannedColumns(table), context, only);
  const fields = outputsOf({ plan, columns, names: table.columns.map((column) => column.name) });
  const source = { name: table.name, fields, offersColumns: true, table, rowType: table.rowType };
  return { plan, sources: [aliased(source, alias)] };
}

function bindTransitionRef({ name, alias }: ast.TableRef, { context }: Scope): BoundItem | undefined {
  const table = context.variables?.tables?.find((candidate) => name.length === 1 && candidate.name === name[0]);
  return table && bindTable(table, alias);
}

function bindCteRef(item: ast.TableRef, scope: Scope): BoundItem | undefined {
  const [name] = item.name;
  const cte =
    item.name.length === 1
      ? scopesFrom(scope)
          .find(({ ctes }) => ctes?.has(name))
          ?.ctes?.get(name)
      : undefined;
  if (!cte) return undefined;
  const { handle, columns: originals, starred = Infinity } = cte.read(item, scope);
  const columns = originals.map((column) => column.copy());
  const fields = fieldsOf(columns).map((field, i) => ({ ...field, hidden: i >= starred }));
  const source = { name, fields, offersColumns: true };
  return { plan: { kind: 'CteScan', handle, columns: selectAll(columns) }, sources: [aliased(source, item.alias)] };
}

export function renamed(names: string[], aliases: string[] | undefined, owner: string, at: number): string[] {
  if (aliases && aliases.length > names.length) throw errors.tooManyAliases(owner, names.length, aliases.length, at);
  return names.map((name, i) => aliases?.[i] ?? name);
}

export function aliased(source: Source, alias: ast.Alias | undefined): Source {
  if (!alias) return source;
  const names = renamed(
    source.fields.map(({ name }) => name),
    alias.columns,
    alias.name,
    alias.at,
  );
  return {
    ...source,
    name: alias.name,
    aliased: true,
    fields: source.fields.map((field, i) => ({ ...field, name: names[i] })),
  };
}

export function checkDistinctNames(earlier: Source[], later: Source[], at: number): void {
  const areDifferentTables = (a: Source, b: Source): boolean =>
    !a.aliased && !b.aliased && !!a.table && !!b.table && a.table !== b.table;
  for (const source of later) {
    const { name } = source;
    if (name !== undefined && earlier.some((other) => other.name === name && !areDifferentTables(source, other)))
      throw errors.duplicateSource(name, at);
  }
}
