// Which predicates of a filter may go beneath its input.
import type { Meaning } from '../../builtins/entry.js';
import { filter } from '../../ir/build.js';
import { type Column, type ColumnSet, isSubset, overlaps } from '../../ir/column.js';
import { canMove, canShare } from '../../ir/effects.js';
import type { Expr } from '../../ir/expression.js';
import type { FunctionScan, Join, Plan, Window } from '../../ir/plan.js';
import { asEquality, equalMeansIdentical } from '../../ir/predicates.js';
import { columnsOf, outerColumnsOf, referencesOf } from '../../ir/references.js';
import { nodesOf } from '../../ir/traverse.js';
import { baseOf } from '../../types/index.js';
import { isClosed } from './correlation.js';
import { partition } from './inlining.js';

/** Whether a predicate is to go beneath a node that does real work, given that it would mean the same there. */
export type Policy = (predicate: Expr, input: Plan) => boolean;

export function isCorrelated(predicate: Expr, input: Plan): boolean {
  return !isSubset(referencesOf(predicate), columnsOf(input));
}

/** Not if that would make work depend on the outer row which can now be done once for all of them. */
export const isWorthSinking: Policy = (predicate, input) =>
  canShare(predicate) && !(isCorrelated(predicate, input) && isClosed(input));

const COMPARISONS: (Meaning | undefined)[] = ['=', '<', '<=', '>', '>='];

/** 1.0 and 1.00 print differently, but compare alike with anything. Text may not, under another collation. */
function onlyCompares(predicate: Expr, column: Column): boolean {
  const { layout, element } = baseOf(column.type);
  if (predicate.kind !== 'Call' || !COMPARISONS.includes(predicate.fn.meaning) || layout === 'text' || element)
    return false;
  return predicate.args.every((arg) => arg.kind === 'Column' || !referencesOf(arg).has(column));
}

/** Whether a predicate keeps or drops all the rows that agree on `keys` together. */
export function testsOnly(keys: Column[], predicate: Expr, columns: ColumnSet): boolean {
  return [...referencesOf(predicate)].every(
    (column) =>
      !columns.has(column) ||
      (keys.includes(column) && (equalMeansIdentical(column.type) || onlyCompares(predicate, column))),
  );
}

/**
 * Parts the predicates that move from those that stay. One moves if it `fits` the lower place and `goes` there.
 * One that fits but stays may be a guard, so no later one that can fail passes it.
 */
export function splitMovable(
  predicates: Expr[],
  fits: (predicate: Expr) => boolean,
  goes: (predicate: Expr) => boolean,
): [moved: Expr[], kept: Expr[]] {
  let isGuarded = false;
  return partition(predicates, (predicate) => {
    if (!fits(predicate)) return false;
    const moves = goes(predicate) && (!isGuarded || canMove(predicate));
    isGuarded ||= !moves;
    return moves;
  });
}

/** Moves beneath a window the predicates that keep or drop whole partitions. */
export function sinkUnderWindow(window: Window, predicates: Expr[], policy: Policy): Plan | undefined {
  const [moved, kept] = splitMovable(
    predicates,
    (predicate) => testsOnly(window.partition, predicate, columnsOf(window)),
    (predicate) => policy(predicate, window),
  );
  return moved.length > 0 ? filter({ ...window, input: filter(window.input, moved) }, kept) : undefined;
}

/** The loops, if the predicates pick out a join's outer rows by an equality, and then one element by its ordinal. */
export function loopsPickedFrom(join: Join, predicates: Expr[]): FunctionScan[] {
  const keyed = predicates
    .filter((predicate) => isCorrelated(predicate, join))
    .flatMap((predicate) => asEquality(predicate, columnsOf(join)) ?? [])
    .map(({ inner }) => referencesOf(inner));
  const picksRows = keyed.some((read) => !overlaps(read, columnsOf(join.right)));
  if (!picksRows || !overlaps(outerColumnsOf(join.right), columnsOf(join.left))) return [];
  return nodesOf(join.right).flatMap((node) =>
    node.kind === 'FunctionScan' && keyed.some((read) => read.has(node.ordinal)) ? node : [],
  );
}
