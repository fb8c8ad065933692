// Reads PARTITION BY and FOR VALUES.
import { SqlError } from '../../../runtime/errors.js';
import type { Value } from '../../../runtime/values.js';
import { bindExpression } from '../../bind/expressions/index.js';
import { materialize } from '../../bind/queries/query.js';
import { coerceFor } from '../../bind/typing/coerce.js';
import { asKey } from '../../bind/typing/operators.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { Bound, Edge, Partitioning } from '../../catalog/family.js';
import type { TableDefinition } from '../../catalog/table.js';
import { Uses } from '../../catalog/uses.js';
import { constant, SINGLE_ROW } from '../../ir/build.js';
import type { Const, Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import { baseOf } from '../../types/index.js';
import type { DataContext } from '../context.js';
import { compileQuery } from '../query.js';
import * as errors from './errors.js';
import { checkImmutable, definitionScope, forKeeping, rowScope } from './expressions.js';

export function bindPartitioning(
  catalog: Catalog,
  table: TableDefinition,
  { strategy, keys: nodes, at }: NonNullable<ast.CreateTable['partitionBy']>,
): Partitioning {
  if (strategy !== 'list' && strategy !== 'range' && strategy !== 'hash')
    throw errors.badDefinition(`a table is partitioned by LIST, RANGE or HASH, not by "${strategy}"`, at);
  if (strategy === 'list' && nodes.length > 1) throw errors.badExpression('PARTITION BY LIST takes one key', at);
  const place = 'a partition key';
  const { scope, columns } = rowScope(catalog, table, place);
  const keys = nodes.map((node) => forKeeping.expr(asKey(bindExpression(node, scope))));
  const uses = new Uses(catalog);
  for (const key of keys) {
    checkImmutable(key, place, at);
    uses.add(key);
  }
  const named = uses.among(table.columns, columns);
  const standIns = new Map(named.map((column) => [columns[table.columns.indexOf(column)], column]));
  return { strategy, keys, standIns, isPooled: true, isFromSchemaFile: catalog.setAside.loading };
}

function valueFor(context: DataContext, node: ast.Expression, key: Expr): Const {
  const place = 'a partition bound';
  const type = baseOf(key.type);
  const expr = forKeeping.expr(coerceFor(place, bindExpression(node, definitionScope(context.catalog, place)), type));
  if (expr.kind === 'Const') return constant(expr.value, type);
  const query = compileQuery(context, { ...materialize(SINGLE_ROW, [expr]), names: ['value'], parameters: [] });
  return constant(query.batch([]).columns[0].get(0), type);
}

function edgesOf(context: DataContext, nodes: ast.Expression[], keys: Expr[]): Edge[] {
  if (nodes.length !== keys.length)
    throw errors.badTableDefinition('a range bound needs one value for each partition key', nodes[0].at);
  return nodes.map((node, i) => {
    const word = node.kind === 'ColumnRef' && node.parts.join('.');
    if (word === 'minvalue' || word === 'maxvalue') return word === 'minvalue' ? -1 : 1;
    const edge = valueFor(context, node, keys[i]);
    if (edge.value === null) throw errors.badExpression('a range bound cannot be NULL', node.at);
    return edge;
  });
}

function compareValues({ value, type }: Const, other: Const): number {
  if (value === null || other.value === null) return Number(value === null) - Number(other.value === null);
  return evaluateCode<(a: Value, b: Value) => number>(type.code.compare!)(value, other.value);
}

function isBelow(left: Edge[], right: Edge[]): boolean {
  for (const [i, a] of left.entries()) {
    const b = right[i];
    if (typeof a === 'number' || typeof b === 'number')
      return (typeof a === 'number' ? a : 0) < (typeof b === 'number' ? b : 0);
    if (compareValues(a, b) !== 0) return compareValues(a, b) < 0;
  }
  return false;
}

function overlap(a: Bound, b: Bound): boolean {
  if (a.kind === 'list' && b.kind === 'list')
    return a.values.some((value) => b.values.some((other) => compareValues(value, other) === 0));
  if (a.kind === 'range' && b.kind === 'range') return isBelow(a.from, b.to) && isBelow(b.from, a.to);
  if (a.kind !== 'hash' || b.kind !== 'hash') return a.kind === b.kind;
  const least = Math.min(a.modulus, b.modulus);
  return Math.max(a.modulus, b.modulus) % least !== 0 || a.remainder % least === b.remainder % least;
}

function boundFrom(context: DataContext, node: ast.PartitionBound, keys: Expr[]): Bound {
  if (node.kind === 'list')
    return { kind: 'list', values: node.values.map((item) => valueFor(context, item, keys[0])) };
  if (node.kind === 'hash' && node.remainder >= node.modulus)
    throw errors.badTableDefinition('the remainder must be less than the modulus', node.at);
  if (node.kind !== 'range') return node;
  const [from, to] = [node.from, node.to].map((nodes) => edgesOf(context, nodes, keys));
  if (!isBelow(from, to)) throw errors.badExpression('the range of this partition is empty', node.at);
  return { kind: 'range', from, to };
}

/** The bound of a partition that `parent` is about to get. */
export function bindBound(context: DataContext, parent: TableDefinition, node: ast.PartitionBound): Bound {
  const { at } = node;
  if (!parent.partitioning) throw new SqlError('42P17', `"${parent.name}" is not partitioned`, { at });
  const { strategy, keys } = parent.partitioning;
  if (node.kind === 'default' ? strategy === 'hash' : node.kind !== strategy)
    throw errors.badTableDefinition(`this bound does not suit a table that is partitioned by ${strategy}`, at);
  const bound = boundFrom(context, node, keys);
  const rival = parent.children?.find(({ partition }) => overlap(partition!.bound, bound));
  if (rival) throw errors.badExpression(`this bound clashes with that of partition "${rival.name}"`, at);
  return bound;
}
