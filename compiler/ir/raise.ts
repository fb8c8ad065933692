import type { SqlError } from '../../runtime/errors.js';
import { type SqlType, text } from '../types/index.js';
import { constant, inline } from './build.js';
import type { Expr } from './expression.js';

/** An expression that fails when it is reached. The error loses its place, which is in another text. */
export function raise({ code, message, detail, hint }: SqlError, type: SqlType): Expr {
  const args = [code, message, detail, hint].flatMap((part, i) => (i < 2 || (detail ?? hint) ? (part ?? '') : []));
  return inline(
    'raise',
    `raiseError(${args.map((_, i) => `$${i + 1}`).join(', ')})`,
    args.map((part) => constant(part, text)),
    type,
    { volatility: 'stable', neverNull: true },
  );
}

/** The value, which has to be there. */
export function orRaise(value: Expr, error: SqlError): Expr {
  return { kind: 'Coalesce', args: [value, raise(error, value.type)], type: value.type, modifiers: value.modifiers };
}

export function isRaise(expr: Expr): boolean {
  return expr.kind === 'Call' && typeof expr.fn.code === 'string' && expr.fn.code.startsWith('raiseError(');
}
