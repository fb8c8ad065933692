// CREATE FUNCTION and DROP FUNCTION.
import { SqlError } from '../../../runtime/errors.js';
import * as errors from '../../bind/routines/errors.js';
import { kindOf, procedureListed, requireFunction, takesExactly } from '../../bind/routines/lookup.js';
import { bindRoutine } from '../../bind/routines/signature.js';
import type { Catalog } from '../../catalog/catalog.js';
import { type CatalogFunction, describeFunction, inputsOf, isCatalogFunction } from '../../catalog/routine.js';
import { sameType } from '../../ir/equivalence.js';
import type * as ast from '../../syntax/ast/index.js';
import type { RoutineContext } from '../context.js';
import { languageNamed } from '../routines/languages.js';

export function createFunction(context: RoutineContext, node: ast.CreateFunction): CatalogFunction {
  const { catalog } = context;
  const { source, statements, at } = node;
  const routine = bindRoutine(node, catalog);
  const language = languageNamed(routine.language, at);
  if (!source === !statements) throw errors.badDefinition('a function needs exactly one body', at);
  if (statements && routine.language !== 'sql')
    throw errors.badDefinition('only LANGUAGE sql can have a body without quotes', at);

  const { mark } = catalog.journal;
  try {
    const fn = addFunction(catalog, language.define(routine, node, context), node.replace, at);
    language.validate?.(fn, node, context);
    return fn;
  } catch (error) {
    catalog.journal.rollBackTo(mark);
    throw error;
  }
}

/** Returns the entry that is now in the catalog: `fn`, or the one that it has replaced in place. */
export function addFunction(catalog: Catalog, fn: CatalogFunction, replace: boolean, at?: number): CatalogFunction {
  const { journal } = catalog;
  const { functions } = catalog.schema(fn.routine.schema);
  const overloads = functions.get(fn.name) ?? [];
  const old = overloads.filter(isCatalogFunction).find((other) => takesExactly(other, fn.args));
  const ofExtension = overloads.find((other) => !isCatalogFunction(other) && takesExactly(other, fn.args));
  if (ofExtension) throw errors.duplicateFunction(describeFunction(fn), at);
  if (!old) {
    journal.put(functions, fn.name, [...overloads, fn]);
    return fn;
  }
  if (!replace) throw errors.duplicateFunction(describeFunction(fn), at);
  checkReplacement(old, fn, at);
  for (const key of Object.keys({ ...old, ...fn }) as (keyof CatalogFunction)[]) journal.assign(old, key, fn[key]);
  return old;
}

/** Whatever called the old function must still make sense. */
function checkReplacement(old: CatalogFunction, fn: CatalogFunction, at: number | undefined): void {
  const described = describeFunction(old);
  if (kindOf(old) !== kindOf(fn)) throw errors.wrongKindOfRoutine(described, kindOf(old), kindOf(fn), at);
  const keepsNames = old.returns.fields?.every(({ name }, i) => name === fn.returns.fields?.[i]?.name) ?? true;
  if (old.kind !== fn.kind || !sameType(old.returns, fn.returns) || !keepsNames)
    throw errors.badReplacement('change what a function returns', described, at);

  const inputs = inputsOf(fn.routine);
  inputsOf(old.routine).forEach((before, i) => {
    const after = inputs[i];
    if (before.name !== undefined && before.name !== after.name)
      throw errors.badReplacement(`rename the parameter "${before.name}"`, described, at);
    if (before.default && !after.default) throw errors.badReplacement("remove a parameter's default", described, at);
    if (before.default && !sameType(before.default.type, after.default!.type))
      throw errors.badReplacement("change the type of a parameter's default", described, at);
  });
}

/** What a missing function, type or schema raises. */
const MISSING = ['42883', '42704', '3F000'];

export function isRoutineKind(object: ast.ObjectKind): boolean {
  return ['function', 'procedure', 'routine', 'aggregate'].includes(object);
}

/** The function, procedure or aggregate that a DROP or ALTER names. Undefined only where it may be missing. */
export function findRoutine(
  catalog: Catalog,
  name: ast.ObjectName,
  { object, ifExists }: Pick<ast.Drop, 'object' | 'ifExists'>,
): CatalogFunction | undefined {
  try {
    const fn =
      (object === 'procedure' || object === 'routine' ? procedureListed(name, catalog) : undefined) ??
      requireFunction(name, catalog, object);
    if (object !== 'routine' && kindOf(fn) !== object)
      throw errors.wrongKindOfRoutine(describeFunction(fn), kindOf(fn), object, name.at);
    if (!isCatalogFunction(fn)) throw errors.builtinInUse(describeFunction(fn), name.at);
    return fn;
  } catch (error) {
    if (ifExists && error instanceof SqlError && MISSING.includes(error.code)) return undefined;
    throw error;
  }
}
