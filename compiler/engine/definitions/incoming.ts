// Rows that come from JavaScript meet what INSERT would have asked of them: domains, generated columns and checks.
import { inTable } from '../../../runtime/columns/errors.js';
import { SqlError } from '../../../runtime/errors.js';
import { conform, needsConforming } from '../../bind/typing/domains.js';
import type { TableDefinition } from '../../catalog/table.js';
import { bool } from '../../types/index.js';
import { ref } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { DataContext } from '../context.js';
import { rowScope } from './expressions.js';
import { checkRows, firstFalseRow, setColumnValues, valuesOver } from './rows.js';

function recompute(
  context: DataContext,
  table: TableDefinition,
  position: number,
  standIns: Column[],
  value: Expr,
): void {
  try {
    setColumnValues(context, table, position, valuesOver(context, table, standIns, value));
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    const row = firstFalseRow(context, table, standIns, { kind: 'Succeeds', args: [value], type: bool });
    throw row < 0 ? error : inTable(error, table.name, row, [table.columns[position].name]);
  }
}

export function admitRows(context: DataContext, table: TableDefinition): void {
  const { columns } = rowScope(context.catalog, table, 'a table');
  table.columns.forEach(({ type, generated }, i) => {
    if (needsConforming(type) && !generated) recompute(context, table, i, columns, conform(ref(columns[i])));
  });
  table.columns.forEach(({ generated }, i) => {
    if (generated) recompute(context, table, i, generated.columns, generated.value);
  });
  for (const check of table.checks) checkRows(context, table, check);
}
