// Takes a bound query the rest of the way: optimise, emit, link.
import type { Batch } from '../../runtime/columns/column.js';
import type { Builder } from '../../runtime/columns/builders.js';
import type { QueryCode, Tables } from '../../runtime/query.js';
import type { Value } from '../../runtime/values.js';
import { bindRelation, type NamedRelation } from '../bind/queries/query.js';
import { rootScope, type Scope, type Variables } from '../bind/scope.js';
import { evaluateCode } from '../builtins/evaluate.js';
import type { Catalog } from '../catalog/catalog.js';
import type { TableDefinition } from '../catalog/table.js';
import type { SqlType } from '../catalog/types/index.js';
import { ModuleBuilder } from '../emit/code/module.js';
import { builderCode } from '../emit/columns.js';
import { emitGenerator, fieldsOf, type QueryPlan } from '../emit/index.js';
import { tableKey } from '../emit/table-spec.js';
import { tablesUsedBy, type TableUse } from '../emit/tables.js';
import type { Column } from '../ir/column.js';
import type { Const, Expr, Param, Parameter } from '../ir/expression.js';
import type { Plan, Relation } from '../ir/plan.js';
import { memoize } from '../ir/references.js';
import { isTransient } from '../ir/write.js';
import { optimize } from '../optimize/index.js';
import type * as ast from '../syntax/ast/index.js';
import type { Engine } from './engine.js';
import type { Executable, Outcome } from './executable.js';
import { link, type Linked } from './link.js';

let nextVariables: Variables | undefined;

/** Shows a function's variables to the one statement that `work` binds, wherever that does its binding. */
export function withVariables<T>(variables: Variables, work: () => T): T {
  nextVariables = variables;
  try {
    return work();
  } finally {
    nextVariables = undefined;
  }
}

/** Runs a binder in a scope that admits parameters, and adds the parameters that it met. */
export function withParameters<T extends object>(
  catalog: Catalog,
  bind: (scope: Scope) => T,
): T & { parameters: Parameter[] } {
  const parameters = new Map<number | string, Parameter>();
  const variables = nextVariables;
  nextVariables = undefined;
  return { ...bind(rootScope({ catalog, parameters, variables })), parameters: [...parameters.values()] };
}

export function bindStatementQuery(catalog: Catalog, query: ast.Query): QueryPlan {
  return withParameters(catalog, (scope): NamedRelation => bindRelation(query, scope));
}

export interface CompiledQuery extends Executable {
  start(parameters: Value[], batchRows: number): Required<Pick<Outcome, 'batches'>>;
  reads: Map<TableDefinition, TableUse>;
  /** What it reads of the stored tables, as they are now. */
  snapshot(): Tables;
  /** The whole result. */
  batch(parameters: Value[], tables?: Tables): Batch;
}

export function compileQuery(engine: Engine, query: QueryPlan): CompiledQuery {
  const plan = optimize(query, {
    ...engine.options,
    rowsOf: (table) => (isTransient(table) ? NaN : (engine.sources.get(table)?.rows ?? engine.storeOf(table).length)),
  });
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
      { interruptible: engine.options.timeoutMs !== undefined },
    );
    return (linked = link(module, run));
  };
  const snapshot = (): Tables =>
    Object.fromEntries(
      stored.map(([table, { positions }]) => [
        tableKey(table),
        engine.sources.get(table)?.source ?? engine.storeOf(table).snapshot(positions),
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

export function newBuilder(type: SqlType): Builder {
  return builderMakerOf(type)();
}

const builderMakerOf = memoize((type: SqlType) => evaluateCode<() => Builder>(`() => ${builderCode(type)}`));

/** Makes the rows of a plan that has only constants and parameters, as most INSERTs do, and so needs no code. */
function listedRows({ plan, columns }: Relation, parameters: Parameter[]): ((given: Value[]) => Batch) | undefined {
  const computed = new Map<Column, Expr>();
  let source: Plan = plan;
  for (; source.kind === 'Compute'; source = source.input)
    for (const { column, value } of source.items) computed.set(column, value);
  if (source.kind !== 'Values' && source.kind !== 'SingleRow') return undefined;
  const { rows, columns: listed } = source.kind === 'Values' ? source : { rows: [[]], columns: [] as Column[] };

  const isListed = (value: Expr): value is Const | Param => value.kind === 'Const' || value.kind === 'Param';
  const lists: (Const | Param)[][] = [];
  if (![...computed.values()].every(isListed)) return undefined;
  for (const column of columns) {
    const position = listed.indexOf(column);
    const values = rows.map((row) => computed.get(column) ?? row[position]);
    if (!values.every(isListed)) return undefined;
    lists.push(values);
  }
  return (given) => ({
    length: rows.length,
    columns: lists.map((values, i) => {
      const builder = newBuilder(columns[i].type);
      for (const value of values)
        builder.add(value.kind === 'Const' ? value.value : given[parameters.indexOf(value.parameter)]);
      return builder.view();
    }),
  });
}
