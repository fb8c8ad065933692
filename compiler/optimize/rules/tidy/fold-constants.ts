/**
 * Replaces constant expressions by their values, and drops conditions that are always true.
 *
 * Preconditions:
 * - The function is immutable: `now()` is another at the next run.
 * - It does not fail. The `1 / 0` in `CASE WHEN v > 9 THEN 1 / 0 END` is left for `raiseConstantErrors` to judge.
 *
 *   Filter v > 2 * 3 AND length('ab') = 2      =>      Filter v > 6
 */
import { and, conjunctsOf } from '../../../ir/build.js';
import type { Expr } from '../../../ir/expression.js';
import type { Plan, Relation } from '../../../ir/plan.js';
import { memoize } from '../../../ir/memoize.js';
import { mapExprs, partsOf } from '../../../ir/traverse.js';
import { fold } from '../../analysis/fold.js';
import type { Rule } from '../../rule.js';
import { pruneColumns } from './prune-columns.js';

const folded = memoize((expr: Expr) => fold(expr, () => {}));
const foldQuietly = (expr: Expr): Expr => (expr.kind === 'Const' || expr.kind === 'Column' ? expr : folded(expr));

function tidyConditions(conditions: Expr[]): Expr[] | undefined {
  const isTrue = (expr: Expr): boolean => expr.kind === 'Const' && expr.value === true;
  if (!conditions.some((condition) => isTrue(condition) || condition.kind === 'And')) return undefined;
  return conditions.flatMap(conjunctsOf).filter((condition) => !isTrue(condition));
}

export const foldConstants: Rule = {
  name: 'foldConstants',
  apply(node) {
    const rewritten = mapExprs(node, foldQuietly);
    if (rewritten !== node) return rewritten;
    if (node.kind === 'Join') {
      const on = tidyConditions(node.on);
      return on && { ...node, on };
    }
    if (node.kind !== 'Filter') return undefined;
    const predicates = tidyConditions(node.predicates);
    return predicates && (predicates.length > 0 ? { ...node, predicates } : node.input);
  },
};

/** The errors in a plan's constants, apart from those that a constant condition keeps from being reached. */
function constantErrorsIn(node: Plan, errors: Error[] = []): Error[] {
  const { children, exprs } = partsOf(node);
  const visitSubqueries = (expr: Expr): void => {
    if (expr.kind === 'Subquery') constantErrorsIn(expr.plan, errors);
    expr.args.forEach(visitSubqueries);
  };
  for (const expr of node.kind === 'Filter' || node.kind === 'Join' ? [and(exprs)] : exprs)
    visitSubqueries(fold(expr, (error) => errors.push(error)));
  for (const child of children) constantErrorsIn(child, errors);
  return errors;
}

/** PostgreSQL rejects `1 / 0` as written before it reads a row. What rewrites make constant is never held against a query. */
export function raiseConstantErrors(relation: Relation): void {
  // An expression that nothing reads is no error.
  const [error] = constantErrorsIn(relation.plan).length > 0 ? constantErrorsIn(pruneColumns.run(relation)) : [];
  if (error) throw error;
}
