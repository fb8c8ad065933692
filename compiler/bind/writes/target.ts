// The table that a write changes, as its expressions see it.
import type { TableDefinition } from '../../catalog/table.js';
import { fixedKey } from '../../ir/fixed-key.js';
import { int4 } from '../../types/index.js';
import { compute, conjunctsOf, constant, filter, join, ref, selectAll } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Plan } from '../../ir/plan.js';
import { type Target, transientTable } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { bindCondition } from '../expressions/index.js';
import { bindFrom, scannedColumns } from '../queries/from.js';
import { expandView, scanOf } from '../queries/relations.js';
import { nestedScope, type Scope, type Source } from '../scope.js';
import type { Written } from './written.js';

/** One row of the table, in columns of its own. */
export interface RowSource {
  columns: Column[];
  source: Source;
}

export function rowSource({ named, alias, table, appearanceOf }: Written, scope: Scope): RowSource {
  const columns = scannedColumns(table);
  for (const column of columns) scope.level.owned.add(column);
  const fields = appearanceOf(columns).values.map((value, i) => ({ name: named.columns[i].name, value }));
  const { name, rowType } = named;
  return {
    columns,
    source: { name: alias ?? name, aliased: alias !== undefined, fields, offersColumns: true, table: named, rowType },
  };
}

export interface MatchedRows extends RowSource {
  plan: Plan;
  target?: Target;
  slot: Column;
  /** Its first source is the table, and the others come from FROM or USING. */
  scope: Scope;
}

/** A table's rows come from the engine, as `input`. A view's come from its query, and have no slot worth the name. */
export function scanForChange(
  table: TableDefinition,
  columns: Column[],
  { context }: Scope,
): { plan: Plan; slot: Column; input?: TableDefinition } {
  const slot = new Column('slot', int4);
  if (table.view) {
    const view = expandView(context.catalog, table);
    const items = columns.map((column, i) => ({ column, value: ref(view.columns[i]) }));
    return { plan: compute(view.plan, [...items, { column: slot, value: constant(0, int4) }]), slot };
  }
  const input = transientTable('rows', table.name, [...table.columns, { name: slot.name, type: int4, notNull: true }]);
  return { plan: scanOf(input, [...columns, slot]), slot, input };
}

/** The rows that UPDATE or DELETE is to change. */
export function bindMatchedRows(
  written: Written,
  from: ast.FromItem[],
  where: ast.Expression | undefined,
  outer: Scope,
): MatchedRows {
  const { table } = written;
  const scope = nestedScope(outer);
  const { columns, source } = rowSource(written, scope);
  const { plan: scan, slot, input } = scanForChange(table, columns, scope);

  scope.sources = [{ ...source, unreachable: 'across outer join' }];
  const joined = from.length > 0 ? join('inner', scan, bindFrom(from, scope)) : scan;
  scope.sources = scope.sources.with(0, source);
  const { conditions } = written.appearanceOf(columns);
  if (where) conditions.push(...conjunctsOf(bindCondition(where, scope, 'WHERE')));
  const target = input && { input, only: fixedKey(table, selectAll(columns), conditions) };
  return { plan: filter(joined, conditions), target, slot, columns, source, scope };
}
