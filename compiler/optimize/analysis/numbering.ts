import type { Column, ColumnSet } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { rowNumbersOf } from '../../ir/keys.js';
import type { Plan } from '../../ir/plan.js';
import { referencesOf } from '../../ir/references.js';
import { nodesOf, someExpr } from '../../ir/traverse.js';

export function rowNumbersIn(plan: Plan): Column[] {
  return nodesOf(plan).flatMap((node) => (node.kind === 'Window' ? rowNumbersOf(node) : []));
}

/** Whether some equality ties two of the numbers together, so that the lag rewrite may want to see their sources. */
export function equatesNumbers(exprs: Expr[], numbers: ColumnSet): boolean {
  const ties = (expr: Expr): boolean =>
    expr.kind === 'Call' &&
    expr.fn.meaning === '=' &&
    [...referencesOf(expr)].filter((column) => numbers.has(column)).length > 1;
  return numbers.size > 1 && exprs.some((expr) => someExpr(expr, ties));
}
