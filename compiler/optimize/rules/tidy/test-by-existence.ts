/**
 * Turns `x IN (subquery)` into EXISTS with the test inside, where an equality can become a hash lookup.
 *
 * Preconditions:
 * - It is a whole predicate of a filter, where NULL and false mean the same. Under NOT they do not.
 * - x is not volatile: `nextval('s') IN (…)` must not be evaluated for each of the subquery's rows.
 *
 *   Filter g IN (SELECT k FROM b)      =>      Filter EXISTS (SELECT FROM b WHERE g = k)
 */
import { exists, filter } from '../../../ir/build.js';
import { canShare } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import { substitute } from '../../../ir/substitute.js';
import { hasRoomToCopy } from '../../analysis/inlining.js';
import { rule } from '../../rule.js';

function asExists(predicate: Expr): Expr {
  if (predicate.kind === 'Subquery' && predicate.form === 'any') return exists(filter(predicate.plan, predicate.args));
  if (predicate.kind !== 'Let' || !canShare(predicate.args[0])) return predicate;
  const [value, body] = predicate.args;
  const rewritten = asExists(body);
  if (rewritten === body) return predicate;
  if (!hasRoomToCopy(value)) return { ...predicate, args: [value, rewritten] };
  return substitute(rewritten, new Map([[predicate.column, value]]));
}

export const testByExistence = rule('testByExistence', 'Filter', (node) => {
  const predicates = node.predicates.map(asExists);
  return predicates.some((predicate, i) => predicate !== node.predicates[i]) ? { ...node, predicates } : undefined;
});
