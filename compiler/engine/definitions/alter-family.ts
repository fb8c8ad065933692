// Carries a change to a table's columns on to its partitions and heirs.
import { defaultOf } from '../../bind/writes/columns.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import { familyOf, positionIn } from '../../catalog/family.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import * as errors from './errors.js';
import { rowScope } from './expressions.js';
import { checkOwnColumn, withInheritedFields } from './families.js';
import { inheritColumn } from './inherited-rules.js';
import { reshape, setColumnValues, valuesOver } from './rows.js';
import { requireColumn } from './tables.js';

/** Fails for an action that would leave a table unlike its relatives. */
export function checkFamilyAllows(table: TableDefinition, action: ast.TableAction, only: boolean | undefined): void {
  const { kind, at } = action;
  if (action.kind === 'DropColumn') checkOwnColumn(table, action.name, at);
  if (action.kind === 'SetType') checkOwnColumn(table, action.column, at);
  if (kind === 'AddColumn' && table.partition)
    throw wrongKindOfRelation(table.name, 'partition', 'a table with columns of its own', at);
  if (
    only &&
    table.children?.length &&
    (kind === 'AddColumn' || kind === 'SetType' || (kind === 'DropColumn' && table.partitioning))
  )
    throw errors.badTableDefinition(`this change cannot be made to ONLY "${table.name}"`, at);
}

function passColumnDown(context: DataContext, parent: TableDefinition, name: string): void {
  const { catalog } = context;
  const { type, modifiers, collation } = requireColumn(parent, name, undefined);
  for (const child of parent.children ?? []) {
    if (positionIn(child, { name }) >= 0) {
      withInheritedFields([parent], child.columns, 0);
      continue;
    }
    const column: TableColumn = { name, type, modifiers, collation, notNull: false };
    reshape(context, child, [...child.columns, column]);
    inheritColumn(catalog, parent, child, name);
    const standIns = column.generated?.columns ?? rowScope(catalog, child, 'a default').columns;
    const values = valuesOver(context, child, standIns, column.generated?.value ?? defaultOf(column));
    setColumnValues(context, child, child.columns.length - 1, values);
    passColumnDown(context, child, name);
  }
}

/** `apply` carries out the action on one table. Constraints and drops are passed down by other means. */
export function passActionDown(
  context: DataContext,
  table: TableDefinition,
  action: ast.TableAction,
  apply: (heir: TableDefinition) => void,
): void {
  if (action.kind === 'AddColumn') return passColumnDown(context, table, action.column.name);
  const heirs = familyOf(table).slice(1);
  if (['SetType', 'SetDefault', 'SetNotNull', 'SetExpression', 'DropExpression'].includes(action.kind))
    heirs.forEach(apply);
  if (action.kind !== 'AddConstraint') return;
  const { constraint } = action;
  if (constraint.kind !== 'NotNull' && constraint.kind !== 'PrimaryKey') return;
  for (const heir of heirs) {
    for (const { name, at } of constraint.columns ?? [])
      context.catalog.journal.assign(requireColumn(heir, name, at), 'notNull', true);
    context.stores.of(heir).recheck();
  }
}
