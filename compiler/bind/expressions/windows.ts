import { notSupported } from '../../../runtime/errors.js';
import type { AggregateFunction, WindowFunction } from '../../builtins/entry.js';
import { ORDINAL_RANGE } from '../../builtins/general.js';
import { int8 } from '../../types/index.js';
import { DEFAULT_FRAME, ref, resultColumn } from '../../ir/build.js';
import { overlaps, union } from '../../ir/column.js';
import { sameExprs, sameFrame } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import type { Frame } from '../../ir/plan.js';
import { referencesOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { orderedBy } from '../queries/ordering.js';
import { inClause, type OrderedValue, type Scope } from '../scope.js';
import { underCollation } from '../typing/collation.js';
import type { ResolvedCall } from '../typing/functions.js';
import { asKey } from '../typing/operators.js';
import { bindFilter, mayRepeatEarlier, sameOrder, setColumnsOf, windowColumnsOf } from './aggregates.js';
import { bindFrame } from './frames.js';
import { bindExpression } from './index.js';

/** Fills in what a window takes from the one that it names. */
function inherit(spec: ast.WindowSpec, named: ast.Select['windows']): ast.WindowSpec {
  if (spec.base === undefined) return spec;
  const index = named.findIndex(({ name }) => name.name === spec.base);
  if (index < 0) throw errors.undefinedWindow(spec.base, spec.at);
  const base = inherit(named[index].spec, named.slice(0, index));
  if (spec.bare) return base;
  if (spec.partitionBy.length > 0)
    throw errors.badWindow(`a window built on "${spec.base}" cannot have a PARTITION BY of its own`, spec.at);
  if (spec.orderBy.length > 0 && base.orderBy.length > 0)
    throw errors.badWindow(`window "${spec.base}" already has an ORDER BY`, spec.at);
  if (base.frame)
    throw errors.badWindow(
      `window "${spec.base}" has a frame, so it can only be used whole, as OVER ${spec.base}`,
      spec.at,
    );
  return {
    ...spec,
    base: undefined,
    partitionBy: base.partitionBy,
    orderBy: spec.orderBy.length > 0 ? spec.orderBy : base.orderBy,
  };
}

function bindSpec(spec: ast.WindowSpec, outer: Scope): { partition: Expr[]; order: OrderedValue[]; frame: Frame } {
  const scope = inClause(outer, { name: "a window's definition", aggregates: true, sets: true });
  const partition = spec.partitionBy.map((node) => asKey(bindExpression(node, scope)));
  const order = spec.orderBy.map((item) => orderedBy(item, bindExpression(item.value, scope)));
  return { partition, order, frame: spec.frame ? bindFrame(spec.frame, order, scope) : DEFAULT_FRAME };
}

/** A named window must be sound even if nothing uses it. */
export function checkNamedWindows(scope: Scope): void {
  const named = scope.level.namedWindows;
  named.forEach(({ name, spec }, i) => {
    const earlier = named.slice(0, i);
    if (earlier.some((other) => other.name.name === name.name))
      throw errors.badWindow(`window "${name.name}" is defined twice`, name.at);
    bindSpec(inherit(spec, earlier), scope);
  });
}

export function bindWindowCall(
  resolved: ResolvedCall<WindowFunction | AggregateFunction>,
  node: ast.Call,
  over: ast.WindowSpec,
  scope: Scope,
): Expr {
  return underCollation(resolved.fn, resolved.args, resolved.type, (args, type) =>
    collectWindowCall({ ...resolved, args, type }, node, over, scope),
  );
}

function collectWindowCall(
  { fn, args, type }: ResolvedCall<WindowFunction | AggregateFunction>,
  node: ast.Call,
  over: ast.WindowSpec,
  scope: Scope,
): Expr {
  const { level, clause } = scope;
  if (node.distinct) throw notSupported('DISTINCT in a window function', node.at);
  if (node.orderBy?.length) throw notSupported("ORDER BY among a window function's arguments", node.at);
  if (node.filter && fn.kind === 'window')
    throw notSupported('FILTER on a window function that is not an aggregate', node.at);
  if (!clause.windows) throw errors.misplacedWindow(clause.name, node.at);

  const filter = bindFilter(node, scope);
  const operands = filter ? [...args, filter] : args;
  const columns = union(...operands.map(referencesOf));
  if (overlaps(columns, windowColumnsOf(level))) throw errors.misplacedWindow('another window function', node.at);
  if (overlaps(columns, setColumnsOf(level))) throw errors.misplacedSet("a window function's arguments", node.at);

  const { partition, order, frame } = bindSpec(inherit(over, level.namedWindows), scope);
  let group = level.windows.find((other) => sameExprs(other.partition, partition) && sameOrder(other.order, order));
  if (!group) level.windows.push((group = { partition, order, calls: [] }));
  const earlier = group.calls.find(
    (other) =>
      other.fn === fn &&
      sameExprs(other.filter ? [...other.args, other.filter] : other.args, operands) &&
      sameFrame(other.frame, frame),
  );
  if (earlier && mayRepeatEarlier(fn, operands, scope)) return ref(earlier.column);

  const range = fn.kind === 'aggregate' ? fn.range : fn.returns === int8 ? ORDINAL_RANGE : undefined;
  const column = resultColumn(fn.name, type, args, range);
  group.calls.push({ column, fn, args, filter, frame });
  level.owned.add(column);
  return ref(column);
}
