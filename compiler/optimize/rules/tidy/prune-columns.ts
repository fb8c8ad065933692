/**
 * Removes the columns, expressions and calls that nothing reads, and left joins that could only add such columns.
 *
 * Preconditions:
 * - What goes is not volatile: `SELECT count(*) FROM (SELECT sum(nextval('s')) FROM t) q` still advances s.
 * - A join that goes is a left join, with at most one match. Any other drops or repeats rows.
 * - A loop keeps its functions, since the longest sets its length.
 *
 *   Compute a = x + 1, unread = y * 2      =>      Compute a = x + 1
 *     Scan t (x, y)                                  Scan t (x)
 */
import { compute, TRUE } from '../../../ir/build.js';
import { type Column, type ColumnSet, overlaps, union } from '../../../ir/column.js';
import { canShare } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import { hasAtMostOneRow } from '../../../ir/keys.js';
import type { AggregateCall, CteScan, Join, Plan, Relation, WindowCall, With } from '../../../ir/plan.js';
import { columnsOf, outerColumnsOf, ownReferencesOf, referencesOf } from '../../../ir/references.js';
import { mapChildren, mapExpr, mapExprs, nodesOf, replaceNodes } from '../../../ir/traverse.js';
import type { Pass } from '../../rule.js';

type Trim = (node: Plan, needed: ColumnSet) => Plan;

function pruneSubqueries(expr: Expr, trim: Trim): Expr {
  const pruned = mapExpr(expr, (arg) => pruneSubqueries(arg, trim));
  if (pruned.kind !== 'Subquery') return pruned;
  return mapExpr(
    pruned,
    (arg) => arg,
    (plan) => prune(plan, union(...pruned.args.map(referencesOf)), trim),
  );
}

function isVolatile(call: AggregateCall | WindowCall): boolean {
  const sortedBy = 'order' in call ? call.order.map(({ value }) => value) : [];
  return ![...call.args, ...sortedBy, call.filter ?? TRUE].every(canShare);
}

/** Drops what the node itself defines in vain. */
function trimAll(node: Plan, needed: ColumnSet): Plan {
  const isNeeded = ({ column }: { column: Column }): boolean => needed.has(column);
  const only = <T>(all: T[], keep: (item: T, position: number) => boolean, rebuild: (kept: T[]) => Plan): Plan =>
    all.every(keep) ? node : rebuild(all.filter(keep));
  switch (node.kind) {
    case 'Scan':
    case 'CteScan':
      return only(node.columns, isNeeded, (columns) => ({ ...node, columns }));
    case 'FunctionScan':
      if (node.calls.every(({ columns }) => columns.every(isNeeded))) return node;
      return { ...node, calls: node.calls.map((call) => ({ ...call, columns: call.columns.filter(isNeeded) })) };
    case 'Compute':
      return only(
        node.items,
        (item) => isNeeded(item) || !canShare(item.value),
        (items) => compute(node.input, items),
      );
    case 'Aggregate':
      return only(
        node.calls,
        (call) => isNeeded(call) || isVolatile(call),
        (calls) => ({ ...node, calls }),
      );
    case 'Window':
      return only(
        node.calls,
        (call) => isNeeded(call) || isVolatile(call),
        (calls) => (calls.length > 0 ? { ...node, calls } : node.input),
      );
    case 'Union': {
      const keep = (_: Column, position: number): boolean => needed.has(node.columns[position]);
      return only(node.columns, keep, (columns) => ({
        ...node,
        columns,
        inputs: node.inputs.map((input) => ({ ...input, columns: input.columns.filter(keep) })),
      }));
    }
    case 'Join': {
      const addsNothing =
        node.type === 'left' && !overlaps(columnsOf(node.right), needed) && hasAtMostOneRow(node.right);
      return addsNothing && canShare(node.right) ? node.left : node;
    }
    default:
      return node;
  }
}

function prune(original: Plan, needed: ColumnSet, trim: Trim): Plan {
  const trimmed = trim(original, needed);
  if (trimmed !== original) return prune(trimmed, needed, trim);
  const node = mapExprs(original, (expr) => pruneSubqueries(expr, trim));
  if (node.kind === 'With') return pruneWith(node, needed, trim);
  const below = union(needed, ownReferencesOf(node));
  return node.kind === 'Join' ? pruneJoin(node, below, trim) : mapChildren(node, (child) => prune(child, below, trim));
}

function pruneJoin(node: Join, needed: ColumnSet, trim: Trim): Plan {
  const right = prune(node.right, needed, trim);
  const left = prune(node.left, union(needed, outerColumnsOf(right)), trim);
  return left === node.left && right === node.right ? node : { ...node, left, right };
}

function pruneWith(node: With, needed: ColumnSet, trim: Trim): Plan {
  const { handle, definition } = node;
  const pruned = prune(node.input, needed, trim);
  const isReader = (plan: Plan): plan is CteScan => plan.kind === 'CteScan' && plan.handle === handle;
  const readers = nodesOf(pruned).filter(isReader);
  if (readers.length === 0) return pruned;

  const read = [...new Set(readers.flatMap(({ columns }) => columns.map(({ index }) => index)))].sort((a, b) => a - b);
  const columns = read.map((index) => definition.columns[index]);
  const plan = prune(definition.plan, new Set(columns), trim);
  if (pruned === node.input && plan === definition.plan && columns.length === definition.columns.length) return node;
  const renumber = (reader: CteScan): Plan => ({
    ...reader,
    columns: reader.columns.map(({ column, index }) => ({ column, index: read.indexOf(index) })),
  });
  return {
    ...node,
    definition: { plan, columns },
    input: replaceNodes(pruned, (candidate) => (isReader(candidate) ? renumber(candidate) : undefined)),
  };
}

export const pruneColumns = {
  name: 'pruneColumns',
  run: ({ plan, columns }: Relation): Plan => prune(plan, new Set(columns), trimAll),
} satisfies Pass;

/** Removes only unread expressions and window calls, so that two scans of one table still look alike. */
export function pruneCalls({ plan, columns }: Relation): Plan {
  return prune(plan, new Set(columns), (node, needed) =>
    node.kind === 'Compute' || node.kind === 'Window' ? trimAll(node, needed) : node,
  );
}
