import { arrayOf, bool } from '../../types/index.js';
import { exists, inline, not, ref, share } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type { Relation } from '../../ir/plan.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { firstColumnNames } from '../queries/naming.js';
import { bindRelation } from '../queries/query.js';
import type { Scope } from '../scope.js';
import { asAnyTest, compareRows } from './comparisons.js';
import { evaluatedOnce } from './sharing.js';

function bindInner(query: ast.Query, scope: Scope, width: number | undefined, at: number): Relation {
  if (scope.clause.subqueries === false) throw errors.misplacedSubquery(scope.clause.name, at);
  const relation = bindRelation(query, scope);
  if (width !== undefined && relation.columns.length !== width)
    throw errors.subqueryWidth(width, relation.columns.length, at);
  firstColumnNames.set(query, relation.names[0]);
  return relation;
}

export function bindSubquery({ form, query, at }: ast.Subquery, scope: Scope): Expr {
  if (form === 'exists') return exists(bindInner(query, scope, undefined, at).plan);
  const {
    plan,
    columns: [column],
  } = bindInner(query, scope, 1, at);
  const { type, modifiers } = column;
  const subquery: Expr = {
    kind: 'Subquery',
    form,
    plan,
    args: [ref(column)],
    type: form === 'array' ? arrayOf(type) : type,
    modifiers,
  };
  return form === 'array' && type.element && !type.base
    ? inline('stack', 'stackRows($1)', [subquery], type, { neverNull: true })
    : subquery;
}

/** `(a, b) < (SELECT …)` */
export function bindRowSubquery(symbol: string, left: Expr[], right: ast.Subquery, scope: Scope, at: number): Expr {
  const { plan, columns } = bindInner(right.query, scope, left.length, at);
  const test = compareRows(
    symbol,
    left,
    columns.map((column) => ref(column)),
    at,
  );
  return { kind: 'Subquery', form: 'scalar', plan, args: [test], type: bool };
}

export function bindQuantifiedSubquery(
  { symbol, quantifier, at }: ast.Quantified,
  left: Expr[],
  query: ast.Query,
  scope: Scope,
): Expr {
  const { plan, columns } = bindInner(query, scope, left.length, at);
  const anyOf = (values: Expr[]): Expr => {
    const test = asAnyTest(symbol, quantifier, (operator) =>
      compareRows(
        operator,
        values,
        columns.map((column) => ref(column)),
        at,
      ),
    );
    return { kind: 'Subquery', form: 'any', plan, args: [test], type: bool };
  };
  const any = left.length === 1 ? share(left[0], (value) => anyOf([value])) : evaluatedOnce(left, anyOf);
  return quantifier === 'any' ? any : not(any);
}
