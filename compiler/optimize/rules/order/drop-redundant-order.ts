/**
 * Drops a Sort whose input is in that order already.
 *
 * Precondition: the order follows from the plan itself, as an ordinal's or an earlier sort's does. `FROM t ORDER BY id`
 * must sort, for a key says nothing of how a table is stored. So must `FROM t, unnest(xs) … ORDER BY n`.
 *
 *   Sort n                             =>      Loop unnest(xs) as (x, n)
 *     Loop unnest(xs) as (x, n)
 */
import { isSortedBy } from '../../../ir/order.js';
import { rule } from '../../rule.js';

export const dropRedundantOrder = rule('dropRedundantOrder', 'Sort', ({ input, keys }) =>
  isSortedBy(input, keys) ? input : undefined,
);
