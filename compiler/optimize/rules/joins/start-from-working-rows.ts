/**
 * In a recursive step, loops over the last round's rows and looks the other side up, so that it is hashed once
 * instead of being read again in every round.
 *
 * Preconditions:
 * - The join is inner. The sides of an outer join cannot change places.
 * - Its right side does not read its left, as `t, LATERAL (SELECT … FROM r WHERE r.n < t.g LIMIT 1) s` does.
 *
 *   Join                      Join
 *     Scan edges       =>       Read reached
 *     Read reached              Scan edges
 */
import { type ColumnSet, overlaps, union } from '../../../ir/column.js';
import type { Plan } from '../../../ir/plan.js';
import { columnsOf, outerColumnsOf } from '../../../ir/references.js';
import { mapChildren, mapSubplans } from '../../../ir/traverse.js';
import type { Pass } from '../../rule.js';

/** `handles` are those of the working rows, and of the CTEs that are made from them. */
function leadWith(handles: ColumnSet, original: Plan): Plan {
  const isDerived = original.kind === 'With' && overlaps(outerColumnsOf(original.definition.plan), handles);
  const inner = isDerived ? union(handles, [original.handle]) : handles;
  const plan = mapChildren(original, (child) => leadWith(inner, child));
  if (plan.kind !== 'Join' || plan.type !== 'inner') return plan;
  const read = outerColumnsOf(plan.right);
  const isSwapped =
    overlaps(read, handles) && !overlaps(read, columnsOf(plan.left)) && !overlaps(outerColumnsOf(plan.left), handles);
  return isSwapped ? { ...plan, left: plan.right, right: plan.left } : plan;
}

/** Where a join reads the rows of two nested recursions, the inner one, whose rounds come faster, has the last word. */
function visit(node: Plan): Plan {
  if (node.kind === 'Recursion') {
    const plan = leadWith(new Set([node.handle]), node.step.plan);
    if (plan !== node.step.plan) node = { ...node, step: { ...node.step, plan } };
  }
  return mapSubplans(mapChildren(node, visit), visit);
}

export const startFromWorkingRows: Pass = { name: 'startFromWorkingRows', run: ({ plan }) => visit(plan) };
