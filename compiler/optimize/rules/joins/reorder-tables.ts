/**
 * Orders inner joins so that each table meets those before it through a predicate, and no cross product is made
 * that the predicates could have avoided. Otherwise the written order stands.
 *
 * Precondition: a lateral item still follows the items that it reads, as `unnest(b.xs)` follows b.
 *
 *   FROM a, b, c WHERE a.x = c.x AND b.y = c.y      =>      a, c, b
 */
import { join } from '../../../ir/build.js';
import { type Column, type ColumnSet, isSubset, overlaps, union } from '../../../ir/column.js';
import type { Expr } from '../../../ir/expression.js';
import type { Plan } from '../../../ir/plan.js';
import { asEquality } from '../../../ir/predicates.js';
import { columnsOf, outerColumnsOf, referencesOf } from '../../../ir/references.js';
import { partition } from '../../analysis/inlining.js';
import { rule } from '../../rule.js';

function flatten(plan: Plan, items: Plan[], predicates: Expr[]): void {
  if (plan.kind !== 'Join' || plan.type !== 'inner') {
    items.push(plan);
    return;
  }
  flatten(plan.left, items, predicates);
  const { right } = plan;
  const isProduct =
    right.kind === 'Join' && right.on.length === 0 && !overlaps(outerColumnsOf(right.right), columnsOf(right.left));
  if (isProduct) flatten(right, items, predicates);
  else items.push(right);
  predicates.push(...plan.on);
}

class JoinGraph {
  private readonly all: ColumnSet;
  private readonly locals = new Map<ColumnSet, Column[]>();

  constructor(
    items: Plan[],
    private readonly predicates: Expr[],
  ) {
    this.all = union(...items.map(columnsOf));
  }

  /** Of some columns, those that come from the joined items rather than from an outer query. */
  local(columns: ColumnSet): Column[] {
    if (!this.locals.has(columns))
      this.locals.set(
        columns,
        [...columns].filter((column) => this.all.has(column)),
      );
    return this.locals.get(columns)!;
  }

  /** The next items to join to `joined`, as one unit. */
  next(joined: ColumnSet, waiting: Plan[]): Plan[] {
    const ready = waiting.filter((item) => isSubset(this.local(outerColumnsOf(item)), joined));
    const alone = ready.map((item) => [item]);
    // A table may be reached only through the elements of its arrays.
    const expanded = (): Plan[][] =>
      ready.map((item) => [item, ...waiting.filter((other) => this.readsOnly(other, item))]);
    const isLateral = ([item]: Plan[]): boolean => this.local(outerColumnsOf(item)).length > 0;
    const byEquality = (unit: Plan[]): boolean =>
      this.linking(joined, unit).some((predicate) => asEquality(predicate, joined));
    return (
      alone.find((unit) => isLateral(unit) || byEquality(unit)) ??
      expanded().find(byEquality) ??
      alone.find((unit) => this.linking(joined, unit).length > 0) ??
      alone[0]
    );
  }

  private readsOnly(item: Plan, source: Plan): boolean {
    const read = this.local(outerColumnsOf(item));
    return read.length > 0 && isSubset(read, columnsOf(source));
  }

  private linking(joined: ColumnSet, unit: Plan[]): Expr[] {
    const added = union(...unit.map(columnsOf));
    return this.predicates.filter((predicate) => {
      const used = this.local(referencesOf(predicate));
      return (
        overlaps(used, joined) &&
        overlaps(used, added) &&
        used.every((column) => joined.has(column) || added.has(column))
      );
    });
  }
}

export const reorderTables = rule('reorderTables', 'Join', (node) => {
  const items: Plan[] = [];
  let predicates: Expr[] = [];
  flatten(node, items, predicates);
  if (items.length < 3) return undefined;

  const graph = new JoinGraph(items, predicates);
  const units = [[items[0]]];
  const joined = new Set(columnsOf(items[0]));
  for (let waiting = items.slice(1); waiting.length > 0;) {
    const unit = graph.next(joined, waiting);
    for (const item of unit) for (const column of columnsOf(item)) joined.add(column);
    units.push(unit);
    waiting = waiting.filter((item) => !unit.includes(item));
  }
  if (units.every((unit, i) => unit.length === 1 && unit[0] === items[i])) return undefined;

  const attach = (left: Plan, right: Plan): Plan => {
    const columns = union(columnsOf(left), columnsOf(right));
    const [on, later] = partition(predicates, (predicate) => isSubset(graph.local(referencesOf(predicate)), columns));
    predicates = later;
    return join('inner', left, right, on);
  };
  return units.map((unit) => unit.reduce(attach)).reduce(attach);
});
