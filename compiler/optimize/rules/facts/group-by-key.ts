/**
 * Hashes only a table's key where its other columns are grouped by too, as `id` in `GROUP BY id, name, address`.
 *
 * Precondition: the key is declared, or is a column whose values today only rise, and it holds no NULL. Under UNIQUE
 * alone, two rows of `GROUP BY code, v` whose code is NULL can differ in v.
 *
 *   Hash group by id, name      =>      the same, hashing id and carrying name along
 */
import type { Column } from '../../../ir/column.js';
import { keysOf } from '../../../ir/keys.js';
import type { Aggregate, Plan } from '../../../ir/plan.js';
import { asColumn } from '../../../ir/predicates.js';
import { sourceOf } from '../../../ir/references.js';
import { rule } from '../../rule.js';

function keysOfScan(source: Plan | undefined): Column[][] {
  if (source?.kind !== 'Scan') return [];
  const declared = keysOf(source).flatMap(({ columns, lax }) => (lax.length === 0 ? [columns] : []));
  return [...declared, ...source.columns.flatMap(({ column, facts }) => (facts?.isRising ? [[column]] : []))];
}

export const groupByKey = rule('groupByKey', 'Aggregate', (node): Aggregate | undefined => {
  if (node.keys.length < 2) return undefined;
  const grouped = node.keys.map(({ value }) => asColumn(value));
  const keys = node.keys.map((key, i) => {
    const column = grouped[i];
    if (!column || key.follows) return key;
    const deciding = keysOfScan(sourceOf(node.input, column)).find((own) =>
      own.every((part) => grouped.includes(part)),
    );
    return deciding && !deciding.includes(column) ? { ...key, follows: true } : key;
  });
  return keys.some((key, i) => key !== node.keys[i]) ? { ...node, keys } : undefined;
});
