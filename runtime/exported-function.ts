// A SQL function as an export of a compiled module. It is compiled as a query whose parameters are its arguments.
import { SqlError } from './errors.js';
import { type CallOptions, type Execution, executionOf, type QueryCode, type Tables } from './query.js';

export interface FunctionShape {
  name: string;
  /** How many arguments it takes, and how many of those have no default. */
  arity: number;
  required: number;
  /** `void` gives undefined, and `value` and `values` the only column of the query's rows. */
  gives: 'void' | 'value' | 'values' | 'rows';
  timeZone?: string;
}

/** The parameters after the arguments tell, for each argument, whether it was given. */
export function defineFunction(
  query: QueryCode<Record<string, unknown>>,
  { name, arity, required, gives, timeZone }: FunctionShape,
): (...args: unknown[]) => unknown {
  const column = query.fields[0]?.name;
  const code: QueryCode = gives === 'rows' ? query : { ...query, readRow: (...at) => query.readRow(...at)[column] };
  const begin = (args: unknown[]): Execution<unknown> => {
    if (args.length < required)
      throw new SqlError('42883', `${name} was given ${args.length} of its ${required} required arguments`);
    const parameters = [];
    for (let i = 0; i < arity; i++) parameters.push(args[i]);
    for (let i = 0; i < arity; i++) parameters.push(args[i] !== undefined);
    const options = args[arity] as (CallOptions & { tables?: Tables }) | undefined;
    return executionOf(code, options?.tables, parameters, options, timeZone);
  };
  if (gives === 'void') return (...args) => void begin(args).all();
  return gives === 'value' ? (...args) => begin(args).all()[0] : (...args) => begin(args).iterate();
}
