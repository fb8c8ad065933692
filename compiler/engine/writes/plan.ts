// Runs the plans of a write, which read transient tables as well as stored ones.
import type { Batch, Column } from '../../../runtime/columns/column.js';
import { CheckedRows } from '../../../runtime/columns/input.js';
import type { Tables } from '../../../runtime/query.js';
import type { Value } from '../../../runtime/values.js';
import type { TableDefinition } from '../../catalog/table.js';
import { tableKey } from '../../emit/inputs/table-spec.js';
import type { Parameter } from '../../ir/expression.js';
import type { Relation } from '../../ir/plan.js';
import { isTransient } from '../../ir/write.js';
import { newBuilder } from '../builders.js';
import type { DataContext } from '../context.js';
import { compileQuery, type CompiledQuery } from '../query.js';
import type { StatementHooks } from './hooks.js';

/** The rows of a transient table, whose columns are made only if a plan reads them. */
export interface TransientRows {
  length: number;
  column(position: number): Column;
}

/** What the parts of one running statement share. */
export interface Run {
  parameters: Value[];
  hooks?: StatementHooks;
  /** For a referential action, the rows that it changes. */
  slots?: number[];
  /** Runs the CTE, unless it has run. */
  resultOf(cte: TableDefinition): TransientRows;
}

/** A plan that has taken its snapshot of the stored tables. It is given the rows of its own input, if it has one. */
export type ReadyPlan = (input?: TransientRows) => Batch;

export function rowsOfBatch({ length, columns }: Batch): TransientRows {
  return { length, column: (position) => columns[position] };
}

export function computedRows(
  table: TableDefinition,
  length: number,
  valueAt: (row: number, position: number) => Value,
): TransientRows {
  const column = (position: number): Column => {
    const builder = newBuilder(table.columns[position].type);
    for (let row = 0; row < length; row++) builder.add(valueAt(row, position));
    return builder.view();
  };
  return { length, column };
}

export class WritePlan {
  readonly query: CompiledQuery;

  constructor(
    context: DataContext,
    { plan, columns }: Relation,
    parameters: Parameter[],
    private readonly input?: TableDefinition,
  ) {
    this.query = compileQuery(context, { plan, columns, names: columns.map(({ name }) => name), parameters });
  }

  /** Makes now those columns of its input that the plan reads. */
  capture(rows: TransientRows): TransientRows {
    const positions = this.query.current().reads.get(this.input!)?.positions ?? [];
    const columns = new Map(positions.map((position) => [position, rows.column(position)]));
    return { length: rows.length, column: (position) => columns.get(position)! };
  }

  ready(run: Run): ReadyPlan {
    const query = this.query.current();
    const stored = query.snapshot(run.parameters);
    return (input) => {
      const tables: Record<string, Tables[string]> = { ...stored };
      for (const [table, { positions }] of query.reads) {
        if (!isTransient(table)) continue;
        const { length, column } = table === this.input ? input! : run.resultOf(table);
        tables[tableKey(table)] = new CheckedRows(
          length,
          new Map(positions.map((i) => [table.columns[i].name, column(i)])),
        );
      }
      return query.batch(run.parameters, tables);
    };
  }
}
