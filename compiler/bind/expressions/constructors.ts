import { arrayOf, baseOf, type Modifiers, recordOf, type SqlType, text, unknown } from '../../types/index.js';
import { inline } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import type { Scope } from '../scope.js';
import { coerce } from '../typing/coerce.js';
import { fieldFor } from '../typing/collation.js';
import { unify } from '../typing/common-type.js';
import { bindExpression } from './index.js';
import { bindList } from './names.js';

/** `element` and its modifiers come from a cast around the constructor, and spare the items from having a common type. */
export function bindArray(node: ast.ArrayConstructor, scope: Scope, element?: SqlType, modifiers?: Modifiers): Expr {
  const items = node.items.map((item) =>
    item.kind === 'Array' ? bindArray(item, scope, element, modifiers) : bindExpression(item, scope),
  );
  const isNested = items.some(({ type }) => type.element && !type.base);
  if (!element && items.length === 0) throw errors.emptyArray(node.at);

  const castTo = (type: SqlType): { type: SqlType; exprs: Expr[] } => ({
    type,
    exprs: items.map((item) => coerce(item, type, 'explicit', modifiers)),
  });
  const { type, exprs } = element ? castTo(isNested ? arrayOf(element) : element) : unify('ARRAY', items);
  const list: Expr = { kind: 'Array', args: exprs, type: arrayOf(type), at: node.at };
  return isNested
    ? { ...inline('stack', 'stackArrays($1)', [list], baseOf(type), { neverNull: true }), at: node.at }
    : list;
}

export function bindRow({ items }: ast.RowConstructor, scope: Scope): Expr {
  return rowOf(bindList(items, scope));
}

/** An untyped literal counts as text, but stays untyped inside in case the row is cast. */
export function rowOf(args: Expr[]): Expr {
  const fields = args.map((arg, i) => fieldFor(`f${i + 1}`, arg.type === unknown ? { ...arg, type: text } : arg));
  return { kind: 'Row', args, type: recordOf(fields) };
}
