// A write to a table that has partitions or heirs, or is a partition.
import { reviewsRows } from '../../catalog/reactions.js';
import type { Access } from '../../catalog/set-aside.js';
import type { RowCommand } from '../../ir/write.js';
import { notSupported } from '../../../runtime/errors.js';
import type { Catalog } from '../../catalog/catalog.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import { familyOf, isPooled, positionIn, rootOf, standsAlone } from '../../catalog/family.js';
import { kindOf, type TableDefinition } from '../../catalog/table.js';
import { and, choose, constant, FALSE, inline, TRUE } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { bool, text } from '../../types/index.js';
import { boundsOf, familyRow, hasPlace } from '../queries/partitions.js';
import type { Appearance, Written } from './written.js';

/** True, unless the row has no place in the table, which is an error. */
function demandPlace(table: TableDefinition, conditions: Expr[]): Expr[] {
  const open = conditions.filter((condition) => condition !== TRUE);
  const facts = [constant(table.name, text), constant(table.partitioning !== undefined, bool)];
  const failure = inline('partition', 'failOutsidePartition($1, $2)', facts, bool, { volatility: 'volatile' });
  return open.length > 0 ? [choose(and(open), TRUE, failure)] : [];
}

/** Leads a write to the table that stores the rows, and keeps them within the partitions' bounds. */
export function throughFamily(
  catalog: Catalog,
  written: Written,
  commands: RowCommand[],
  { only, at }: { only?: boolean; at: number },
): Written {
  const { table } = written;
  if (table.materialized) throw wrongKindOfRelation(table.name, kindOf(table), 'a table', at);
  if (standsAlone(table, catalog.rowsFromCaller)) return written;
  const pooled = isPooled(table);
  if (table.partitioning && !pooled)
    throw notSupported(`writing to "${table.name}" while its partitions keep their own rows; name a partition`, at);
  if (!table.partitioning && !table.partition) {
    if (only || !table.children?.length || commands.every((command) => command === 'INSERT')) return written;
    throw notSupported(`changing rows through "${table.name}", which others inherit from; write ONLY`, at);
  }

  const holder = pooled ? rootOf(table) : table;
  const root = rootOf(table);
  const reacts = root.triggers?.length || (catalog.strict && root.foreignKeys.length > 0);
  if (!pooled && reacts && !catalog.setAside.loading)
    throw notSupported(`the triggers and foreign keys of "${root.name}" while its partitions keep their own rows`, at);
  for (const member of familyOf(table))
    for (const command of commands) catalog.setAside.checkAccess(member, command.toLowerCase() as Access, at);
  const appearanceOf = (columns: Column[]): Appearance => {
    const row = familyRow(holder, columns);
    const own = written.appearanceOf(table.columns.map(({ name }) => columns[positionIn(holder, { name })]));
    const bounds = boundsOf(table, row, pooled);
    const hidden = only && table.partitioning ? [FALSE] : [];
    return {
      values: own.values,
      conditions: [...(pooled ? bounds : []), ...hidden, ...own.conditions],
      required: [...demandPlace(table, [...bounds, hasPlace(table, row)]), ...own.required],
    };
  };
  return { ...written, table: holder, isReviewed: reviewsRows(holder, commands), appearanceOf };
}
