// ORDER BY and DISTINCT, and the way they and GROUP BY name result columns.
import { sameExpr } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { bindExpression } from '../expressions/index.js';
import { inClause, type NamedValue, type OrderedValue, type Scope } from '../scope.js';
import { applyOperator, asKey, comparisonOf } from '../typing/operators.js';

export function orderedBy({ descending: written, nulls, using, at }: ast.SortItem, value: Expr): OrderedValue {
  const key = asKey(value);
  const direction = using && comparisonOf(using);
  if (using !== undefined) {
    applyOperator(using, [key, key], at);
    if (direction !== '<' && direction !== '>') throw errors.notAnOrdering(using, at);
  }
  const descending = written || direction === '>';
  return { value: key, descending, nullsFirst: nulls ? nulls === 'first' : descending };
}

/** The result column that a key names by its position or its bare name. Being a key settles its type. */
export function targetNamed(node: ast.Expression, targets: NamedValue[], clause: string): Expr | undefined {
  let target: NamedValue | undefined;
  if (node.kind === 'Literal') {
    if (node.form !== 'integer' || Math.abs(Number(node.text)) >= 2 ** 31) throw errors.constantAsKey(clause, node.at);
    target = targets[Number(node.text) - 1];
    if (!target) throw errors.positionOutOfRange(clause, node.text, node.at);
  } else if (node.kind === 'ColumnRef' && node.parts.length === 1) {
    const named = targets.filter(({ name }) => name === node.parts[0]);
    if (named.some(({ value }) => !sameExpr(value, named[0].value)))
      throw errors.ambiguousColumn(node.parts[0], node.at);
    [target] = named;
  }
  return target && (target.value = asKey(target.value));
}

function bindKey(node: ast.Expression, targets: NamedValue[], scope: Scope, name: string): Expr {
  const clause = { name, aggregates: true, windows: true, sets: true, namesResults: true };
  return targetNamed(node, targets, name) ?? asKey(bindExpression(node, inClause(scope, clause)));
}

export function bindOrderBy({ orderBy, body }: ast.Query, targets: NamedValue[], scope: Scope): OrderedValue[] {
  return orderBy.map((item) => {
    const value = bindKey(item.value, targets, scope, 'ORDER BY');
    const isSelected = (): boolean => targets.some((target) => sameExpr(target.value, value));
    if (body.kind === 'SetOperation' && !isSelected()) throw errors.setOrderExpression(item.value.at);
    return orderedBy(item, value);
  });
}

/** The values that no two result rows may share. */
export function bindDistinct(
  { distinct, distinctOn }: ast.Select,
  targets: NamedValue[],
  order: OrderedValue[],
  scope: Scope,
): Expr[] | undefined {
  if (!distinctOn) {
    if (!distinct) return undefined;
    const keys = targets.map((target) => (target.value = asKey(target.value)));
    const stray = order.find(({ value }) => !keys.some((key) => sameExpr(key, value)));
    if (stray) throw errors.orderNotSelected(stray.value.at);
    return keys;
  }

  const keys = distinctOn.map((node) => bindKey(node, targets, scope, 'DISTINCT ON'));
  const firstOther = order.findIndex(({ value }) => !keys.some((key) => sameExpr(key, value)));
  const leading = firstOther < 0 ? order : order.slice(0, firstOther);
  const unsorted = keys.filter((key) => !leading.some(({ value }) => sameExpr(key, value)));
  if (firstOther >= 0 && unsorted.length > 0) throw errors.distinctOnMismatch(unsorted[0].at);
  return keys;
}
