import { aggregate } from './aggregates.js';
import { TYPES } from './data.js';
import { COMPARISONS, direction, expression, randomType, sortKeys, totalOrder } from './expressions.js';
import { sql } from './fragment.js';
import { query } from './queries.js';
import { filteredSource } from './sources.js';

/** A subquery that gives at most one row. */
export function subqueryValue(outer, type) {
  const scope = outer.inner();
  const { random } = scope;
  const source = filteredSource(scope);
  const { element } = TYPES[type];
  const value =
    element === 'int'
      ? sql`(${expression(scope.over(source), element, 1)} % 99)::int`
      : expression(scope.over(source), element ?? type, 1);
  const order = source.key && random.chance(0.6) ? sortKeys(scope, totalOrder(scope, source)) : `1${direction(scope)}`;
  const ordered = sql`SELECT ${value} FROM ${source.sql} ORDER BY ${order}`;
  if (element) return sql`ARRAY(${ordered} LIMIT ${random.between(1, 6)})`;
  if (random.chance(0.4)) return sql`(${ordered} LIMIT 1${random.pick(['', '', ' OFFSET 1'])})`;
  return sql`(SELECT ${aggregate(scope, source, type)} FROM ${source.sql})`;
}

export function subqueryTest(scope) {
  const { random } = scope;
  const not = random.pick(['', 'NOT ']);
  const [type, second] = [randomType(scope), randomType(scope)];
  const left = (of) => expression(scope, of, 0);
  const rows = (...types) => query(scope.inner(), types).sql;
  return random.weighted(
    [4, () => sql`${not}EXISTS (SELECT FROM ${filteredSource(scope.inner()).sql})`],
    [1, () => sql`${not}EXISTS (${rows(type)})`],
    [4, () => sql`${left(type)} ${not}IN (${rows(type)})`],
    [1, () => sql`(${left(type)}, ${left(second)}) ${not}IN (${rows(type, second)})`],
    [2, () => sql`${left(type)} ${random.pick(COMPARISONS)} ${random.pick(['ANY', 'ALL'])} (${rows(type)})`],
  );
}
