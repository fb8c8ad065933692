import { type Column, overlaps } from '../../ir/column.js';
import { canShare } from '../../ir/effects.js';
import type { Expr } from '../../ir/expression.js';
import { memoize } from '../../ir/memoize.js';
import type { Computed, Plan } from '../../ir/plan.js';
import { outerColumnsOf } from '../../ir/references.js';
import { hasSubquery, partsOf } from '../../ir/traverse.js';

// Without these limits, a chain of subqueries that each use a column twice would double in size at every level.
const LARGEST_INLINED = 40;
const DEEPEST_USE = 24;
const MOST_ADDED = 400;
const DEEPEST_COPIED = 2;

function sizeOf(expr: Expr): number {
  return expr.args.reduce((size, arg) => size + sizeOf(arg), 1);
}

/** How many subqueries lie one within another. */
function nestingOf(expr: Expr): number {
  const own = expr.kind === 'Subquery' ? 1 + nestingIn(expr.plan) : 0;
  return expr.args.reduce((deepest, arg) => Math.max(deepest, nestingOf(arg)), own);
}

const nestingIn: (plan: Plan) => number = memoize((plan) => {
  const { children, exprs } = partsOf(plan);
  return [...children.map(nestingIn), ...exprs.map(nestingOf)].reduce((a, b) => Math.max(a, b), 0);
});

/** Whether a rule may write it out twice. Done at every level of nested subqueries, that would double the code at each. */
export function hasRoomToCopy(expr: Expr): boolean {
  return nestingOf(expr) <= DEEPEST_COPIED;
}

/** The computed columns whose expression may be written out wherever they are used. */
export function inlinableValues(items: Computed[]): Map<Column, Expr> {
  const inlinable = items.filter(
    ({ value }) => canShare(value) && !hasSubquery(value) && sizeOf(value) <= LARGEST_INLINED,
  );
  return new Map(inlinable.map(({ column, value }) => [column, value]));
}

/** Whether writing `values` out keeps each expression from growing too large or too deep. A name or a constant always does. */
export function hasRoomFor(values: ReadonlyMap<Column, Expr>, exprs: Expr[], plan?: Plan): boolean {
  const added = (part: Expr, depth: number): number => {
    if (part.kind === 'Subquery' && !hasRoomFor(values, [], part.plan)) return Infinity;
    if (part.kind !== 'Column') return part.args.reduce((size, arg) => size + added(arg, depth + 1), 0);
    const value = values.get(part.column);
    return !value || value.args.length === 0 ? 0 : depth > DEEPEST_USE ? Infinity : sizeOf(value);
  };
  if (exprs.some((expr) => added(expr, 0) > MOST_ADDED)) return false;
  if (!plan || !overlaps(values.keys(), outerColumnsOf(plan))) return true;
  const { exprs: own, children } = partsOf(plan);
  return hasRoomFor(values, own) && children.every((child) => hasRoomFor(values, [], child));
}

export function partition<T>(items: T[], test: (item: T) => boolean): [T[], T[]] {
  const [passed, failed]: T[][] = [[], []];
  for (const item of items) (test(item) ? passed : failed).push(item);
  return [passed, failed];
}
