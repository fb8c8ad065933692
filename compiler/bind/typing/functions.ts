// Matches a call's arguments to a function's parameters: by position or name, with defaults and VARIADIC.
import { notSupported } from '../../../runtime/errors.js';
import { type Builtin, fillTemplate } from '../../builtins/entry.js';
import type { Catalog } from '../../catalog/catalog.js';
import { isPostgresFunction } from '../../catalog/postgres.js';
import { describeFunction, inputsOf, isCatalogFunction } from '../../catalog/routine.js';
import {
  any,
  anyarray,
  anycompatible,
  anycompatiblearray,
  anyelement,
  arrayOf,
  baseOf,
  notComputable,
  record,
  recordOf,
  type SqlType,
  unknown,
} from '../../types/index.js';
import { constant } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import { callSite } from '../../ir/range.js';
import * as errors from '../errors.js';
import { coerce, settle } from './coerce.js';
import { bestOverloads, type Overload } from './overloads.js';
import { bindPolymorphicTypes, instantiate } from './polymorphism.js';

export interface CallShape {
  name: string[];
  args: Expr[];
  argNames?: (string | undefined)[];
  variadic?: boolean;
  at?: number;
}

export interface ResolvedCall<F extends Builtin = Builtin> {
  fn: F;
  /** The arguments as the call has them. */
  given: Expr[];
  /** One for each parameter, converted, with defaults filled in and variadic arguments packed. */
  args: Expr[];
  type: SqlType;
  spread: boolean;
}

interface Candidate extends Overload {
  fn: Builtin;
  /** The parameter that each argument goes to. */
  positions: number[];
  /** The last parameter takes the remaining arguments one by one. */
  expanded: boolean;
}

export const MOST_ARGUMENTS = 100;
const MOST_HINTED = 4;

function variadicElement(type: SqlType): SqlType {
  return type === anyarray ? anyelement : type === anycompatiblearray ? anycompatible : (type.element ?? type);
}

/** The values of the last parameters, where a call leaves them out. */
function defaultsOf(fn: Builtin): Expr[] {
  if (isCatalogFunction(fn)) return inputsOf(fn.routine).flatMap((parameter) => parameter.default ?? []);
  return fn.defaults?.map((value) => constant(value, unknown)) ?? [];
}

function candidateFor(fn: Builtin, { args, argNames, variadic }: CallShape): Candidate | undefined {
  const last = fn.args.length - 1;
  if (fn.variadic && !variadic && args.length > last) {
    if (argNames) return undefined;
    const parameters = args.map((_, i) => (i < last ? fn.args[i] : variadicElement(fn.args[last])));
    return { fn, parameters, positions: args.map((_, i) => i), expanded: true };
  }
  const positions = args.map((_, i) => (argNames?.[i] === undefined ? i : (fn.names ?? []).indexOf(argNames[i])));
  if (positions.some((position) => position < 0 || position > last) || new Set(positions).size < args.length)
    return undefined;
  const required = fn.args.length - defaultsOf(fn).length;
  if (positions.filter((position) => position < required).length < required) return undefined;
  return { fn, parameters: positions.map((position) => fn.args[position]), positions, expanded: false };
}

/** A function hides those of later schemas that take the same types, and a variadic one of its own schema. */
function candidatesFor(shape: CallShape, catalog: Pick<Catalog, 'findFunctions'>): Candidate[] {
  const alike = (a: Candidate, b: Candidate): boolean => a.parameters.every((type, i) => type === b.parameters[i]);
  const visible: Candidate[] = [];
  for (const overloads of catalog.findFunctions(shape.name, shape.at)) {
    const found = overloads.flatMap((fn) => candidateFor(fn, shape) ?? []);
    const hiding = (candidate: Candidate): Candidate[] =>
      candidate.expanded ? [...visible, ...found.filter(({ expanded }) => !expanded)] : visible;
    visible.push(...found.filter((candidate) => !hiding(candidate).some((other) => alike(other, candidate))));
  }
  return visible;
}

