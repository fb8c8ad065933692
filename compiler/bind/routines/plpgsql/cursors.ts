// OPEN, FETCH, MOVE and CLOSE. A variable holds a cursor's name, and the engine holds its rows.
import { nullNotAllowed } from '../../../../runtime/errors.js';
import { float8, int4, refcursor, voidType } from '../../../types/index.js';
import { constant, isNull, ref } from '../../../ir/build.js';
import type { Expr } from '../../../ir/expression.js';
import { assign, declare, evaluate, type Step, when } from '../../../ir/program.js';
import { orRaise, raise } from '../../../ir/raise.js';
import type { PlClose, PlCursorArgument, PlFetch, PlOpen, PlTarget } from '../../../syntax/plpgsql/index.js';
import type { Rows } from '../body.js';
import { opaque, type Result } from '../late.js';
import { lookUp, type Variable } from '../variables.js';
import { assignRow, resolveTargets, valueFor } from './assignments.js';
import type { PlBinder } from './binder.js';
import { introduce, newVariable, resolveType } from './declarations.js';
import * as errors from './errors.js';
import { heldRow, noteCount, rowsOf } from './queries.js';

export function cursorVariable(binder: PlBinder, { parts, at }: PlTarget): Variable {
  const found = lookUp(binder.namespace, parts);
  if (!found) throw errors.unknownVariable(parts.join('.'), at);
  if (found.variable.column.type !== refcursor) throw errors.notACursor(parts.join('.'), at);
  return found.variable;
}

function nameIn(binder: PlBinder, { name, column }: Variable): Expr {
  binder.needsEngineFor('a cursor', false);
  return orRaise(ref(column), nullNotAllowed(`cursor variable "${name}"`));
}

/** The rows of a declared cursor's query, with the arguments given to its parameters. */
export function declaredRows(
  binder: PlBinder,
  { name, cursor }: Variable,
  args: PlCursorArgument[],
  use: 'rows' | 'cursor',
  at: number,
): Rows {
  const { declaration, namespace } = cursor!;
  const { parameters, query } = declaration;
  const ordered = parameters.map(
    (parameter, i) => args.find((arg) => arg.name === parameter.name) ?? (args[i]?.name ? undefined : args[i]),
  );
  if (args.length !== parameters.length || ordered.includes(undefined))
    throw errors.badOpen(name, `takes one argument for each of its ${parameters.length} parameters`, at);
  const variables = parameters.map((parameter) =>
    newVariable(binder, parameter.name, parameter, resolveType(binder, parameter.type)),
  );
  const given = variables.map((variable, i) => declare(variable.column, valueFor(binder, variable, ordered[i]!.value)));
  const rows = binder.nested(undefined, undefined, () => {
    binder.namespace = { label: name, outer: namespace };
    for (const variable of variables) introduce(binder, variable);
    return rowsOf(binder, query, use);
  });
  return { ...rows, setup: [...given, ...rows.setup] };
}

export function opening({ late }: PlBinder, variable: Variable, { setup, result }: Rows, forwardOnly: boolean): Step[] {
  if (!result) return setup;
  const { column } = variable;
  const open = (name: string | null, rows: Result): string =>
    late.runner.cursors.open(name, () => rows, { forwardOnly });
  const refusal = variable.constant
    ? [when(isNull(ref(column)), [evaluate(raise(errors.constantAssigned(variable.name, 0), voidType))])]
    : [];
  return [...refusal, ...setup, assign(column, late.call('open', [ref(column), result], refcursor, open))];
}

export function bindOpen(binder: PlBinder, { cursor, source, args, forwardOnly, at }: PlOpen): Step[] {
  const variable = cursorVariable(binder, cursor);
  if (!source === !variable.cursor)
    throw errors.badOpen(variable.name, source ? 'has its query already' : 'needs FOR and a query', at);
  if (source) return opening(binder, variable, rowsOf(binder, source, 'cursor'), forwardOnly);
  return opening(
    binder,
    variable,
    declaredRows(binder, variable, args, 'cursor', at),
    variable.cursor!.declaration.forwardOnly,
  );
}

export function fetched(binder: PlBinder, variable: Variable, { way, count }: PlFetch['direction']): Rows {
  const { late } = binder;
  const amount =
    typeof count === 'number'
      ? constant(count, float8)
      : orRaise(binder.typed(count, int4), nullNotAllowed("a cursor's count"));
  const fetch = (name: string, rows: number): Result => late.runner.cursors.fetch(name, { way, count: rows });
  return binder.resultRows(late.call('fetch', [nameIn(binder, variable), amount], opaque, fetch));
}

export function bindFetch(binder: PlBinder, { cursor, direction, targets, at }: PlFetch): Step[] {
  const rows = fetched(binder, cursorVariable(binder, cursor), direction);
  if (!targets) return [...rows.setup, ...noteCount(binder, binder.countOf(rows.result!))];
  if (direction.count !== 1 && (direction.way === 'forward' || direction.way === 'backward'))
    throw errors.fetchesSeveral(at);
  const { steps, count, row } = heldRow(rows, 1);
  return [...steps, ...noteCount(binder, count), ...assignRow(binder, resolveTargets(binder, targets), row)];
}

export function closing(binder: PlBinder, variable: Variable): Step {
  const { late } = binder;
  return evaluate(
    late.call('close', [nameIn(binder, variable)], voidType, (name: string) => late.runner.cursors.close(name)),
  );
}

export function bindClose(binder: PlBinder, { cursor }: PlClose): Step[] {
  return [closing(binder, cursorVariable(binder, cursor))];
}
