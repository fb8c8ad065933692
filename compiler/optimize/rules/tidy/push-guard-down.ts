/**
 * Tests a predicate on an outer row beneath work that can fail, although that work must then be done for each outer
 * row. PostgreSQL tests it there, so a query may rely on it.
 *
 * Precondition: the query itself put the predicate in a subquery or a function. So this runs before joins and IN are
 * given the same form: PostgreSQL computes their inner side whole, and hashing it once is quicker.
 *
 *   Filter id = wanted                              For each row
 *     For each row                          =>        Filter id = wanted
 *       Scan docs                                       Scan docs
 *       Loop jsonb_array_elements(body)               Loop jsonb_array_elements(body)
 */
import { overlaps } from '../../../ir/column.js';
import { canMove, canShare } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import { rowNumbersOf } from '../../../ir/keys.js';
import { referencesOf } from '../../../ir/references.js';
import { isCorrelated, sinkUnderWindow } from '../../analysis/sinking.js';
import { rule } from '../../rule.js';
import { pushInto } from './push-filter-down.js';

export const pushGuardDown = rule('pushGuardDown', 'Filter', ({ input, predicates }) => {
  if (!predicates.some((predicate) => isCorrelated(predicate, input))) return undefined;
  if (canMove(input, { despiteOverflow: true })) return undefined;
  if (input.kind !== 'Window') return pushInto(input, predicates, canShare);
  // A row that is picked by its number may be a neighbour, which the lag rewrite finds only in an unfiltered window.
  const isPicked = (predicate: Expr): boolean =>
    isCorrelated(predicate, input) && overlaps(rowNumbersOf(input), referencesOf(predicate));
  return predicates.some(isPicked) ? undefined : sinkUnderWindow(input, predicates, canShare);
});
