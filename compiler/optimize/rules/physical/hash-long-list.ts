/**
 * Treats `x = ANY (array)` as `x IN (SELECT unnest(array))`, which is hashed once, where the array may be long.
 *
 * A short constant list becomes a chain of ORs instead.
 *
 * Preconditions:
 * - The array is a long constant, or the same for every row as a parameter is. `ARRAY[1, nextval('s')]` is not.
 * - A NULL array still gives NULL, where a subquery with no rows would give false.
 * - For speed only: the test is an equality. `x < ANY (…)` cannot be hashed.
 *
 *   Filter v = ANY ($1)      =>      Filter CASE WHEN $1 IS NOT NULL THEN v IN (SELECT unnest($1)) END
 */
import type { Value } from '../../../../runtime/values.js';
import { unnest } from '../../../builtins/array/sets.js';
import { ORDINAL_RANGE } from '../../../builtins/general.js';
import { canKeep } from '../../../ir/effects.js';
import { bool, int8 } from '../../../types/index.js';
import { choose, constant, isNotNull, or } from '../../../ir/build.js';
import { Column } from '../../../ir/column.js';
import type { Expr, Subquery } from '../../../ir/expression.js';
import { type Plan, WHOLE_ELEMENT } from '../../../ir/plan.js';
import { asMembership } from '../../../ir/predicates.js';
import { referencesOf } from '../../../ir/references.js';
import { substitute } from '../../../ir/substitute.js';
import { mapExpr, mapExprs } from '../../../ir/traverse.js';
import { fold } from '../../analysis/fold.js';
import { hasRoomToCopy } from '../../analysis/inlining.js';
import type { Rule } from '../../rule.js';

const LONGEST_SCANNED = 8;

function hashed(original: Expr): Expr {
  const expr = mapExpr(original, hashed);
  if (expr.kind !== 'AnyElement') return expr;
  const { column } = expr;
  const [array, test] = expr.args;
  if (array.kind === 'Const' && Array.isArray(array.value) && array.value.length <= LONGEST_SCANNED) {
    return fold(
      or((array.value as Value[]).map((item) => substitute(test, new Map([[column, constant(item, column.type)]])))),
      () => {},
    );
  }
  const isLong = array.kind === 'Const' && array.value !== null;
  const isFixed = array.kind !== 'Const' && referencesOf(array).size === 0 && canKeep(array);
  if (!isLong && !(isFixed && hasRoomToCopy(array))) return expr;

  const calls = [{ fn: unnest, args: [array], type: column.type, columns: [{ column, index: WHOLE_ELEMENT }] }];
  const plan: Plan = {
    kind: 'FunctionScan',
    calls,
    ordinal: new Column('ordinality', int8, undefined, ORDINAL_RANGE),
    bounds: [],
    backward: false,
  };
  const subquery: Subquery = { kind: 'Subquery', form: 'any', plan, args: [test], type: bool };
  if (!asMembership(subquery)) return expr;
  return isLong ? subquery : choose(isNotNull(array), subquery);
}

export const hashLongList: Rule = {
  name: 'hashLongList',
  apply(node) {
    const rewritten = mapExprs(node, hashed);
    return rewritten === node ? undefined : rewritten;
  },
};
