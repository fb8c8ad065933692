// Which columns a plan offers, and which it takes from the loops around it.
import { type Column, type ColumnSet, union } from './column.js';
import type { Expr } from './expression.js';
import { memoize } from './memoize.js';
import type { Plan } from './plan.js';
import { partsOf } from './traverse.js';

const NONE: ColumnSet = new Set();

export const columnsOf: (plan: Plan) => ColumnSet = memoize((plan) => {
  const { children, defined } = partsOf(plan);
  switch (plan.kind) {
    case 'Aggregate':
    case 'Union':
      return new Set(defined);
    case 'Recursion':
      return new Set(plan.columns);
    case 'With':
      return columnsOf(plan.input);
    default:
      return defined.length === 0 && children.length === 1
        ? columnsOf(children[0])
        : union(...children.map(columnsOf), defined);
  }
});

const referencesOfCompound: (expr: Expr) => ColumnSet = memoize((expr) => {
  const found = new Set<Column>();
  for (const arg of expr.args) for (const column of referencesOf(arg)) found.add(column);
  if (expr.kind === 'Subquery') {
    for (const column of columnsOf(expr.plan)) found.delete(column);
    for (const column of outerColumnsOf(expr.plan)) found.add(column);
  } else if ('column' in expr) {
    found.delete(expr.column);
  }
  return found;
});

/** The columns that an expression needs from its row. */
export function referencesOf(expr: Expr): ColumnSet {
  if (expr.kind === 'Column') return new Set([expr.column]);
  return expr.kind === 'Const' || expr.kind === 'Param' ? NONE : referencesOfCompound(expr);
}

/** The columns that a node itself names, in expressions or otherwise. */
export const ownReferencesOf: (plan: Plan) => ColumnSet = memoize((plan) => {
  const { exprs, used } = partsOf(plan);
  const found = new Set(used);
  for (const expr of exprs) for (const column of referencesOf(expr)) found.add(column);
  return found;
});

export const outerColumnsOf: (plan: Plan) => ColumnSet = memoize((plan) => {
  const { children, defined } = partsOf(plan);
  const found = union(ownReferencesOf(plan), ...children.map(outerColumnsOf));
  const provided = children.map(columnsOf);
  for (const column of found) if (provided.some((columns) => columns.has(column))) found.delete(column);
  for (const column of defined) found.delete(column);
  return found;
});

/** The node that defines one of `plan`'s columns. */
export function sourceOf(plan: Plan, column: Column): Plan | undefined {
  if (!columnsOf(plan).has(column)) return undefined;
  const { children, defined } = partsOf(plan);
  if (defined.includes(column)) return plan;
  return sourceOf(
    children.findLast((child) => columnsOf(child).has(column))!,
    column,
  );
}
