// A function's declaration as text, for regproc, regprocedure and pg_get_function_arguments with its kin.
import { malformedText, notSupported, SqlError } from '../../../runtime/errors.js';
import type { Builtin } from '../../builtins/entry.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import type { Catalog } from '../../catalog/catalog.js';
import { isCatalogFunction, type RoutineParameter } from '../../catalog/routine.js';
import { bool, int4, isAnonymousRecord, numeric, unknown } from '../../types/index.js';
import { constant } from '../../ir/build.js';
import type { Const, Expr } from '../../ir/expression.js';
import { parseRoutineName, quoteIdentifier } from '../../syntax/index.js';
import { coerce } from '../typing/coerce.js';
import { noSuchFunction } from './errors.js';
import { requireFunction, takesExactly } from './lookup.js';

/** `withTypes` says whether the text has to list the argument types, or must not. */
export function functionNamed(text: string, catalog: Catalog, withTypes?: boolean): Builtin {
  try {
    const name = parseRoutineName(text);
    if (withTypes && !name.parameters) throw malformedText('regprocedure', text, 'The argument types are missing.');
    if (withTypes === false && name.parameters) throw noSuchFunction(`named "${text}"`, undefined);
    return requireFunction(name, catalog);
  } catch (error) {
    if (error instanceof SqlError) error.at = undefined;
    throw error;
  }
}

/** With its schema only where the name would otherwise not lead to it. */
export function printFunctionName(fn: Builtin, withTypes: boolean, catalog: Catalog): string {
  const rivals = catalog.findFunctions([fn.name]).flat();
  const isFound = withTypes
    ? rivals.find((other) => takesExactly(other, fn.args)) === fn
    : rivals[0] === fn && rivals.every((other) => takesExactly(other, fn.args));
  const schema = isCatalogFunction(fn) ? fn.routine.schema : 'pg_catalog';
  const name = (isFound ? [fn.name] : [schema, fn.name]).map(quoteIdentifier).join('.');
  return withTypes ? `${name}(${fn.args.map((type) => type.name).join(',')})` : name;
}

function parametersOf(fn: Builtin): RoutineParameter[] {
  if (isCatalogFunction(fn)) return fn.routine.parameters;
  const inputs = fn.args.map((type, i): RoutineParameter => {
    const text = fn.defaults?.[i - fn.args.length + fn.defaults.length];
    return {
      mode: fn.variadic && i === fn.args.length - 1 ? 'variadic' : 'in',
      name: fn.names?.[i],
      type,
      default: text === undefined ? undefined : coerce(constant(text, unknown), type, 'implicit'),
    };
  });
  const outputs = isAnonymousRecord(fn.returns) ? (fn.returns.fields ?? []) : [];
  return [...inputs, ...outputs.map(({ name, type }): RoutineParameter => ({ mode: 'out', name, type }))];
}

export function printConstant({ value, type }: Const): string {
  if (value === null) return `NULL::${type.name}`;
  if (type === bool) return String(value);
  const text = evaluateCode<(datum: unknown) => string>(type.code.format)(value);
  const readsBack = (type === int4 && /^\d+$/.test(text)) || (type === numeric && /^\d+\.\d+$/.test(text));
  return readsBack ? text : `'${text.replaceAll("'", "''")}'::${type.name}`;
}

function printDefault(value: Expr): string {
  if (value.kind === 'Const') return printConstant(value);
  if (value.kind === 'Call' && value.fn.notation === 'cast' && 'context' in value.fn)
    return printDefault(value.args[0]);
  throw notSupported("printing a parameter's default that is not a constant");
}

function printParameter({ mode, name, type, default: value }: RoutineParameter, withDefault: boolean): string {
  return [
    ...(mode === 'in' || mode === 'table' ? [] : [mode.toUpperCase()]),
    ...(name ? [quoteIdentifier(name)] : []),
    type.name,
    ...(value && withDefault ? [`DEFAULT ${printDefault(value)}`] : []),
  ].join(' ');
}

export function printArguments(fn: Builtin, withDefaults: boolean): string {
  const listed = parametersOf(fn).filter(({ mode }) => mode !== 'table');
  return listed.map((parameter) => printParameter(parameter, withDefaults)).join(', ');
}

export function printResult(fn: Builtin): string {
  const columns = parametersOf(fn).filter(({ mode }) => mode === 'table');
  if (columns.length > 0) return `TABLE(${columns.map((column) => printParameter(column, false)).join(', ')})`;
  return `${fn.kind === 'set' ? 'SETOF ' : ''}${fn.returns.name}`;
}
