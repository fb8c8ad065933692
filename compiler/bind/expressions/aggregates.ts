import type { AggregateFunction, Signature } from '../../builtins/entry.js';
import { canShare } from '../../ir/effects.js';
import { int4, type SqlType } from '../../types/index.js';
import { ref, resultColumn } from '../../ir/build.js';
import { Column, type ColumnSet, overlaps, union } from '../../ir/column.js';
import { sameExpr, sameExprs } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import type { AggregateCall } from '../../ir/plan.js';
import { referencesOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { orderedBy } from '../queries/ordering.js';
import { type Level, type OrderedValue, type Scope, scopesFrom } from '../scope.js';
import { settle } from '../typing/coerce.js';
import { collated, underCollation } from '../typing/collation.js';
import type { ResolvedCall } from '../typing/functions.js';
import { asKey } from '../typing/operators.js';
import { bindCondition, bindExpression } from './index.js';

const MOST_GROUPING_ARGUMENTS = 31;

export function aggregateColumnsOf({ aggregates, groupings }: Level): Set<Column> {
  return new Set([...aggregates, ...groupings].map(({ column }) => column));
}

export function windowColumnsOf({ windows }: Level): Set<Column> {
  return new Set(windows.flatMap(({ calls }) => calls.map(({ column }) => column)));
}

export function setColumnsOf({ sets }: Level): Set<Column> {
  return new Set(sets.map(({ columns }) => columns[0].column));
}

/** An aggregate belongs to the innermost query whose columns it uses. */
function owningScope(columns: ColumnSet, scope: Scope): Scope {
  return scopesFrom(scope).find(({ level }) => overlaps(columns, level.owned)) ?? scope;
}

function checkOperands(operands: Expr[], level: Level, at: number): void {
  const forbid = (columns: ColumnSet, complain: (at: number) => Error): void => {
    const operand = operands.find((each) => overlaps(referencesOf(each), columns));
    if (operand) throw complain(operand.at ?? at);
  };
  forbid(aggregateColumnsOf(level), (place) => errors.misplacedAggregate('another aggregate', place));
  forbid(windowColumnsOf(level), errors.windowInAggregate);
  forbid(setColumnsOf(level), (place) => errors.misplacedSet('an aggregate', place));
}

function owningLevel(operands: Expr[], scope: Scope, at: number): Level {
  const columns = union(...operands.map(referencesOf));
  const { level, clause } = owningScope(columns, scope);
  if (!clause.aggregates) throw errors.misplacedAggregate(clause.name, at);
  checkOperands(operands, level, at);
  return level;
}

/** The arguments before WITHIN GROUP belong to the aggregate's own query, or to one around it. */
export function checkDirectArguments(direct: Expr[], operands: Expr[], scope: Scope, at: number): void {
  const columns = union(...direct.map(referencesOf));
  const owner = owningScope(union(...operands.map(referencesOf)), scope);
  const inner = scopesFrom(scope).filter((candidate) => !scopesFrom(owner).includes(candidate));
  if (inner.some(({ level }) => overlaps(columns, level.owned))) throw errors.innerDirectArgument(at);
  checkOperands(direct, owner.level, at);
}

export function bindFilter({ filter }: ast.Call, scope: Scope): Expr | undefined {
  return filter && bindCondition(filter, scope, 'FILTER');
}

export function sameOrder(left: OrderedValue[], right: OrderedValue[]): boolean {
  const same = (key: OrderedValue, i: number): boolean =>
    sameExpr(key.value, right[i].value) &&
    key.descending === right[i].descending &&
    key.nullsFirst === right[i].nullsFirst;
  return left.length === right.length && left.every(same);
}

/**
 * PostgreSQL finds distinct values by sorting them, and the order shows in results such as array_agg's. A key has to
 * repeat an argument as it was `given`, and then stands for it as it was converted.
 */
function distinctOrder(given: Expr[], args: Expr[], written: OrderedValue[]): OrderedValue[] {
  const positions = written.map(({ value }) => {
    const position = given.findIndex((arg) => sameExpr(settle(arg), value));
    if (position < 0) throw errors.distinctOrderMismatch(value.at);
    return position;
  });
  // VARIADIC packs several arguments into one.
  const values = (given.length === args.length ? args : given).map(asKey);
  const rest = values.filter((value, i) => value.kind !== 'Const' && !positions.includes(i));
  return [
    ...written.map((key, i) => ({ ...key, value: values[positions[i]] })),
    ...rest.map((value) => ({ value, descending: false, nullsFirst: false })),
  ];
}

export function bindAggregate(resolved: ResolvedCall<AggregateFunction>, node: ast.Call, scope: Scope): Expr {
  const { fn, given, args, type } = resolved;
  const written = (node.orderBy ?? []).map((item) => orderedBy(item, bindExpression(item.value, scope)));
  const filter = bindFilter(node, scope);
  const distinct = node.distinct === true;
  const implied = distinct ? distinctOrder(given, args, written) : written;
  const order = (fn.orderSensitive ? implied : implied.slice(0, written.length)).map((key) => ({
    ...key,
    value: collated(key.value),
  }));
  return underCollation(fn, args, type, (ordered, result) =>
    collectAggregate({ fn, args: ordered, distinct, filter, order }, result, scope, node.at),
  );
}

/** Two like calls with something volatile in them are two evaluations, except that ORDER BY names what was selected. */
export function mayRepeatEarlier(fn: Signature, operands: Expr[], { clause }: Scope): boolean {
  return clause.namesResults === true || (fn.volatility !== 'volatile' && operands.every(canShare));
}

/** Hands a call to the query that it belongs to, and returns the column that stands for it. */
export function collectAggregate(call: Omit<AggregateCall, 'column'>, type: SqlType, scope: Scope, at: number): Expr {
  const { fn, args, distinct, order } = call;
  const filters = ({ filter }: typeof call): Expr[] => (filter ? [filter] : []);
  const operands = [...args, ...order.map(({ value }) => value), ...filters(call)];
  const level = owningLevel(operands, scope, at);
  const isSame = (other: AggregateCall): boolean =>
    other.fn === fn &&
    other.distinct === distinct &&
    sameExprs(other.args, args) &&
    sameOrder(other.order, order) &&
    sameExprs(filters(other), filters(call));
  const earlier = mayRepeatEarlier(fn, operands, scope) ? level.aggregates.find(isSame) : undefined;
  if (earlier) return ref(earlier.column);

  const column = resultColumn(fn.name, type, args, fn.range);
  level.aggregates.push({ ...call, column });
  level.owned.add(column);
  return ref(column);
}

export function bindGrouping(node: ast.Grouping, scope: Scope): Expr {
  if (node.args.length > MOST_GROUPING_ARGUMENTS) throw errors.tooManyArguments(MOST_GROUPING_ARGUMENTS, node.at);
  const args = node.args.map((arg) => bindExpression(arg, scope));
  const level = owningLevel(args, scope, node.at);
  const earlier = level.groupings.find((other) => sameExprs(other.args, args));
  if (earlier) return ref(earlier.column);
  const column = new Column('grouping', int4);
  level.groupings.push({ column, args });
  level.owned.add(column);
  return ref(column);
}
