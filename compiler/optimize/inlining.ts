import type { Column } from '../ir/column.js';
import { hasSubquery, isVolatile } from '../ir/effects.js';
import type { Expr } from '../ir/expression.js';
import type { Computed } from '../ir/plan.js';

// A limit on each step keeps a chain of subqueries, each using a column twice, from doubling in size at every level.
const LARGEST_INLINED = 40;

function sizeOf(expr: Expr): number {
  return expr.args.reduce((size, arg) => size + sizeOf(arg), 1);
}

/** The computed columns whose expression may be written out wherever they are used. */
export function inlinableValues(items: Computed[]): Map<Column, Expr> {
  const inlinable = items.filter(
    ({ value }) => !isVolatile(value) && !hasSubquery(value) && sizeOf(value) <= LARGEST_INLINED,
  );
  return new Map(inlinable.map(({ column, value }) => [column, value]));
}

export function partition<T>(items: T[], test: (item: T) => boolean): [T[], T[]] {
  const [passed, failed]: T[][] = [[], []];
  for (const item of items) (test(item) ? passed : failed).push(item);
  return [passed, failed];
}
