// Changes the list of a relation's columns, and everything that knows a column by its position.
import type { Catalog } from '../../catalog/catalog.js';
import { rewriteStored } from '../../catalog/stored.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { baseOf } from '../../types/index.js';
import { constant, ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { asColumn } from '../../ir/predicates.js';
import { type Plan, type Selected, WHOLE_ELEMENT } from '../../ir/plan.js';

function standInFor({ name, type, modifiers }: TableColumn): Column {
  return new Column(name, type, modifiers);
}

/** Those of `columns` that the relation has already keep their identity. The rows are for the caller to change. */
export function setColumns(catalog: Catalog, relation: TableDefinition, columns: TableColumn[]): void {
  const { journal } = catalog;
  const old = relation.columns;
  const moved = (position: number): number => columns.indexOf(old[position]);
  const rearranged = <T>(items: T[], fresh: (column: TableColumn) => T): T[] =>
    columns.map((column) => items[old.indexOf(column)] ?? fresh(column));

  /** The columns of each scan, and the stand-ins of each constraint, as they were and as they are to be. */
  const rows: { before: Column[]; after: Column[] }[] = [];
  const follow = (before: Column[]): Column[] => {
    const after = rearranged(before, standInFor);
    rows.push({ before, after });
    return after;
  };
  const holders = [...relation.checks, ...relation.computedKeys, ...old.flatMap(({ generated }) => generated ?? [])];
  for (const holder of holders) journal.assign(holder, 'columns', follow(holder.columns));

  const reselected = (selected: Selected[]): Selected[] =>
    selected.flatMap(({ column, index }) => {
      if (index === WHOLE_ELEMENT) return { column, index };
      return moved(index) < 0 ? [] : { column, index: moved(index) };
    });
  const plan = (node: Plan): Plan => {
    if (node.kind === 'FunctionScan') {
      const calls = node.calls.map((call) =>
        baseOf(call.type) === relation.rowType ? { ...call, columns: reselected(call.columns) } : call,
      );
      return { ...node, calls };
    }
    if (node.kind !== 'Scan' || node.table !== relation) return node;
    const after = follow(node.columns.map(({ column }) => column));
    return { ...node, columns: after.map((column, index) => ({ column, index })) };
  };
  const expr = (node: Expr): Expr => {
    const [first] = node.args;
    if (node.kind === 'Field' && baseOf(first.type) === relation.rowType) return { ...node, index: moved(node.index) };
    if (node.kind !== 'Row' || node.type !== relation.rowType) return node;
    const whole = rows.findLast(({ before }) => before.every((column, i) => asColumn(node.args[i]) === column))?.after;
    const added = (column: TableColumn): Expr =>
      whole ? ref(whole[columns.indexOf(column)]) : constant(null, column.type);
    return { ...node, args: rearranged(node.args, added) };
  };
  rewriteStored(catalog, relation.rowType, { plan, expr });

  journal.assign(relation, 'columns', columns);
  journal.assign(relation.rowType, 'fields', columns);
  for (const key of relation.keys) journal.assign(key, 'columns', key.columns.map(moved));
}
