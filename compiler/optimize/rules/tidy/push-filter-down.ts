/**
 * Tests each predicate as early as it can be tested.
 *
 * - A predicate goes after those that it meets, so they still guard it. One that can fail does not leave behind an
 *   earlier one that could have come along. It does pass a join's conditions, as it does in PostgreSQL.
 * - It never crosses a Limit, and crosses a grouping only if it tests keys and cannot tell equal ones apart, as
 *   `f::text = '0'` can.
 * - What can fail on a Fence's rows stays above it.
 * - A predicate on an outer row stays above work that is otherwise the same for every outer row: there it becomes
 *   a hash lookup, while beneath, the work would be done again for each of them. `pushGuardDown` is the exception.
 *
 *   Filter site = 'a'                    Join
 *     Join                     =>          Filter site = 'a'
 *       Scan sensors                         Scan sensors
 *       Scan readings                      Scan readings
 */
import { filter } from '../../../ir/build.js';
import { type Column, type ColumnSet, overlaps } from '../../../ir/column.js';
import { canMove, canShare } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import type { Computed, Fence, Join, Plan } from '../../../ir/plan.js';
import { asEquality } from '../../../ir/predicates.js';
import { columnsOf, referencesOf, sourceOf } from '../../../ir/references.js';
import { isFreeToRestart } from '../../../ir/set-calls.js';
import { renaming, substitute, type Substitution } from '../../../ir/substitute.js';
import { hasSubquery, partsOf } from '../../../ir/traverse.js';
import { hasRoomFor, hasRoomToCopy, inlinableValues, partition } from '../../analysis/inlining.js';
import {
  isCorrelated,
  isWorthSinking,
  loopsPickedFrom,
  type Policy,
  splitMovable,
  testsOnly,
} from '../../analysis/sinking.js';
import { rule } from '../../rule.js';

export const pushFilterDown = rule('pushFilterDown', ['Filter', 'Join'], (node) =>
  node.kind === 'Join' ? pushOn(node) : pushInto(node.input, node.predicates, isWorthSinking),
);

const uses = (predicate: Expr, plan: Plan): boolean => overlaps(referencesOf(predicate), columnsOf(plan));
const always = (): boolean => true;

/** Whether the definitions of computed columns may be written out in the predicate. */
function canInline(predicate: Expr, items: Computed[], values: Substitution): boolean {
  const read = items.filter(({ column }) => referencesOf(predicate).has(column));
  // PostgreSQL does not move a test with a subquery, so the conditions beneath still guard what it reads.
  const mayCarry = ({ column, value }: Computed): boolean =>
    values.has(column) && (!hasSubquery(predicate) || canMove(value));
  return read.every(mayCarry) && hasRoomFor(values, [predicate]);
}

