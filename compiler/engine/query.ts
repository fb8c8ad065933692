// Takes a bound query the rest of the way: optimise, emit, link.
import type { Batch } from '../../runtime/columns/column.js';
import type { QueryCode, Tables } from '../../runtime/query.js';
import type { Value } from '../../runtime/values.js';
import { allowingForSettings } from '../bind/routines/setting-changes.js';
import type { TableDefinition } from '../catalog/table.js';
import { ModuleBuilder } from '../emit/code/module.js';
import { emitGenerator, fieldsOf, type QueryPlan } from '../emit/index.js';
import { tableKey } from '../emit/inputs/table-spec.js';
import { tablesUsedBy, type TableUse } from '../emit/inputs/tables.js';
import { isTransient } from '../ir/write.js';
import { optimize } from '../optimize/index.js';
import type { DataContext } from './context.js';
import type { Executable, Outcome } from './executable.js';
import { link, type Linked } from './link.js';
import { listedRows } from './listed-rows.js';

export interface CompiledQuery extends Executable {
  start(parameters: Value[], batchRows: number): Required<Pick<Outcome, 'batches'>>;
  reads: Map<TableDefinition, TableUse>;
  /** What it reads of the stored tables, as they are now. */
  snapshot(): Tables;
  /** The whole result. */
  batch(parameters: Value[], tables?: Tables): Batch;
}

export function compileQuery(context: DataContext, query: QueryPlan): CompiledQuery {
  const plan = allowingForSettings(query.plan, () =>
    optimize(query, {
      ...context.options,
      rowsOf: (table) =>
        isTransient(table) ? NaN : (context.sources.get(table)?.rows ?? context.stores.of(table).length),
    }),
  );
  const reads = tablesUsedBy(plan.plan);
  const stored = [...reads].filter(([table]) => !isTransient(table));
  const listed = listedRows(plan, query.parameters);
  let linked: Linked<QueryCode['run']> | undefined;
  const code = (): Linked<QueryCode['run']> => {
    if (linked) return linked;
    const module = new ModuleBuilder(true);
    const run = emitGenerator(
      module,
      'query',
      { ...query, ...plan },
      { interruptible: context.options.timeoutMs !== undefined },
    );
    return (linked = link(module, run));
  };
  const snapshot = (): Tables =>
    Object.fromEntries(
      stored.map(([table, { positions }]) => [
        tableKey(table),
        context.sources.get(table)?.source ?? context.stores.of(table).snapshot(positions),
      ]),
    );

  return {
    command: 'SELECT',
    parameters: query.parameters,
    fields: fieldsOf(query),
    compiled: {
      plan,
      get source() {
        return code().source;
      },
    },
    reads,
    snapshot,
    start: (parameters, batchRows) => ({ batches: code().value(snapshot(), parameters, batchRows) }),
    batch: (parameters, tables) =>
      listed?.(parameters) ?? [...code().value(tables ?? snapshot(), parameters, Infinity)][0],
  };
}
