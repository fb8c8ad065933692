/**
 * Tests the conditions that cannot fail before those that can, so that `question = 'age'` guards `reply::int > 18`
 * wherever it is written. PostgreSQL does much the same by testing cheap conditions first.
 *
 * Precondition: what moves forward cannot fail, is not volatile and holds no subquery, which may be costly.
 * Next come conditions whose subqueries are run only once, as in `field = (SELECT id FROM fields WHERE …)`.
 * The others keep their order: in `is_number(t) AND t::int > 0` the first guards the second.
 *
 *   Filter reply::int > 18 AND question = 'age'      =>      Filter question = 'age' AND reply::int > 18
 */
import { canKeep, canMove, canMoveOperation } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import { referencesOf } from '../../../ir/references.js';
import { hasSubquery } from '../../../ir/traverse.js';
import { isClosed } from '../../analysis/correlation.js';
import { partition } from '../../analysis/inlining.js';
import { rule } from '../../rule.js';

const isPlain = (condition: Expr): boolean => canMove(condition) && !hasSubquery(condition);

/** Whether all that can fail in it, or is costly, is a subquery with the same value for every row. */
function isPlainOnceKnown(expr: Expr): boolean {
  if (expr.kind === 'Subquery') return expr.form !== 'any' && isClosed(expr.plan) && canKeep(expr);
  return canMoveOperation(expr) && expr.args.every(isPlainOnceKnown);
}

/** One that reads no column is a guard for the whole query, so those that follow it must not pass it. */
const comesNext = (condition: Expr): boolean =>
  isPlainOnceKnown(condition) || (hasSubquery(condition) && referencesOf(condition).size === 0 && canKeep(condition));

export const testSafelyFirst = rule('testSafelyFirst', ['Filter', 'Join'], (node) => {
  const written = node.kind === 'Filter' ? node.predicates : node.on;
  if (written.length < 2) return undefined;
  const [plain, others] = partition(written, isPlain);
  const ordered = [...plain, ...partition(others, comesNext).flat()];
  if (ordered.every((condition, i) => condition === written[i])) return undefined;
  return node.kind === 'Filter' ? { ...node, predicates: ordered } : { ...node, on: ordered };
});
