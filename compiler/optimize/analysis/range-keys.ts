import { TOTAL } from '../../builtins/entry.js';
import { canKeep, canMove } from '../../ir/effects.js';
import { hasSubquery } from '../../ir/traverse.js';
import { bool, float8 } from '../../types/index.js';
import { choose, constant, inline } from '../../ir/build.js';
import { type ColumnSet, overlaps } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { RangeKey } from '../../ir/plan.js';
import { referencesOf } from '../../ir/references.js';
import { approximate, canApproximate } from './approximate.js';

/** A side that fails rules nothing out, and leaves it to the predicate to raise the error if it is reached. */
function limitOf(value: Expr, negated: boolean, onFailure: number): Expr {
  const number = negated
    ? inline('-', '-$1', [approximate(value)], float8, { ...TOTAL, notation: 'operator' })
    : approximate(value);
  return canMove(value)
    ? number
    : choose({ kind: 'Succeeds', args: [value], type: bool }, number, constant(onFailure, float8));
}

/** Reads an inequality between something of `columns` and something else as `inner <= outer`, which may admit a few rows more. */
export function asRangeKey(predicate: Expr, columns: ColumnSet): RangeKey | undefined {
  if (predicate.kind !== 'Call' || !['<', '<=', '>', '>='].includes(predicate.fn.meaning ?? '')) return undefined;
  const { args, fn } = predicate;
  const [leftIsInner, rightIsInner] = args.map((arg) => overlaps(referencesOf(arg), columns));
  if (leftIsInner === rightIsInner || !canApproximate(args[0].type) || !canKeep(predicate) || hasSubquery(predicate))
    return undefined;
  const [inner, outer] = leftIsInner ? args : args.toReversed();
  const negated = fn.meaning!.startsWith('>') === leftIsInner;
  return { inner: limitOf(inner, negated, -Infinity), outer: limitOf(outer, negated, Infinity) };
}
