import { notSupported } from '../../../runtime/errors.js';
import { baseOf, unknown } from '../../catalog/types/index.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import type { Scope } from '../scope.js';
import { canCoerce, coerce } from '../typing/coerce.js';
import { resolveTypeName } from '../typing/type-name.js';
import { bindArray } from './constructors.js';
import { bindExpression } from './index.js';

export function bindCast({ arg, type: typeName, at }: ast.Cast, scope: Scope): Expr {
  const { type, modifiers } = resolveTypeName(typeName, scope.context.catalog);
  const { element } = baseOf(type);
  const value = arg.kind === 'Array' && element ? bindArray(arg, scope, element) : bindExpression(arg, scope);
  if (!canCoerce(value.type, type, 'explicit')) throw errors.cannotCast(value.type, type, at);
  const converted = coerce(value, type, 'explicit', modifiers);
  return modifiers || !converted.modifiers ? converted : { ...converted, modifiers: undefined };
}

const CODE_POINT_COLLATIONS = ['default', 'C', 'POSIX', 'ucs_basic', 'pg_c_utf8'];

/** Fails unless the collation orders by code point, as text does anyway. */
export function checkCollation(collation: string[], at: number): void {
  const name = collation.at(-1)!;
  if (CODE_POINT_COLLATIONS.includes(name)) return;
  throw /-x-icu$|^unicode$|^[a-z]{2}_[A-Z]{2}/.test(name)
    ? notSupported(`the collation "${name}"`, at)
    : errors.undefinedCollation(name, at);
}

export function bindCollate({ arg, collation, at }: ast.Collate, scope: Scope): Expr {
  const value = bindExpression(arg, scope);
  const type = baseOf(value.type);
  if (type !== unknown && baseOf(type.element ?? type).category !== 'string')
    throw errors.notCollatable(value.type, at);
  checkCollation(collation, at);
  return value;
}
