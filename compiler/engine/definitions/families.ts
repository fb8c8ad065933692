// Makes and ends the ties between a table and its partitions or heirs.
import { SqlError } from '../../../runtime/errors.js';
import { requireRelation } from '../../bind/queries/from.js';
import { sameModifiers } from '../../bind/typing/coerce.js';
import type { Catalog } from '../../catalog/catalog.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import { familyOf, positionIn, rootOf } from '../../catalog/family.js';
import { kindOf, type TableDefinition } from '../../catalog/table.js';
import type * as ast from '../../syntax/ast/index.js';
import type { Field } from '../../types/index.js';
import type { DataContext } from '../context.js';
import * as errors from './errors.js';
import { checkKeysCoverPartitioning, inheritColumn, inheritRules } from './inherited-rules.js';
import { bindBound, bindPartitioning } from './partition-bounds.js';
import { checkBounds, settleRows, withdrawRows } from './partition-rows.js';
import { checkRows } from './rows.js';

export type FamilyAction = Extract<ast.TableAction, { table: ast.Name }>;

function mismatch(problem: string, at: number): SqlError {
  return new SqlError('42804', problem, { at });
}

export function requireRelative(catalog: Catalog, { parts, at }: ast.Name): TableDefinition {
  const table = requireRelation(parts, catalog, at);
  if (kindOf(table) !== 'table') throw wrongKindOfRelation(table.name, kindOf(table), 'a table', at);
  return table;
}

function checkSameType(inherited: Field, own: Field, at: number): void {
  if (own.type !== inherited.type || !sameModifiers(own.modifiers, inherited.modifiers))
    throw mismatch(`column "${own.name}" must have the type that it inherits, ${inherited.type.name}`, at);
}

/** The parents' columns come first, and those of one name become one. */
export function withInheritedFields(parents: TableDefinition[], own: Field[], at: number): Field[] {
  const inherited = new Map<string, Field>();
  const isNew = (field: Field): boolean => {
    if (inherited.has(field.name)) checkSameType(inherited.get(field.name)!, field, at);
    return !inherited.has(field.name);
  };
  for (const { columns } of parents)
    for (const column of columns) if (isNew(column)) inherited.set(column.name, column);
  return [...inherited.values(), ...own.filter(isNew)];
}

function link({ journal }: Catalog, parent: TableDefinition, child: TableDefinition, at: number): void {
  if (familyOf(child).includes(parent) || child.parents?.includes(parent))
    throw new SqlError('42P07', `"${child.name}" and "${parent.name}" are related already`, { at });
  for (const column of parent.columns) {
    const own = child.columns[positionIn(child, column)];
    if (!own) throw mismatch(`"${child.name}" lacks the column "${column.name}" of "${parent.name}"`, at);
    if (!own.type.refusal) checkSameType(column, own, at);
    if (column.notNull && !own.notNull) throw mismatch(`column "${own.name}" of "${child.name}" must be NOT NULL`, at);
  }
  const missing = parent.checks.find(
    ({ name, noInherit }) => !noInherit && !child.checks.some((own) => own.name === name),
  );
  if (missing) throw mismatch(`"${child.name}" lacks the check "${missing.name}" of "${parent.name}"`, at);
  journal.assign(parent, 'children', [...(parent.children ?? []), child]);
  journal.assign(child, 'parents', [...(child.parents ?? []), parent]);
}

export function unlink({ journal }: Catalog, parent: TableDefinition, child: TableDefinition): void {
  journal.assign(
    parent,
    'children',
    parent.children!.filter((other) => other !== child),
  );
  journal.assign(
    child,
    'parents',
    child.parents!.filter((other) => other !== parent),
  );
  journal.assign(child, 'partition', undefined);
}

function inherit(catalog: Catalog, parent: TableDefinition, child: TableDefinition, at: number): void {
  const misfit = [parent, child].find(({ partition, partitioning }) => partition ?? partitioning);
  if (misfit) throw wrongKindOfRelation(misfit.name, 'partitioned table or partition', 'a plain table', at);
  link(catalog, parent, child, at);
}

