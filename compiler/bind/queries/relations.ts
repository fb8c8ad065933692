// The rows of a relation that FROM names: a table, a view, or the one row of a sequence.
import { notPopulated } from '../../catalog/errors.js';
import { standsAlone } from '../../catalog/family.js';
import { familyRows } from './families.js';
import { checkDeadline } from '../../../runtime/operators/loops.js';
import type { Catalog } from '../../catalog/catalog.js';
import { rewriter } from '../../ir/rewrite.js';
import type { TableDefinition } from '../../catalog/table.js';
import { bool, int8, regclass } from '../../types/index.js';
import { compute, constant, inline, ref, selectAll, SINGLE_ROW } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan, Relation, Scan } from '../../ir/plan.js';
import { cloneRelation } from '../../ir/substitute.js';
import * as errors from '../errors.js';
import type { BindContext } from '../scope.js';
import { conformScan } from '../typing/unchecked.js';
import { materialize } from './query.js';

export function scanOf(table: TableDefinition, columns: Column[]): Scan {
  return { kind: 'Scan', table, columns: selectAll(columns) };
}

function tableRows({ rowsFromCaller }: Catalog, scan: Scan): Plan {
  const { table } = scan;
  if (table.materialized?.isPopulated === false && !rowsFromCaller) throw notPopulated(table.name);
  const ownRows = (own: Scan): Plan => (rowsFromCaller ? conformScan(own) : own);
  return standsAlone(table, rowsFromCaller) ? ownRows(scan) : familyRows(scan, ownRows);
}

/** A stored view reads another by a Scan, so that it follows a replacement of the other. */
export function expandView(catalog: Catalog, view: TableDefinition, within: TableDefinition[] = []): Relation {
  checkDeadline();
  if (within.includes(view)) throw errors.viewReadsItself(view.name);
  const expandScan = (node: Plan): Plan => {
    if (node.kind !== 'Scan') return node;
    catalog.setAside.checkAccess(node.table, 'read');
    if (!node.table.view) return tableRows(catalog, node);
    const { plan, columns } = expandView(catalog, node.table, [...within, view]);
    return compute(
      plan,
      node.columns.map(({ column, index }) => ({ column, value: ref(columns[index]) })),
    );
  };
  const { plan, columns } = cloneRelation(view.view!);
  return { plan: rewriter({ plan: expandScan }).plan(plan), columns };
}

function sequenceRow(number: number): Relation {
  const state = (part: string, type: Expr['type']): Expr =>
    inline(part, `sessionCatalog().sequenceState($1).${part}`, [constant(number, regclass)], type, {
      volatility: 'stable',
      neverNull: true,
    });
  return materialize(SINGLE_ROW, [state('value', int8), constant(0, int8), state('used', bool)]);
}

/** `columns` are those that a scan of the relation would have. */
export function rowsOf(
  table: TableDefinition,
  columns: Column[],
  { catalog, stored }: BindContext,
  only?: boolean,
): Relation {
  if (table.sequence) return sequenceRow(catalog.numberOf(table));
  const scan = only ? { ...scanOf(table, columns), only } : scanOf(table, columns);
  if (stored) return { plan: scan, columns };
  return table.view ? expandView(catalog, table) : { plan: tableRows(catalog, scan), columns };
}
