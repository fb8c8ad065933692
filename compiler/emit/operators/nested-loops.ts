// A set that brings its own loops, such as a SQL/JSON path's, with the consumer written inside the innermost.
import type { ArrowFunctionExpression, BlockStatement, Expression, Identifier } from 'estree';
import type { FunctionScan } from '../../ir/plan.js';
import { loopOf } from '../../ir/set-calls.js';
import { negate, TRUE } from '../code/logic.js';
import { js, literal, transform } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { templateInput } from '../expressions/calls.js';
import { emitHeld } from '../expressions/index.js';
import { fillExpression } from '../values/template.js';
import { extend, present, type Row } from '../values/value.js';
import type { Consumer } from './index.js';
import { settleConstants } from './ordinal-bounds.js';

/** Such loops only go forward, one element at a time, and cannot be cut into a pipeline's chunks. */
export function nestedLoopsOf(out: Emitter, { calls, bounds, backward }: FunctionScan): string | undefined {
  if (calls.length !== 1 || backward || !out.loops.isInPipeline) return undefined;
  const loop = loopOf(calls[0]);
  const { from, to, step, rest } = settleConstants(bounds);
  return 'length' in loop && from < to && step === 1 && rest.length === 0 ? loop.nested : undefined;
}

export function produceNested(out: Emitter, node: FunctionScan, template: string, outer: Row, consume: Consumer): void {
  const [{ fn, args, columns }] = node.calls;
  const { from, to } = settleConstants(node.bounds);
  const values = args.map((arg) => emitHeld(out, arg, outer));
  const { skip, ...input } = templateInput(out, fn, args, values);
  const { params, body } = fillExpression(out, template, input) as ArrowFunctionExpression;
  const count = out.variable('ordinal', literal(0));

  const give = (code: Expression, stop: () => void): void => {
    out.loops.note(fn.name);
    out.write`${count}++;`;
    out.branch(from > 0 ? js`${count} > ${from}` : TRUE, () => {
      const element = present(out.simple('element', code));
      const row = columns.map(({ column }) => [column, element] as const);
      consume(extend(outer, [...row, [node.ordinal, present(count)]]));
    });
    if (to < Infinity) out.branch(js`${count} === ${to}`, stop);
  };

  out.branch(skip ? negate(skip) : TRUE, () =>
    out.loops.stoppable('elements', (stop) => {
      const loops = transform((body as BlockStatement).body, (part) => {
        if (part.type !== 'ExpressionStatement' || part.expression.type !== 'CallExpression') return undefined;
        const { callee, arguments: given } = part.expression;
        const isGive = callee.type === 'Identifier' && callee.name === (params[0] as Identifier).name;
        return isGive ? out.loops.body(() => give(given[0] as Expression, stop)) : undefined;
      });
      out.append(loops);
    }),
  );
}
