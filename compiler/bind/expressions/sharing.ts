// BETWEEN, IN and row comparisons name an operand several times. Copying it at each level of nesting would be exponential.
import { share } from '../../ir/build.js';
import { collationOf } from '../../ir/collation.js';
import { canShare } from '../../ir/effects.js';
import type { Expr } from '../../ir/expression.js';
import { someExpr } from '../../ir/traverse.js';
import { withCollation } from '../typing/collation.js';

/** Small operands are copied, because the optimiser can push down, hash and bound loops only by plain comparisons. */
const MOST_NODES_COPIED = 24;

function isSmall(value: Expr): boolean {
  let nodes = 0;
  return !someExpr(value, ({ kind }) => kind === 'Subquery' || ++nodes > MOST_NODES_COPIED);
}

function shareWhere(isShared: (value: Expr) => boolean, values: Expr[], use: (values: Expr[]) => Expr): Expr {
  const from = (start: number, current: Expr[]): Expr => {
    const position = current.findIndex((value, i) => i >= start && isShared(value));
    if (position < 0) return use(current);
    const collation = collationOf(current[position]);
    return share(current[position], (shared) =>
      from(position + 1, current.with(position, collation?.explicit ? withCollation(shared, collation) : shared)),
    );
  };
  return from(0, values);
}

/** For operands that PostgreSQL evaluates once. */
export function evaluatedOnce(values: Expr[], use: (values: Expr[]) => Expr): Expr {
  return shareWhere((value) => !isSmall(value) || !canShare(value), values, use);
}

/** For operands that PostgreSQL evaluates in each comparison. Only a volatile one can tell, and it is copied. */
export function evaluatedEachTime(values: Expr[], use: (values: Expr[]) => Expr): Expr {
  return shareWhere((value) => !isSmall(value) && canShare(value), values, use);
}
