import { TOTAL } from '../../builtins/entry.js';
import { baseOf, float8, numeric, type SqlType } from '../../types/index.js';
import { inline } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';

export function canApproximate(type: SqlType): boolean {
  return ['int32', 'float64', 'wide', 'numeric'].includes(baseOf(type).layout);
}

/** A double that never decreases as the value increases. NaN, being above every number, is Infinity. */
export function approximate(value: Expr): Expr {
  const code = baseOf(value.type) === numeric ? 'Number(formatNumeric($1))' : 'Number($1)';
  const double = inline('approximately', code, [value], float8, TOTAL);
  return baseOf(value.type).nativeOrder
    ? double
    : inline('ordered', '$1 === $1 ? $1 : Infinity', [double], float8, TOTAL);
}
