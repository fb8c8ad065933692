import { checkFamilyAllows, passActionDown } from './alter-family.js';
import { locating } from '../../bind/errors.js';
import { requireRelation } from '../../bind/queries/from.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import { kindOf, type TableDefinition } from '../../catalog/table.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import { addColumn, setColumnType } from './alter-column.js';
import { alterColumn, dropNotNull } from './column-clauses.js';
import { addConstraint, constraintsOf, notNullNamed } from './constraints.js';
import { dropObjects, relationOfKind } from './drop.js';
import * as errors from './errors.js';
import { alterConstraint, checkForeignKey } from './foreign-keys.js';
import { changeFamily, passRulesDown } from './families.js';
import { inheritedCopies } from './inherited-rules.js';
import { settleRows } from './partition-rows.js';
import { checkRows } from './rows.js';
import { requireColumn } from './tables.js';
import { switchTrigger } from './triggers.js';

/** Actions are carried out in this order, however they are written. */
const PASSES: ast.TableAction['kind'][][] = [
  ['DropConstraint', 'DropColumn', 'DropIdentity', 'DropExpression'],
  ['SetType'],
  ['AddColumn'],
  ['SetNotNull', 'SetDefault', 'AddConstraint', 'AddIdentity', 'SetExpression'],
  ['SetIdentity', 'ValidateConstraint', 'AlterConstraint', 'SwitchTrigger'],
  ['AttachPartition', 'DetachPartition', 'Inherit', 'NoInherit'],
];

function passOf(action: ast.TableAction): number {
  const drops = (action.kind === 'SetDefault' && !action.value) || (action.kind === 'SetNotNull' && !action.notNull);
  return drops ? 0 : PASSES.findIndex((kinds) => kinds.includes(action.kind));
}

function apply(context: DataContext, table: TableDefinition, action: ast.TableAction, only?: boolean): void {
  const { catalog } = context;
  const { at } = action;
  const dropPart = (part: object, cascade: boolean): void =>
    dropObjects(context, [part, ...(only ? [] : inheritedCopies(table, part))], cascade, at);
  const hasColumn = (name: string): boolean => table.columns.some((column) => column.name === name);
  switch (action.kind) {
    case 'AddColumn':
      if (!action.ifNotExists || !hasColumn(action.column.name)) addColumn(context, table, action.column);
      return;
    case 'DropColumn':
      if (action.ifExists && !hasColumn(action.name)) return;
      return dropPart(requireColumn(table, action.name, at), action.cascade);
    case 'AddConstraint':
      return addConstraint(catalog, table, action.constraint);
    case 'DropConstraint': {
      const constraint = constraintsOf(table).find(({ name }) => name === action.name);
      const column = notNullNamed(table, action.name);
      if (constraint) dropPart(constraint, action.cascade);
      else if (column) dropNotNull(catalog, table, column, at);
      else if (!action.ifExists) throw errors.undefinedObject(`constraint on "${table.name}"`, action.name, at);
      return;
    }
    case 'AttachPartition':
    case 'DetachPartition':
    case 'Inherit':
    case 'NoInherit':
      return changeFamily(context, table, action);
    case 'SetType':
      return setColumnType(context, table, action);
    case 'AlterConstraint':
      return alterConstraint(context, table, action);
    case 'SwitchTrigger':
      return switchTrigger(catalog, table, action);
    case 'ValidateConstraint': {
      const key = table.foreignKeys.find(({ name }) => name === action.name);
      if (key) return checkForeignKey(context, { table, key });
      const check = table.checks.find(({ name }) => name === action.name);
      if (check) checkRows(context, table, check);
      else if (!constraintsOf(table).some(({ name }) => name === action.name) && !notNullNamed(table, action.name))
        throw errors.undefinedObject(`constraint on "${table.name}"`, action.name, at);
      return;
    }
    default:
      return alterColumn(context, table, requireColumn(table, action.column, at), action);
  }
}

/** Everything that the stored rows are checked against, but for CHECK. */
function rowRules({ keys, computedKeys, columns }: TableDefinition): string {
  return JSON.stringify([keys, computedKeys.length, columns.map(({ notNull }) => notNull)]);
}

function applyAndCheck(context: DataContext, table: TableDefinition, action: ast.TableAction, only?: boolean): void {
  const [rules, checks] = [rowRules(table), table.checks];
  locating(action.at, () => {
    apply(context, table, action, only);
    if (rowRules(table) !== rules) context.stores.of(table).recheck();
  });
  if (action.kind === 'AddConstraint' && action.constraint.kind === 'Check' && action.constraint.notValid) return;
  for (const check of table.checks)
    if (action.kind === 'SetType' || action.kind === 'SetExpression' || !checks.includes(check))
      locating(action.at, () => checkRows(context, table, check));
}

export function alterTable(context: DataContext, { object, name, ifExists, actions }: ast.AlterTable): void {
  const { catalog } = context;
  if (ifExists && !catalog.findRelation(name.parts)) return;
  const table =
    object === 'type' ? relationOfKind(catalog, name, 'composite type') : requireRelation(name.parts, catalog, name.at);
  if (object === 'table' && kindOf(table) !== 'table' && actions.length > 0)
    throw wrongKindOfRelation(table.name, kindOf(table), 'a table', name.at);

  context.stores.of(table).checkIdle();
  for (const action of [...actions].sort((a, b) => passOf(a) - passOf(b))) {
    checkFamilyAllows(table, action, name.only);
    applyAndCheck(context, table, action, name.only);
    if (!name.only) passActionDown(context, table, action, (heir) => applyAndCheck(context, heir, action));
  }
  passRulesDown(context, table, name.at, name.only ? [] : undefined);
  settleRows(context, table);
}
