import { TOTAL } from '../../builtins/entry.js';
import { ORDINAL_RANGE } from '../../builtins/general.js';
import { canKeep } from '../../ir/effects.js';
import { int8 } from '../../types/index.js';
import { ascending, compute, inline, join, ref, sort } from '../../ir/build.js';
import { Column, overlaps } from '../../ir/column.js';
import { sameExpr } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import type { FunctionScan, Plan, SetCall } from '../../ir/plan.js';
import { columnsOf, referencesOf } from '../../ir/references.js';
import { mapPlan } from '../../ir/traverse.js';
import type { Level, WindowGroup } from '../scope.js';
import { collated } from '../typing/collation.js';
import { materialize } from './query.js';

export function functionScan(calls: SetCall[]): FunctionScan {
  return {
    kind: 'FunctionScan',
    calls,
    ordinal: new Column('ordinality', int8, undefined, ORDINAL_RANGE),
    bounds: [],
    backward: false,
  };
}

/**
 * In the select list a volatile set is evaluated for every row, where in FROM it would be stored. A bound that keeps
 * all its elements, but is computed with each row, makes it depend on the row.
 */
function forEachRow(input: Plan, scan: FunctionScan): Plan {
  if (canKeep(scan) || input.kind === 'SingleRow') return join('inner', input, scan);
  const column = new Column('first', int8);
  const value = inline('anew', '1', [], int8, { ...TOTAL, volatility: 'volatile' });
  const bounded: Plan = { ...scan, bounds: [{ kind: 'from', value: ref(column), shift: 0 }] };
  return join('inner', compute(input, [{ column, value }]), bounded);
}

/** The plan of one SELECT while its stages are stacked on FROM and WHERE. */
export class Stages {
  /** Rewrites an expression of the select list to run on top of the plan. Grouping replaces it. */
  translate = (expr: Expr): Expr => expr;
  /** Expressions that were computed for a window, so that the select list shows the very same column. */
  private readonly computed: { value: Expr; column: Column }[] = [];
  private readonly expanded = new Set<SetCall>();

  constructor(
    public plan: Plan,
    private readonly level: Level,
  ) {}

  columnsFor(values: (Expr | Column)[], names?: string[]): Column[] {
    const exprs = values.map((value) => {
      const column =
        value instanceof Column ? value : this.computed.find((earlier) => sameExpr(earlier.value, value))?.column;
      return column ? ref(column) : this.translate(value as Expr);
    });
    const { plan, columns } = materialize(this.plan, exprs, names);
    this.plan = plan;
    columns.forEach((column, i) => {
      // The result of a call goes by its alias in plans and generated code.
      if (names && this.level.owned.has(column) && this.isCallResult(column)) column.name = names[i];
    });
    return columns;
  }

  /** Columns that order as these do under their collations. */
  sortable(keys: Column[]): Column[] {
    const { plan, columns } = materialize(
      this.plan,
      keys.map((key) => collated(ref(key))),
    );
    this.plan = plan;
    return columns;
  }

  private isCallResult(column: Column): boolean {
    const { aggregates, windows, sets } = this.level;
    return [...aggregates, ...windows.flatMap(({ calls }) => calls), ...sets.flatMap(({ columns }) => columns)].some(
      (call) => call.column === column,
    );
  }

  /** Expands the set-returning calls that `exprs` use, ahead of a stage that needs their values. */
  addSetsUsedBy(exprs: Expr[]): void {
    const isUsed = (set: SetCall, by: Expr[]): boolean =>
      by.some((expr) => referencesOf(expr).has(set.columns[0].column));
    const used: SetCall[] = [];
    for (const set of this.level.sets.toReversed()) {
      if (isUsed(set, [...exprs, ...used.flatMap(({ args }) => args)])) used.unshift(set);
    }
    this.addSets(used);
  }

  /** Calls run in lockstep, after those that their arguments contain. */
  addSets(sets: SetCall[]): void {
    let waiting = sets.filter((set) => !this.expanded.has(set));
    while (waiting.length > 0) {
      const pending = new Set(waiting.map(({ columns }) => columns[0].column));
      const ready = waiting.filter(({ args }) => !args.some((arg) => overlaps(referencesOf(arg), pending)));
      this.plan = forEachRow(
        this.plan,
        functionScan(ready.map((set) => ({ ...set, args: set.args.map(this.translate) }))),
      );
      for (const set of ready) this.expanded.add(set);
      waiting = waiting.filter((set) => !ready.includes(set));
    }
  }

  addWindows(): void {
    const keysOf = ({ partition, order }: WindowGroup): Expr[] => [...partition, ...order.map(({ value }) => value)];
    this.addSetsUsedBy(this.level.windows.flatMap(keysOf));
    // Longer keys first, so that a window on a prefix of them finds its rows sorted; `OVER ()` sees the input's order.
    const rank = (group: WindowGroup): number => keysOf(group).length || Infinity;
    for (const group of this.level.windows.toSorted((a, b) => rank(b) - rank(a) || 0)) {
      const keys = keysOf(group);
      const columns = this.columnsFor(keys);
      keys.forEach((value, i) => {
        if (canKeep(value) && columnsOf(this.plan).has(columns[i])) this.computed.push({ value, column: columns[i] });
      });
      const partition = columns.slice(0, group.partition.length);
      const sorted = this.sortable(columns.slice(partition.length));
      const order = group.order.map(({ descending, nullsFirst }, i) => ({
        column: sorted[i],
        descending,
        nullsFirst,
      }));
      const input = sort(this.plan, [...partition.map(ascending), ...order]);
      this.plan = mapPlan({ kind: 'Window', input, partition, order, calls: group.calls }, { expr: this.translate });
    }
  }
}
