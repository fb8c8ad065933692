// CALL. A procedure is a function, except that a call has an argument for each OUT parameter too.
import type { Builtin, ScalarFunction } from '../../builtins/entry.js';
import type { Catalog } from '../../catalog/catalog.js';
import {
  type CatalogFunction,
  describeFunction,
  isCatalogFunction,
  outputsOf,
  type RoutineParameter,
  signatureOf,
} from '../../catalog/routine.js';
import { call, field, ref } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import { relationOf } from '../../ir/program.js';
import type * as ast from '../../syntax/ast/index.js';
import { bindExpression } from '../expressions/index.js';
import { materialize, type NamedRelation } from '../queries/query.js';
import { inClause, type Scope } from '../scope.js';
import { resolveCall, undefinedFunction } from '../typing/functions.js';
import { wrongKindOfRoutine } from './errors.js';
import { kindOf } from './lookup.js';

function takingOutputs(fn: Builtin): Builtin {
  if (!isCatalogFunction(fn) || !fn.routine.isProcedure) return fn;
  const parameters = fn.routine.parameters.map((parameter): RoutineParameter =>
    parameter.mode === 'out' ? { ...parameter, mode: 'inout' } : parameter,
  );
  return { ...fn, ...signatureOf({ ...fn.routine, parameters }) } as Builtin;
}

/** The call of a procedure with `args`, which stand for those of `node`. */
export function resolveProcedure(node: ast.Call, args: Expr[], catalog: Catalog): { fn: CatalogFunction; value: Expr } {
  const shape = { ...node, args };
  const declared = catalog.findFunctions(node.name, node.at);
  const callable = declared.map((overloads) => overloads.map(takingOutputs));
  const resolved = resolveCall(shape, { findFunctions: () => callable });
  if (!resolved) throw undefinedFunction(shape, catalog);
  const fn = declared.flat()[callable.flat().indexOf(resolved.fn)];
  if (!isCatalogFunction(fn) || !fn.routine.isProcedure)
    throw wrongKindOfRoutine(describeFunction(fn), kindOf(fn), 'procedure', node.at);
  const inputs = resolved.args.filter((_, i) => fn.routine.parameters[i].mode !== 'out');
  return { fn, value: call(fn as ScalarFunction, inputs, resolved.type) };
}

/** One row, with a column for each output parameter. Where there is none it has one that means nothing. */
export function bindProcedureCall(node: ast.Call, outer: Scope): NamedRelation & { hasOutputs: boolean } {
  const scope = inClause(outer, { name: 'an argument of CALL', subqueries: false });
  const { fn, value } = resolveProcedure(
    node,
    node.args.map((arg) => bindExpression(arg, scope)),
    scope.context.catalog,
  );
  const names = outputsOf(fn.routine).map(({ name }, i) => name ?? `column${i + 1}`);
  const called = relationOf(value);
  if (names.length <= 1) return { ...called, names: [names[0] ?? fn.name], hasOutputs: names.length === 1 };
  return {
    ...materialize(
      called.plan,
      names.map((_, i) => field(ref(called.columns[0]), i)),
    ),
    names,
    hasOutputs: true,
  };
}

/** For each output parameter, the argument that a call gives for it, if any. */
export function outputArguments(
  { routine }: CatalogFunction,
  { args, argNames = [] }: ast.Call,
): (ast.Expression | undefined)[] {
  return outputsOf(routine).map((parameter) => {
    const position = routine.parameters.indexOf(parameter);
    const named = parameter.name === undefined ? -1 : argNames.indexOf(parameter.name);
    return named >= 0 ? args[named] : argNames[position] === undefined ? args[position] : undefined;
  });
}
