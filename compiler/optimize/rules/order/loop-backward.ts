/**
 * Runs a loop from its end instead of sorting by its ordinal in descending order, for a query or for aggregates.
 *
 * Preconditions:
 * - The loop can jump, as `string_to_table` cannot.
 * - Only filters and expressions lie above it, and none is volatile: `nextval('s')` would number the rows from the end.
 * - All the aggregates that care about order want this one, unlike `array_agg(x ORDER BY n DESC), array_agg(x)`.
 *
 *   Sort n DESC                        =>      Loop unnest(xs) as (x, n), backward
 *     Loop unnest(xs) as (x, n)
 */
import { canShare } from '../../../ir/effects.js';
import { isSortedBy } from '../../../ir/order.js';
import type { Plan, SortKey } from '../../../ir/plan.js';
import { canJump } from '../../../ir/set-calls.js';
import { rule } from '../../rule.js';
import { onSpine, rowwiseInput } from '../../analysis/spine.js';
import { sortKeysOf } from './drop-aggregate-order.js';

function reversed(plan: Plan, wanted: (SortKey[] | undefined)[]): Plan | undefined {
  let scan: Plan | undefined = plan;
  while (scan && scan.kind !== 'FunctionScan') scan = scan.kind === 'Join' ? undefined : rowwiseInput(scan);
  if (!scan || scan.backward || !canJump(scan) || !canShare(plan)) return undefined;
  const backward = onSpine(plan, scan, { ...scan, backward: true });
  return wanted.every((keys) => keys && keys.length > 0 && isSortedBy(backward, keys) && !isSortedBy(plan, keys))
    ? backward
    : undefined;
}

export const loopBackward = rule('loopBackward', ['Sort', 'Aggregate'], (node) => {
  if (node.kind === 'Sort') return reversed(node.input, [node.keys]);
  const ordered = node.calls.filter(({ fn, order }) => fn.orderSensitive || order.length > 0);
  const input =
    node.keys.length === 0 && ordered.length > 0 ? reversed(node.input, ordered.map(sortKeysOf)) : undefined;
  return input && { ...node, input };
});
