/**
 * Drops a Sort whose input is in that order already.
 *
 * Precondition: the order follows from the plan itself, as an ordinal's or an earlier sort's does. A key says
 * nothing about the order in which a table is stored.
 */
import { isSortedBy } from '../../../ir/order.js';
import { rule } from '../../rule.js';

export const dropRedundantOrder = rule('dropRedundantOrder', 'Sort', ({ input, keys }) =>
  isSortedBy(input, keys) ? input : undefined,
);
