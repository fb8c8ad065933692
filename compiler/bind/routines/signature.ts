// The declaration of a function: its parameters, its result and its options.
import { DateStyle } from '../../../runtime/datetime/style.js';
import { notSupported } from '../../../runtime/errors.js';
import type { Catalog } from '../../catalog/catalog.js';
import { inputsOf, outputsOf, type Routine, type RoutineParameter } from '../../catalog/routine.js';
import {
  any,
  anyarray,
  anycompatiblearray,
  isAnonymousRecord,
  record,
  recordOf,
  type SqlType,
  voidType,
} from '../../types/index.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import { bindExpression } from '../expressions/index.js';
import { rootScope } from '../scope.js';
import { coerceFor } from '../typing/coerce.js';
import { MOST_ARGUMENTS } from '../typing/functions.js';
import { bindPolymorphicTypes, determines, isPolymorphic } from '../typing/polymorphism.js';
import { resolveTypeName } from '../typing/type-name.js';
import { wrongType } from '../errors.js';
import * as errors from './errors.js';

export function bindRoutine(node: ast.CreateFunction, catalog: Catalog): Routine {
  const { name, returns, at } = node;
  const schema = catalog.creationSchema(name.parts, false, name.at).name;
  const language = node.language ?? (node.statements && 'sql');
  if (language === undefined) throw errors.badDefinition('a function needs a LANGUAGE', at);

  const columns = returns && 'table' in returns ? returns.table : [];
  const output = node.parameters.find(({ mode }) => mode === 'out' || mode === 'inout');
  if (output && columns.length > 0) throw errors.outputsBesideTable(output.at);
  const parameters = bindParameters(
    [...node.parameters, ...columns.map((column) => ({ ...column, mode: 'table' as const }))],
    catalog,
  );
  if (node.isProcedure) checkProcedureOutputs(parameters, at);
  const result = bindResult(node, outputsOf({ parameters }), catalog);
  for (const type of [result, ...outputsOf({ parameters }).map((parameter) => parameter.type)])
    checkDetermined(type, inputsOf({ parameters }), at);
  const parts = isAnonymousRecord(result) ? (result.fields ?? []).map(({ type }) => type) : [];
  if (parts.includes(record) || [result, ...parts].some(({ element }) => element === record))
    throw notSupported('a function whose result has a bare record inside it', at);
  const dateStyle = node.settings.find((setting) => setting.name === 'datestyle')?.values?.join(', ') ?? 'default';
  if (!new DateStyle().changedBy(dateStyle).isDefault && catalog.rowsFromCaller)
    throw errors.dateStyleInModule(dateStyle, at);

  return {
    name: name.parts.at(-1)!,
    schema,
    parameters,
    returns: result,
    returnsSet: returns !== undefined && ('table' in returns || returns.set),
    isProcedure: node.isProcedure,
    strict: node.strict ?? false,
    volatility: node.volatility ?? 'volatile',
    language,
    settings: node.settings.reduce(addSetting, []),
  };
}

/** CALL gives a procedure an argument for each OUT parameter too. */
function checkProcedureOutputs(parameters: RoutineParameter[], at: number): void {
  const open = parameters.findIndex((parameter) => parameter.mode === 'variadic' || parameter.default);
  if (open >= 0 && parameters.slice(open).some(({ mode }) => mode === 'out'))
    throw errors.badDefinition("a procedure's OUT parameter cannot follow a VARIADIC one, or one with a default", at);
}

function addSetting(settings: Routine['settings'], { name, values }: ast.Setting): Routine['settings'] {
  const others = settings.filter((setting) => name !== 'all' && setting.name !== name);
  return values ? [...others, { name, values }] : others;
}

type ParameterNode = Omit<ast.FunctionParameter, 'mode'> & Pick<RoutineParameter, 'mode'>;

export function bindParameters(nodes: ParameterNode[], catalog: Catalog): RoutineParameter[] {
  const parameters: RoutineParameter[] = [];
  for (const node of nodes) {
    const parameter: RoutineParameter = {
      mode: node.mode,
      name: node.name,
      type: resolveTypeName(node.type, catalog).type,
    };
    checkParameter(parameter, node, parameters);
    if (node.default) parameter.default = bindDefault(node.default, parameter.type, catalog);
    parameters.push(parameter);
  }
  if (inputsOf({ parameters }).length > MOST_ARGUMENTS) throw errors.tooManyParameters(MOST_ARGUMENTS, nodes[0].at);
  return parameters;
}

function checkParameter(parameter: RoutineParameter, node: ParameterNode, earlier: RoutineParameter[]): void {
  const complain = (problem: string): Error => errors.badDefinition(problem, node.at);
  const { mode, name, type } = parameter;
  const inputs = inputsOf({ parameters: earlier });
  const isInput = mode !== 'out' && mode !== 'table';
  const isOutput = mode !== 'in' && mode !== 'variadic';

  if (isInput && inputs.at(-1)?.mode === 'variadic') throw complain('no input parameter can follow a VARIADIC one');
  if (mode === 'variadic' && ![any, anyarray, anycompatiblearray].includes(type) && (!type.element || type.base))
    throw complain('a VARIADIC parameter has to be an array');
  // An input and an output may share a name.
  const rivals = [...(isInput ? inputs : []), ...(isOutput ? outputsOf({ parameters: earlier }) : [])];
  if (name !== undefined && rivals.some((other) => other.name === name))
    throw complain(`two parameters are named "${name}"`);
  if (node.default && !isInput) throw complain('an output parameter cannot have a default');
  if (!node.default && isInput && inputs.some((other) => other.default))
    throw complain('once an input parameter has a default, all later ones need one');
}

function bindDefault(node: ast.Expression, type: SqlType, catalog: Catalog): Expr {
  const value = bindExpression(node, rootScope({ catalog }, { name: "a parameter's default", subqueries: false }));
  if (!isPolymorphic(type)) return coerceFor('DEFAULT', value, type);
  if (!bindPolymorphicTypes([type], [value.type])) throw wrongType('DEFAULT', type, value.type, node.at);
  return value;
}

function bindResult(
  { returns, isProcedure, at }: ast.CreateFunction,
  outputs: RoutineParameter[],
  catalog: Catalog,
): SqlType {
  const written = returns && 'type' in returns ? returns.type : undefined;
  if (written?.name.at(-1) === 'event_trigger') throw notSupported('event triggers', written.at);
  const declared = written && resolveTypeName(written, catalog).type;
  if (outputs.length === 0) {
    if (isProcedure) return voidType;
    if (!declared) throw errors.badDefinition('a function needs RETURNS, or an output parameter', at);
    return declared;
  }
  const implied = outputs.length === 1 ? outputs[0].type : record;
  if (declared && declared !== implied)
    throw errors.badDefinition(`with these output parameters, the function has to return ${implied.name}`, written.at);
  if (outputs.length === 1) return implied;
  return recordOf(outputs.map(({ name, type }, i) => ({ name: name ?? `column${i + 1}`, type })));
}

/** A polymorphic result needs an input of its own family. */
export function checkDetermined(type: SqlType, inputs: RoutineParameter[], at: number): void {
  if (isPolymorphic(type) && !inputs.some((input) => determines(input.type, type)))
    throw errors.undeterminedResult(type, at);
}
