/**
 * Tests the conditions that cannot fail before those that can, so that `question = 'age'` guards `reply::int > 18`
 * wherever it is written. PostgreSQL does much the same by testing cheap conditions first.
 *
 * Precondition: what moves forward cannot fail, is not volatile and holds no subquery, which may be costly.
 * The others keep their order: in `is_number(t) AND t::int > 0` the first guards the second.
 *
 *   Filter reply::int > 18 AND question = 'age'      =>      Filter question = 'age' AND reply::int > 18
 */
import { canMove } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import { hasSubquery } from '../../../ir/traverse.js';
import { partition } from '../../analysis/inlining.js';
import { rule } from '../../rule.js';

const isPlain = (condition: Expr): boolean => canMove(condition) && !hasSubquery(condition);

export const testSafelyFirst = rule('testSafelyFirst', ['Filter', 'Join'], (node) => {
  const written = node.kind === 'Filter' ? node.predicates : node.on;
  if (written.length < 2) return undefined;
  const ordered = partition(written, isPlain).flat();
  if (ordered.every((condition, i) => condition === written[i])) return undefined;
  return node.kind === 'Filter' ? { ...node, predicates: ordered } : { ...node, on: ordered };
});
