// What evaluating something can do besides giving a value. These decide what the optimiser may move.
import { type ColumnSet, overlaps } from './column.js';
import type { Expr } from './expression.js';
import type { Plan } from './plan.js';
import { callSite } from './range.js';
import { memoize } from './memoize.js';
import { referencesOf } from './references.js';
import { partsOf, someExpr } from './traverse.js';

/** Whether evaluating it twice differs from evaluating it once. */
export function isVolatile(expr: Expr): boolean {
  return someExpr(
    expr,
    (part) =>
      (part.kind === 'Call' && part.fn.volatility === 'volatile') ||
      (part.kind === 'Subquery' && isVolatilePlan(part.plan)),
  );
}

export const isVolatilePlan: (plan: Plan) => boolean = memoize((plan) => {
  const { children, exprs } = partsOf(plan);
  const callsVolatile = 'calls' in plan && plan.calls.some(({ fn }) => fn.volatility === 'volatile');
  return callsVolatile || exprs.some(isVolatile) || children.some(isVolatilePlan);
});

/** Whether this very operation can fail, whatever its arguments do. */
export function failsItself(expr: Expr): boolean {
  if (expr.kind === 'Subquery') return true;
  if (expr.kind !== 'Call') return false;
  const { neverFails } = expr.fn;
  return !(typeof neverFails === 'function' ? neverFails(callSite(expr.args, expr.type, expr.spread)) : neverFails);
}

export function mayFail(expr: Expr): boolean {
  return someExpr(expr, failsItself);
}

/** Whether some value of `columns` can make it fail. */
export function mayFailOn(expr: Expr, columns: ColumnSet): boolean {
  if (!overlaps(referencesOf(expr), columns)) return false;
  if ('column' in expr && expr.kind !== 'Column') return mayFail(expr);
  return failsItself(expr) || expr.args.some((arg) => mayFailOn(arg, columns));
}

export function hasSubquery(expr: Expr): boolean {
  return someExpr(expr, (part) => part.kind === 'Subquery');
}
