import { narrow } from '../../../runtime/integer/wide.js';
import { bit, bool, int4, int8, numeric, unknown } from '../../types/index.js';
import { constant } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import { coerce } from '../typing/coerce.js';

export function bindLiteral({ form, text, at }: ast.Literal): Expr {
  if (form === 'null') return constant(null, unknown);
  if (form === 'boolean') return constant(text === 'true', bool);
  if (form === 'integer') {
    const value = Number(text);
    if ((value | 0) === value) return constant(value | 0, int4);
    if (BigInt.asIntN(64, BigInt(text)) === BigInt(text)) return constant(narrow(BigInt(text)), int8);
  }
  const literal: Expr = { kind: 'Const', value: text, type: unknown, args: [], at };
  return form === 'string' ? literal : coerce(literal, form === 'bits' ? bit : numeric, 'implicit');
}
