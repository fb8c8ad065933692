/**
 * Drops an aggregate's ORDER BY where the rows arrive in that order.
 *
 * Precondition: the whole input is in that order, or is so after being in the order of the grouping keys. In
 * `array_agg(x ORDER BY n) FROM t, unnest(xs) … GROUP BY g` the ordinal starts again within a group.
 *
 *   Aggregate array_agg(x ORDER BY n)      =>      Aggregate array_agg(x)
 *     Loop unnest(xs) as (x, n)                      Loop unnest(xs) as (x, n)
 */
import { ascending } from '../../../ir/build.js';
import { isSortedBy } from '../../../ir/order.js';
import type { AggregateCall, SortKey } from '../../../ir/plan.js';
import { asColumn } from '../../../ir/predicates.js';
import { rule } from '../../rule.js';

/** Undefined unless the aggregate is ordered by plain columns. */
export function sortKeysOf({ order }: AggregateCall): SortKey[] | undefined {
  const keys = order.flatMap(({ value, descending, nullsFirst }) =>
    value.kind === 'Column' ? [{ column: value.column, descending, nullsFirst }] : [],
  );
  return keys.length === order.length ? keys : undefined;
}

export const dropAggregateOrder = rule('dropAggregateOrder', 'Aggregate', (node) => {
  const groups = node.keys.flatMap(({ value }) => asColumn(value) ?? []).map(ascending);
  const isSatisfied = (call: AggregateCall): boolean => {
    const keys = sortKeysOf(call);
    return (
      keys !== undefined &&
      keys.length > 0 &&
      (isSortedBy(node.input, keys) || isSortedBy(node.input, [...groups, ...keys]))
    );
  };
  return node.calls.some(isSatisfied)
    ? { ...node, calls: node.calls.map((call) => (isSatisfied(call) ? { ...call, order: [] } : call)) }
    : undefined;
});
