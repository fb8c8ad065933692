/**
 * Stores the rows of something volatile that does not depend on the loop around it, so that it is evaluated once
 * however cheap it is to repeat. `FROM a, (SELECT random()) r` gives every row of `a` the same number.
 */
import { canKeep } from '../../../ir/effects.js';
import type { Plan } from '../../../ir/plan.js';
import { outerColumnsOf } from '../../../ir/references.js';
import { Loops, mapWithLoops } from '../../analysis/loops.js';
import type { Pass } from '../../rule.js';

function storeVolatile(node: Plan, loops: Loops): Plan {
  const level = loops.levelOf(outerColumnsOf(node.kind === 'Lookup' ? node.input : node));
  if (node.kind === 'Lookup') return { ...node, input: storeVolatile(node.input, loops.upTo(level)) };
  if (level < loops.depth && !canKeep(node)) return storeVolatile({ kind: 'Lookup', input: node, keys: [] }, loops);
  return mapWithLoops(node, loops, storeVolatile);
}

export const storeVolatileRead: Pass = {
  name: 'storeVolatileRead',
  required: true,
  run: ({ plan }) => (canKeep(plan) ? plan : storeVolatile(plan, new Loops())),
};
