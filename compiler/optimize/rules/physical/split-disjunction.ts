/**
 * Where a join or an EXISTS asks for one of several different equalities, finds the rows of each in turn, so that each
 * can be hashed. A row that an earlier arm has found is left out.
 *
 * Preconditions:
 * - No condition can fail or is volatile, since they are tested in another order, and some twice. In
 *   `g = 1 OR 2 / (g - 1) = id` the first arm guards the second.
 * - The order of the rows is not promised, as it is by `ARRAY(SELECT …)`.
 * - For speed only: each of a few arms equates a column of a plain table with something of the outer row, no other
 *   equality does, and there is no subquery to copy.
 *
 *   Filter phone = a OR card = b                Union all
 *     Scan person                       =>        Filter phone = a (Scan person)
 *                                                 Filter card = b AND (phone = a) IS NOT TRUE (Scan person)
 */
import { conjunctsOf, FALSE, filter, not } from '../../../ir/build.js';
import { canMove } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import { asListKey } from '../../../ir/list-keys.js';
import type { Plan } from '../../../ir/plan.js';
import { asEquality } from '../../../ir/predicates.js';
import { columnsOf, referencesOf } from '../../../ir/references.js';
import { rewriter } from '../../../ir/rewrite.js';
import { cloneRelation } from '../../../ir/substitute.js';
import { hasSubquery } from '../../../ir/traverse.js';
import { bool } from '../../../types/index.js';
import type { Pass } from '../../rule.js';

const MOST_ARMS = 4;

const isNotTrue = (test: Expr): Expr => not({ kind: 'Coalesce', args: [test, FALSE], type: bool });

function split(plan: Plan): Plan {
  if (plan.kind !== 'Filter' || (plan.input.kind !== 'Scan' && plan.input.kind !== 'CteScan')) return plan;
  const { input, predicates } = plan;
  const own = columnsOf(input);
  const isKey = (part: Expr): boolean => {
    const key = asEquality(part, own) ?? asListKey(part, own);
    return key !== undefined && referencesOf(key.outer).size > 0;
  };
  const isSplittable = ({ kind, args }: Expr): boolean =>
    kind === 'Or' && args.length <= MOST_ARMS && args.every((arm) => conjunctsOf(arm).some(isKey));
  const disjunction = predicates.find(isSplittable);
  if (!disjunction || predicates.some(isKey) || !canMove(plan) || predicates.some(hasSubquery)) return plan;

  const others = predicates.filter((predicate) => predicate !== disjunction);
  const columns = [...own];
  const inputs = disjunction.args.map((arm, i) => {
    const earlier = disjunction.args.slice(0, i).map(isNotTrue);
    return cloneRelation({ plan: filter(input, [...others, arm, ...earlier]), columns });
  });
  return { kind: 'Union', inputs, columns };
}

const rewrite = rewriter({
  plan(node) {
    const right = node.kind === 'Join' ? split(node.right) : undefined;
    return node.kind === 'Join' && right !== node.right ? { ...node, right: right! } : node;
  },
  expr(expr) {
    const plan = expr.kind === 'Subquery' && expr.form === 'exists' ? split(expr.plan) : undefined;
    return expr.kind === 'Subquery' && plan && plan !== expr.plan ? { ...expr, plan } : expr;
  },
});

export const splitDisjunction: Pass = { name: 'splitDisjunction', run: ({ plan }) => rewrite.plan(plan) };
