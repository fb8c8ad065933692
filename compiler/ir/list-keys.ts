import { canKeep, canMove } from './effects.js';
import { arrayOf } from '../types/index.js';
import { type ColumnSet, overlaps } from './column.js';
import { sameExpr } from './equivalence.js';
import type { Expr } from './expression.js';
import type { LookupKey } from './plan.js';
import { asEquality } from './predicates.js';
import { referencesOf } from './references.js';

/** Reads `inner = ANY (array)`, or an OR of equalities with one `inner`, as a key whose `outer` is an array. */
export function asListKey(predicate: Expr, columns: ColumnSet): LookupKey | undefined {
  if (!canKeep(predicate)) return undefined;
  if (predicate.kind === 'AnyElement') {
    const [array, test] = predicate.args;
    const key = overlaps(referencesOf(array), columns) ? undefined : asEquality(test, columns);
    if (!key || key.nullsMatch || referencesOf(key.inner).has(predicate.column)) return undefined;
    return {
      ...key,
      outer: { ...predicate, kind: 'MapElements', args: [array, key.outer], type: arrayOf(key.outer.type) },
      anyElement: true,
    };
  }
  if (predicate.kind !== 'Or') return undefined;
  const keys = predicate.args.flatMap((arm) => asEquality(arm, columns) ?? []);
  const isAlike = ({ inner, outer, nullsMatch }: LookupKey): boolean =>
    !nullsMatch && canMove(outer) && sameExpr(inner, keys[0].inner);
  if (keys.length < predicate.args.length || !keys.every(isAlike)) return undefined;
  return {
    ...keys[0],
    outer: { kind: 'Array', args: keys.map(({ outer }) => outer), type: arrayOf(keys[0].outer.type) },
    anyElement: true,
  };
}
