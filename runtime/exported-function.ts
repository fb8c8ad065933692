// A SQL function as an export of a compiled module. It is compiled as a query whose parameters are its arguments.
import { SqlError } from './errors.js';
import { type CallOptions, executionOf, type QueryCode, sessionFor, type Tables, withinLimits } from './query.js';
import { withSession } from './session.js';
import type { Value } from './values.js';

export interface FunctionShape {
  name: string;
  /** How many arguments it takes, and how many of those have no default. */
  arity: number;
  required: number;
  /** The set's elements are the values of its only column, and not rows. */
  bare?: boolean;
  timeZone?: string;
}

export interface ScalarCode {
  run(tables: Tables, parameters: Value[]): unknown;
  parameters?: QueryCode['parameters'];
}

type Options = (CallOptions & { tables?: Tables }) | undefined;

/** The arguments, and after them whether each one that has a default was given. */
function parametersOf(args: unknown[], { name, arity, required }: FunctionShape): unknown[] {
  if (args.length < required)
    throw new SqlError('42883', `${name} was given ${args.length} of its ${required} required arguments`);
  if (required === arity) return args;
  const parameters = [];
  for (let i = 0; i < arity; i++) parameters.push(args[i]);
  for (let i = 0; i < arity; i++) parameters.push(args[i] !== undefined);
  return parameters;
}

export function defineFunction(code: ScalarCode, shape: FunctionShape): (...args: unknown[]) => unknown {
  return (...args) => {
    const options = args[shape.arity] as Options;
    const given = parametersOf(args, shape);
    const run = (): unknown => code.run(options?.tables ?? {}, code.parameters?.(given) ?? []);
    return withinLimits(() => withSession(sessionFor(options, shape.timeZone), run));
  };
}

export function defineSetFunction(
  query: QueryCode<Record<string, unknown>>,
  shape: FunctionShape,
): (...args: unknown[]) => Generator<unknown, void> {
  const column = query.fields[0]?.name;
  const code: QueryCode = shape.bare ? { ...query, readRow: (...at) => query.readRow(...at)[column] } : query;
  return (...args) => {
    const options = args[shape.arity] as Options;
    return executionOf(code, options?.tables, parametersOf(args, shape), options, shape.timeZone).iterate();
  };
}
