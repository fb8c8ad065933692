// What a language is, and what SQL and PL/pgSQL functions have in common when they are defined.
import * as errors from '../../bind/routines/errors.js';
import { type CatalogFunction, type Routine, signatureOf } from '../../catalog/routine.js';
import { isAnonymousRecord, isPseudoType, polymorphicTypes, type SqlType, voidType } from '../../types/index.js';
import type { RoutineBody, RoutineParts } from '../../ir/program.js';
import type * as ast from '../../syntax/ast/index.js';
import type { RoutineContext } from '../context.js';

export interface Language {
  /** Makes the entry that calls resolve to, usually by adding templates to `signatureOf(routine)`. */
  define(routine: Routine, node: ast.CreateFunction, context: RoutineContext): CatalogFunction;
  /** Checks the body once the entry is in the catalog, where the body may find it. */
  validate?(fn: CatalogFunction, node: ast.CreateFunction, context: RoutineContext): void;
}

/** It has no templates of its own: the optimiser replaces every call of it. */
export function entryWithBody(routine: Routine, body: RoutineBody): CatalogFunction & RoutineParts {
  const signature = { ...signatureOf(routine), body };
  return routine.returnsSet
    ? { ...signature, kind: 'set', loop: { length: 'unexpanded', element: 'unexpanded' } }
    : { ...signature, kind: 'scalar', notation: 'function', code: 'unexpanded' };
}

export function sourceOf({ source, language, at }: ast.CreateFunction): string {
  if (source!.strings.length !== 1) throw errors.badDefinition(`LANGUAGE ${language} takes one string after AS`, at);
  return source!.strings[0];
}

export function searchPathOf({ settings }: Routine): string[] | undefined {
  return settings.find(({ name }) => name === 'search_path')?.values;
}

/** Whether a function in either language can return the type. */
export function isReturnable(type: SqlType): boolean {
  return !isPseudoType(type) || type === voidType || isAnonymousRecord(type) || polymorphicTypes.includes(type);
}

/** A dump switches the check off, since its functions come before the tables that they read. */
export function checksBodies({ settings }: RoutineContext): boolean {
  return settings.isOn('check_function_bodies') ?? true;
}

/** Where a body starts in the statement's text, unless its quoting has shifted the offsets inside it. */
export function offsetOf({ source }: ast.CreateFunction): number | undefined {
  return source?.verbatim ? source.at : undefined;
}
