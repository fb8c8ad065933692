// The spine of a plan is the path that its outermost loop's rows take: down through inputs and left sides.
import { join, SINGLE_ROW } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import { canKeep } from '../../ir/effects.js';
import type { Expr } from '../../ir/expression.js';
import type { Filter, Plan } from '../../ir/plan.js';
import { asColumn } from '../../ir/predicates.js';
import { columnsOf, sourceOf } from '../../ir/references.js';
import { mapChildren, mapPlan, mapSubplans, nodesOf, partsOf, replaceNodes, subplansOf } from '../../ir/traverse.js';
import { rowsDependOn } from './correlation.js';

/** The child that a node handles a row at a time, with no regard to the other rows. */
export function rowwiseInput(node: Plan): Plan | undefined {
  if (node.kind === 'Join') return node.type === 'full' ? undefined : node.left;
  return node.kind === 'Filter' || node.kind === 'Compute' || node.kind === 'Fence' ? node.input : undefined;
}

export function replaceChild(plan: Plan, target: Plan, replacement: Plan): Plan {
  return plan === target ? replacement : mapChildren(plan, (child) => replaceChild(child, target, replacement));
}

/** Cuts a plan in two at the highest node of its spine that passes `test`: it equals `inner` run for each row of `outer`. */
export function splitSpine(plan: Plan, test: (outer: Plan) => boolean): { outer: Plan; inner: Plan } | undefined {
  for (let outer: Plan | undefined = plan; outer; outer = rowwiseInput(outer)) {
    if (test(outer)) return { outer, inner: onSpine(plan, outer, SINGLE_ROW) };
  }
  return undefined;
}

/**
 * Joins the parts of a split plan again. An inner plan that does not depend on the outer row is run only once, so this
 * gives undefined where that would befall something volatile.
 */
export function forEachRow(outer: Plan, inner: Plan): Plan | undefined {
  for (let node = inner; !canKeep(node); [node] = partsOf(node).children) {
    if (!rowsDependOn(node, columnsOf(outer))) return undefined;
  }
  return join('inner', outer, inner);
}

export function onSpine(plan: Plan, target: Plan, replacement: Plan): Plan {
  if (plan === target) return replacement;
  const below = onSpine(rowwiseInput(plan)!, target, replacement);
  return plan.kind === 'Join' ? { ...plan, left: below } : mapPlan(plan, { plan: () => below });
}

/** Follows an expression of `plan`'s rows through columns that are only other names for it. */
export function resolveAlias(plan: Plan, expr: Expr): Column | undefined {
  const column = asColumn(expr);
  const source = column && sourceOf(plan, column);
  if (source?.kind !== 'Compute') return source && column;
  return resolveAlias(plan, source.items.find((item) => item.column === column)!.value) ?? column;
}

export interface InnerRewrite {
  /** What takes the filter's place. */
  replacement: Plan;
  /** The outer plan, perhaps with more columns. */
  outer: Plan;
}

/** Offers `attempt` each Filter that runs once per row of `node`'s outer side: in a join's right side, or in a subquery. */
export function rewriteInnerFilter(
  node: Plan,
  attempt: (filter: Filter, outer: Plan) => InnerRewrite | undefined,
): Plan | undefined {
  const outer = node.kind === 'Aggregate' ? node.input : rowwiseInput(node);
  if (!outer) return undefined;
  const inner = node.kind === 'Join' ? [node.right] : subplansOf(node);
  for (const filter of inner.flatMap((plan) => nodesOf(plan))) {
    const result = filter.kind === 'Filter' ? attempt(filter, outer) : undefined;
    if (!result) continue;
    const swap = (plan: Plan): Plan =>
      replaceNodes(plan, (candidate) => (candidate === filter ? result.replacement : undefined));
    if (node.kind === 'Join') return { ...node, left: result.outer, right: swap(node.right) };
    return mapPlan(mapSubplans(node, swap), { plan: () => result.outer });
  }
  return undefined;
}
