import type { Expr } from './expression.js';
import type { Plan } from './plan.js';
import { mapExpr, mapPlan } from './traverse.js';

/** Each sees a node after its parts have been rewritten. */
export interface Rewrite {
  expr?(expr: Expr): Expr;
  plan?(node: Plan): Plan;
}

export function rewriter(rewrite: Rewrite): Required<Rewrite> {
  const plan = (node: Plan): Plan => {
    const mapped = mapPlan(node, { plan, expr });
    return rewrite.plan?.(mapped) ?? mapped;
  };
  const expr = (node: Expr): Expr => {
    const mapped = mapExpr(node, expr, plan);
    return rewrite.expr?.(mapped) ?? mapped;
  };
  return { plan, expr };
}
