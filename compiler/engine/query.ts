// Takes a bound query the rest of the way: optimise, emit, link.
import type { Batch } from '../../runtime/columns/column.js';
import type { Builder } from '../../runtime/columns/builders.js';
import type { QueryCode } from '../../runtime/query.js';
import type { Value } from '../../runtime/values.js';
import { bindRelation, type NamedRelation } from '../bind/queries/query.js';
import { rootScope, type Scope } from '../bind/scope.js';
import { evaluateCode } from '../builtins/evaluate.js';
import type { Catalog } from '../catalog/catalog.js';
import { ModuleBuilder } from '../emit/code/module.js';
import { builderCode } from '../emit/columns.js';
import { emitGenerator, fieldsOf, type QueryPlan } from '../emit/index.js';
import { tableKey, tablesUsedBy } from '../emit/tables.js';
import type { Column } from '../ir/column.js';
import type { Expr, Parameter } from '../ir/expression.js';
import type { Plan, Relation } from '../ir/plan.js';
import { optimize } from '../optimize/index.js';
import type * as ast from '../syntax/ast/index.js';
import type { Engine } from './engine.js';
import type { Executable, Outcome } from './executable.js';
import { link, type Linked } from './link.js';

/** Runs a binder in a scope that admits parameters, and adds the parameters that it met. */
export function withParameters<T extends object>(
  catalog: Catalog,
  bind: (scope: Scope) => T,
): T & { parameters: Parameter[] } {
  const parameters = new Map<number | string, Parameter>();
  return { ...bind(rootScope({ catalog, parameters })), parameters: [...parameters.values()] };
}

export function bindStatementQuery(catalog: Catalog, query: ast.Query): QueryPlan {
  return withParameters(catalog, (scope): NamedRelation => bindRelation(query, scope));
}

export interface CompiledQuery extends Executable {
  start(parameters: Value[], batchRows: number): Required<Pick<Outcome, 'batches'>>;
  /** The whole result. */
  batch(parameters: Value[]): Batch;
}

export function compileQuery(engine: Engine, query: QueryPlan): CompiledQuery {
  const plan = optimize(query, { ...engine.options, rowsOf: (table) => engine.storeOf(table).length });
  const tables = [...tablesUsedBy(plan.plan).keys()];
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
  const start: CompiledQuery['start'] = (parameters, batchRows) => {
    const snapshots = Object.fromEntries(tables.map((table) => [tableKey(table), engine.storeOf(table).snapshot()]));
    return { batches: code().value(snapshots, parameters, batchRows) };
  };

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
    start,
    batch: (parameters) => constantBatch(plan) ?? [...start(parameters, Infinity).batches][0],
  };
}

/** The rows of a plan that is only constants, as most INSERTs are, which need no code. */
function constantBatch({ plan, columns }: Relation): Batch | undefined {
  const computed = new Map<Column, Expr>();
  let source: Plan = plan;
  for (; source.kind === 'Compute'; source = source.input)
    for (const { column, value } of source.items) computed.set(column, value);
  if (source.kind !== 'Values' && source.kind !== 'SingleRow') return undefined;
  const { rows, columns: listed } = source.kind === 'Values' ? source : { rows: [[]], columns: [] as Column[] };

  const builders = columns.map(({ type }) => evaluateCode<() => Builder>(`() => ${builderCode(type)}`)());
  for (const [i, column] of columns.entries()) {
    const position = listed.indexOf(column);
    for (const row of rows) {
      const value = computed.get(column) ?? row[position];
      if (value.kind !== 'Const') return undefined;
      builders[i].add(value.value);
    }
  }
  return { length: rows.length, columns: builders.map((builder) => builder.view()) };
}
