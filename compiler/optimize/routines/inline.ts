/**
 * Puts the query that is a function's whole body in the place of a call, so that every rewrite reaches inside it.
 *
 * Arguments are still evaluated once, and a STRICT function is still skipped for NULL. A volatile query stays a call:
 * in a plan it could be stored for reuse, or cut short by a LIMIT.
 */
import { ORDINAL_RANGE } from '../../builtins/general.js';
import { rowNumber } from '../../builtins/window.js';
import { canShare } from '../../ir/effects.js';
import { hasSubquery } from '../../ir/traverse.js';
import { int8 } from '../../types/index.js';
import {
  and,
  choose,
  columnFor,
  compute,
  constant,
  DEFAULT_FRAME,
  field,
  filter,
  isNotNull,
  join,
  ref,
  SINGLE_ROW,
} from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Call, Expr } from '../../ir/expression.js';
import { hasAtMostOneRow } from '../../ir/keys.js';
import { type FunctionScan, type Plan, WHOLE_ELEMENT } from '../../ir/plan.js';
import type { Formula } from '../../ir/program.js';
import { referencesOf } from '../../ir/references.js';

type Query = Formula & { plan: Plan };

function bound(column: Column, value: Expr, body: Expr): Expr {
  return { kind: 'Let', column, args: [value, body], type: body.type, modifiers: body.modifiers };
}

/** The value of a query that is only a select list. */
function withoutRows(plan: Plan, value: Expr): Expr | undefined {
  if (plan.kind === 'SingleRow') return value;
  if (plan.kind !== 'Compute') return undefined;
  const [first] = plan.items;
  if (plan.items.length === 1 && value.kind === 'Column' && value.column === first.column)
    return withoutRows(plan.input, first.value);
  const needed = plan.items.filter((item) => referencesOf(value).has(item.column) || !canShare(item.value));
  return withoutRows(
    plan.input,
    needed.reduceRight((body, item) => bound(item.column, item.value, body), value),
  );
}

export function firstValue(plan: Plan, value: Expr): Expr {
  const first: Plan = hasAtMostOneRow(plan) ? plan : { kind: 'Limit', input: plan, count: constant(1, int8) };
  return withoutRows(plan, value) ?? { kind: 'Subquery', form: 'scalar', plan: first, args: [value], type: value.type };
}

export function inlineCall({ fn, args, type }: Call, { parameters, plan, value }: Query): Expr | undefined {
  const result = firstValue(plan, value);
  // A function that is declared stable may be moved or kept, which a volatile expression must not be.
  if (!canShare(result) && (hasSubquery(result) || fn.volatility !== 'volatile')) return undefined;
  const tests = fn.strict ? parameters.map((parameter) => isNotNull(ref(parameter))) : [];
  const guarded = tests.length > 0 ? choose(and(tests), result) : result;
  const inlined = parameters.reduceRight((body, parameter, i) => bound(parameter, args[i], body), guarded);
  return inlined.type === type ? inlined : { ...inlined, type };
}

/** The rows are numbered beneath the select list, where a loop's own ordinal may serve. */
function numbered(plan: Plan, column: Column): Plan {
  if (plan.kind === 'Compute') return { ...plan, input: numbered(plan.input, column) };
  const calls = [{ column, fn: rowNumber, args: [], frame: DEFAULT_FRAME }];
  return { kind: 'Window', input: plan, partition: [], order: [], calls };
}

export function inlineScan(
  { calls, ordinal, bounds }: FunctionScan,
  { parameters, plan, value }: Query,
): Plan | undefined {
  if (!canShare(plan) || !canShare(value)) return undefined;
  const [{ fn, args, columns }] = calls;
  // The only bound so far is the one that has a volatile call evaluated for each row of a select list.
  if (bounds.length > 0 && !args.every(canShare)) return undefined;
  const given = compute(
    SINGLE_ROW,
    parameters.map((column, i) => ({ column, value: args[i] })),
  );
  const accepted = filter(given, fn.strict ? parameters.map((parameter) => isNotNull(ref(parameter))) : []);
  const number = new Column(ordinal.name, int8, undefined, ORDINAL_RANGE);
  const body = numbered(plan, number);
  // PostgreSQL would have stored these rows, so a condition of the caller's never sees one that the body drops.
  const rows: Plan = fn.strict || fn.volatility === 'volatile' ? { kind: 'Fence', input: body } : body;

  const whole = columnFor(fn.name, value);
  const partOf = (index: number): Expr => {
    if (index === WHOLE_ELEMENT) return ref(whole);
    return value.kind === 'Row' ? value.args[index] : field(ref(whole), index);
  };
  return compute(compute(join('inner', accepted, rows), [{ column: whole, value }]), [
    ...columns.map(({ column, index }) => ({ column, value: partOf(index) })),
    { column: ordinal, value: ref(number) },
  ]);
}
