// A foreign key finds what it refers to when its statement ends, since that may be a key which the statement adds.
import { SqlError } from '../../../runtime/errors.js';
import { requireTable } from '../../bind/queries/from.js';
import { attempt } from '../../bind/routines/body.js';
import { rootScope } from '../../bind/scope.js';
import { canCoerce } from '../../bind/typing/coerce.js';
import { type Catalog, TEMPORARY_SCHEMA } from '../../catalog/catalog.js';
import type { ForeignKey, OwnedForeignKey } from '../../catalog/reactions.js';
import type { TableDefinition, TableKey } from '../../catalog/table.js';
import { baseOf, date, floatTypes, integerTypes, type SqlType, timestamp, timestamptz } from '../../types/index.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import { badForeignKey } from '../reactions/errors.js';
import { Link, referrersOf } from '../reactions/links.js';
import { constraintsOf } from './constraints.js';
import * as errors from './errors.js';
import { requireColumn } from './tables.js';

/** The types of each group can be compared with one another. */
const FAMILIES = [integerTypes, floatTypes, [date, timestamp, timestamptz]];

function canRefer(from: SqlType, to: SqlType): boolean {
  return canCoerce(from, to, 'implicit') || FAMILIES.some((family) => family.includes(from) && family.includes(to));
}

function targetOf(catalog: Catalog, { table: child, key }: OwnedForeignKey): NonNullable<ForeignKey['target']> {
  const { table: name, referenced, onDelete, onUpdate, at } = key.declared;
  const fault = (code: string, problem: string): SqlError => badForeignKey(code, key.name, problem, at);
  const table = requireTable(name.parts, rootScope({ catalog }), name.at);
  if ((table.schema === TEMPORARY_SCHEMA) !== (child.schema === TEMPORARY_SCHEMA))
    throw fault('42P16', 'cannot join a temporary table and a permanent one');
  if (key.cleared.some((column) => !key.columns.includes(column))) throw fault('42P10', 'can SET only its own columns');
  const setsColumns = onDelete.kind.startsWith('set') || onUpdate.kind.startsWith('set') || onUpdate.kind === 'cascade';
  if (setsColumns && key.columns.some(({ generated }) => generated))
    throw fault('42601', 'has an action that would set a generated column');

  const listed = referenced?.map((column) => requireColumn(table, column.name, column.at));
  const fits = ({ primary, columns }: TableKey): boolean =>
    listed
      ? columns.length === listed.length && columns.every((position) => listed.includes(table.columns[position]))
      : primary;
  const found = table.keys.find((other) => fits(other) && !other.deferrable);
  if (!found && table.keys.some(fits)) throw fault('55000', 'cannot refer to a deferrable key');
  if (!found)
    throw fault(listed ? '42830' : '42704', `matches no ${listed ? 'key' : 'primary key'} of table "${table.name}"`);
  const columns = listed ?? found.columns.map((position) => table.columns[position]);
  if (columns.length !== key.columns.length) throw fault('42830', 'does not have as many columns as it refers to');
  key.columns.forEach(({ name: own, type }, i) => {
    if (!canRefer(baseOf(type), baseOf(columns[i].type)))
      throw fault(
        '42804',
        `cannot compare "${own}", of type ${type.name}, with "${columns[i].name}", of type ${columns[i].type.name}`,
      );
  });
  return { table, key: found, columns };
}

export function checkForeignKey(context: DataContext, { table, key }: OwnedForeignKey): void {
  if (context.catalog.strict && key.enforced && key.target) new Link(context, table, key).checkAll();
}

/** For a table whose rows have been replaced. */
export function checkForeignKeysOf(context: DataContext, table: TableDefinition): void {
  const own = table.foreignKeys.map((key) => ({ table, key }));
  for (const owned of [...own, ...referrersOf(context.catalog, table)]) checkForeignKey(context, owned);
}

/** Unless the database is strict, a key that finds nothing waits for a later statement to make it. */
export function linkForeignKeys(context: DataContext): void {
  const { catalog } = context;
  if (catalog.unlinkedKeys.length === 0) return;
  const waiting = catalog.unlinkedKeys.filter((owned) => {
    const { table, key } = owned;
    if (!table.foreignKeys.includes(key) || catalog.schemas.get(table.schema)?.relations.get(table.name) !== table)
      return false;
    const target = attempt(() => targetOf(catalog, owned));
    if (target instanceof SqlError) {
      if (catalog.strict) throw target;
      return true;
    }
    catalog.journal.assign(key, 'target', target);
    catalog.changed();
    if (!key.declared.notValid) checkForeignKey(context, owned);
    return false;
  });
  catalog.journal.assign(catalog, 'unlinkedKeys', waiting);
}

export function alterConstraint(
  context: DataContext,
  table: TableDefinition,
  { name, deferral, enforced, at }: ast.TableAction & { kind: 'AlterConstraint' },
): void {
  const { journal } = context.catalog;
  const key = table.foreignKeys.find((candidate) => candidate.name === name);
  if (!key) {
    if (!constraintsOf(table).some((other) => other.name === name))
      throw errors.undefinedObject(`constraint on "${table.name}"`, name, at);
    throw errors.notForeignKey(name, at);
  }
  if (deferral) {
    journal.assign(key, 'deferrable', deferral.deferrable);
    journal.assign(key, 'initiallyDeferred', deferral.initiallyDeferred);
  }
  if (enforced === undefined || enforced === key.enforced) return;
  journal.assign(key, 'enforced', enforced);
  checkForeignKey(context, { table, key });
}
