/**
 * In a recursive step, loops over the last round's rows and looks the other side up, so that it is hashed once
 * instead of being read again in every round.
 *
 * Precondition: an inner join whose right side does not read its left.
 */
import { overlaps } from '../../../ir/column.js';
import type { Plan } from '../../../ir/plan.js';
import { columnsOf, outerColumnsOf } from '../../../ir/references.js';
import { mapChildren } from '../../../ir/traverse.js';
import { rule } from '../../rule.js';

export const startFromWorkingRows = rule('startFromWorkingRows', 'Recursion', (node) => {
  const visit = (original: Plan): Plan => {
    const plan = mapChildren(original, visit);
    if (plan.kind !== 'Join' || plan.type !== 'inner') return plan;
    const read = outerColumnsOf(plan.right);
    return read.has(node.handle) && !overlaps(read, columnsOf(plan.left)) && !outerColumnsOf(plan.left).has(node.handle)
      ? { ...plan, left: plan.right, right: plan.left }
      : plan;
  };
  const plan = visit(node.step.plan);
  return plan === node.step.plan ? undefined : { ...node, step: { ...node.step, plan } };
});
