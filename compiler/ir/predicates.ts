// What a predicate tells about the rows that pass it.
import { baseOf, type SqlType } from '../types/index.js';
import { type Column, type ColumnSet, isSubset, overlaps } from './column.js';
import { canKeep } from './effects.js';
import type { Expr, Subquery } from './expression.js';
import type { LookupKey } from './plan.js';
import { columnsOf, referencesOf } from './references.js';

/** Looks through casts that change neither a value nor what it equals. */
function unwrap(expr: Expr): Expr {
  if (expr.kind !== 'Call' || expr.fn.meaning !== 'same value') return expr;
  return expr.type.code.key === expr.args[0].type.code.key ? unwrap(expr.args[0]) : expr;
}

export function asColumn(expr: Expr): Column | undefined {
  const inner = unwrap(expr);
  return inner.kind === 'Column' ? inner.column : undefined;
}

/** Whether equal values of a type cannot be told apart, as 1.0 and 1.00 or 0 and -0 can. */
export function equalMeansIdentical(type: SqlType): boolean {
  const { code, layout, nativeOrder } = baseOf(type);
  return nativeOrder === true || (layout === 'text' && code.key === 'identity');
}

/** Reads a predicate as an equality between something of `columns` and something that does not involve them. */
export function asEquality(predicate: Expr, columns: ColumnSet): LookupKey | undefined {
  if (predicate.kind !== 'Call' && predicate.kind !== 'Same') return undefined;
  if (predicate.fn.meaning !== '=' || !canKeep(predicate)) return undefined;
  const [left, right] = predicate.args;
  const [leftIsInner, rightIsInner] = predicate.args.map((arg) => overlaps(referencesOf(arg), columns));
  if (leftIsInner === rightIsInner) return undefined;
  return {
    inner: leftIsInner ? left : right,
    outer: leftIsInner ? right : left,
    nullsMatch: predicate.kind === 'Same',
  };
}

/** The columns any one of which, by being NULL, makes the expression NULL. */
function strictColumns(expr: Expr): Column[] {
  switch (expr.kind) {
    case 'Column':
      return [expr.column];
    case 'Call':
      return expr.fn.strict === false ? [] : expr.args.flatMap(strictColumns);
    case 'Not':
    case 'Field':
    case 'Subscript':
      return expr.args.flatMap(strictColumns);
    case 'AnyElement':
    case 'MapElements':
      return strictColumns(expr.args[0]);
    default:
      return [];
  }
}

/** Columns that are not NULL where the predicate is true. */
export function provenNotNull(predicate: Expr): Column[] {
  if (predicate.kind === 'And') return predicate.args.flatMap(provenNotNull);
  if (predicate.kind === 'Not' && predicate.args[0].kind === 'IsNull') return strictColumns(predicate.args[0].args[0]);
  if (predicate.kind === 'AnyElement') return predicate.args.flatMap(provenNotNull);
  return strictColumns(predicate);
}

/** Whether the predicate cannot be true when all of `columns` are NULL. */
export function rejectsPadding(predicate: Expr, columns: ColumnSet): boolean {
  if (predicate.kind === 'And') return predicate.args.some((arg) => rejectsPadding(arg, columns));
  if (predicate.kind === 'Or') return predicate.args.every((arg) => rejectsPadding(arg, columns));
  return overlaps(provenNotNull(predicate), columns);
}

/** For `x IN (subquery)`: the two sides, if the subquery's side can be hashed once for any x. */
export function asMembership({ form, plan, args }: Subquery): LookupKey | undefined {
  const equality = form === 'any' ? asEquality(args[0], columnsOf(plan)) : undefined;
  return equality && !equality.nullsMatch && isSubset(referencesOf(equality.inner), columnsOf(plan))
    ? equality
    : undefined;
}
