/**
 * Computes two windows with the same partitions and order in one pass.
 *
 * Precondition: the upper one does not read the lower one's results.
 */
import type { Window } from '../../../ir/plan.js';
import { ownReferencesOf } from '../../../ir/references.js';
import { rule } from '../../rule.js';

function sameKeys(upper: Window, lower: Window): boolean {
  return (
    upper.partition.length === lower.partition.length &&
    upper.partition.every((column) => lower.partition.includes(column)) &&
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
