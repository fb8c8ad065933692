// Ordered-set and hypothetical-set aggregates. An aggregate gathers the group, and a scalar function reads it. The
// direct arguments thus stand outside the aggregate, where they are evaluated once a group and must be grouped.
import { notSupported } from '../../../runtime/errors.js';
import type { AggregateFunction, ScalarFunction } from '../../builtins/entry.js';
import { gatherAscending, gatherDescending, gatherRows, groupList } from '../../builtins/ordered-sets.js';
import { compareCode } from '../../types/index.js';
import { call, inline } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { orderedBy } from '../queries/ordering.js';
import type { Scope } from '../scope.js';
import { collated, sharedCollation, withCollationOf } from '../typing/collation.js';
import { unify } from '../typing/common-type.js';
import { resolveCall, undefinedFunction } from '../typing/functions.js';
import { bindFilter, checkDirectArguments, collectAggregate } from './aggregates.js';
import { rowOf } from './constructors.js';
import { bindExpression } from './index.js';

type Gather = (gatherer: AggregateFunction, value: Expr) => Expr;

export function bindWithinGroup(node: ast.Call, items: ast.SortItem[], scope: Scope): Expr {
  const { catalog } = scope.context;
  const direct = node.args.map((arg) => bindExpression(arg, scope));
  const keys = items.map(({ value }) => bindExpression(value, scope));
  const shape = { ...node, args: [...direct, ...keys] };
  const resolved = resolveCall(shape, catalog);
  if (!resolved) throw undefinedFunction(shape, catalog);

  const { fn, args, type } = resolved;
  if (fn.kind !== 'scalar' || !fn.withinGroup)
    throw errors.wrongKindOfFunction(fn.name, 'does not take WITHIN GROUP', node.at);
  const wanted = fn.withinGroup === 'rows' ? keys.length : fn.args.length - 1;
  if (direct.length !== wanted) throw errors.directArgumentCount(fn.name, wanted, direct.length, node.at);
  if (node.over) throw notSupported('OVER after WITHIN GROUP', node.at);

  const filter = bindFilter(node, scope);
  const gather: Gather = (gatherer, value) => {
    checkDirectArguments(direct, filter ? [value, filter] : [value], scope, node.at);
    return collectAggregate(
      { fn: gatherer, args: [value], distinct: false, filter, order: [] },
      groupList,
      scope,
      node.at,
    );
  };
  if (fn.withinGroup === 'rows') return rankAmongRows(fn, direct, keys, items, gather);

  const { value, descending } = orderedBy(items[0], args.at(-1)!);
  const group = gather(descending ? gatherDescending : gatherAscending, collated(value));
  return withCollationOf([value], call(fn, [...args.slice(0, -1), group], type));
}

function rankAmongRows(fn: ScalarFunction, direct: Expr[], keys: Expr[], items: ast.SortItem[], gather: Gather): Expr {
  const pairs = keys.map((key, i) => unify('WITHIN GROUP', [key, direct[i]]).exprs);
  const order = pairs.map((pair, i) => {
    const { value, descending, nullsFirst } = orderedBy(items[i], pair[0]);
    const { type } = collated(value, sharedCollation(pair));
    return `[${compareCode(type)}, ${descending}, ${nullsFirst}]`;
  });
  const code = (fn.code as string).replaceAll('$order', () => `once(rowOrder([${order.join(', ')}]))`);
  const group = gather(gatherRows, rowOf(pairs.map(([key]) => key)));
  return inline(fn.name, code, [rowOf(pairs.map(([, value]) => value)), group], fn.returns, { neverNull: true });
}
