import { ref } from './build.js';
import type { Column } from './column.js';
import type { Expr } from './expression.js';
import type { Plan, Relation } from './plan.js';
import { mapExpr, mapPlan } from './traverse.js';

export type Substitution = ReadonlyMap<Column, Expr>;

/** Replaces the topmost expressions, inside subqueries too, for which `replace` returns something. */
export function replaceExprs(root: Expr, replace: (expr: Expr) => Expr | undefined): Expr {
  return replacer(replace).expr(root);
}

function replacer(replace: (expr: Expr) => Expr | undefined): { expr(root: Expr): Expr; plan(root: Plan): Plan } {
  const plan = (node: Plan): Plan => mapPlan(node, { plan, expr });
  const expr = (node: Expr): Expr => replace(node) ?? mapExpr(node, expr, plan);
  return { expr, plan };
}

function columnReplacer(values: Substitution): ReturnType<typeof replacer> {
  return replacer((expr) => (expr.kind === 'Column' ? values.get(expr.column) : undefined));
}

export function substitute(expr: Expr, values: Substitution): Expr {
  return columnReplacer(values).expr(expr);
}

/** For columns of the loops around `plan`, which it names only inside expressions. */
export function substituteInPlan(plan: Plan, values: Substitution): Plan {
  return columnReplacer(values).plan(plan);
}

/** Reads each column of `from` as the one at the same place in `to`. */
export function renaming(from: Column[], to: Column[]): Substitution {
  return new Map(from.map((column, i) => [column, ref(to[i])]));
}

/** A copy with columns of its own, so that both can stand in one plan. `chosen` gives some of those columns. */
export function cloneRelation({ plan, columns }: Relation, chosen?: ReadonlyMap<Column, Column>): Relation {
  const copies = new Map(chosen);
  const use = (column: Column): Column => copies.get(column) ?? column;
  const define = (column: Column): Column => {
    if (!copies.has(column)) copies.set(column, column.copy());
    return use(column);
  };
  // A column is always defined before it is used, in the order in which parts are mapped.
  const clonePlan = (node: Plan): Plan => mapPlan(node, { plan: clonePlan, expr: cloneExpr, define, use });
  const cloneExpr = (expr: Expr): Expr => {
    if (expr.kind === 'Column') return copies.has(expr.column) ? ref(use(expr.column), expr.at) : expr;
    return mapExpr('column' in expr ? { ...expr, column: define(expr.column) } : expr, cloneExpr, clonePlan);
  };
  return { plan: clonePlan(plan), columns: columns.map(use) };
}
