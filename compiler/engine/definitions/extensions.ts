// CREATE EXTENSION.
import { currentSession } from '../../../runtime/session.js';
import type { Builtin, ScalarFunction } from '../../builtins/entry.js';
import type { ExtensionParts } from '../../builtins/extensions/extension.js';
import { BUILT_EXTENSIONS, carriedTypesOf } from '../../builtins/extensions/index.js';
import type { Schema } from '../../catalog/catalog.js';
import type { CreatedExtension } from '../../catalog/extensions.js';
import { describeFunction } from '../../catalog/routine.js';
import type * as ast from '../../syntax/ast/index.js';
import type { RoutineContext } from '../context.js';
import { queryRunner } from '../routines/text-queries.js';
import * as errors from './errors.js';
import { checkTypeNameFree } from './names.js';

function isOperator(entry: Builtin): entry is ScalarFunction {
  return entry.kind === 'scalar' && entry.notation === 'operator';
}

function checkFunctionFree({ functions }: Schema, entry: Builtin, at: number): void {
  const signature = describeFunction(entry);
  if (functions.get(entry.name)?.some((other) => describeFunction(other) === signature))
    throw errors.extensionClash(signature, at);
}

function unbuiltParts(name: string): ExtensionParts {
  const message = `the extension "${name}" is not built, so whatever uses it will fail`;
  currentSession().onNotice?.({ severity: 'WARNING', code: '01000', message });
  return { types: carriedTypesOf(name), unbuilt: /./ };
}

export function createExtension(context: RoutineContext, statement: ast.CreateExtension): void {
  const { catalog } = context;
  const { name, at } = statement;
  const { created } = catalog.extensions;
  if (created.has(name) || name === 'plpgsql') {
    if (statement.ifNotExists) return;
    throw errors.duplicateObject('extension', name, at);
  }
  // Dumps put some extensions in pg_catalog, which takes nothing new.
  const wanted = statement.schema === 'pg_catalog' ? 'public' : statement.schema;
  const schema = wanted === undefined ? catalog.creationSchema([name], false, at) : catalog.schema(wanted, at);
  const define = BUILT_EXTENSIONS.get(name);
  const { types, entries = [], unbuilt } = define?.({ runQuery: queryRunner(context) }) ?? unbuiltParts(name);

  const operators = entries.filter(isOperator);
  const presumed = define || types ? undefined : new Map();
  const extension: CreatedExtension = { name, schema, operators, unbuilt, presumed };
  catalog.journal.put(created, name, extension);
  for (const type of types ?? []) {
    checkTypeNameFree(schema, type.catalogName, at);
    type.operators = operators.filter(({ args }) => args.includes(type));
    catalog.enterType(schema, type);
    catalog.wholes.set(type, extension);
  }
  const functions = entries.filter((entry) => !isOperator(entry));
  for (const entry of functions) checkFunctionFree(schema, entry, at);
  catalog.enterParts(schema, extension, functions);
}
