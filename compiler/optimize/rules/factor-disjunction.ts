/**
 * Takes a condition that every arm of an OR repeats out in front of it, where it can join or filter on its own.
 *
 * Precondition: it is not volatile, and either cannot fail or comes first in every arm.
 *
 *   (a = b AND x) OR (a = b AND y)      =>      a = b AND (x OR y)
 */
import { and, conjunctsOf, or } from '../../ir/build.js';
import { isVolatile, mayFail } from '../../ir/effects.js';
import { sameExpr } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import { rule } from '../rule.js';

function factored(predicate: Expr): Expr[] {
  if (predicate.kind !== 'Or') return [predicate];
  const arms = predicate.args.map(conjunctsOf);
  const isIn = (arm: Expr[], part: Expr): boolean =>
    (mayFail(part) ? arm.slice(0, 1) : arm).some((other) => sameExpr(other, part));
  const common = arms[0].filter((part) => !isVolatile(part) && arms.every((arm) => isIn(arm, part)));
  if (common.length === 0) return [predicate];
  return [...common, or(arms.map((arm) => and(arm.filter((part) => !common.some((other) => sameExpr(other, part))))))];
}

export const factorDisjunction = rule('factorDisjunction', ['Filter', 'Join'], (node) => {
  const written = node.kind === 'Filter' ? node.predicates : node.on;
  const conditions = written.flatMap(factored);
  if (conditions.length === written.length) return undefined;
  return node.kind === 'Filter' ? { ...node, predicates: conditions } : { ...node, on: conditions };
});
