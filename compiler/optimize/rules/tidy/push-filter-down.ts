/**
 * Tests each predicate as early as it can be tested.
 *
 * A predicate goes after those that it meets, so they still shield it. It never crosses a Limit, and crosses
 * a grouping only if it tests keys whose equal values look alike. What can fail on a Fence's rows stays above it.
 *
 * A predicate on an outer row stays above work that is otherwise the same for every outer row: there it becomes
 * a hash lookup, while beneath, the work would be done again for each of them.
 */
import { filter } from '../../../ir/build.js';
import { type Column, type ColumnSet, isSubset, overlaps } from '../../../ir/column.js';
import { isVolatile, mayFail, mayFailOn } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import type { Computed, Fence, Join, Plan } from '../../../ir/plan.js';
import { asEquality, equalMeansIdentical } from '../../../ir/predicates.js';
import { columnsOf, outerColumnsOf, referencesOf, sourceOf } from '../../../ir/references.js';
import { renaming, substitute, type Substitution } from '../../../ir/substitute.js';
import { nodesOf, partsOf } from '../../../ir/traverse.js';
import { isClosed } from '../../analysis/correlation.js';
import { hasRoomFor, inlinableValues, partition } from '../../analysis/inlining.js';
import { rule } from '../../rule.js';

export const pushFilterDown = rule('pushFilterDown', ['Filter', 'Join'], (node) =>
  node.kind === 'Join' ? pushOn(node) : pushInto(node.input, node.predicates),
);

const uses = (predicate: Expr, plan: Plan): boolean => overlaps(referencesOf(predicate), columnsOf(plan));
const isCorrelated = (predicate: Expr, input: Plan): boolean => !isSubset(referencesOf(predicate), columnsOf(input));

/** Whether a predicate may go beneath a node that does real work. */
export function maySink(predicate: Expr, input: Plan): boolean {
  return !isVolatile(predicate) && !(isCorrelated(predicate, input) && isClosed(input));
}

/** Whether a predicate keeps or drops all the rows that agree on `keys` together. */
export function testsOnly(keys: Column[], predicate: Expr, columns: ColumnSet): boolean {
  return [...referencesOf(predicate)].every(
    (column) => !columns.has(column) || (keys.includes(column) && equalMeansIdentical(column.type)),
  );
}

/** Moves the predicates that pass `test` with `push`, and leaves the others on top. */
function moving(
  predicates: Expr[],
  test: (predicate: Expr) => boolean,
  push: (moved: Expr[]) => Plan,
): Plan | undefined {
  const [moved, kept] = partition(predicates, test);
  return moved.length > 0 ? filter(push(moved), kept) : undefined;
}

const substituting =
  (values: Substitution) =>
  (predicate: Expr): Expr =>
    substitute(predicate, values);

function canInline(predicate: Expr, items: Computed[], values: Substitution): boolean {
  return (
    items.every(({ column }) => values.has(column) || !referencesOf(predicate).has(column)) &&
    hasRoomFor(values, [predicate])
  );
}

function pushInto(input: Plan, predicates: Expr[]): Plan | undefined {
  const sinks = (predicate: Expr): boolean => maySink(predicate, input);
  const under =
    (node: Extract<Plan, { input: Plan }>) =>
    (moved: Expr[]): Plan => ({ ...node, input: filter(node.input, moved) });
  switch (input.kind) {
    case 'Filter':
      return filter(input.input, [...input.predicates, ...predicates]);
    case 'Compute': {
      const values = inlinableValues(input.items);
      return moving(
        predicates,
        (predicate) => canInline(predicate, input.items, values),
        (moved) => under(input)(moved.map(substituting(values))),
      );
    }
    case 'Fence':
      return moving(predicates, crossesFence(input, predicates), under(input));
    case 'With':
    case 'Sort':
      return moving(predicates, sinks, under(input));
    case 'Distinct':
      return moving(
        predicates,
        (predicate) => sinks(predicate) && testsOnly(input.keys, predicate, columnsOf(input)),
        under(input),
      );
    case 'Aggregate': {
      const values = inlinableValues(input.keys);
      const onKeys = (predicate: Expr): boolean =>
        input.keys.length > 0 &&
        sinks(predicate) &&
        hasRoomFor(values, [predicate]) &&
        testsOnly([...values.keys()], predicate, columnsOf(input));
      return moving(predicates, onKeys, (moved) => under(input)(moved.map(substituting(values))));
    }
    case 'Union':
      return moving(predicates, sinks, (moved) => ({
        ...input,
        inputs: input.inputs.map(({ plan, columns }) => ({
          plan: filter(plan, moved.map(substituting(renaming(input.columns, columns)))),
          columns,
        })),
      }));
    case 'Join':
      return pushIntoJoin(input, predicates);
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
    (!mayFail(value) && [...referencesOf(value)].every((used) => isSafeToInline(used, partsOf(source!).children[0])))
  );
}

function crossesFence(fence: Fence, predicates: Expr[]): (predicate: Expr) => boolean {
  const columns = columnsOf(fence);
  const isSafe = (predicate: Expr): boolean =>
    !isVolatile(predicate) &&
    !mayFailOn(predicate, columns) &&
    [...referencesOf(predicate)].every((column) => isSafeToInline(column, fence));
  // If the only predicates fit for a hash lookup stay above, the rows beneath must not come to depend on the outer row.
  const hashable = predicates.filter((predicate) => isCorrelated(predicate, fence) && asEquality(predicate, columns));
  const holdsOuter = hashable.length > 0 && !hashable.some(isSafe);
  return (predicate) => isSafe(predicate) && !(holdsOuter && isCorrelated(predicate, fence));
}

/** Whether the predicates pick out rows by an equality, and then one of their elements by its ordinal. */
function picksByPosition(join: Join, predicates: Expr[]): boolean {
  const keyed = predicates
    .filter((predicate) => isCorrelated(predicate, join))
    .flatMap((predicate) => asEquality(predicate, columnsOf(join)) ?? []);
  const ordinals = new Set(nodesOf(join.right).flatMap((node) => (node.kind === 'FunctionScan' ? [node.ordinal] : [])));
  return (
    overlaps(outerColumnsOf(join.right), columnsOf(join.left)) &&
    keyed.some(({ inner }) => !uses(inner, join.right)) &&
    keyed.some(({ inner }) => overlaps(referencesOf(inner), ordinals))
  );
}

function pushIntoJoin(join: Join, predicates: Expr[]): Plan | undefined {
  if (join.type === 'full') return undefined;
  const byPosition = picksByPosition(join, predicates);
  const sinks = (predicate: Expr): boolean => maySink(predicate, join) || (byPosition && !isVolatile(predicate));
  return moving(
    predicates,
    (predicate) => sinks(predicate) && (join.type === 'inner' || !uses(predicate, join.right)),
    (moved) => {
      const [on, left] = partition(moved, (predicate) => uses(predicate, join.right));
      return { ...join, left: filter(join.left, left), on: [...join.on, ...on] };
    },
  );
}

/** ON never filters a side whose rows the join keeps. */
function pushOn(join: Join): Plan | undefined {
  if (join.type === 'full') return undefined;
  const movable = join.on.filter((predicate) => !isVolatile(predicate));
  const left = join.type === 'inner' ? movable.filter((predicate) => !uses(predicate, join.right)) : [];
  const right = movable.filter((predicate) => !left.includes(predicate) && !uses(predicate, join.left));
  if (left.length + right.length === 0) return undefined;
  const on = join.on.filter((predicate) => !left.includes(predicate) && !right.includes(predicate));
  return { ...join, left: filter(join.left, left), right: filter(join.right, right), on };
}
