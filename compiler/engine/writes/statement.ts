import type { TableDefinition } from '../../catalog/table.js';
import type { Parameter } from '../../ir/expression.js';
import { type DataStatement, isWrite, resultOf, type StatementPart, type Write } from '../../ir/write.js';
import type { DataContext } from '../context.js';
import { type Executable, oneBatch } from '../executable.js';
import type { TableWriter } from '../storage/table-writer.js';
import { rowsOfBatch, type Run, WritePlan } from './plan.js';
import { CompiledWrite, type StepOutcome } from './write.js';

type CompiledStep = CompiledWrite | WritePlan;
type Writers = Map<TableDefinition, TableWriter>;

/**
 * Compiles what `bindDataStatement` gave. The result keeps nothing between runs, so it may be started while another
 * statement, or it itself, is running. It runs whole in `start`, and leaves it to the caller to undo a failure.
 */
export function compileDataStatement(
  context: DataContext,
  statement: DataStatement,
  parameters: Parameter[],
): Executable {
  const compile = (step: StatementPart): CompiledStep =>
    isWrite(step) ? new CompiledWrite(context, step, parameters) : new WritePlan(context, step, parameters);
  const main = compile(statement.main);
  const ctes = new Map([...statement.ctes].map(([table, step]) => [table, compile(step)]));
  const tables = [...new Set([statement.main, ...statement.ctes.values()].filter(isWrite).map(({ table }) => table))];
  const result = resultOf(statement.main);
  const isWatched = [main, ...ctes.values()].some((step) => step instanceof CompiledWrite && step.isWatched);

  return {
    command: isWrite(statement.main) ? statement.main.command : 'SELECT',
    parameters,
    fields: result?.columns.map(({ type }, i) => ({ name: result.names[i], type })) ?? [],
    compiled: (main instanceof CompiledWrite ? main.changes : main).query.compiled,
    start(values) {
      const outcome = withWriters(context, tables, new Map(), (writers) => {
        const hooks = isWatched ? context.hooks.forStatement() : undefined;
        const done = runSteps(main, ctes, { parameters: values, hooks }, writers);
        hooks?.finish();
        return done;
      });
      return { count: outcome.count, batches: outcome.result && oneBatch(outcome.result) };
    },
  };
}

/** Compiles a write that is a part of another statement, to whose hooks it adds. */
export function compileSideWrite(
  context: DataContext,
  write: Write,
  parameters: Parameter[],
): (run: Omit<Run, 'resultOf'>) => void {
  const main = new CompiledWrite(context, write, parameters);
  return (run) => withWriters(context, [write.table], new Map(), (writers) => runSteps(main, new Map(), run, writers));
}

function withWriters<T>(
  context: DataContext,
  tables: TableDefinition[],
  writers: Writers,
  work: (all: Writers) => T,
): T {
  const table = tables.at(writers.size);
  if (!table) return work(writers);
  return context.stores.of(table).writing((writer) => withWriters(context, tables, writers.set(table, writer), work));
}

/** As in PostgreSQL, a CTE runs when it is first read, and the writes that nothing read run last, in reverse. */
function runSteps(
  main: CompiledStep,
  ctes: Map<TableDefinition, CompiledStep>,
  given: Omit<Run, 'resultOf'>,
  writers: Writers,
): StepOutcome {
  const outcomes = new Map<TableDefinition, StepOutcome>();
  const outcomeOf = (cte: TableDefinition): StepOutcome => {
    if (!outcomes.has(cte)) outcomes.set(cte, pending.get(cte)!());
    return outcomes.get(cte)!;
  };
  const run: Run = { ...given, resultOf: (cte) => rowsOfBatch(outcomeOf(cte).result!) };
  const ready = (step: CompiledStep): (() => StepOutcome) => {
    if (step instanceof CompiledWrite) return step.ready(run, writers.get(step.write.table)!);
    const query = step.ready(run);
    return () => ({ result: query() });
  };

  const pending = new Map([...ctes].map(([table, step]) => [table, ready(step)]));
  const outcome = ready(main)();
  for (const [table, step] of [...ctes].reverse()) if (step instanceof CompiledWrite) outcomeOf(table);
  return outcome;
}
