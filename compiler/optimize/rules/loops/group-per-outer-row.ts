/**
 * Aggregates inside the loop over each outer row, with no hash table, where each group is one outer row's.
 *
 * Preconditions:
 * - The keys come from an outer row and include a key of it in which NULLs cannot repeat. Under UNIQUE alone,
 *   `GROUP BY code` puts several outer rows in one group.
 * - The keys are not volatile: `GROUP BY id, random()` splits an outer row's rows.
 * - Whatever is volatile is still evaluated for each outer row. `count(random()) FROM t, generate_series(1, 2)` would
 *   be computed once.
 *
 * An outer row that gives no rows must give no group, so the rows are counted. Other keys may come from the elements of
 * a set, and each outer row's rows are then grouped by those alone.
 *
 *   Hash group by id: sum(x)            Filter rows > 0
 *     For each row                =>      For each row
 *       Scan ways (id)                      Scan ways (id)
 *       Loop unnest(xs)                     Aggregate sum(x), rows = count(*)
 *                                             Loop unnest(xs)
 */
import { COUNT_RANGE, countRows } from '../../../builtins/general.js';
import { canShare } from '../../../ir/effects.js';
import { int8 } from '../../../types/index.js';
import { compute, filter, ref } from '../../../ir/build.js';
import { Column, isSubset, union } from '../../../ir/column.js';
import { isUniqueOn } from '../../../ir/keys.js';
import type { Aggregate, Computed, Plan } from '../../../ir/plan.js';
import { asColumn } from '../../../ir/predicates.js';
import { columnsOf, referencesOf } from '../../../ir/references.js';
import { nodesOf } from '../../../ir/traverse.js';
import { bigintOperator } from '../../analysis/linear.js';
import { rule } from '../../rule.js';
import { forEachRow, splitSpine } from '../../analysis/spine.js';

function groupWithinOuterRow({ input, keys, calls }: Aggregate): Plan | undefined {
  const keysOf = (outer: Plan): Computed[] =>
    keys.filter(({ value }) => value.kind === 'Column' && columnsOf(outer).has(value.column));
  const split = splitSpine(input, (outer) => {
    const own = keysOf(outer);
    return own.length > 0 && isUniqueOn(outer, new Set(own.map(({ value }) => asColumn(value)!)));
  });
  if (!split || !nodesOf(split.inner).some(({ kind }) => kind === 'FunctionScan')) return undefined;
  const outerKeys = keysOf(split.outer);
  const innerKeys = keys.filter((key) => !outerKeys.includes(key));
  const groups = forEachRow(split.outer, { kind: 'Aggregate', input: split.inner, keys: innerKeys, calls });
  return groups && compute(groups, outerKeys);
}

export const groupPerOuterRow = rule('groupPerOuterRow', 'Aggregate', (node) => {
  const { input, keys, calls } = node;
  const values = keys.map(({ value }) => value);
  if (keys.length === 0 || !values.every(canShare)) return undefined;
  const used = [...union(...values.map(referencesOf))].filter((column) => columnsOf(input).has(column));
  const plain = new Set(values.flatMap((value) => asColumn(value) ?? []));
  const split = splitSpine(input, (outer) => isSubset(used, columnsOf(outer)) && isUniqueOn(outer, plain));
  if (!split) return groupWithinOuterRow(node);

  const rows = new Column('rows', int8, undefined, COUNT_RANGE);
  const counted = [...calls, { column: rows, fn: countRows, args: [], distinct: false, order: [] }];
  const groups = forEachRow(split.outer, { kind: 'Aggregate', input: split.inner, keys: [], calls: counted });
  return groups && compute(filter(groups, [bigintOperator('>', ref(rows), 0)]), keys);
});
