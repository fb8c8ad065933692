// Walks and rewrites of plans and expressions.
import type { Column } from './column.js';
import type { Expr } from './expression.js';
import { memoize } from './memoize.js';
import { type Mapper, mapParts } from './parts.js';
import type { Plan } from './plan.js';

/** Maps the direct parts of a node, and returns the node itself if none changed. */
export function mapPlan(node: Plan, { plan, expr, define, use }: Partial<Mapper>): Plan {
  return mapParts(node, (part, role) => {
    const map = role === 'plan' ? plan : role === 'expr' ? expr : role === 'define' ? define : use;
    return map ? map(part as never) : part;
  });
}

export interface Parts {
  children: Plan[];
  exprs: Expr[];
  defined: Column[];
  used: Column[];
  subplans: Plan[];
}

function collectSubplans(expr: Expr, plans: Plan[]): void {
  if (expr.kind === 'Subquery') plans.push(expr.plan);
  for (const arg of expr.args) collectSubplans(arg, plans);
}

export const partsOf = memoize((node: Plan): Parts => {
  const parts: Parts = { children: [], exprs: [], defined: [], used: [], subplans: [] };
  mapParts(node, (part, role) => {
    if (role === 'plan') parts.children.push(part as Plan);
    else if (role === 'define') parts.defined.push(part as Column);
    else if (role === 'use') parts.used.push(part as Column);
    else {
      parts.exprs.push(part as Expr);
      collectSubplans(part as Expr, parts.subplans);
    }
    return part;
  });
  return parts;
});

/** As `list.map`, but returns the list itself if no item changed. */
function mapList<T>(list: T[], map: (item: T) => T): T[] {
  let items = list;
  for (let index = 0; index < list.length; index++) {
    const mapped = map(list[index]);
    if (mapped === list[index]) continue;
    if (items === list) items = list.slice();
    items[index] = mapped;
  }
  return items;
}

/** Maps an expression's arguments and, for a subquery, its plan. Returns the expression itself if none changed. */
export function mapExpr(expr: Expr, mapArg: (arg: Expr) => Expr, mapSubplan?: (plan: Plan) => Plan): Expr {
  if (expr.kind === 'Subquery' && mapSubplan) {
    const plan = mapSubplan(expr.plan);
    if (plan !== expr.plan) expr = { ...expr, plan };
  }
  const args = mapList(expr.args, mapArg);
  return args === expr.args ? expr : { ...expr, args };
}

/** Whether `test` holds for the expression or any within it, not counting those inside subqueries' plans. */
export function someExpr(expr: Expr, test: (expr: Expr) => boolean): boolean {
  return test(expr) || expr.args.some((arg) => someExpr(arg, test));
}

/** The plans of the subqueries in a node's own expressions. */
export function subplansOf(node: Plan): Plan[] {
  return partsOf(node).subplans;
}

/** As mapPlan for the children alone, and quicker where they stay. */
export function mapChildren(node: Plan, map: (child: Plan) => Plan): Plan {
  const { children } = partsOf(node);
  const mapped = mapList(children, map);
  let position = 0;
  return mapped === children ? node : mapPlan(node, { plan: () => mapped[position++] });
}

/** As mapPlan for the expressions alone. */
export function mapExprs(node: Plan, map: (expr: Expr) => Expr): Plan {
  const { exprs } = partsOf(node);
  const mapped = mapList(exprs, map);
  let position = 0;
  return mapped === exprs ? node : mapPlan(node, { expr: () => mapped[position++] });
}

/** Maps the plans of the subqueries in a node's own expressions. */
export function mapSubplans(node: Plan, map: (plan: Plan) => Plan): Plan {
  if (subplansOf(node).length === 0) return node;
  const visit = (expr: Expr): Expr => mapExpr(expr, visit, map);
  return mapPlan(node, { expr: visit });
}

/** Every node of a plan, subqueries included, parents first. */
export function nodesOf(plan: Plan, found: Plan[] = []): Plan[] {
  found.push(plan);
  const { children, subplans } = partsOf(plan);
  for (const child of children) nodesOf(child, found);
  for (const subplan of subplans) nodesOf(subplan, found);
  return found;
}

/** Replaces the topmost nodes, subqueries included, for which `replace` returns something. */
export function replaceNodes(plan: Plan, replace: (node: Plan) => Plan | undefined): Plan {
  const visit = (node: Plan): Plan => replace(node) ?? mapSubplans(mapChildren(node, visit), visit);
  return visit(plan);
}

export function hasSubquery(expr: Expr): boolean {
  return someExpr(expr, (part) => part.kind === 'Subquery');
}
