// RAISE, ASSERT and GET DIAGNOSTICS.
import { notSupported, nullNotAllowed } from '../../../../runtime/errors.js';
import type { Report } from '../../../../runtime/routines/conditions.js';
import { TOTAL } from '../../../builtins/entry.js';
import { describeFunction, signatureOf } from '../../../catalog/routine.js';
import { bool, text, voidType } from '../../../types/index.js';
import { constant, inline, ref } from '../../../ir/build.js';
import type { Column } from '../../../ir/column.js';
import type { Expr } from '../../../ir/expression.js';
import { evaluate, type Step, when } from '../../../ir/program.js';
import { orRaise, raise } from '../../../ir/raise.js';
import type { PlAssert, PlExpression, PlGetDiagnostics, PlRaise, StackedItem } from '../../../syntax/plpgsql/index.js';
import { asOutput } from '../values.js';
import { assignFrom, resolveTarget, takesRow } from './assignments.js';
import type { PlBinder } from './binder.js';
import * as errors from './errors.js';
import { bindValue } from './values.js';

function shown(binder: PlBinder, node: PlExpression): Expr {
  return binder.value(node, text, (scope) => asOutput(bindValue(node, scope)));
}

function orElse(value: Expr, otherwise: string): Expr {
  return { kind: 'Coalesce', args: [value, constant(otherwise, text)], type: text };
}

function report(severity: string, facts: Map<keyof Report, Expr>): Step {
  const properties = [...facts.keys()].map((name, i) => `${name}: $${i + 2}`).join(', ');
  const args = [constant(severity, text), ...facts.values()];
  return evaluate(inline('report', `report($1, { ${properties} })`, args, voidType, { volatility: 'volatile' }));
}

function formatted(binder: PlBinder, pieces: string[], args: PlExpression[]): Expr {
  const parts = pieces
    .flatMap((piece, i) => [constant(piece, text), ...(args[i] ? [orElse(shown(binder, args[i]), '<NULL>')] : [])])
    .filter((part, i) => i === 0 || part.kind !== 'Const' || part.value !== '');
  return inline('||', parts.map((_, i) => `$${i + 1}`).join(' + '), parts, text, TOTAL);
}

export function bindRaise(binder: PlBinder, { level, condition, format, args, options }: PlRaise): Step[] {
  const facts = new Map<keyof Report, Expr>();
  if (format) facts.set('message', formatted(binder, format, args));
  if (condition) facts.set('code', constant(condition.code, text));
  let defaultMessage: Expr | undefined = condition && constant(condition.name, text);
  for (const { name, value: node } of options) {
    const key = name === 'errcode' ? 'code' : name;
    if (facts.has(key)) return [evaluate(raise(errors.repeatedOption(name), voidType))];
    const value = orRaise(shown(binder, node), nullNotAllowed('an option of RAISE'));
    if (key === 'code') defaultMessage = value;
    facts.set(
      key,
      key === 'code' ? inline('condition', 'conditionNamed($1)', [value], text, { neverNull: true }) : value,
    );
  }
  const code = level === 'exception' ? 'P0001' : level === 'warning' ? '01000' : '00000';
  if (!facts.has('code')) facts.set('code', constant(code, text));
  if (!facts.has('message'))
    facts.set('message', defaultMessage ?? constant(level === 'exception' ? code : '00000', text));
  return [report(level.toUpperCase(), facts)];
}

export function reraise(error: Column | undefined): Step {
  if (!error) return evaluate(raise(errors.outsideHandler('RAISE on its own'), voidType));
  return evaluate(inline('raise', 'raiseAgain($1)', [ref(error)], voidType, { volatility: 'volatile' }));
}

export function bindAssert(binder: PlBinder, { condition, message }: PlAssert): Step[] {
  const test = binder.typed(condition, bool);
  const facts = new Map<keyof Report, Expr>([
    ['code', constant('P0004', text)],
    ['message', orElse(message ? shown(binder, message) : constant(null, text), 'assertion failed')],
  ]);
  return [when(test, [], [report('EXCEPTION', facts)])];
}

const STACKED: Partial<Record<StackedItem, keyof Report>> = {
  returned_sqlstate: 'code',
  message_text: 'message',
  column_name: 'column',
  constraint_name: 'constraint',
  pg_datatype_name: 'datatype',
  table_name: 'table',
  schema_name: 'schema',
  pg_exception_detail: 'detail',
  pg_exception_hint: 'hint',
};

export function factOf(error: Column, fact: keyof Report): Expr {
  return inline('diagnostic', 'diagnostic($1, $2)', [ref(error), constant(fact, text)], text, TOTAL);
}

export function bindGetDiagnostics(binder: PlBinder, { stacked, items }: PlGetDiagnostics): Step[] {
  const { caught, rowCount } = binder;
  return items.map(({ target: name, item }) => {
    const target = resolveTarget(binder, name);
    if (takesRow(target)) throw errors.notScalar(target.variable.name, name.at);
    if (stacked && !caught) return evaluate(raise(errors.outsideHandler('GET STACKED DIAGNOSTICS'), voidType));
    if (item === 'row_count') return assignFrom(binder, target, ref(rowCount));
    if (item === 'pg_exception_context')
      return assignFrom(
        binder,
        target,
        constant(`PL/pgSQL function ${describeFunction(signatureOf(binder.routine))}`, text),
      );
    const fact = STACKED[item as StackedItem];
    if (!fact) return evaluate(raise(notSupported(`the diagnostic ${item.toUpperCase()}`), voidType));
    return assignFrom(binder, target, factOf(caught!, fact));
  });
}
