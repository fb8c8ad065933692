/**
 * Drops whole partitions before a window is computed over them.
 *
 * Precondition: the predicate tests only PARTITION BY keys. One on the window's order would change the neighbours
 * and ranks of the rows that remain.
 */
import { filter } from '../../../ir/build.js';
import { columnsOf } from '../../../ir/references.js';
import { isWorthSinking, splitMovable, testsOnly } from '../../analysis/sinking.js';
import { rule } from '../../rule.js';

export const pushFilterUnderWindow = rule('pushFilterUnderWindow', 'Filter', ({ input, predicates }) => {
  if (input.kind !== 'Window') return undefined;
  const [moved, kept] = splitMovable(
    predicates,
    (predicate) => testsOnly(input.partition, predicate, columnsOf(input)),
    (predicate) => isWorthSinking(predicate, input),
  );
  return moved.length > 0 ? filter({ ...input, input: filter(input.input, moved) }, kept) : undefined;
});