function attach(
  context: DataContext,
  parent: TableDefinition,
  child: TableDefinition,
  node: ast.PartitionBound,
  isNew: boolean,
): void {
  const { catalog } = context;
  const { at } = node;
  const bound = bindBound(context, parent, node);
  if (child.parents?.length || (child.children?.length && !child.partitioning))
    throw wrongKindOfRelation(child.name, 'partition, heir or parent', 'a table on its own', at);
  if (child.columns.length > parent.columns.length)
    throw mismatch(`"${child.name}" has a column that "${parent.name}" lacks`, at);
  const fallback = parent.children?.find(({ partition }) => partition!.bound.kind === 'default');
  for (const table of fallback ? [fallback, child] : [child]) withdrawRows(context, table);
  link(catalog, parent, child, at);
  // Which rows a hash partition is due cannot be told, so one that comes with rows of its own has to keep them.
  const keepsOwnRows = bound.kind === 'hash' && !isNew;
  catalog.journal.assign(child, 'partition', { bound, keepsOwnRows, isFromSchemaFile: catalog.setAside.loading });
  for (const table of fallback ? [fallback, child] : [child]) checkBounds(context, table);
  passRulesDown(context, parent, at, [child]);
}

/** After a table has gained checks or keys. */
export function passRulesDown(
  context: DataContext,
  table: TableDefinition,
  at: number,
  children = table.children ?? [],
): void {
  checkKeysCoverPartitioning(table, at);
  for (const child of children) {
    const { checks, keys, computedKeys } = child;
    inheritRules(context.catalog, table, child, at);
    if (child.keys !== keys || child.computedKeys !== computedKeys) context.stores.of(child).recheck();
    for (const check of child.checks) if (!checks.includes(check)) checkRows(context, child, check);
    passRulesDown(context, child, at);
  }
}

/** For a new table, which has its own columns and constraints by now. */
export function joinFamily(context: DataContext, table: TableDefinition, statement: ast.CreateTable): void {
  const { catalog } = context;
  const { parents = [], bound, partitionBy, at } = statement;
  if (partitionBy) catalog.journal.assign(table, 'partitioning', bindPartitioning(catalog, table, partitionBy));
  for (const parent of parents.map((name) => requireRelative(catalog, name))) {
    for (const { name } of parent.columns) inheritColumn(catalog, parent, table, name);
    inheritRules(catalog, parent, table, at);
    if (bound) attach(context, parent, table, bound, true);
    else inherit(catalog, parent, table, at);
  }
  checkKeysCoverPartitioning(table, at);
  settleRows(context, table);
}

export function changeFamily(context: DataContext, table: TableDefinition, action: FamilyAction): void {
  const { catalog } = context;
  const { kind, at } = action;
  const other = requireRelative(catalog, action.table);
  if (action.kind === 'AttachPartition') return attach(context, table, other, action.bound, false);
  if (kind === 'Inherit') return inherit(catalog, other, table, at);
  const [parent, child] = kind === 'NoInherit' ? [other, table] : [table, other];
  if (!child.parents?.includes(parent) || (kind === 'NoInherit') === (child.partition !== undefined))
    throw new SqlError('42P01', `"${child.name}" is not such a child of "${parent.name}"`, { at });
  withdrawRows(context, child);
  unlink(catalog, parent, child);
  settleRows(context, child);
}

/** Runs `remove`, which drops `tables`, and has their rows go with them. */
export function leavingFamilies(context: DataContext, tables: Set<TableDefinition>, remove: () => void): void {
  const ties = [...tables].flatMap((child) =>
    (child.parents ?? []).filter((parent) => !tables.has(parent)).map((parent) => ({ parent, child })),
  );
  for (const { parent, child } of ties) {
    withdrawRows(context, child);
    unlink(context.catalog, parent, child);
  }
  remove();
  for (const root of new Set(ties.map(({ parent }) => rootOf(parent)))) settleRows(context, root);
}

/** A column may change only together with its parent's, and not at all if the table is partitioned by it. */
export function checkOwnColumn(table: TableDefinition, name: string, at: number, keyMayChange = false): void {
  const parent = table.parents?.find((other) => positionIn(other, { name }) >= 0);
  if (parent) throw errors.badTableDefinition(`column "${name}" comes from "${parent.name}", and changes with it`, at);
  const isKey = ({ partitioning }: TableDefinition): boolean =>
    [...(partitioning?.standIns.values() ?? [])].some((column) => column.name === name);
  if (!keyMayChange && familyOf(table).some(isKey))
    throw errors.badTableDefinition(`column "${name}" is part of a partition key`, at);
}
