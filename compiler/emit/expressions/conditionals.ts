import type { Expr } from '../../ir/expression.js';
import { TRUE } from '../code/logic.js';
import type { Emitter } from '../emitter/index.js';
import { Slot } from '../values/slot.js';
import { isPresent, present, type Row, type ValueCode } from '../values/value.js';
import { emitExpr, mayBeNull } from './index.js';
import { emitTest } from './logic.js';

const LONGEST_ELSE_CHAIN = 8;

/** Emits `attempt` for each alternative until one succeeds, and `otherwise` if none does. */
function firstOf<T>(
  out: Emitter,
  alternatives: T[],
  attempt: (alternative: T, onSuccess: () => void, onFailure?: () => void) => void,
  otherwise: () => void,
): void {
  if (alternatives.length <= LONGEST_ELSE_CHAIN) {
    alternatives.reduceRight(
      (rest: () => void, alternative) => () => attempt(alternative, () => {}, rest),
      otherwise,
    )();
    return;
  }
  // Nesting thousands of them would overflow the stack.
  out.loops.stoppable('choice', (stop) => {
    for (const alternative of alternatives) attempt(alternative, stop);
    otherwise();
  });
}

export function emitCase(out: Emitter, expr: Expr, row: Row): ValueCode {
  const result = new Slot(out, 'chosen', expr.type, mayBeNull(expr, row));
  const conditions = expr.args.map((_, i) => i).filter((i) => i % 2 === 0 && i < expr.args.length - 1);
  firstOf(
    out,
    conditions,
    (i, onSuccess, onFailure) =>
      out.branch(
        emitTest(out, expr.args[i], row),
        () => {
          result.set(emitExpr(out, expr.args[i + 1], row));
          onSuccess();
        },
        onFailure,
      ),
    () => result.set(emitExpr(out, expr.args.at(-1)!, row)),
  );
  return result.value;
}

export function emitCoalesce(out: Emitter, expr: Expr, row: Row): ValueCode {
  const result = new Slot(out, 'coalesced', expr.type, mayBeNull(expr, row));
  firstOf(
    out,
    expr.args.slice(0, -1),
    (arg, onSuccess, onFailure) => {
      const value = emitExpr(out, arg, row);
      out.branch(
        isPresent(value),
        () => {
          result.set({ ...value, isNull: undefined });
          onSuccess();
        },
        onFailure,
      );
    },
    () => result.set(emitExpr(out, expr.args.at(-1)!, row)),
  );
  return result.value;
}

export function emitSucceeds(out: Emitter, expr: Expr, row: Row): ValueCode {
  const succeeded = out.variable('succeeded', TRUE);
  const error = out.names.fresh('error');
  const attempt = out.block(() => emitExpr(out, expr.args[0], row));
  out.write`try { ${attempt.body} } catch (${error}) { if (!(${error} instanceof SqlError)) throw ${error}; ${succeeded} = false; }`;
  return present(succeeded);
}
