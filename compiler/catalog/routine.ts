import type { Builtin, Signature, Volatility } from '../builtins/entry.js';
import type { Expr } from '../ir/expression.js';
import type { Relation } from '../ir/plan.js';
import type { SqlType } from '../types/index.js';
import type { TableDefinition } from './table.js';

export interface RoutineParameter {
  /** `table` is a column of RETURNS TABLE. */
  mode: 'in' | 'out' | 'inout' | 'variadic' | 'table';
  name?: string;
  type: SqlType;
  default?: Expr;
}

/** What CREATE FUNCTION or CREATE AGGREGATE declares, whatever the language. */
export interface Routine {
  name: string;
  schema: string;
  parameters: RoutineParameter[];
  /** Several output parameters make an anonymous record. */
  returns: SqlType;
  returnsSet: boolean;
  isProcedure?: boolean;
  /** Of a trigger function, which is made anew from this for each trigger. */
  triggerSource?: string;
  /** What a trigger's REFERENCING clause lets its body read. */
  transitionTables?: TableDefinition[];
  strict: boolean;
  volatility: Volatility;
  language: string;
  /** The types and functions that it needs, besides those of its signature. */
  uses?: object[];
  /** The queries of a body without quotes, bound as it was written. What they name cannot be dropped under it. */
  queries?: Relation[];
  /** Its SET clauses. */
  settings: { name: string; values: string[] }[];
}

/** An entry like a built-in's. Views and defaults hold it by identity, so OR REPLACE changes it in place. */
export type CatalogFunction = Builtin & { routine: Routine };

export function isCatalogFunction<F extends Builtin>(fn: F): fn is F & CatalogFunction {
  return 'routine' in fn;
}

export function inputsOf({ parameters }: Pick<Routine, 'parameters'>): RoutineParameter[] {
  return parameters.filter(({ mode }) => mode !== 'out' && mode !== 'table');
}

export function outputsOf({ parameters }: Pick<Routine, 'parameters'>): RoutineParameter[] {
  return parameters.filter(({ mode }) => mode !== 'in' && mode !== 'variadic');
}

/** The part of an entry that follows from the declaration alone. */
export function signatureOf(routine: Routine): Signature & { routine: Routine; columnName?: string } {
  const { name, returns, strict, volatility } = routine;
  const [inputs, outputs] = [inputsOf(routine), outputsOf(routine)];
  return {
    name,
    args: inputs.map(({ type }) => type),
    names: inputs.map((input) => input.name ?? ''),
    variadic: inputs.at(-1)?.mode === 'variadic',
    returns,
    strict,
    volatility,
    columnName: outputs.length === 1 ? outputs[0].name : undefined,
    routine,
  };
}

/** `name(integer, text)` */
export function describeFunction({ name, args }: Pick<Signature, 'name' | 'args'>): string {
  return `${name}(${args.map((type) => type.name).join(', ')})`;
}
