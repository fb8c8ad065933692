// The clauses of SELECT, in the order in which they take effect.
import { canShare } from '../../ir/effects.js';
import { int8, unknown } from '../../types/index.js';
import { filter, ref, sort } from '../../ir/build.js';
import { type Column, overlaps } from '../../ir/column.js';
import { sameExpr } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import { referencesOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { setColumnsOf } from '../expressions/aggregates.js';
import { bindFixed } from '../expressions/frames.js';
import { bindCondition, bindExpression } from '../expressions/index.js';
import { expandStar } from '../expressions/names.js';
import { checkNamedWindows } from '../expressions/windows.js';
import { inClause, type NamedValue, type Scope } from '../scope.js';
import { asCondition, coerceFor } from '../typing/coerce.js';
import { bindFrom } from './from.js';
import { bindGroupBy } from './group-by.js';
import { planGrouping } from './grouping.js';
import { columnName } from './naming.js';
import { bindDistinct, bindOrderBy } from './ordering.js';
import type { BoundQuery } from './query.js';
import { Stages } from './stages.js';

const MOST_COLUMNS = 1664;

export function bindTargets(targets: ast.Target[], scope: Scope): NamedValue[] {
  const bound = targets.flatMap(({ value, alias }) => {
    if (value.kind === 'Star') return expandStar(value, scope);
    return { value: bindExpression(value, scope), name: alias ?? columnName(value) };
  });
  if (bound.length > MOST_COLUMNS) throw errors.tooManyColumns(MOST_COLUMNS, undefined);
  return bound;
}

export function bindSelect(query: ast.Query, select: ast.Select, scope: Scope): BoundQuery {
  const from = bindFrom(select.from, scope);
  scope.level.namedWindows = select.windows;
  const targets = bindTargets(
    select.targets,
    inClause(scope, { name: 'the select list', aggregates: true, windows: true, sets: true }),
  );
  const plan = filter(from, select.where ? [bindCondition(select.where, scope, 'WHERE')] : []);
  return finishSelect(query, plan, targets, scope);
}

/** Everything after WHERE. VALUES and set operations come here too, for their ORDER BY and LIMIT. */
export function finishSelect(query: ast.Query, input: Plan, targets: NamedValue[], scope: Scope): BoundQuery {
  const select = query.body.kind === 'Select' ? query.body : undefined;
  const having =
    select?.having &&
    asCondition('HAVING', bindExpression(select.having, inClause(scope, { name: 'HAVING', aggregates: true })));
  const order = bindOrderBy(query, targets, scope);
  const groupBy = select?.groupBy && bindGroupBy(select.groupBy, select.groupDistinct === true, targets, scope);
  const distinct = select && bindDistinct(select, targets, order, scope);
  const [count, offset] = [bindCount(query.limit, scope, 'LIMIT'), bindCount(query.offset, scope, 'OFFSET')];
  if (query.withTies && query.limit?.kind === 'Literal' && query.limit.form === 'null')
    throw errors.tiesWithoutCount(query.limit.at);
  checkNamedWindows(scope);

  const stages = new Stages(input, scope.level);
  if (groupBy || having || scope.level.aggregates.length > 0 || scope.level.groupings.length > 0) {
    planGrouping(stages, groupBy ?? { keys: [], sets: [[]] }, scope);
  }
  if (having) stages.plan = filter(stages.plan, [stages.translate(having)]);
  stages.addWindows();

  // As in PostgreSQL, a volatile result such as nextval() is computed after the sort, unless it is a key. So are sets,
  // if no key is one, which shows only under DISTINCT ON.
  const keys = [...order.map(({ value }) => value), ...(distinct ?? [])];
  const isSet = (value: Expr): boolean => overlaps(referencesOf(value), setColumnsOf(scope.level));
  const setsAreLate = select?.distinctOn !== undefined && order.length > 0 && !keys.some(isSet);
  if (!setsAreLate) stages.addSets(scope.level.sets);
  const isLate = ({ value }: NamedValue): boolean =>
    (setsAreLate && isSet(value)) || (keys.length > 0 && !canShare(value) && !keys.some((key) => sameExpr(key, value)));
  const results = new Map<NamedValue, Column>();
  const addResults = (wanted: NamedValue[]): void => {
    const typed = wanted.filter(({ value }) => value.type !== unknown);
    stages
      .columnsFor(
        typed.map(({ value }) => value),
        typed.map(({ name }) => name),
      )
      .forEach((column, i) => results.set(typed[i], column));
  };
  addResults(targets.filter((target) => !isLate(target)));
  const keyColumns = stages.columnsFor(
    keys.map((key) => results.get(targets.find(({ value }) => sameExpr(value, key))!) ?? key),
  );
  const sorted = stages.sortable(keyColumns.slice(0, order.length));
  stages.plan = sort(
    stages.plan,
    order.map(({ descending, nullsFirst }, i) => ({ column: sorted[i], descending, nullsFirst })),
  );
  if (distinct)
    stages.plan = { kind: 'Distinct', input: stages.plan, keys: [...new Set(keyColumns.slice(order.length))] };
  stages.addSets(scope.level.sets);
  addResults(targets.filter(isLate));

  let { plan } = stages;
  if (count || offset)
    plan = {
      kind: 'Limit',
      input: plan,
      count,
      offset,
      ties: query.withTies ? sorted : undefined,
    };
  const output = (target: NamedValue): Expr =>
    results.has(target) ? ref(results.get(target)!, target.value.at) : target.value;
  return { plan, outputs: targets.map((target) => ({ name: target.name, value: output(target) })) };
}

function bindCount(node: ast.Expression | undefined, scope: Scope, clause: string): Expr | undefined {
  return node && coerceFor(clause, bindFixed(node, scope, clause), int8);
}
