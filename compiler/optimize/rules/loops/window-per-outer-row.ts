/**
 * Computes a window inside the loop over each outer row, where each partition is one outer row's.
 * Nothing then has to bring partitions together, or notice where one ends.
 *
 * Preconditions:
 * - The partition keys come from an outer row and include a key of it in which NULLs cannot repeat. Under UNIQUE alone,
 *   `PARTITION BY code` puts several outer rows in one partition.
 * - The order is of the inner rows' columns, which are all that the inner sort holds.
 * - Whatever is volatile is still evaluated for each outer row. `count(random()) OVER …` of `t, generate_series(1, 2)`
 *   would be computed once.
 *
 *   Window lag(x) partition by id order by n          For each row
 *     Sort id, n                                =>      Scan ways (id)
 *       For each row                                    Window lag(x) order by n
 *         Scan ways (id)                                  Sort n
 *         Loop unnest(xs)                                   Loop unnest(xs)
 */
import { sort } from '../../../ir/build.js';
import { isSubset } from '../../../ir/column.js';
import { isUniqueOn } from '../../../ir/keys.js';
import { columnsOf } from '../../../ir/references.js';
import { rule } from '../../rule.js';
import { forEachRow, splitSpine } from '../../analysis/spine.js';

export const windowPerOuterRow = rule('windowPerOuterRow', 'Window', (node) => {
  const { input, partition, order } = node;
  if (partition.length === 0 || input.kind !== 'Sort') return undefined;
  const split = splitSpine(
    input.input,
    (outer) => isSubset(partition, columnsOf(outer)) && isUniqueOn(outer, new Set(partition)),
  );
  if (!split || !order.every(({ column }) => columnsOf(split.inner).has(column))) return undefined;
  return forEachRow(split.outer, { ...node, input: sort(split.inner, order), partition: [] });
});
