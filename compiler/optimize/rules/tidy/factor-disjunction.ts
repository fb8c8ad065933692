/**
 * Takes a condition that every arm of an OR repeats out in front of it, where it can join or filter on its own.
 *
 * Preconditions:
 * - It is not volatile: `(random() < 0.5 AND x) OR (random() < 0.5 AND y)` draws twice.
 * - It cannot fail, or comes first in every arm. In `(v > 0 AND 8 / v > 1) OR (v < 0 AND 8 / v > 1)` it is guarded.
 *
 *   (a = b AND x) OR (a = b AND y)      =>      a = b AND (x OR y)
 */
import { and, conjunctsOf, or } from '../../../ir/build.js';
import { canMove, canShare } from '../../../ir/effects.js';
import { sameExpr } from '../../../ir/equivalence.js';
import type { Expr } from '../../../ir/expression.js';
import { rule } from '../../rule.js';

function factored(predicate: Expr): Expr[] {
  if (predicate.kind !== 'Or') return [predicate];
  const arms = predicate.args.map(conjunctsOf);
  const isIn = (arm: Expr[], part: Expr): boolean =>
    (canMove(part) ? arm : arm.slice(0, 1)).some((other) => sameExpr(other, part));
  const common = arms[0].filter((part) => canShare(part) && arms.every((arm) => isIn(arm, part)));
  if (common.length === 0) return [predicate];
  const rests = arms.map((arm) => arm.filter((part) => !common.some((other) => sameExpr(other, part))));
  // An arm with nothing left is true. Written out, `true OR true` would be factored for ever.
  return rests.some((rest) => rest.length === 0) ? common : [...common, or(rests.map((rest) => and(rest)))];
}

export const factorDisjunction = rule('factorDisjunction', ['Filter', 'Join'], (node) => {
  const written = node.kind === 'Filter' ? node.predicates : node.on;
  const conditions = written.flatMap(factored);
  if (conditions.every((condition, i) => condition === written[i])) return undefined;
  return node.kind === 'Filter' ? { ...node, predicates: conditions } : { ...node, on: conditions };
});
