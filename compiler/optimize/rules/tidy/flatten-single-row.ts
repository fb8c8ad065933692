/**
 * Removes a join with a side that is just one row of expressions, by computing them on the other side's rows.
 *
 * Preconditions:
 * - They are not volatile: `FROM t, (SELECT random()) r` draws once.
 * - The join pads nothing. `t LEFT JOIN (SELECT 1 AS k) s ON k = id` keeps all of t, as it does with a WHERE in s.
 *
 *   Join                            Filter next IS NOT NULL
 *     Window …               =>       Window …
 *     Filter next IS NOT NULL
 *       One row
 */
import { filter } from '../../../ir/build.js';
import { canShare } from '../../../ir/effects.js';
import type { Plan } from '../../../ir/plan.js';
import { rule } from '../../rule.js';
import { onSpine, rowwiseInput } from '../../analysis/spine.js';

function singleRowUnder(plan: Plan, mayFilter: boolean): Plan | undefined {
  if (plan.kind === 'SingleRow') return plan;
  const input = plan.kind === 'Join' || (plan.kind === 'Filter' && !mayFilter) ? undefined : rowwiseInput(plan);
  return input && singleRowUnder(input, mayFilter);
}

export const flattenSingleRow = rule('flattenSingleRow', 'Join', ({ type, left, right, on }) => {
  if (type === 'inner' && left.kind === 'SingleRow') return filter(right, on);
  if (type === 'full' || (type === 'left' && on.length > 0) || !canShare(right)) return undefined;
  const row = singleRowUnder(right, type === 'inner');
  return row && filter(onSpine(right, row, left), on);
});
