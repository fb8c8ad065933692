/**
 * Where a join equates two columns and one is compared with something fixed, compares the other with it too.
 * Fewer rows are then read and hashed, and the new test guards that side's conditions as it does in PostgreSQL.
 *
 * Preconditions:
 * - What is fixed does not depend on the join's rows, cannot fail and is not volatile.
 * - Nothing is carried to a side whose rows the join keeps: `a LEFT JOIN b ON a.k = b.k AND b.k = 1` keeps all of a.
 * - Nothing is carried out of a side that an outer join has padded, or past a LIMIT, a window or a grouping.
 *
 *   Join on f.id = e.field               Join on f.id = e.field
 *     Filter f.id = 1            =>        Filter f.id = 1
 *     Scan entries                         Filter e.field = 1
 *                                            Scan entries
 */
import { filter } from '../../../ir/build.js';
import { type ColumnSet, overlaps } from '../../../ir/column.js';
import { canMove } from '../../../ir/effects.js';
import { sameExpr, sameType } from '../../../ir/equivalence.js';
import type { Call, Expr } from '../../../ir/expression.js';
import type { Join, Plan } from '../../../ir/plan.js';
import { asColumn, asEquality } from '../../../ir/predicates.js';
import { columnsOf, referencesOf } from '../../../ir/references.js';
import { hasSubquery, mapChildren, mapSubplans } from '../../../ir/traverse.js';
import type { Pass } from '../../rule.js';

const CARRIED = ['=', '<', '<=', '>', '>='];

/** The conditions that every row of a plan is known to meet. */
function conditionsOf(plan: Plan): Expr[] {
  switch (plan.kind) {
    case 'Filter':
      return [...conditionsOf(plan.input), ...plan.predicates];
    case 'Join':
      if (plan.type === 'inner') return [...conditionsOf(plan.left), ...conditionsOf(plan.right), ...plan.on];
      return plan.type === 'left' ? conditionsOf(plan.left) : [];
    case 'Compute':
      return conditionsOf(plan.input);
    default:
      return [];
  }
}

/** `known` said of `to` instead of `from`, if it compares `from` with something that `rows` do not change. */
function restate(known: Expr, equality: Call, from: Expr, to: Expr, rows: ColumnSet): Expr | undefined {
  if (known.kind !== 'Call' || !CARRIED.includes(known.fn.meaning ?? '')) return undefined;
  const position = known.args.findIndex((arg) => asColumn(arg) === asColumn(from));
  const fixed = known.args[1 - position];
  if (position < 0 || overlaps(referencesOf(fixed), rows) || !canMove(fixed) || hasSubquery(fixed)) return undefined;
  if (sameType(known.args[position].type, to.type)) return { ...known, args: known.args.with(position, to) };
  // An integer column that meets a bigint one. A comparison of bigints serves every integer.
  return known.fn.meaning === '=' && fixed.type.range && to.type.range ? { ...equality, args: [to, fixed] } : undefined;
}

function carriedTo(side: 'left' | 'right', join: Join): Expr[] {
  const target = join[side];
  const known = conditionsOf(side === 'left' ? join.right : join.left);
  const present = conditionsOf(target);
  const added: Expr[] = [];
  for (const equality of join.on) {
    const key = equality.kind === 'Call' && asEquality(equality, columnsOf(target));
    if (!key || !asColumn(key.inner) || !asColumn(key.outer)) continue;
    for (const condition of known) {
      const carried = restate(condition, equality, key.outer, key.inner, columnsOf(join));
      if (carried && ![...present, ...added].some((other) => sameExpr(other, carried))) added.push(carried);
    }
  }
  return added;
}

function carryAcross(join: Join): Join {
  const toLeft = join.type === 'inner' ? carriedTo('left', join) : [];
  const toRight = join.type === 'full' ? [] : carriedTo('right', join);
  if (toLeft.length + toRight.length === 0) return join;
  return { ...join, left: withConditions(join.left, toLeft), right: withConditions(join.right, toRight) };
}

/** A condition that reaches a lower join goes on across that one. */
function withConditions(plan: Plan, conditions: Expr[]): Plan {
  if (conditions.length === 0 || plan.kind !== 'Join' || plan.type !== 'inner') return filter(plan, conditions);
  const of = (side: Plan): Plan =>
    withConditions(
      side,
      conditions.filter((condition) => overlaps(referencesOf(condition), columnsOf(side))),
    );
  return carryAcross({ ...plan, left: of(plan.left), right: of(plan.right) });
}

function visit(original: Plan): Plan {
  const node = mapSubplans(mapChildren(original, visit), visit);
  return node.kind === 'Join' ? carryAcross(node) : node;
}

export const carryConstants: Pass = { name: 'carryConstants', run: ({ plan }) => visit(plan) };
