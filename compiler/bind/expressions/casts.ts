import { baseOf, notComputable } from '../../types/index.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import type { Scope } from '../scope.js';
import { canCoerce, coerce, settle } from '../typing/coerce.js';
import { resolveCollation, withCollation } from '../typing/collation.js';
import { resolveTypeName } from '../typing/type-name.js';
import { bindArray } from './constructors.js';
import { bindExpression } from './index.js';

export function bindCast({ arg, type: typeName, at }: ast.Cast, scope: Scope): Expr {
  const { type, modifiers } = resolveTypeName(typeName, scope.context.catalog);
  const { element } = baseOf(type);
  const value =
    arg.kind === 'Array' && element ? bindArray(arg, scope, element, modifiers) : bindExpression(arg, scope);
  if (!canCoerce(value.type, type, 'explicit'))
    throw notComputable([value.type, type], at) ?? errors.cannotCast(value.type, type, at);
  const converted = coerce(value, type, 'explicit', modifiers);
  return modifiers || !converted.modifiers ? converted : { ...converted, modifiers: undefined };
}

export function bindCollate({ arg, collation, at }: ast.Collate, scope: Scope): Expr {
  const value = settle(bindExpression(arg, scope));
  return withCollation(value, { name: resolveCollation(collation, value.type, at), explicit: true });
}
