// The one place that knows the parts of each node. Every walk and rewrite is built on it.
import type { Column } from './column.js';
import type { Expr } from './expression.js';
import type { Computed, Frame, FrameBound, Plan, Relation, Selected, SortKey } from './plan.js';

export interface Mapper {
  plan(child: Plan): Plan;
  expr(expr: Expr): Expr;
  /** A column that the node brings into being. */
  define(column: Column): Column;
  /** A column that the node names outside any expression. */
  use(column: Column): Column;
}

/** Maps the direct parts of a node, and returns the node itself if none changed. */
export function mapPlan(node: Plan, mapper: Partial<Mapper>): Plan {
  let changed = false;
  const watch =
    <T>(map: ((part: T) => T) | undefined) =>
    (part: T): T => {
      const mapped = map ? map(part) : part;
      changed ||= mapped !== part;
      return mapped;
    };
  const rebuilt = rebuild(node, {
    plan: watch(mapper.plan),
    expr: watch(mapper.expr),
    define: watch(mapper.define),
    use: watch(mapper.use),
  });
  return changed ? rebuilt : node;
}

function rebuild(node: Plan, { plan, expr, define, use }: Mapper): Plan {
  const optional = (value: Expr | undefined): Expr | undefined => value && expr(value);
  const selected = ({ column, index }: Selected): Selected => ({ column: define(column), index });
  const computed = ({ column, value }: Computed): Computed => ({ column: define(column), value: expr(value) });
  const sortKey = (key: SortKey): SortKey => ({ ...key, column: use(key.column) });
  const relation = (input: Relation): Relation => ({ plan: plan(input.plan), columns: input.columns.map(use) });
  const bound = ({ side, offset, check }: FrameBound): FrameBound => ({
    side,
    offset: optional(offset),
    check: optional(check),
  });
  const frame = (old: Frame): Frame => ({
    ...old,
    start: bound(old.start),
    end: bound(old.end),
    key: optional(old.key),
  });

  switch (node.kind) {
    case 'SingleRow':
      return node;
    case 'Scan':
      return { ...node, columns: node.columns.map(selected) };
    case 'Values':
      return { ...node, columns: node.columns.map(define), rows: node.rows.map((row) => row.map(expr)) };
    case 'FunctionScan':
      return {
        ...node,
        calls: node.calls.map((call) => ({ ...call, args: call.args.map(expr), columns: call.columns.map(selected) })),
        ordinal: define(node.ordinal),
        bounds: node.bounds.map((old) =>
          old.kind === 'stride'
            ? { ...old, value: expr(old.value), step: expr(old.step) }
            : { ...old, value: expr(old.value) },
        ),
      };
    case 'Filter':
      return { ...node, input: plan(node.input), predicates: node.predicates.map(expr) };
    case 'Compute':
      return { ...node, input: plan(node.input), items: node.items.map(computed) };
    case 'Join':
      return { ...node, left: plan(node.left), right: plan(node.right), on: node.on.map(expr) };
    case 'Lookup':
      return {
        ...node,
        input: plan(node.input),
        keys: node.keys.map((key) => ({ ...key, inner: expr(key.inner), outer: expr(key.outer) })),
        range: node.range?.map((key) => ({ inner: expr(key.inner), outer: expr(key.outer) })),
      };
    case 'Aggregate':
      return {
        ...node,
        input: plan(node.input),
        keys: node.keys.map(computed),
        calls: node.calls.map((call) => ({
          ...call,
          column: define(call.column),
          args: call.args.map(expr),
          filter: optional(call.filter),
          order: call.order.map((key) => ({ ...key, value: expr(key.value) })),
        })),
      };
    case 'Distinct':
      return { ...node, input: plan(node.input), keys: node.keys.map(use) };
    case 'Window':
      return {
        ...node,
        input: plan(node.input),
        partition: node.partition.map(use),
        order: node.order.map(sortKey),
        calls: node.calls.map((call) => ({
          ...call,
          column: define(call.column),
          args: call.args.map(expr),
          filter: optional(call.filter),
          frame: frame(call.frame),
        })),
      };
    case 'Sort':
      return { ...node, input: plan(node.input), keys: node.keys.map(sortKey) };
    case 'Top':
      return {
        ...node,
        input: plan(node.input),
        partition: node.partition.map(use),
        keys: node.keys.map(sortKey),
        count: expr(node.count),
      };
    case 'Limit':
      return {
        ...node,
        input: plan(node.input),
        count: optional(node.count),
        offset: optional(node.offset),
        ties: node.ties?.map(use),
      };
    case 'Union':
      return { ...node, inputs: node.inputs.map(relation), columns: node.columns.map(define) };
    case 'With':
      return { ...node, handle: define(node.handle), definition: relation(node.definition), input: plan(node.input) };
    case 'CteScan':
      return { ...node, handle: use(node.handle), columns: node.columns.map(selected) };
    case 'Recursion':
      return {
        ...node,
        handle: define(node.handle),
        seed: relation(node.seed),
        step: relation(node.step),
        columns: node.columns.map(define),
      };
    case 'Fence':
      return { ...node, input: plan(node.input) };
  }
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

const partsCache = new WeakMap<Plan, Parts>();

export function partsOf(node: Plan): Parts {
  let parts = partsCache.get(node);
  if (!parts) {
    parts = { children: [], exprs: [], defined: [], used: [], subplans: [] };
    const into =
      <T>(list: T[]) =>
      (part: T): T => {
        list.push(part);
        return part;
      };
    rebuild(node, {
      plan: into(parts.children),
      expr: into(parts.exprs),
      define: into(parts.defined),
      use: into(parts.used),
    });
    for (const expr of parts.exprs) collectSubplans(expr, parts.subplans);
    partsCache.set(node, parts);
  }
  return parts;
}

/** Maps an expression's arguments and, for a subquery, its plan. Returns the expression itself if none changed. */
export function mapExpr(expr: Expr, mapArg: (arg: Expr) => Expr, mapSubplan?: (plan: Plan) => Plan): Expr {
  if (expr.kind === 'Subquery' && mapSubplan) {
    const plan = mapSubplan(expr.plan);
    if (plan !== expr.plan) expr = { ...expr, plan };
  }
  if (expr.args.length === 0) return expr;
  const args = expr.args.map((arg) => mapArg(arg));
  return args.every((arg, i) => arg === expr.args[i]) ? expr : { ...expr, args };
}

/** Whether `test` holds for the expression or any within it, not counting those inside subqueries' plans. */
export function someExpr(expr: Expr, test: (expr: Expr) => boolean): boolean {
  return test(expr) || expr.args.some((arg) => someExpr(arg, test));
}

/** The plans of the subqueries in a node's own expressions. */
export function subplansOf(node: Plan): Plan[] {
  return partsOf(node).subplans;
}

/** As mapPlan for the children alone, without the cost of rebuilding a node whose children stay. */
export function mapChildren(node: Plan, map: (child: Plan) => Plan): Plan {
  const { children } = partsOf(node);
  const mapped = children.map((child) => map(child));
  let position = 0;
  return mapped.every((child, i) => child === children[i]) ? node : mapPlan(node, { plan: () => mapped[position++] });
}

/** As mapPlan for the expressions alone. */
export function mapExprs(node: Plan, map: (expr: Expr) => Expr): Plan {
  const { exprs } = partsOf(node);
  const mapped = exprs.map((expr) => map(expr));
  let position = 0;
  return mapped.every((expr, i) => expr === exprs[i]) ? node : mapPlan(node, { expr: () => mapped[position++] });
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
  for (const child of [...partsOf(plan).children, ...subplansOf(plan)]) nodesOf(child, found);
  return found;
}

/** Replaces the topmost nodes, subqueries included, for which `replace` returns something. */
export function replaceNodes(plan: Plan, replace: (node: Plan) => Plan | undefined): Plan {
  const visit = (node: Plan): Plan => replace(node) ?? mapSubplans(mapChildren(node, visit), visit);
  return visit(plan);
}