function checkArgumentNames({ argNames = [], at }: CallShape): void {
  argNames.forEach((name, i) => {
    if (name === undefined && argNames[i - 1] !== undefined)
      throw errors.badArgumentNames('an argument without a name cannot follow a named one', at);
    if (name !== undefined && argNames.indexOf(name) < i)
      throw errors.badArgumentNames(`argument "${name}" is given twice`, at);
  });
}

/** Undefined where no function fits. */
export function resolveCall(shape: CallShape, catalog: Pick<Catalog, 'findFunctions'>): ResolvedCall | undefined {
  const { args, at } = shape;
  if (args.length > MOST_ARGUMENTS) throw errors.tooManyArguments(MOST_ARGUMENTS, at);
  checkArgumentNames(shape);
  const types = args.map(({ type }) => type);
  const best = bestOverloads(candidatesFor(shape, catalog), types);
  if (best.length === 0) return undefined;
  if (best.length > 1) throw errors.ambiguousFunction(shape.name.join('.'), types, at);

  const [{ fn, parameters, positions, expanded }] = best;
  const last = fn.args.length - 1;
  const spread = shape.variadic === true && fn.variadic === true && fn.args[last] === any;
  if (spread && !baseOf(types[last]).element) throw errors.variadicNeedsArray(args[last].at);

  const passed = expanded
    ? passArguments(fn, parameters, args, at)
    : passArguments(fn, fn.args, inParameterOrder(fn, args, positions), at);
  if (expanded && fn.args[last] !== any) {
    const rest = passed.args.splice(last);
    passed.args.push({ kind: 'Array', args: rest, type: arrayOf(rest[0].type) });
  }
  return { fn, given: args, ...passed, spread };
}

function inParameterOrder(fn: Builtin, args: Expr[], positions: number[]): Expr[] {
  return fn.args.map(
    (_, position) => args[positions.indexOf(position)] ?? defaultsOf(fn).at(position - fn.args.length)!,
  );
}

export function passArguments(
  fn: Builtin,
  parameters: SqlType[],
  args: Expr[],
  at: number | undefined,
): { args: Expr[]; type: SqlType } {
  const bindings = bindPolymorphicTypes(
    parameters,
    args.map(({ type }) => type),
  );
  if (!bindings) throw errors.inconsistentPolymorphism(at);
  const picksRecord = fn.ordersArguments && fn.returns === record;
  return {
    args: args.map((arg, i) =>
      parameters[i] === any ? settle(arg) : coerce(arg, instantiate(parameters[i], bindings, at), 'implicit'),
    ),
    type: picksRecord ? recordOf(baseOf(args[0].type).fields ?? []) : instantiate(fn.returns, bindings, at),
  };
}

/** A template may refuse its argument types. Asking now gives that error a position. */
export function checkTemplate(fn: Builtin, args: Expr[], type: SqlType, spread: boolean, at: number | undefined): void {
  if (fn.kind === 'window') return;
  const template = fn.kind === 'scalar' ? fn.code : fn.kind === 'set' ? fn.loop : fn.accumulator;
  const site = { ...callSite(args, type, spread), constants: args.map(() => undefined) };
  errors.locating(at, () => fillTemplate<string | object>(template, site));
}

export function undefinedFunction({ name, args, at }: CallShape, catalog: Catalog): Error {
  catalog.checkNotSetAside('function', name, at);
  const others = catalog.findFunctions(name, at).flat().slice(0, MOST_HINTED);
  const last = name.at(-1)!;
  // Only some forms of the catalog's functions are built.
  const isLacking = others.length === 0 || others.every((fn) => catalog.system?.functions(last).includes(fn));
  // A call of a type's name is a cast, and this one has been found impossible.
  const isCast = args.length === 1 && catalog.findType(name) !== undefined;
  if (isLacking && !isCast && (name.length === 1 || name[0] === 'pg_catalog') && isPostgresFunction(last))
    return notSupported(`the function ${last}`, at);
  const unbuilt =
    notComputable(
      args.map(({ type }) => type),
      at,
    ) ?? (others.length === 0 ? catalog.extensions.missingFunction(last, at) : undefined);
  if (unbuilt) return unbuilt;
  const signatures = others.map(describeFunction);
  return errors.undefinedFunction(
    name.join('.'),
    args.map(({ type }) => type),
    signatures,
    at,
  );
}
