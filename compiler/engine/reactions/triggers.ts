// A trigger calls a copy of its function that is made for its table, in which NEW, OLD and TG_… are parameters.
import { withShape } from '../../../runtime/array/shape.js';
import type { TableSource } from '../../../runtime/columns/input.js';
import { currentSession } from '../../../runtime/session.js';
import type { Value } from '../../../runtime/values.js';
import { parameterAt, type Runnable } from '../../bind/routines/late.js';
import { plpgsqlBody } from '../../bind/routines/plpgsql/index.js';
import type { Scope } from '../../bind/scope.js';
import type { ScalarFunction } from '../../builtins/entry.js';
import type { Trigger } from '../../catalog/reactions.js';
import type { TableDefinition } from '../../catalog/table.js';
import { call } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import { substitute } from '../../ir/substitute.js';
import { transientTable } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { parsePlpgsql } from '../../syntax/plpgsql/index.js';
import type { DataContext, RoutineContext } from '../context.js';
import { entryWithBody, searchPathOf } from '../routines/entry.js';
import { forTrigger } from '../routines/plpgsql.js';
import { computedRows } from '../writes/plan.js';
import { triggersTooDeep } from './errors.js';

/** Well within JavaScript's stack, so that it does not run out halfway through storing a row. */
const DEEPEST = 128;

export type Transitions = Record<'old' | 'new', Value[][]>;

export interface Firing {
  command: ast.TriggerEvent;
  before?: Value[];
  after?: Value[];
}

/** It is good until the catalog changes. */
export class CompiledTrigger {
  private readonly transitionTables: TableDefinition[];
  private test?: Runnable;
  private body?: Runnable;

  constructor(
    private readonly context: DataContext & RoutineContext,
    private readonly table: TableDefinition,
    readonly trigger: Trigger,
  ) {
    this.transitionTables = trigger.transitions.map(({ name }) => ({
      ...transientTable('rows', name, table.columns),
      schema: 'pg_transition',
      rowType: table.rowType,
    }));
  }

  /** Whether its WHEN holds. */
  applies({ before, after }: Firing): boolean {
    const { when } = this.trigger;
    if (!when) return true;
    this.test ??= this.context.runner.prepareValue((scope) =>
      substitute(when.condition, new Map(when.rows.map((row, i) => [row, parameterAt(i, row.type, scope)]))),
    );
    return this.test([before ?? null, after ?? null]).rows[0][0] === true;
  }

  /** Gives the row that the function returns. */
  fire({ command, before, after }: Firing, transitions?: Transitions): Value[] | null {
    const { context, table, trigger } = this;
    const { name, timing, forEachRow, args } = trigger;
    const session = currentSession();
    const { triggerDepth = 0 } = session;
    if (triggerDepth === DEEPEST) throw triggersTooDeep(name, DEEPEST);
    const outer = this.transitionTables.map((one) => context.sources.get(one));
    session.triggerDepth = triggerDepth + 1;
    try {
      this.transitionTables.forEach((one, i) => {
        const rows = transitions![trigger.transitions[i].age];
        context.sources.set(one, { source: sourceOf(one, rows), rows: rows.length });
      });
      this.body ??= context.runner.prepareValue((scope) => this.bindCall(scope));
      const argv = args.length > 0 ? withShape([...args], [args.length], [0]) : null;
      const facts = [name, timing, forEachRow ? 'ROW' : 'STATEMENT', command, context.catalog.numberOf(table)];
      const values = [after ?? null, before ?? null, ...facts, table.name, table.name, table.schema, args.length, argv];
      return this.body(values).rows[0][0] as Value[] | null;
    } finally {
      session.triggerDepth = triggerDepth;
      this.transitionTables.forEach((one, i) =>
        outer[i] ? context.sources.set(one, outer[i]) : context.sources.delete(one),
      );
    }
  }

  private bindCall(scope: Scope): Expr {
    const { context, table, trigger, transitionTables } = this;
    const routine = { ...forTrigger(trigger.fn.routine, table.rowType), transitionTables };
    const parsed = parsePlpgsql(routine.triggerSource!);
    const fn = entryWithBody(
      routine,
      plpgsqlBody(context.runner, routine, () => parsed, searchPathOf(routine)),
    );
    return call(
      fn as ScalarFunction,
      routine.parameters.map(({ type }, i) => parameterAt(i, type, scope)),
    );
  }
}

function sourceOf(table: TableDefinition, rows: Value[][]): TableSource {
  const { length, column } = computedRows(table, rows.length, (row, position) => rows[row][position]);
  const made = new Map<string, ReturnType<typeof column>>();
  const named = (name: string): ReturnType<typeof column> => {
    if (!made.has(name)) made.set(name, column(table.columns.findIndex((other) => other.name === name)));
    return made.get(name)!;
  };
  return { scanBatches: (spec) => [{ length, columns: spec.columns.map(({ name }) => named(name)) }] };
}
