// Walks a plan knowing about how often each node runs.
import type { Expr } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import { referencesOf } from '../../ir/references.js';
import { mapChildren, mapExpr, mapPlan, partsOf, subplansOf } from '../../ir/traverse.js';
import { isClosed } from '../analysis/correlation.js';
import type { Estimates } from './estimates.js';

const ROUNDS = 10;

export interface Demand {
  runs: number;
  /** Nothing can tell in what order the rows come. */
  anyOrder?: boolean;
}

/** Maps a node's children and subqueries. */
export function mapWithRuns(
  node: Plan,
  { runs }: Demand,
  estimates: Estimates,
  visit: (plan: Plan, demand: Demand) => Plan,
): Plan {
  const [first, second] = partsOf(node).children;
  const runsOf = (child: Plan): number => {
    if (child !== second) return runs;
    if (node.kind === 'Join') return runs * estimates.rows(first);
    return node.kind === 'Recursion' ? runs * ROUNDS : runs;
  };
  // What does not depend on the loops around it is done once.
  const mapped = mapChildren(node, (child) => visit(child, { runs: isClosed(child) ? 1 : runsOf(child) }));
  if (subplansOf(node).length === 0) return mapped;

  let reaching = runs * (first ? estimates.rows(first) : 1);
  const visitExpr = (expr: Expr): Expr =>
    mapExpr(expr, visitExpr, (plan) =>
      visit(plan, {
        runs: referencesOf(expr).size === 0 || isClosed(plan) ? 1 : reaching,
        anyOrder: expr.kind === 'Subquery' && expr.form === 'exists',
      }),
    );
  return mapPlan(mapped, {
    expr(expr) {
      const visited = visitExpr(expr);
      if (node.kind === 'Filter') reaching *= estimates.share([expr]);
      return visited;
    },
  });
}
