// Takes a bound query the rest of the way: optimise, emit, link. It is done again when the tables have changed enough.
import type { Batch } from '../../runtime/columns/column.js';
import type { QueryCode, Tables } from '../../runtime/query.js';
import type { Value } from '../../runtime/values.js';
import { materialize } from '../bind/queries/query.js';
import { allowingForSettings } from '../bind/routines/setting-changes.js';
import type { TableDefinition } from '../catalog/table.js';
import { ModuleBuilder } from '../emit/code/module.js';
import { Profile } from '../emit/emitter/profile.js';
import { emitGenerator, fieldsOf, type QueryPlan } from '../emit/index.js';
import { tableKey } from '../emit/inputs/table-spec.js';
import { tablesUsedBy, type TableUse } from '../emit/inputs/tables.js';
import { SINGLE_ROW } from '../ir/build.js';
import type { Parameter } from '../ir/expression.js';
import { type FixedKey, isKeyedTable } from '../ir/fixed-key.js';
import { isTransient } from '../ir/write.js';
import { optimize, type Optimized } from '../optimize/index.js';
import { Assumptions } from './assumptions.js';
import type { DataContext } from './context.js';
import type { Executable, Outcome } from './executable.js';
import { link, type Linked } from './link.js';
import { listedRows } from './listed-rows.js';

export interface CompiledQuery extends Executable {
  start(parameters: Value[], batchRows: number): Required<Pick<Outcome, 'batches'>>;
  /** The code that suits the tables as they are now. Take its snapshot before anything is written. */
  current(): Compilation;
  /** The whole result. */
  batch(parameters: Value[]): Batch;
}

/** Gives the slots of the rows that a fixed key leads to, in the table's order. */
export type SlotFinder = (parameters: Value[]) => number[];

export function slotFinder(
  context: DataContext,
  table: TableDefinition,
  { key, candidates }: FixedKey,
  parameters: Parameter[],
): SlotFinder {
  const lists = materialize(SINGLE_ROW, candidates);
  const query = compileQuery(context, { ...lists, names: candidates.map(() => 'key'), parameters });
  return (values) =>
    context.stores.of(table).slotsWith(
      key,
      query.batch(values).columns.map((column) => (column.get(0) as Value[] | null) ?? []),
    );
}

/** A query compiled for the tables as they were at one time. */
export class Compilation {
  readonly assumptions: Assumptions;
  readonly plan: Optimized;
  readonly reads: Map<TableDefinition, TableUse>;
  private readonly listed: ReturnType<typeof listedRows>;
  private readonly finders = new Map<TableDefinition, SlotFinder>();
  private linked?: Linked<QueryCode['run']>;

  constructor(
    private readonly context: DataContext,
    private readonly query: QueryPlan,
  ) {
    const { statistics } = (this.assumptions = new Assumptions(context));
    this.plan = allowingForSettings(query.plan, () => optimize(query, { ...context.options, statistics }));
    this.reads = tablesUsedBy(this.plan.plan);
    this.listed = listedRows(this.plan, query.parameters);
    for (const table of this.reads.keys())
      if (isKeyedTable(table)) this.finders.set(table, slotFinder(context, table.whole, table.fixed, query.parameters));
  }

  get code(): Linked<QueryCode['run']> {
    return (this.linked ??= this.link());
  }

  private link(profile?: Profile): Linked<QueryCode['run']> {
    const module = new ModuleBuilder(true);
    const { timeoutMs, isCancelled, memoryLimitMb } = this.context.options;
    const limits = {
      interruptible: (timeoutMs ?? isCancelled) !== undefined,
      memoryLimit: memoryLimitMb && memoryLimitMb * 2 ** 20,
    };
    return link(module, emitGenerator(module, 'query', { ...this.query, ...this.plan }, { ...limits, profile }));
  }

  measuring(profile: Profile, work: () => void): void {
    const plain = this.linked;
    this.linked = this.link(profile);
    try {
      work();
    } finally {
      this.linked = plain;
    }
  }

  /** What it reads of the stored tables, as they are now. */
  snapshot(parameters: Value[]): Tables {
    const { sources, stores } = this.context;
    const tables: Record<string, Tables[string]> = Object.create(null);
    for (const [table, { positions }] of this.reads) {
      if (isTransient(table)) continue;
      const store = stores.of(isKeyedTable(table) ? table.whole : table);
      tables[tableKey(table)] =
        sources.get(table)?.source ?? store.snapshot(positions, this.finders.get(table)?.(parameters));
    }
    return tables;
  }

  batch(parameters: Value[], tables = this.snapshot(parameters)): Batch {
    return this.listed?.(parameters) ?? [...this.code.value(tables, parameters, Infinity)][0];
  }
}

export function compileQuery(context: DataContext, query: QueryPlan): CompiledQuery {
  let compilation = new Compilation(context, query);
  const current = (): Compilation =>
    compilation.assumptions.hold() ? compilation : (compilation = new Compilation(context, query));

  return {
    command: 'SELECT',
    parameters: query.parameters,
    fields: fieldsOf(query),
    compiled: {
      get plan() {
        return current().plan;
      },
      get source() {
        return current().code.source;
      },
      get statistics() {
        return current().assumptions.statistics;
      },
      measuring: (profile, work) => current().measuring(profile, work),
    },
    current,
    start(parameters, batchRows) {
      const now = current();
      return { batches: now.code.value(now.snapshot(parameters), parameters, batchRows) };
    },
    batch: (parameters) => current().batch(parameters),
  };
}
