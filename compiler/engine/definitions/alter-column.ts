// ALTER TABLE's actions that compute a column's values.
import { bindExpression } from '../../bind/expressions/index.js';
import type { Scope } from '../../bind/scope.js';
import { asCondition } from '../../bind/typing/coerce.js';
import { resolveField } from '../../bind/typing/type-name.js';
import { assignTo, defaultOf } from '../../bind/writes/columns.js';
import { nextval } from '../../builtins/schema.js';
import type { Catalog } from '../../catalog/catalog.js';
import { dependentsNear } from '../../catalog/cascade.js';
import type { Dependent } from '../../catalog/dependencies.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { containsType } from '../../types/index.js';
import { Uses } from '../../catalog/uses.js';
import { ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import { addColumnClauses, fieldOf } from './create-table.js';
import * as errors from './errors.js';
import { definitionScope, rowScope, forKeeping } from './expressions.js';
import { bindIndex } from './index-keys.js';
import { reshape, setColumnValues, tablesHolding, valuesOver } from './rows.js';
import { changeSequence, sequencesOwnedBy } from './sequences.js';
import { checkFields, requireColumn } from './tables.js';

function checkNotNested({ rowType }: TableDefinition, { type }: Pick<TableColumn, 'type'>, at: number): void {
  if (containsType(type, rowType)) throw errors.badTableDefinition(`${rowType.name} cannot contain itself`, at);
}

function isNullConstant(value: Expr | undefined): boolean {
  return !value || (value.kind === 'Const' && value.value === null);
}

export function addColumn(context: DataContext, table: TableDefinition, definition: ast.ColumnDefinition): void {
  const { catalog } = context;
  const column: TableColumn = { ...fieldOf(catalog, definition), notNull: false };
  checkFields([...table.columns, column], definition.at);
  checkNotNested(table, column, definition.at);
  reshape(context, table, [...table.columns, column]);
  addColumnClauses(catalog, table, column, definition);
  if (table.kind !== 'table') return;

  const [holder] = tablesHolding(context, table.rowType);
  if (holder && (column.generated || !isNullConstant(column.default)))
    throw errors.cannotAlter(`table "${table.name}"`, `a column of "${holder.name}"`, definition.at);
  const standIns = column.generated?.columns ?? rowScope(catalog, table, 'a default').columns;
  const values = valuesOver(context, table, standIns, column.generated?.value ?? defaultOf(column));
  setColumnValues(context, table, table.columns.length - 1, values);
}

/** A serial column's default is converted from the sequence's own bigint. */
function withoutNarrowing(value: Expr): Expr {
  const [first] = value.args;
  const narrows = value.kind === 'Call' && value.fn.notation === 'cast' && first.kind === 'Call';
  return narrows && first.fn === nextval ? first : value;
}

/** Binds the checks and indexes on a column again, under the names that the columns had when each was written. */
function rebindConstraints(catalog: Catalog, table: TableDefinition, changed: TableColumn): void {
  const { journal } = catalog;
  const position = table.columns.indexOf(changed);
  const scopeIfAffected = (holder: { columns: Column[] }, exprs: Expr[]): Scope | undefined => {
    const uses = new Uses(catalog);
    for (const expr of exprs) uses.add(expr);
    const named = uses.among(table.columns, holder.columns);
    const standIn = new Column(holder.columns[position].name, changed.type, changed.modifiers);
    journal.assign(holder, 'columns', holder.columns.with(position, standIn));
    const fields = holder.columns
      .filter((_, i) => named.includes(table.columns[i]))
      .map((column) => ({ name: column.name, value: ref(column) }));
    const source = { name: table.name, fields, offersColumns: true };
    return named.includes(changed) ? definitionScope(catalog, 'a constraint', [source]) : undefined;
  };
  for (const check of table.checks) {
    const scope = scopeIfAffected(check, [check.condition]);
    if (scope)
      journal.assign(check, 'condition', forKeeping.expr(asCondition('CHECK', bindExpression(check.source, scope))));
  }
  for (const key of table.computedKeys) {
    const scope = scopeIfAffected(key, [...key.values, ...key.conditions]);
    const { values, conditions, operators } = scope ? bindIndex(key.source, scope) : key;
    journal.assign(key, 'values', values);
    journal.assign(key, 'conditions', conditions);
    journal.assign(key, 'operators', operators);
  }
}

export function setColumnType(
  context: DataContext,
  table: TableDefinition,
  { column: name, type: typeName, collation, using, at }: ast.TableAction & { kind: 'SetType' },
): void {
  const { catalog } = context;
  const { journal } = catalog;
  const column = requireColumn(table, name, at);
  const position = table.columns.indexOf(column);
  const target = resolveField({ name, type: typeName, collation, at }, catalog);
  checkFields([target], at);
  checkNotNested(table, target, at);
  const [holder] = tablesHolding(context, table.rowType);
  const needsType = ({ object, uses }: Dependent): boolean =>
    uses.has(column) || (('view' in object || 'materialized' in object) && uses.has(table.rowType));
  const user =
    dependentsNear(catalog, [column, table.rowType]).find(needsType)?.label ?? (holder && `"${holder.name}"`);
  if (user) throw errors.cannotAlter(`the type of "${name}"`, user, at);
  if (!target.type.code.key && table.keys.some(({ columns }) => columns.includes(position)))
    throw errors.keyNotComparable(target.type.name, at);

  const { scope, columns: standIns } = rowScope(catalog, table, 'USING');
  const converted = assignTo(target, using ? bindExpression(using, scope) : ref(standIns[position], at));
  const values = valuesOver(context, table, standIns, converted);

  journal.assign(column, 'collation', target.collation);
  journal.assign(column, 'type', target.type);
  journal.assign(column, 'modifiers', target.modifiers);
  if (column.default) journal.assign(column, 'default', assignTo(target, withoutNarrowing(column.default)));
  if (column.generated) journal.assign(column.generated, 'value', assignTo(target, column.generated.value));
  if (column.identity) changeSequence(catalog, sequencesOwnedBy(catalog, [column])[0], { type: typeName }, at);
  rebindConstraints(catalog, table, column);
  setColumnValues(context, table, position, values);
}
