/**
 * Splits `(a, b) IN (subquery)` so that only rows with a NULL in them have to be searched.
 *
 * Preconditions:
 * - Nothing is volatile: a subquery with `WHERE random() < 0.5` would give each of its three copies other rows.
 * - For speed only: the subquery does not depend on the outer row, and is not a deep nest of others.
 *
 * An exact match makes it true. Failing that, it is NULL only if some row has a NULL where it does not differ, or the
 * outer row has.
 *
 *   CASE WHEN EXISTS (rows equal to it) THEN true
 *        WHEN a IS NULL OR b IS NULL THEN (a, b) IN (rows)
 *        ELSE (a, b) IN (rows that hold a NULL) END
 */
import { canKeep } from '../../../ir/effects.js';
import { bool } from '../../../types/index.js';
import { exists, filter, isNull, or, TRUE } from '../../../ir/build.js';
import type { Expr } from '../../../ir/expression.js';
import type { Plan } from '../../../ir/plan.js';
import { asEquality } from '../../../ir/predicates.js';
import { columnsOf } from '../../../ir/references.js';
import { mapExpr, mapPlan } from '../../../ir/traverse.js';
import { isClosed } from '../../analysis/correlation.js';
import { hasRoomToCopy } from '../../analysis/inlining.js';
import type { Pass } from '../../rule.js';

function split(original: Expr): Expr {
  const expr = mapExpr(original, split, visit);
  if (expr.kind !== 'Subquery' || expr.form !== 'any' || expr.args[0].kind !== 'And') return expr;
  const {
    plan,
    args: [test],
  } = expr;
  const equalities = test.args.flatMap((part) => asEquality(part, columnsOf(plan)) ?? []);
  if (equalities.length < test.args.length || !isClosed(plan) || !canKeep(expr) || !hasRoomToCopy(expr)) return expr;

  const [outerHasNull, innerHasNull] = (['outer', 'inner'] as const).map((side) =>
    or(equalities.map((equality) => isNull(equality[side]))),
  );
  const amongIncomplete = { ...expr, plan: filter(plan, [innerHasNull]) };
  return { kind: 'Case', args: [exists(filter(plan, [test])), TRUE, outerHasNull, expr, amongIncomplete], type: bool };
}

function visit(plan: Plan): Plan {
  return mapPlan(plan, { plan: visit, expr: split });
}

export const hashRowMembership: Pass = { name: 'hashRowMembership', run: ({ plan }) => visit(plan) };
