/**
 * Drops whole partitions before a window is computed over them.
 *
 * Preconditions:
 * - The predicate tests only PARTITION BY keys. `id > 1` under `ORDER BY id` would change the ranks of the other rows.
 * - It cannot tell equal keys apart. 0 and -0 share a partition, which `f::text = '0'` would split.
 * - It is not volatile: `random() < g` would split one too.
 *
 *   Filter g = 1                         Window … partition by g
 *     Window … partition by g     =>       Filter g = 1
 */
import { isWorthSinking, sinkUnderWindow } from '../../analysis/sinking.js';
import { rule } from '../../rule.js';

export const pushFilterUnderWindow = rule('pushFilterUnderWindow', 'Filter', ({ input, predicates }) =>
  input.kind === 'Window' ? sinkUnderWindow(input, predicates, isWorthSinking) : undefined,
);
