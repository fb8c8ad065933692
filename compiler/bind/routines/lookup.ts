// Finds a function by its signature, as DROP FUNCTION and its kin name one.
import type { Builtin } from '../../builtins/entry.js';
import type { Catalog } from '../../catalog/catalog.js';
import { describeFunction, isCatalogFunction } from '../../catalog/routine.js';
import type { SqlType } from '../../types/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { resolveTypeName } from '../typing/type-name.js';
import * as errors from './errors.js';

export function takesExactly(fn: Builtin, types: SqlType[]): boolean {
  return fn.args.length === types.length && fn.args.every((type, i) => type === types[i]);
}

/** Without a parameter list, the name has to be unique among procedures, or among the rest, as `wanted` says. */
export function requireFunction({ parts, parameters, at }: ast.ObjectName, catalog: Catalog, wanted?: string): Builtin {
  const name = parts.join('.');
  const types = parameters?.filter(({ mode }) => mode !== 'out').map(({ type }) => resolveTypeName(type, catalog).type);
  const isRival = (fn: Builtin): boolean =>
    !wanted || wanted === 'routine' || (wanted === 'procedure') === (kindOf(fn) === 'procedure');
  const overloads = catalog
    .findFunctions(parts, at)
    .flat()
    .filter((fn) => types || isRival(fn));
  const found = overloads.find((fn) => !types || takesExactly(fn, types));
  if (!found) throw errors.noSuchFunction(types ? describeFunction({ name, args: types }) : `named "${name}"`, at);
  if (!types && overloads.some((fn) => !takesExactly(fn, found.args))) throw errors.overloadedName(name, at);
  return found;
}

export function kindOf(fn: Builtin): 'aggregate' | 'procedure' | 'function' {
  if (fn.kind === 'aggregate') return 'aggregate';
  return isCatalogFunction(fn) && fn.routine.isProcedure ? 'procedure' : 'function';
}

/** A procedure may also be named by the types of all its parameters, OUT ones included, if no mode is written. */
export function procedureListed({ parts, parameters, at }: ast.ObjectName, catalog: Catalog): Builtin | undefined {
  if (!parameters || parameters.some(({ hasMode }) => hasMode)) return undefined;
  const types = parameters.map(({ type }) => resolveTypeName(type, catalog).type);
  const overloads = catalog.findFunctions(parts, at).flat().filter(isCatalogFunction);
  const found = overloads.find(
    ({ args, routine }) =>
      routine.isProcedure &&
      args.length < types.length &&
      routine.parameters.length === types.length &&
      routine.parameters.every(({ type }, i) => type === types[i]),
  );
  if (found && overloads.some((fn) => takesExactly(fn, types))) throw errors.overloadedName(parts.join('.'), at);
  return found;
}