export function pushInto(input: Plan, predicates: Expr[], policy: Policy): Plan | undefined {
  const sinks = (predicate: Expr): boolean => policy(predicate, input);
  /** Moves predicates with `push`, and leaves the others on top. */
  const moving = (
    fits: (predicate: Expr) => boolean,
    goes: (predicate: Expr) => boolean,
    push: (moved: Expr[]) => Plan,
  ): Plan | undefined => {
    const [moved, kept] = splitMovable(predicates, fits, goes);
    return moved.length > 0 ? filter(push(moved), kept) : undefined;
  };
  const under =
    (node: Extract<Plan, { input: Plan }>, values?: Substitution) =>
    (moved: Expr[]): Plan => ({
      ...node,
      input: filter(node.input, values ? moved.map((predicate) => substitute(predicate, values)) : moved),
    });

  switch (input.kind) {
    case 'Filter':
      return filter(input.input, [...input.predicates, ...predicates]);
    case 'Compute': {
      const values = inlinableValues(input.items);
      const { input: below, items } = input;
      // What is volatile beside a window is evaluated for every row of a partition that is kept.
      const fits = (predicate: Expr): boolean =>
        below.kind !== 'Window' ||
        items.every(({ value }) => canShare(value)) ||
        testsOnly(below.partition, substitute(predicate, values), columnsOf(below));
      return moving(fits, (predicate) => canInline(predicate, items, values), under(input, values));
    }
    case 'Fence':
      return moving(always, crossesFence(input, predicates), under(input));
    case 'With':
    case 'Sort':
      return moving(always, sinks, under(input));
    case 'Distinct':
      return moving((predicate) => testsOnly(input.keys, predicate, columnsOf(input)), sinks, under(input));
    case 'Aggregate': {
      if (input.keys.length === 0) return undefined;
      const values = inlinableValues(input.keys);
      return moving(
        (predicate) => testsOnly([...values.keys()], predicate, columnsOf(input)),
        (predicate) => sinks(predicate) && canInline(predicate, input.keys, values),
        under(input, values),
      );
    }
    case 'Union':
      return moving(
        always,
        (predicate) => sinks(predicate) && hasRoomToCopy(predicate),
        (moved) => ({
          ...input,
          inputs: input.inputs.map(({ plan, columns }) => {
            const own = moved.map((predicate) => substitute(predicate, renaming(input.columns, columns)));
            return { plan: filter(plan, own), columns };
          }),
        }),
      );
    case 'Join': {
      if (input.type === 'full') return undefined;
      // Only a loop that can jump to the element makes it worth finding each row again.
      const byPosition = loopsPickedFrom(input, predicates).some(isFreeToRestart);
      return moving(
        (predicate) => input.type === 'inner' || !uses(predicate, input.right),
        (predicate) => sinks(predicate) || (byPosition && canShare(predicate)),
        (moved) => {
          const [on, left] = partition(moved, (predicate) => uses(predicate, input.right));
          return { ...input, left: filter(input.left, left), on: [...input.on, ...on] };
        },
      );
    }
    default:
      return undefined;
  }
}

/** Whether writing a column out as its definition, as crossing a Compute does, brings in nothing that can fail. */
function isSafeToInline(column: Column, plan: Plan): boolean {
  const source = sourceOf(plan, column);
  if (source?.kind === 'Union')
    return source.inputs.every((input) => isSafeToInline(input.columns[source.columns.indexOf(column)], input.plan));
  const items = source?.kind === 'Compute' ? source.items : source?.kind === 'Aggregate' ? source.keys : [];
  const value = items.find((item) => item.column === column)?.value;
  return (
    !value ||
    (canMove(value) && [...referencesOf(value)].every((used) => isSafeToInline(used, partsOf(source!).children[0])))
  );
}

function crossesFence(fence: Fence, predicates: Expr[]): (predicate: Expr) => boolean {
  const columns: ColumnSet = columnsOf(fence);
  const isSafe = (predicate: Expr): boolean =>
    canMove(predicate, { over: columns }) &&
    [...referencesOf(predicate)].every((column) => isSafeToInline(column, fence));
  // If the only predicates fit for a hash lookup stay above, the rows beneath must not come to depend on the outer row.
  const hashable = predicates.filter((predicate) => isCorrelated(predicate, fence) && asEquality(predicate, columns));
  const holdsOuter = hashable.length > 0 && !hashable.some(isSafe);
  return (predicate) => isSafe(predicate) && !(holdsOuter && isCorrelated(predicate, fence));
}

/** ON never filters a side whose rows the join keeps. */
function pushOn(join: Join): Plan | undefined {
  if (join.type === 'full') return undefined;
  const movable = join.on.filter(canShare);
  const left = join.type === 'inner' ? movable.filter((predicate) => !uses(predicate, join.right)) : [];
  const right = movable.filter((predicate) => !left.includes(predicate) && !uses(predicate, join.left));
  if (left.length + right.length === 0) return undefined;
  const on = join.on.filter((predicate) => !left.includes(predicate) && !right.includes(predicate));
  return { ...join, left: filter(join.left, left), right: filter(join.right, right), on };
}
