/**
 * Sorts outer rows before they are expanded, instead of all their elements afterwards.
 *
 * Preconditions:
 * - The leading keys are a key of the outer rows, and the loops beneath give the rest in order. Under `ORDER BY g, n`
 *   the elements of rows with one g interleave.
 * - Nothing is volatile: `nextval('s')` would meet the rows in another order.
 *
 *   Sort id, n                      For each row
 *     For each row          =>        Sort id
 *       Scan ways (id)                  Scan ways (id)
 *       Loop unnest(xs)               Loop unnest(xs)
 */
import { sort } from '../../../ir/build.js';
import { canShare } from '../../../ir/effects.js';
import { isSortedBy } from '../../../ir/order.js';
import { columnsOf } from '../../../ir/references.js';
import { rule } from '../../rule.js';
import { onSpine, rowwiseInput } from '../../analysis/spine.js';

export const orderOuterRows = rule('orderOuterRows', 'Sort', ({ input, keys }) => {
  if (!canShare(input)) return undefined;
  for (let outer = rowwiseInput(input); outer; outer = rowwiseInput(outer)) {
    const columns = columnsOf(outer);
    const leading = keys.slice(0, keys.findIndex(({ column }) => !columns.has(column)) + 1).slice(0, -1);
    const sorted = onSpine(input, outer, sort(outer, leading));
    if (leading.length > 0 && isSortedBy(sorted, keys)) return sorted;
  }
  return undefined;
});
