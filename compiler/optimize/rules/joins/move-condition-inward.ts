/**
 * Makes a join's condition a filter on its right side, which runs once for each left row anyway.
 * From here on a join, a lateral subquery and a correlated subquery look alike to every other rule.
 *
 * Precondition: it is not volatile. A right side that does not depend on the left row is run only once.
 */
import { filter } from '../../../ir/build.js';
import { canShare } from '../../../ir/effects.js';
import { partition } from '../../analysis/inlining.js';
import { rule } from '../../rule.js';

export const moveConditionInward = rule('moveConditionInward', 'Join', (node) => {
  const [moved, on] = partition(node.on, canShare);
  return node.type === 'full' || moved.length === 0 ? undefined : { ...node, right: filter(node.right, moved), on };
});
