/**
 * Computes two windows with the same partitions and order in one pass.
 *
 * Preconditions:
 * - Each has all the other's partition keys. `PARTITION BY a, a` has as many as `PARTITION BY a, b`, and is another window.
 * - The upper one does not read the lower one's results, as `lag(rn) OVER ()` of a row number does.
 *
 *   Window lead(x)                =>      Window lag(x), lead(x)
 *     Window lag(x)
 */
import { isSubset } from '../../../ir/column.js';
import type { Window } from '../../../ir/plan.js';
import { ownReferencesOf } from '../../../ir/references.js';
import { rule } from '../../rule.js';

function sameKeys(upper: Window, lower: Window): boolean {
  return (
    isSubset(upper.partition, new Set(lower.partition)) &&
    isSubset(lower.partition, new Set(upper.partition)) &&
    upper.order.length === lower.order.length &&
    upper.order.every(({ column, descending, nullsFirst }, i) => {
      const other = lower.order[i];
      return column === other.column && descending === other.descending && nullsFirst === other.nullsFirst;
    })
  );
}

export const mergeWindows = rule('mergeWindows', 'Window', (node) => {
  const { input } = node;
  if (
    input.kind !== 'Window' ||
    !sameKeys(node, input) ||
    input.calls.some(({ column }) => ownReferencesOf(node).has(column))
  )
    return undefined;
  return { ...input, calls: [...input.calls, ...node.calls] };
});
