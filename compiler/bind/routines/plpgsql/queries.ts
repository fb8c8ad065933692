// SQL inside PL/pgSQL: plain statements, INTO, PERFORM and EXECUTE.
import { nullNotAllowed, type SqlError } from '../../../../runtime/errors.js';
import type { Value } from '../../../../runtime/values.js';
import { TOTAL } from '../../../builtins/entry.js';
import { bool, int8, text } from '../../../types/index.js';
import { constant, inline, ref } from '../../../ir/build.js';
import { Column } from '../../../ir/column.js';
import type { Expr } from '../../../ir/expression.js';
import type { Relation } from '../../../ir/plan.js';
import { assign, declare, evaluate, type Step, when } from '../../../ir/program.js';
import { orRaise, raise } from '../../../ir/raise.js';
import type * as ast from '../../../syntax/ast/index.js';
import { parseScript } from '../../../syntax/index.js';
import type { PlExecute, PlPerform, PlSource, PlSql } from '../../../syntax/plpgsql/index.js';
import type { Variables } from '../../scope.js';
import { hasResult, takesParameters } from '../../statement-kinds.js';
import { settle } from '../../typing/coerce.js';
import { failing, limited, type Rows } from '../body.js';
import { noResult } from '../errors.js';
import { type Arguments, inBody, opaque, type Result, type Runnable } from '../late.js';
import { asOutput } from '../values.js';
import { assignRow, resolveTargets } from './assignments.js';
import type { PlBinder } from './binder.js';
import * as errors from './errors.js';
import { bindValue } from './values.js';

/** What becomes of a statement's result: a loop reads its `rows`, a `cursor` holds them, or the statement is `run` on its own. */
type Use = 'rows' | 'cursor' | 'run';

function givesRows(statement: ast.Statement): boolean {
  return hasResult(statement) || ['Show', 'Explain', 'Fetch', 'ExecutePrepared'].includes(statement.kind);
}

export function rowsOf(binder: PlBinder, source: PlSource, use: Use): Rows {
  if (source.kind === 'Execute') return execute(binder, source, use);
  const isRefused = source.kind === 'Unsupported';
  return use !== 'run' && !isRefused && !givesRows(source)
    ? failing(noResult())
    : binder.rows(source, use === 'cursor');
}

function execute(binder: PlBinder, node: PlExecute, use: Use): Rows {
  const { late } = binder;
  binder.needsEngineFor('EXECUTE', true);
  const source = binder.value(node.text, text, (scope) => asOutput(bindValue(node.text, scope)));
  const args = [
    orRaise(source, nullNotAllowed('the text that EXECUTE runs')),
    ...node.using.map((value) => settle(binder.untyped(value))),
  ];

  const prepare = (read: Arguments, [script]: Value[]): Runnable => {
    const statements = inBody(() => parseScript(script as string));
    if (use !== 'run' && statements.length > 1) throw errors.severalStatements();
    const variables: Variables = {
      conflict: 'use_column',
      tables: binder.routine.transitionTables,
      find([name], scope) {
        const position = /^\$\d+$/.test(name) ? Number(name.slice(1)) : 0;
        return position > 0 && position < args.length ? read(position, scope) : undefined;
      },
    };
    const prepareOne = (statement: ast.Statement): Runnable => {
      const refusal = binder.refusalOf(statement);
      if (refusal) throw refusal;
      if (use !== 'run' && !givesRows(statement)) throw noResult();
      if (statement.kind === 'Query' && !takesParameters(statement)) throw errors.intoInExecute();
      return late.runner.prepare(statement, variables);
    };
    if (statements.length === 1) return prepareOne(statements[0]);
    // Each is bound only when those before it have run.
    return (values) =>
      statements.reduce((_: Result, statement) => prepareOne(statement)(values), { rows: [], count: 0 });
  };
  return binder.resultRows(late.run(args, opaque, prepare, ([script]) => script));
}

/** Runs `body` for each row, and gives their number. */
export function counted(rows: Relation, body: (count: Expr) => Step[]): { steps: Step[]; count: Expr } {
  const column = new Column('count', int8);
  const count = ref(column);
  const next = assign(column, inline('+', '$1 + 1', [count], int8, TOTAL));
  return { steps: [declare(column, constant(0, int8)), { kind: 'Each', rows, body: [...body(count), next] }], count };
}

/** Reads up to `most` rows, and keeps the last. Without any it is a row of NULLs. */
export function heldRow({ setup, relation, rowOf }: Rows, most: number): { steps: Step[]; count: Expr; row: Expr } {
  const held = relation.columns.map(({ name, type, modifiers }) => new Column(name, type, modifiers));
  const { steps, count } = counted(limited(relation, most), () =>
    relation.columns.map((column, i) => assign(held[i], ref(column))),
  );
  const declarations = held.map((column) => declare(column, constant(null, column.type)));
  return { steps: [...setup, ...declarations, ...steps], count, row: rowOf(held.map((column) => ref(column))) };
}

export function isPositive(count: Expr): Expr {
  return inline('>', '$1 > 0', [count], bool, TOTAL);
}

/** Sets ROW_COUNT, and FOUND. */
export function noteCount({ rowCount, found }: PlBinder, count: Expr, setsFound = true): Step[] {
  return [assign(rowCount, count), ...(setsFound ? [assign(found, isPositive(ref(rowCount)))] : [])];
}

/** Runs a statement to its end, and discards its rows. */
function runWhole(binder: PlBinder, { setup, relation, result }: Rows, setsFound: boolean): Step[] {
  if (result) return [...setup, ...noteCount(binder, binder.countOf(result), setsFound)];
  const { steps, count } = counted(relation, () => []);
  return [...setup, ...steps, ...noteCount(binder, count, setsFound)];
}

function fail(error: SqlError): Step {
  return evaluate(raise(error, text));
}

export function bindPerform(binder: PlBinder, { query }: PlPerform): Step[] {
  return runWhole(binder, binder.rows(query), true);
}

/** A statement whose result does not suit its INTO, or its lack of one, is refused only once it has run and set FOUND. */
export function bindSql(binder: PlBinder, { source, into }: PlSql): Step[] {
  if (source.kind === 'Inert') return [];
  const isExecute = source.kind === 'Execute';
  const setsFound = !isExecute && takesParameters(source);
  const rows = rowsOf(binder, source, 'run');
  if (!into) {
    const steps = runWhole(binder, rows, setsFound);
    return !isExecute && givesRows(source) ? [...steps, fail(errors.resultWithoutDestination())] : steps;
  }

  const targets = resolveTargets(binder, into.targets);
  if (!isExecute && !givesRows(source)) return [...runWhole(binder, rows, setsFound), fail(noResult())];
  // A write has no ORDER BY to say which of its rows is meant.
  const needsOnly = into.strict || (setsFound && source.kind !== 'Query');
  const { steps, count, row } = heldRow(rows, needsOnly ? 2 : 1);
  return [
    ...steps,
    ...noteCount(binder, isExecute ? binder.countOf(rows.result!) : count, setsFound),
    ...(needsOnly ? [when(inline('>', '$1 > 1', [count], bool, TOTAL), [fail(errors.severalRows())])] : []),
    ...(into.strict ? [when(isPositive(count), [], [fail(errors.noRows())])] : []),
    ...assignRow(binder, targets, row),
  ];
}
