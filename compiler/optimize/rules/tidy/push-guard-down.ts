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
import { canMove, canShare } from '../../../ir/effects.js';
import { isCorrelated } from '../../analysis/sinking.js';
import { rule } from '../../rule.js';
import { pushInto } from './push-filter-down.js';

export const pushGuardDown = rule('pushGuardDown', 'Filter', ({ input, predicates }) => {
  if (!predicates.some((predicate) => isCorrelated(predicate, input))) return undefined;
  return canMove(input, { despiteOverflow: true }) ? undefined : pushInto(input, predicates, canShare);
});
