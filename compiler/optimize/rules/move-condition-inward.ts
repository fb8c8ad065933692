/**
 * Makes a join's condition a filter on its right side, which runs once for each left row anyway.
 * From here on a join, a lateral subquery and a correlated subquery look alike to every other rule.
 */
import { filter } from '../../ir/build.js';
import { rule } from '../rule.js';

export const moveConditionInward = rule('moveConditionInward', 'Join', (node) =>
  node.type === 'full' || node.on.length === 0 ? undefined : { ...node, right: filter(node.right, node.on), on: [] },
);
