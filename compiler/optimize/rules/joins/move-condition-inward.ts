/**
 * Makes a join's condition a filter on its right side, which runs once for each left row anyway.
 * From here on a join, a lateral subquery and a correlated subquery look alike to every other rule.
 *
 * Preconditions:
 * - It is not volatile: `ON random() < 0.5` draws for each pair, but a right side that does not depend on the left row
 *   is run only once.
 * - The join is not full, for that keeps the right rows that fail the condition.
 *
 *   Join on b.k = a.k              For each row
 *     Scan a                =>       Scan a
 *     Scan b                         Filter b.k = a.k
 *                                      Scan b
 */
import { filter } from '../../../ir/build.js';
import { canShare } from '../../../ir/effects.js';
import { partition } from '../../analysis/inlining.js';
import { rule } from '../../rule.js';

export const moveConditionInward = rule('moveConditionInward', 'Join', (node) => {
  const [moved, on] = partition(node.on, canShare);
  return node.type === 'full' || moved.length === 0 ? undefined : { ...node, right: filter(node.right, moved), on };
});
