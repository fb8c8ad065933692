/**
 * Uses a loop's ordinal for `row_number() OVER ()`, so that tests of it can bound the loop.
 *
 * Preconditions:
 * - The window lies directly on one loop. Over `t, unnest(xs)` it keeps counting, and after `WHERE x > 5` or a bound
 *   such as `n > 1` it counts only what is left.
 * - It has no partition, and no order but the ordinal's: `OVER (ORDER BY x)` numbers the rows differently.
 *
 *   Window rn = row_number()            =>      Compute rn = n
 *     Loop unnest(xs) as (x, n)                   Loop unnest(xs) as (x, n)
 */
import { compute, ref } from '../../../ir/build.js';
import { rowNumbersOf } from '../../../ir/keys.js';
import { isSortedBy } from '../../../ir/order.js';
import { rule } from '../../rule.js';

export const numberByOrdinal = rule('numberByOrdinal', 'Window', (node) => {
  const scan = node.input.kind === 'Sort' ? node.input.input : node.input;
  if (scan.kind !== 'FunctionScan' || scan.bounds.length > 0 || node.partition.length > 0) return undefined;
  if (node.input.kind === 'Sort' && !isSortedBy(scan, node.input.keys)) return undefined;
  const numbers = rowNumbersOf(node);
  if (numbers.length === 0) return undefined;
  const calls = node.calls.filter(({ column }) => !numbers.includes(column));
  return compute(
    calls.length > 0 ? { ...node, calls } : scan,
    numbers.map((column) => ({ column, value: ref(scan.ordinal) })),
  );
});
