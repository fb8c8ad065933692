/**
 * Where each arm of a join's OR asks something of the same table, filters that table by the OR of those parts.
 * The join's condition stays to decide.
 *
 * Preconditions:
 * - Every arm has such a part: `(a.x = 1 AND b.y = 2) OR a.z = b.z` can hold for any row of a.
 * - The parts cannot fail and are not volatile, since they are tested twice, and on more rows. In
 *   `a.x > b.y AND 10 / a.x = 5` the division is guarded.
 * - The table's rows are not ones that an outer join keeps, as a's are in `a LEFT JOIN b ON …`.
 * - For speed only: the parts hold no subquery.
 *
 *   Join on (a.x = 1 AND b.y = 2) OR (a.x = 3 AND b.y = 4)      =>      the same, of a WHERE x = 1 OR x = 3
 *                                                                               and b WHERE y = 2 OR y = 4
 */
import { and, conjunctsOf, filter, or } from '../../../ir/build.js';
import { isSubset } from '../../../ir/column.js';
import { canMove } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import type { Plan } from '../../../ir/plan.js';
import { columnsOf, referencesOf } from '../../../ir/references.js';
import { rewriter } from '../../../ir/rewrite.js';
import { hasSubquery } from '../../../ir/traverse.js';
import type { Pass } from '../../rule.js';

function impliedOf(table: Plan, disjunction: Expr): Expr[] {
  const isOwn = (part: Expr): boolean => {
    const read = referencesOf(part);
    return read.size > 0 && isSubset(read, columnsOf(table)) && canMove(part) && !hasSubquery(part);
  };
  const arms = disjunction.args.map((arm) => conjunctsOf(arm).filter(isOwn));
  return arms.every((parts) => parts.length > 0) ? [or(arms.map(and))] : [];
}

function filtered(plan: Plan, disjunctions: Expr[]): Plan {
  if (plan.kind !== 'Join' || plan.type !== 'inner')
    return filter(
      plan,
      disjunctions.flatMap((disjunction) => impliedOf(plan, disjunction)),
    );
  const [left, right] = [plan.left, plan.right].map((side) => filtered(side, disjunctions));
  return left === plan.left && right === plan.right ? plan : { ...plan, left, right };
}

const rewrite = rewriter({
  plan(node) {
    if (node.kind !== 'Join' || node.type === 'full') return node;
    const disjunctions = node.on.filter(({ kind }) => kind === 'Or');
    if (disjunctions.length === 0) return node;
    if (node.type === 'inner') return filtered(node, disjunctions);
    const right = filtered(node.right, disjunctions);
    return right === node.right ? node : { ...node, right };
  },
});

export const filterByDisjunction: Pass = { name: 'filterByDisjunction', run: ({ plan }) => rewrite.plan(plan) };
