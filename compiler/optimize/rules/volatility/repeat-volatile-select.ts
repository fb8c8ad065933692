/**
 * Has a subquery evaluate what is volatile again for each outer row, where only its select list names that row.
 *
 * Otherwise the part beneath the select list would not depend on the outer row, and would be run only once. The
 * condition that is added is always true, and no rule removes it.
 *
 *   Compute total + id                      Compute total + id
 *     Aggregate total = sum(random())   =>    Aggregate total = sum(random())
 *       Loop generate_series(1, 3)              Filter for_each(id)
 *                                                 Loop generate_series(1, 3)
 */
import { TOTAL } from '../../../builtins/entry.js';
import { canKeep } from '../../../ir/effects.js';
import { bool, voidType } from '../../../types/index.js';
import { filter, inline, ref } from '../../../ir/build.js';
import type { Column } from '../../../ir/column.js';
import type { Plan } from '../../../ir/plan.js';
import { outerColumnsOf } from '../../../ir/references.js';
import { rewriter } from '../../../ir/rewrite.js';
import { mapChildren, mapExpr } from '../../../ir/traverse.js';
import { rowsDependOn } from '../../analysis/correlation.js';
import type { Pass } from '../../rule.js';

const AFTER_WHERE: Plan['kind'][] = ['Compute', 'Aggregate', 'Window', 'Sort', 'Distinct', 'Limit'];

function tied(node: Plan, outer: Column[]): Plan {
  if (canKeep(node) || !AFTER_WHERE.includes(node.kind) || !('input' in node)) return node;
  const { input } = node;
  if (!canKeep(input)) return mapChildren(node, () => tied(input, outer));
  if (rowsDependOn(input, new Set(outer))) return node;
  const args = outer.map((column) => ref(column));
  return { ...node, input: filter(input, [inline('for_each', 'true', args, bool, { ...TOTAL, strict: false })]) };
}

function repeated(plan: Plan): Plan {
  // The handle of a CTE is no value of a row.
  const outer = [...outerColumnsOf(plan)].filter(({ type }) => type !== voidType);
  return outer.length > 0 ? tied(plan, outer) : plan;
}

const rewrite = rewriter({
  expr: (expr) => mapExpr(expr, (arg) => arg, repeated),
  plan: (node) =>
    node.kind === 'Join' ? mapChildren(node, (side) => (side === node.right ? repeated(side) : side)) : node,
});

export const repeatVolatileSelect: Pass = {
  name: 'repeatVolatileSelect',
  required: true,
  run: ({ plan }) => (canKeep(plan) ? plan : rewrite.plan(plan)),
};
