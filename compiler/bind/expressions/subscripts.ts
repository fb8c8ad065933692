import { MAX_DIMENSIONS } from '../../../runtime/array/bounds.js';
import { notSupported } from '../../../runtime/errors.js';
import { int4, jsonb, notComputable, text, unknown } from '../../types/index.js';
import { constant, inline } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import type { Scope } from '../scope.js';
import { asBase, canCoerce, coerce, coerceFor } from '../typing/coerce.js';
import { bindExpression } from './index.js';

export function bindSubscript({ arg, indexes, at }: ast.Subscript, scope: Scope): Expr {
  const container = asBase(bindExpression(arg, scope));
  const { type, modifiers } = container;
  if (type === jsonb) {
    const keys = bindJsonKeys(indexes, scope, at);
    return inline('subscript', `jsonbSubscript($1, ${listAfterFirst(keys)})`, [container, ...keys], jsonb, {
      givesPart: true,
    });
  }
  if (type.subscripts)
    return inline('subscript', type.subscripts.get, [container, bindMapKey(indexes, scope, at)], text, {
      neverFails: true,
    });
  if (!type.element) throw notComputable([type], at) ?? errors.notSubscriptable(type, at);
  if (indexes.length > MAX_DIMENSIONS) throw errors.tooManySubscripts(at);
  if (!indexes.some(({ slice }) => slice)) {
    return {
      kind: 'Subscript',
      args: [container, ...indexes.map(({ upper }) => bindArrayIndex(upper!, scope))],
      type: type.element,
      modifiers,
    };
  }
  const args = [container];
  const bounds = bindSliceBounds(indexes, scope, args);
  return { ...inline('slice', `sliceArray($1, ${bounds})`, args, type, { neverNull: true }), modifiers };
}

export function bindArrayIndex(node: ast.Expression, scope: Scope): Expr {
  return coerceFor('a subscript', bindExpression(node, scope), int4);
}

/** Adds a slice's bounds to `args`, and returns the template for the two lists of them. */
export function bindSliceBounds(indexes: ast.Index[], scope: Scope, args: Expr[]): string {
  const argument = (value: Expr | undefined): string => (value ? `$${args.push(value)}` : 'undefined');
  const lowers = indexes.map(({ slice, lower }) =>
    argument(slice ? lower && bindArrayIndex(lower, scope) : constant(1, int4)),
  );
  const uppers = indexes.map(({ upper }) => argument(upper && bindArrayIndex(upper, scope)));
  return `[${lowers.join(', ')}], [${uppers.join(', ')}]`;
}

export function bindMapKey([{ slice, upper }, ...others]: ast.Index[], scope: Scope, at: number): Expr {
  if (slice || others.length > 0) throw notSupported('a slice, or a second subscript, of this type', at);
  return coerceFor('a subscript', bindExpression(upper!, scope), text);
}

export function bindJsonKeys(indexes: ast.Index[], scope: Scope, at: number): Expr[] {
  return indexes.map(({ slice, upper }) => {
    if (slice) throw errors.jsonSlice(at);
    const key = bindExpression(upper!, scope);
    const type =
      key.type === unknown ? text : [int4, text].find((candidate) => canCoerce(key.type, candidate, 'implicit'));
    if (!type) throw errors.wrongType('a jsonb subscript that is not an integer', text, key.type, key.at);
    return coerce(key, type, 'implicit');
  });
}

/** `[$2, $3, …]` */
export function listAfterFirst(values: Expr[]): string {
  return `[${values.map((_, i) => `$${i + 2}`).join(', ')}]`;
}
