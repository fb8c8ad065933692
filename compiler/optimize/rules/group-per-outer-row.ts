/**
 * Aggregates inside the loop over each outer row, with no hash table, where each group is one outer row's.
 *
 * Precondition: the keys come from an outer row and include a key of it in which NULLs cannot repeat.
 * An outer row that gives no rows must give no group, so the rows are counted.
 *
 *   Hash group by id: sum(x)            Filter rows > 0
 *     For each row                =>      For each row
 *       Scan ways (id)                      Scan ways (id)
 *       Loop unnest(xs)                     Aggregate sum(x), rows = count(*)
 *                                             Loop unnest(xs)
 */
import { COUNT_RANGE, countRows } from '../../builtins/general.js';
import { int8 } from '../../catalog/types/index.js';
import { compute, filter, join, ref } from '../../ir/build.js';
import { Column, isSubset, union } from '../../ir/column.js';
import { isVolatile } from '../../ir/effects.js';
import { isUniqueOn } from '../../ir/keys.js';
import { asColumn } from '../../ir/predicates.js';
import { columnsOf, referencesOf } from '../../ir/references.js';
import { bigintOperator } from '../linear.js';
import { rule } from '../rule.js';
import { splitSpine } from '../spine.js';

export const groupPerOuterRow = rule('groupPerOuterRow', 'Aggregate', ({ input, keys, calls }) => {
  const values = keys.map(({ value }) => value);
  if (keys.length === 0 || values.some(isVolatile)) return undefined;
  const used = [...union(...values.map(referencesOf))].filter((column) => columnsOf(input).has(column));
  const plain = new Set(values.flatMap((value) => asColumn(value) ?? []));
  const split = splitSpine(input, (outer) => isSubset(used, columnsOf(outer)) && isUniqueOn(outer, plain));
  if (!split) return undefined;

  const rows = new Column('rows', int8, undefined, COUNT_RANGE);
  const counted = [...calls, { column: rows, fn: countRows, args: [], distinct: false, order: [] }];
  const groups = join('inner', split.outer, { kind: 'Aggregate', input: split.inner, keys: [], calls: counted });
  return compute(filter(groups, [bigintOperator('>', ref(rows), 0)]), keys);
});
