import { type Measure, TOTAL } from '../../builtins/entry.js';
import { canKeep, canMove } from '../../ir/effects.js';
import { hasSubquery } from '../../ir/traverse.js';
import { bool, float8 } from '../../types/index.js';
import { choose, constant, inline } from '../../ir/build.js';
import { type ColumnSet, overlaps } from '../../ir/column.js';
import type { Call, Expr } from '../../ir/expression.js';
import type { RangeKey } from '../../ir/plan.js';
import { callSite } from '../../ir/range.js';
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

/** Pairs of which the first is at most the second wherever the call is true. */
function inequalitiesOf({ fn, args, type }: Call): Expr[][] {
  if (fn.meaning === '<' || fn.meaning === '<=') return [args];
  if (fn.meaning === '>' || fn.meaning === '>=') return [args.toReversed()];
  const measured = ({ position, code }: Measure): Expr => inline('measure', code, [args[position - 1]], float8, TOTAL);
  return fn.implies?.(callSite(args, type)).map((pair) => pair.map(measured)) ?? [];
}

/** What a predicate implies between something of `columns` and something else, as `inner <= outer`. That may admit a few rows more. */
export function rangeKeysOf(predicate: Expr, columns: ColumnSet): RangeKey[] {
  if (predicate.kind !== 'Call' || !canKeep(predicate) || hasSubquery(predicate)) return [];
  return inequalitiesOf(predicate).flatMap((sides) => {
    const [lesserIsInner, greaterIsInner] = sides.map((side) => overlaps(referencesOf(side), columns));
    if (lesserIsInner === greaterIsInner || !canApproximate(sides[0].type)) return [];
    const [inner, outer] = lesserIsInner ? sides : sides.toReversed();
    return { inner: limitOf(inner, greaterIsInner, -Infinity), outer: limitOf(outer, greaterIsInner, Infinity) };
  });
}
