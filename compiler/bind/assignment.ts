// Assignment to a part of a value: a field, an array's element or slice, or a path in jsonb.
import { MAX_DIMENSIONS } from '../../runtime/array/bounds.js';
import { baseOf, jsonb, type SqlType, text } from '../types/index.js';
import { constant, field, inline, share } from '../ir/build.js';
import type { Expr } from '../ir/expression.js';
import type * as ast from '../syntax/ast/index.js';
import * as errors from './errors.js';
import { bindArrayIndex, bindJsonKeys, bindMapKey, bindSliceBounds, listAfterFirst } from './expressions/subscripts.js';
import type { Scope } from './scope.js';
import { asBase, coerceFor } from './typing/coerce.js';
import { assignsFieldOfScalar } from './writes/errors.js';

type Path = ast.AssignmentTarget['path'];

/** Gives the new value of a part from its old one. */
type Replace = (old: Expr) => Expr;

const LENIENT = { strict: false, neverNull: true };

/**
 * What `whole` becomes when `value` is put where the target's path leads, in the type of `whole`.
 * With an empty path that is just `value`, converted as for a column unless `convert` is given.
 * The subscripts are bound in `scope`.
 */
export function assignInto(
  whole: Expr,
  { name, path, at }: ast.AssignmentTarget,
  value: Expr,
  scope: Scope,
  convert?: (value: Expr, part: Expr) => Expr,
): Expr {
  const place = path.length > 0 ? `this part of "${name}"` : `"${name}"`;
  const assign = (old: Expr, [step, ...rest]: Path): Expr => {
    if (step === undefined) return convert?.(value, old) ?? coerceFor(place, value, old.type, old.modifiers);
    const replace: Replace = (part) => assign(part, rest);
    const changed = share(asBase(old), (container) => {
      if (typeof step === 'string') return withField(container, step, replace, at);
      if (container.type === jsonb) return withJsonPath(container, bindJsonKeys(step, scope, at), replace);
      if (container.type.subscripts) return withMapEntry(container, bindMapKey(step, scope, at), replace);
      if (!container.type.element) throw errors.notSubscriptable(container.type, at);
      if (step.length > MAX_DIMENSIONS) throw errors.tooManySubscripts(at);
      return (step.some(({ slice }) => slice) ? withSlice : withElement)(container, step, replace, scope);
    });
    return coerceFor(place, changed, old.type);
  };
  return assign(whole, path);
}

function withMapEntry(map: Expr, key: Expr, replace: Replace): Expr {
  return inline('assign', map.type.subscripts!.set, [map, key, replace(constant(null, text))], map.type, LENIENT);
}

function withField(record: Expr, name: string, replace: Replace, at: number): Expr {
  const { type } = record;
  const { fields } = baseOf(type);
  if (!fields) throw assignsFieldOfScalar(name, type, at);
  const index = fields.findIndex((candidate) => candidate.name === name);
  if (index < 0) throw errors.undefinedField(name, type, at);
  return {
    kind: 'Row',
    type,
    args: fields.map((_, i) => (i === index ? replace(field(record, i)) : field(record, i))),
  };
}

function shareAll([first, ...rest]: Expr[], use: (shared: Expr[]) => Expr): Expr {
  return first ? share(first, (shared) => shareAll(rest, (others) => use([shared, ...others]))) : use([]);
}

function assignment(name: string, path: string, args: Expr[], type: SqlType, inPlace?: string): Expr {
  return {
    ...inline(name, `${name}($1, ${path}, $${args.length})`, args, type, { ...LENIENT, inPlace }),
    modifiers: args[0].modifiers,
  };
}

function withElement(array: Expr, indexes: ast.Index[], replace: Replace, scope: Scope): Expr {
  const { type, modifiers } = array;
  return shareAll(
    indexes.map(({ upper }) => bindArrayIndex(upper!, scope)),
    (subscripts) => {
      const element = replace({ kind: 'Subscript', args: [array, ...subscripts], type: type.element!, modifiers });
      const inPlace = subscripts.length === 1 ? 'putElement($1, $2, $3, $4)' : undefined;
      return assignment('assignElement', listAfterFirst(subscripts), [array, ...subscripts, element], type, inPlace);
    },
  );
}

function withSlice(array: Expr, indexes: ast.Index[], replace: Replace, scope: Scope): Expr {
  const args = [array];
  const bounds = bindSliceBounds(indexes, scope, args);
  // No path leads on from a slice, so only the type of its old value matters.
  return assignment('assignSlice', bounds, [...args, replace(array)], array.type);
}

function withJsonPath(document: Expr, keys: Expr[], replace: Replace): Expr {
  const path = listAfterFirst(keys);
  const inPlace = `putAtSubscripts($1, ${path}, $${keys.length + 2}, $${keys.length + 3})`;
  return assignment('assignJsonb', path, [document, ...keys, replace(document)], jsonb, inPlace);
}
