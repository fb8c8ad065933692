// Builds the Aggregate, and rewrites what follows it to read the groups rather than the rows.
import { anyValue } from '../../builtins/general.js';
import { canShare } from '../../ir/effects.js';
import { int4 } from '../../types/index.js';
import { choose, columnFor, compute, constant, handleFor, ref, selectAll } from '../../ir/build.js';
import { type Column, union } from '../../ir/column.js';
import { sameExpr } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import type { AggregateCall, Computed, Plan, Relation } from '../../ir/plan.js';
import { asColumn } from '../../ir/predicates.js';
import { columnsOf } from '../../ir/references.js';
import { cloneRelation, renaming, replaceExprs, substitute } from '../../ir/substitute.js';
import { mapPlan } from '../../ir/traverse.js';
import * as errors from '../errors.js';
import type { Scope, Source } from '../scope.js';
import type { GroupBy, GroupingSet } from './group-by.js';
import { keyName, materialize } from './query.js';
import type { Stages } from './stages.js';

export function planGrouping(stages: Stages, { keys: values, sets }: GroupBy, scope: Scope): void {
  stages.addSetsUsedBy(values);
  const input = stages.plan;
  const keys = values.map((value) => ({ column: columnFor(asColumn(value)?.name ?? keyName(value), value), value }));
  const dependents = dependentColumns(
    values.filter((_, i) => sets.every((set) => set.includes(i))),
    scope,
  );
  const calls = [...scope.level.aggregates, ...dependents.values()];
  const groupings = scope.level.groupings.map(({ column, args }) => ({
    column,
    positions: args.map((arg) => keyPosition(arg, values)),
  }));

  const rows = evaluateVolatileOnce(input, calls, sets.length);
  if (sets.length === 1 && groupings.length === 0) stages.plan = { kind: 'Aggregate', keys, ...rows };
  else stages.plan = planGroupingSets(rows.input, keys, rows.calls, sets, groupings);

  stages.translate = (root) =>
    replaceExprs(root, (expr) => {
      // A constant is a key only where GROUP BY named that very result column.
      const key = keys.find(({ value }) => (expr.kind === 'Const' ? value === expr : sameExpr(value, expr)));
      if (key) return ref(key.column, expr.at);
      if (expr.kind !== 'Column' || !columnsOf(input).has(expr.column)) return undefined;
      const dependent = dependents.get(expr.column);
      if (!dependent) throw errors.ungroupedColumn(nameIn(scope, expr.column), expr.at ?? root.at);
      return ref(dependent.column, expr.at);
    });
}

/** An alias may have renamed the column since it was made. */
function nameIn({ sources }: Scope, column: Column): string {
  const fields = sources.flatMap((source) => source.fields);
  return (fields.find(({ value }) => asColumn(value) === column) ?? column).name;
}

/**
 * Computes volatile operands beneath the Aggregate, if some would otherwise be evaluated twice for a row: once for
 * each grouping set, or as both an argument and a key of its order. Each has its own Compute, which keeps their order.
 */
function evaluateVolatileOnce(
  input: Plan,
  calls: AggregateCall[],
  setCount: number,
): { input: Plan; calls: AggregateCall[] } {
  const isRepeated = ({ args, order }: AggregateCall): boolean =>
    order.some(({ value }) => !canShare(value) && args.some((arg) => sameExpr(arg, value)));
  if (setCount === 1 && !calls.some(isRepeated)) return { input, calls };

  const computed = calls.map((call): AggregateCall => {
    const known: Computed[] = [];
    const once = (value: Expr, condition?: Expr): Expr => {
      if (canShare(value)) return value;
      const column = columnFor('operand', value);
      input = compute(input, [{ column, value: condition ? choose(condition, value) : value }]);
      known.push({ column, value });
      return ref(column);
    };
    const filter = call.filter && once(call.filter);
    const args = call.args.map((arg) => once(arg, filter));
    const order = call.order.map((key) => {
      const argument = known.find(({ value }) => sameExpr(value, key.value));
      return { ...key, value: argument ? ref(argument.column) : once(key.value, filter) };
    });
    return { ...call, filter, args, order };
  });
  return { input, calls: computed };
}

function keyPosition(arg: Expr, keys: Expr[]): number {
  const position = keys.findIndex((key) => sameExpr(key, arg));
  if (position < 0) throw errors.ungroupedGroupingArgument(arg.at);
  return position;
}

function withParts(source: Source): Source[] {
  return [source, ...(source.parts ?? []).flatMap(withParts)];
}

/** Grouping by a table's primary key fixes its other columns. Those that nothing reads are pruned later. */
function dependentColumns(keys: Expr[], { sources }: Scope): Map<Column, AggregateCall> {
  const grouped = new Set(keys.map(asColumn));
  const dependents = new Map<Column, AggregateCall>();
  for (const { table, fields, present } of sources.flatMap(withParts)) {
    const columns = fields.map(({ value }) => asColumn(value));
    if (!table?.keys.some((key) => key.primary && key.columns.every((index) => grouped.has(columns[index])))) continue;
    for (const column of [...columns, present]) {
      if (column)
        dependents.set(column, {
          column: column.copy(),
          fn: anyValue,
          args: [ref(column)],
          distinct: false,
          order: [],
        });
    }
  }
  return dependents;
}

/** One Aggregate for each set, all reading the same rows. */
function planGroupingSets(
  input: Plan,
  keys: Computed[],
  calls: AggregateCall[],
  sets: GroupingSet[],
  groupings: { column: Column; positions: number[] }[],
): Plan {
  const keyed = materialize(
    input,
    keys.map(({ value }) => value),
  );
  const stored = [...union(columnsOf(keyed.plan))];
  const handle = handleFor('grouped');

  const inputs = sets.map((set): Relation => {
    const columns = stored.map((column) => column.copy());
    const read = renaming(stored, columns);
    const aggregate = mapPlan(
      {
        kind: 'Aggregate',
        input: { kind: 'CteScan', handle, columns: selectAll(columns) },
        keys: set.map((position) => ({ column: keys[position].column, value: ref(keyed.columns[position]) })),
        calls,
      },
      { expr: (expr) => substitute(expr, read) },
    );
    const mask = (positions: number[]): number =>
      positions.reduce((bits, position) => bits * 2 + (set.includes(position) ? 0 : 1), 0);
    return cloneRelation(
      materialize(aggregate, [
        ...keys.map(({ column }, position) => (set.includes(position) ? ref(column) : constant(null, column.type))),
        ...calls.map(({ column }) => ref(column)),
        ...groupings.map(({ positions }) => constant(mask(positions), int4)),
      ]),
    );
  });

  const columns = [...keys, ...calls, ...groupings].map(({ column }) => column);
  return {
    kind: 'With',
    handle,
    definition: { plan: keyed.plan, columns: stored },
    input: { kind: 'Union', inputs, columns },
  };
}
