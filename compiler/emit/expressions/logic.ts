// AND, OR and NOT. A filter only asks whether its condition is true, which needs no third value.
import type { Expression, Statement } from 'estree';
import type { Expr } from '../../ir/expression.js';
import { allOf, anyOf, negate } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { isExactly, nullable, present, type Row, type ValueCode } from '../values/value.js';
import { emitExpr, emitHeld, mayBeNull } from './index.js';

/** JavaScript for "`expr` is `wanted`", which NULL never is. */
export function emitTest(out: Emitter, expr: Expr, row: Row, wanted = true): Expression {
  if (expr.kind === 'Not') return emitTest(out, expr.args[0], row, !wanted);
  if (expr.kind !== 'And' && expr.kind !== 'Or') return isExactly(wanted, emitExpr(out, expr, row));

  const needsAll = (expr.kind === 'And') === wanted;
  const operands = expr.args.map((arg, i) => {
    const setup: Statement[] = i === 0 ? out.current : [];
    return { test: out.into(setup, () => emitTest(out, arg, row, wanted)), setup: i === 0 ? [] : setup };
  });
  if (operands.every(({ setup }) => setup.length === 0))
    return (needsAll ? allOf : anyOf)(operands.map(({ test }) => test));

  const verdict = out.variable('verdict', operands[0].test);
  for (const { setup, test } of operands.slice(1)) {
    out.branch(needsAll ? verdict : negate(verdict), () => out.write`${setup}; ${verdict} = ${test};`);
  }
  return verdict;
}

export function emitNot(out: Emitter, expr: Expr, row: Row): ValueCode {
  const { code, isNull } = emitExpr(out, expr.args[0], row);
  return { code: negate(code), isNull, cheap: false };
}

export function emitConnective(out: Emitter, expr: Expr, row: Row): ValueCode {
  if (!mayBeNull(expr, row)) return present(emitTest(out, expr, row), false);
  const decisive = expr.kind === 'Or';
  const verdict = out.variable('verdict', literal(!decisive));
  for (const arg of expr.args) {
    out.branch(js`${verdict} !== ${literal(decisive)}`, () => absorb(out, verdict, emitHeld(out, arg, row), decisive));
  }
  return nullable(verdict);
}

/** Takes one more operand into the running verdict of an OR (`decisive` true) or an AND. */
export function absorb(
  out: Emitter,
  verdict: Expression,
  operand: ValueCode,
  decisive: boolean,
  onDecided?: () => void,
): void {
  const decide = (): void => {
    out.write`${verdict} = ${literal(decisive)};`;
    onDecided?.();
  };
  out.branch(
    operand.isNull,
    () => out.write`${verdict} = null;`,
    () => out.branch(decisive ? operand.code : negate(operand.code), decide),
  );
}
