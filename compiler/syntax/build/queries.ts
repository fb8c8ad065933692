import { asSqlcEmbedding } from './sqlc.js';
import type { Cte, Expression, GroupItem, Query, Select, SetOperation, Target, With } from '../ast/index.js';
import * as errors from '../errors.js';
import { buildItems } from '../grammar/match.js';
import { optional, unhandled, type Syntax } from '../grammar/syntax.js';
import { fromList } from './from.js';
import { columnNames, identifier, isTemporary, names, qualifiedName, relationName } from './names.js';
import { literal, queryOf, selectOf } from './nodes.js';
import { operand } from './operands.js';
import { expression, expressions } from './operators.js';
import { orderBy, windowSpec } from './windows.js';
import { dataStatement } from './writes.js';

function target(node: Syntax): Target {
  if (node.isLeaf) return { value: { kind: 'Star', at: node.at, qualifier: [] } };
  const [value, label] = node.first.children;
  return { value: expression(value), alias: label?.values.at(-1) };
}

export function targets(node: Syntax): Target[] {
  return node.children.map(target).map(asSqlcEmbedding);
}

function groupItem({ first: node }: Syntax): GroupItem {
  const { at } = node;
  switch (node.rule) {
    case 'groupItem_empty':
      return { kind: 'GroupingSet', at, form: 'empty', items: [] };
    case 'groupItem_shorthand':
      return { kind: 'GroupingSet', at, form: node.has('cube') ? 'cube' : 'rollup', items: expressions(node.first) };
    case 'groupItem_sets':
      return { kind: 'GroupingSet', at, form: 'sets', items: node.children.map(groupItem) };
    default:
      return expression(node);
  }
}

function select(node: Syntax): Select {
  const distinct = node.find('distinct');
  const groupBy = node.find('groupBy');
  return {
    kind: 'Select',
    at: node.at,
    distinct: distinct !== undefined,
    distinctOn: optional(distinct?.find('exprList'), expressions),
    targets: optional(node.find('targets'), targets) ?? [],
    into: optional(node.find('into'), (into) => ({
      name: qualifiedName(into.get('qualifiedName')),
      temporary: isTemporary(into),
    })),
    from: optional(node.find('fromList'), fromList) ?? [],
    where: optional(node.after('where'), expression),
    groupBy: groupBy?.children.map(groupItem),
    groupDistinct: groupBy?.has('distinct'),
    having: optional(node.after('having'), expression),
    windows: node.all('namedWindow').map((named) => ({
      name: identifier(named.first),
      spec: windowSpec(named.get('window')),
    })),
  };
}

function queryTerm({ first: node }: Syntax): Query {
  const { at } = node;
  switch (node.rule) {
    case 'select':
      return queryOf(select(node));
    case 'values':
      return queryOf({ kind: 'Values', at, rows: buildItems(node, 'valuesRow', (row) => expressions(row.first)) });
    case 'subquery':
      return subquery(node);
    case 'table': {
      const name = relationName(node.first);
      const star: Expression = { kind: 'Star', at, qualifier: [] };
      return queryOf(selectOf([star], [{ kind: 'TableRef', at: name.at, name: name.parts }], at));
    }
    default:
      return unhandled(node);
  }
}

function combine(left: Query, operator: Syntax, right: Query): Query {
  const name = operator.value as SetOperation['operator'];
  const body: SetOperation = {
    kind: 'SetOperation',
    at: operator.at,
    operator: name,
    all: operator.has('all'),
    left,
    right,
  };
  return { ...queryOf(body), at: left.at };
}

/** INTERSECT binds tighter than UNION and EXCEPT. */
function setOperations(terms: Query[], operators: Syntax[]): Query {
  let next = 0;
  const intersection = (): Query => {
    let left = terms[next];
    while (operators[next]?.value === 'intersect') left = combine(left, operators[next], terms[++next]);
    return left;
  };
  let result = intersection();
  while (next < operators.length) result = combine(result, operators[next++], intersection());
  return result;
}

function rowCount(clause: Syntax): Expression {
  if (clause.rule === 'fetch') {
    return optional(clause.find('fetchCount'), expression) ?? literal('integer', '1', clause.at);
  }
  if (clause.has(',')) throw errors.limitWithComma(clause.at);
  return clause.has('all') ? literal('null', 'null', clause.at) : expression(clause.first);
}

function addClause(result: Query, clause: Syntax): void {
  switch (clause.rule) {
    case 'orderBy':
      if (result.orderBy.length > 0) throw errors.repeatedClause('ORDER BY', clause.at);
      result.orderBy = orderBy(clause);
      break;
    case 'offset':
      if (result.offset) throw errors.repeatedClause('OFFSET', clause.at);
      result.offset = expression(clause.first);
      break;
    case 'limit':
    case 'fetch':
      if (result.limit) throw errors.repeatedClause('LIMIT or FETCH', clause.at);
      result.limit = rowCount(clause);
      if (!clause.contains('withTies')) break;
      if (result.orderBy.length === 0) throw errors.missingClause('WITH TIES', 'ORDER BY', clause.at);
      result.withTies = true;
  }
}

export function query(node: Syntax): Query {
  const ctes = optional(node.find('with'), withClause);
  const result = setOperations(node.all('queryTerm').map(queryTerm), node.all('setOperator'));
  if (ctes) {
    if (result.with) throw errors.repeatedClause('WITH', result.with.at);
    result.with = ctes;
    result.at = node.at;
  }
  for (const clause of node.children) addClause(result, clause);
  return result;
}

export function subquery(node: Syntax): Query {
  return query(node.first);
}

function searchClause(node: Syntax): Cte['search'] {
  const order = node.has('depth') ? 'depth' : 'breadth';
  return { at: node.at, order, by: names(node.first), set: node.get('name').value };
}

function cycleClause(node: Syntax): Cte['cycle'] {
  const [set, using] = node.all('name').map(({ value }) => value);
  const [marked, unmarked] = node.all('cycleMark').map(operand);
  return { at: node.at, by: names(node.first), set, marked, unmarked, using };
}

function cte(node: Syntax): Cte {
  return {
    at: node.at,
    name: node.value,
    columns: optional(node.find('columnNames'), columnNames),
    materialized: node.has('materialized') ? !node.has('not') : undefined,
    query: dataStatement(node.get('dataStatement')),
    search: optional(node.find('search'), searchClause),
    cycle: optional(node.find('cycle'), cycleClause),
  };
}

export function withClause(node: Syntax): With {
  return { at: node.at, recursive: node.has('recursive'), ctes: node.children.map(cte) };
}
