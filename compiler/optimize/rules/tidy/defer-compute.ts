/**
 * Inlines a subquery's expressions into the query around it, so that each is evaluated only where it is used.
 *
 * Preconditions:
 * - It is not volatile: `r - r` of `random() AS r` is 0. Volatile items also keep their order.
 * - It stays inside a side that an outer join pads, where even `1 AS one` must turn NULL.
 * - For speed only: it is small, holds no subquery, and is not shared by several aggregates.
 *
 *   Join on n = k                       Compute n = i + 1
 *     Compute n = i + 1         =>        Join on i + 1 = k
 *     Scan t
 */
import { compute } from '../../../ir/build.js';
import { type Column, overlaps } from '../../../ir/column.js';
import { canShare } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import type { Aggregate, Compute, Computed, Join, Plan } from '../../../ir/plan.js';
import { ownReferencesOf, referencesOf } from '../../../ir/references.js';
import { substitute, substituteInPlan } from '../../../ir/substitute.js';
import { mapPlan, partsOf } from '../../../ir/traverse.js';
import { hasRoomFor, inlinableValues, partition } from '../../analysis/inlining.js';
import { rule } from '../../rule.js';

export const deferCompute = rule('deferCompute', ['Compute', 'Aggregate', 'Join'], (node) => {
  if (node.kind === 'Join') return liftFrom(node, 'left') ?? liftFrom(node, 'right');
  const { input } = node;
  if (input.kind !== 'Compute') return undefined;
  return inlineInto(node, input) ?? (node.kind === 'Compute' ? merge(node, input) : undefined);
});

function countUses(expr: Expr, column: Column): number {
  return expr.kind === 'Column'
    ? Number(expr.column === column)
    : expr.args.reduce((count, arg) => count + countUses(arg, column), 0);
}

function alwaysReads(expr: Expr, column: Column): boolean {
  return expr.kind === 'Column'
    ? expr.column === column
    : expr.kind === 'Call' && expr.args.some((arg) => alwaysReads(arg, column));
}

/** What every row evaluates anyway is evaluated once, however often it is used. */
function isBetterShared({ column, value }: Computed, node: Aggregate): boolean {
  const always = node.calls.flatMap(({ args, filter }) => (filter ? [] : args));
  const uses = partsOf(node).exprs.reduce((count, expr) => count + countUses(expr, column), 0);
  return value.args.length > 0 && uses > 1 && always.some((expr) => alwaysReads(expr, column));
}

function inlineInto(node: Compute | Aggregate, input: Compute): Plan | undefined {
  const values = inlinableValues(input.items.filter((item) => node.kind === 'Compute' || !isBetterShared(item, node)));
  return overlaps(values.keys(), ownReferencesOf(node)) && hasRoomFor(values, partsOf(node).exprs)
    ? mapPlan(node, { expr: (expr) => substitute(expr, values) })
    : undefined;
}

/** Moves up the lower items that no upper one needs. */
function merge(upper: Compute, lower: Compute): Plan | undefined {
  const [needed, free] = partition(lower.items, ({ column }) =>
    upper.items.some(({ value }) => referencesOf(value).has(column)),
  );
  // Volatile items are evaluated in the order written.
  const isVolatile = ({ value }: Computed): boolean => !canShare(value);
  if (needed.some(isVolatile) && free.some(isVolatile)) return undefined;
  return free.length > 0 ? compute(compute(lower.input, needed), [...free, ...upper.items]) : undefined;
}

function liftFrom(join: Join, side: 'left' | 'right'): Plan | undefined {
  const below = join[side];
  if (below.kind !== 'Compute' || join.type === 'full' || (join.type === 'left' && side === 'right')) return undefined;
  const values = inlinableValues(below.items);
  if (values.size === 0 || !hasRoomFor(values, join.on, side === 'left' ? join.right : undefined)) return undefined;
  const [lifted, kept] = partition(below.items, ({ column }) => values.has(column));
  const rest: Join = { ...join, [side]: compute(below.input, kept) };
  return compute(
    {
      ...rest,
      right: substituteInPlan(rest.right, values),
      on: join.on.map((predicate) => substitute(predicate, values)),
    },
    lifted,
  );
}
