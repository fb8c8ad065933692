/**
 * Groups without a hash table where the rows of each group come one after another, as in `GROUP BY (n + 1) / 2`.
 *
 * Preconditions:
 * - The input is in the order of an integer column, and the one key only rises or only falls with it. `n % 2` and
 *   `1 / x` come back to earlier values.
 * - No call has DISTINCT or ORDER BY: `count(DISTINCT x)` keeps a table of its own for all groups.
 *
 *   Hash group by (n + 1) / 2      =>      Group runs of (n + 1) / 2
 *     Loop unnest(xs) as (x, n)              Loop unnest(xs) as (x, n)
 */
import type { Meaning } from '../../../builtins/entry.js';
import type { Column } from '../../../ir/column.js';
import type { Expr } from '../../../ir/expression.js';
import { isSortedBy } from '../../../ir/order.js';
import type { Aggregate } from '../../../ir/plan.js';
import { rangeOf } from '../../../ir/range.js';
import { rule } from '../../rule.js';

const MONOTONIC: (Meaning | undefined)[] = [
  'add',
  'subtract',
  'multiply',
  'divide',
  'negate',
  'same value',
  'same number',
];

/** The column of which an integer expression is a monotonic function. */
function monotonicIn(expr: Expr): Column | undefined {
  if (!rangeOf(expr)) return undefined;
  if (expr.kind === 'Column') return expr.column;
  if (expr.kind !== 'Call' || !MONOTONIC.includes(expr.fn.meaning)) return undefined;
  const [operand, another] = expr.args.filter(({ kind }) => kind !== 'Const' && kind !== 'Param');
  const isDivisor = expr.fn.meaning === 'divide' && operand !== expr.args[0];
  return operand && !another && !isDivisor ? monotonicIn(operand) : undefined;
}

export function isInRuns({ input, keys }: Aggregate): boolean {
  const column = keys.length === 1 ? monotonicIn(keys[0].value) : undefined;
  return (
    column !== undefined &&
    [false, true].some((descending) => isSortedBy(input, [{ column, descending, nullsFirst: descending }]))
  );
}

export const groupRuns = rule('groupRuns', 'Aggregate', (node) => {
  if (node.inRuns || node.calls.some(({ distinct, order }) => distinct || order.length > 0)) return undefined;
  return isInRuns(node) ? { ...node, inRuns: true } : undefined;
});
