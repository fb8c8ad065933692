// The rows of a table that has partitions or heirs, or is a partition.
import { familyOf, isPooled, rootOf } from '../../catalog/family.js';
import type { TableDefinition } from '../../catalog/table.js';
import { columnForField, compute, FALSE, filter, selectAll } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Plan, Scan } from '../../ir/plan.js';
import { boundsOf, familyRow } from './partitions.js';
import { materialize } from './query.js';

/** `ownRows` gives the rows that one table stores. */
export function familyRows(scan: Scan, ownRows: (scan: Scan) => Plan): Plan {
  const { table, only } = scan;
  const read = (member: TableDefinition): { plan: Plan; columns: Column[] } => {
    const columns = member.columns.map(columnForField);
    return { plan: ownRows({ kind: 'Scan', table: member, columns: selectAll(columns) }), columns };
  };
  if (only && table.partitioning) return filter(ownRows(scan), [FALSE]);
  if (table.partition && isPooled(table)) {
    const { plan, columns } = read(rootOf(table));
    const row = familyRow(rootOf(table), columns);
    const items = scan.columns.map(({ column, index }) => ({ column, value: row(table.columns[index]) }));
    return compute(filter(plan, boundsOf(table, row)), items);
  }
  if (only || isPooled(table) || !table.children?.length) return ownRows(scan);

  const inputs = familyOf(table).map((member) => {
    const { plan, columns } = read(member);
    const row = familyRow(member, columns);
    return materialize(
      plan,
      scan.columns.map(({ index }) => row(table.columns[index])),
    );
  });
  return { kind: 'Union', inputs, columns: scan.columns.map(({ column }) => column) };
}
