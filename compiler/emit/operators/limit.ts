import type { Expression } from 'estree';
import type { Expr } from '../../ir/expression.js';
import { notNullOf } from '../../ir/nullability.js';
import type { Limit } from '../../ir/plan.js';
import { negate } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr } from '../expressions/index.js';
import { HeldRow } from '../values/keys.js';
import { boxed, type Row } from '../values/value.js';
import { below, type Consumer, produce, type Request } from './index.js';

export function produceLimit(out: Emitter, node: Limit, request: Request, consume: Consumer): void {
  const counter = (hint: string, expr: Expr, check: (count: Expression) => Expression): Expression => {
    const isPlain = expr.kind === 'Const' && typeof expr.value === 'number' && expr.value >= 0;
    return out.variable(
      hint,
      isPlain ? literal(expr.value as number) : check(boxed(emitExpr(out, expr, request.outer))),
    );
  };
  const toSkip = node.offset && counter('to skip', node.offset, (count) => js`offsetCount(${count})`);
  const wanted = node.count && counter('wanted', node.count, (count) => js`limitCount(${count})`);
  const last = node.ties && new HeldRow(out, node.ties, notNullOf(node));

  const take = (row: Row, stop: () => void): void => {
    if (!wanted) {
      consume(row);
    } else if (last) {
      out.branch(
        js`${wanted} > 0`,
        () => {
          out.write`${wanted}--;`;
          last.remember(row);
        },
        () => out.branch(negate(last.match(row)), stop),
      );
      consume(row);
    } else {
      consume(row);
      out.branch(js`--${wanted} === 0`, stop);
    }
  };

  const mayBeZero = wanted && !(node.count!.kind === 'Const' && Number(node.count!.value) > 0);
  out.branch(mayBeZero ? js`${wanted} > 0` : literal(true), () =>
    out.loops.stoppable('limit', (stop) =>
      produce(out, node.input, below(node, request), (row) => {
        out.loops.note('limit');
        out.branch(
          toSkip && js`${toSkip} > 0`,
          () => out.write`${toSkip!}--;`,
          () => take(row, stop),
        );
      }),
    ),
  );
}
