/**
 * In a recursive step, loops over the last round's rows and looks the other side up, so that it is hashed once
 * instead of being read again in every round.
 *
 * Precondition: an inner join whose right side does not read its left.
 */
import { Column, overlaps } from '../../../ir/column.js';
import type { Plan } from '../../../ir/plan.js';
import { columnsOf, outerColumnsOf } from '../../../ir/references.js';
import { mapChildren, mapSubplans } from '../../../ir/traverse.js';
import type { Pass } from '../../rule.js';

function leadWith(handle: Column, original: Plan): Plan {
  const plan = mapChildren(original, (child) => leadWith(handle, child));
  if (plan.kind !== 'Join' || plan.type !== 'inner') return plan;
  const read = outerColumnsOf(plan.right);
  return read.has(handle) && !overlaps(read, columnsOf(plan.left)) && !outerColumnsOf(plan.left).has(handle)
    ? { ...plan, left: plan.right, right: plan.left }
    : plan;
}

/** Where a join reads the rows of two nested recursions, the inner one, whose rounds come faster, has the last word. */
function visit(node: Plan): Plan {
  if (node.kind === 'Recursion') {
    const plan = leadWith(node.handle, node.step.plan);
    if (plan !== node.step.plan) node = { ...node, step: { ...node.step, plan } };
  }
  return mapSubplans(mapChildren(node, visit), visit);
}

export const startFromWorkingRows: Pass = { name: 'startFromWorkingRows', run: ({ plan }) => visit(plan) };
