// Small expressions that bodies of both languages need.
import { TOTAL } from '../../builtins/entry.js';
import { type SqlType, text, unknown, voidType } from '../../types/index.js';
import { constant, inline } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import { settle } from '../typing/coerce.js';

export const VOID = constant('', voidType);

/** A composite value as another type with the same fields. No rewrite looks through it, as one would through a cast. */
export function retyped(value: Expr, type: SqlType): Expr {
  if (value.type === type) return value;
  if (value.kind !== 'Row') return inline(type.catalogName, '$1', [value], type, { ...TOTAL, notation: 'cast' });
  return { ...value, args: value.args.map(settle), type };
}

/** The text that a value is output as, which for a boolean or a char(n) is not what a cast gives. */
export function asOutput(value: Expr): Expr {
  const { type } = value;
  if (type === unknown || type === text) return settle(value);
  return inline('text', `once(${type.code.format})($1)`, [value], text, {
    ...TOTAL,
    notation: 'cast',
    volatility: type.sessionDependent ? 'stable' : 'immutable',
  });
}
