// Which predicates of a filter may go beneath its input.
import { type Column, type ColumnSet, isSubset } from '../../ir/column.js';
import { canMove, canShare } from '../../ir/effects.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import { equalMeansIdentical } from '../../ir/predicates.js';
import { columnsOf, referencesOf } from '../../ir/references.js';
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

/** Whether a predicate keeps or drops all the rows that agree on `keys` together. */
export function testsOnly(keys: Column[], predicate: Expr, columns: ColumnSet): boolean {
  return [...referencesOf(predicate)].every(
    (column) => !columns.has(column) || (keys.includes(column) && equalMeansIdentical(column.type)),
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
