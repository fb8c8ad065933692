// The plans and expressions that the catalog keeps, bound: views, defaults, checks and generated columns.
import type { Expr } from '../ir/expression.js';
import type { Plan } from '../ir/plan.js';
import { mapExpr, mapPlan } from '../ir/traverse.js';
import type { Catalog } from './catalog.js';
import { isDomain } from './domain.js';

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

/** Brings everything stored into line with an ALTER. */
export function rewriteStored(catalog: Catalog, rewrite: Rewrite): void {
  const { plan, expr } = rewriter(rewrite);
  const update = <K extends string>(holder: Partial<Record<K, Expr>> | undefined, key: K): void => {
    const old = holder?.[key];
    if (holder && old) catalog.journal.assign(holder, key, expr(old));
  };
  for (const { view, columns, checks, computedKeys } of catalog.allRelations()) {
    if (view) catalog.journal.assign(view, 'plan', plan(view.plan));
    for (const check of checks) update(check, 'condition');
    for (const key of computedKeys)
      for (const list of ['values', 'conditions'] as const) catalog.journal.assign(key, list, key[list].map(expr));
    for (const column of columns) {
      update(column, 'default');
      update(column.generated, 'value');
    }
  }
  for (const { routine } of catalog.userFunctions()) {
    for (const parameter of routine.parameters) update(parameter, 'default');
    for (const query of routine.queries ?? []) catalog.journal.assign(query, 'plan', plan(query.plan));
  }
  for (const domain of catalog.userTypes().filter(isDomain)) {
    update(domain, 'default');
    for (const check of domain.checks) update(check, 'condition');
  }
}
