// LANGUAGE plpgsql, and DO.
import * as errors from '../../bind/routines/errors.js';
import { inBody } from '../../bind/routines/late.js';
import { bindPlpgsql, plpgsqlBody } from '../../bind/routines/plpgsql/index.js';
import { instantiate } from '../../bind/typing/polymorphism.js';
import type { ScalarFunction } from '../../builtins/entry.js';
import { type CatalogFunction, inputsOf, type Routine, type RoutineParameter } from '../../catalog/routine.js';
import {
  arrayOf,
  int4,
  name as nameType,
  oid,
  rangeFamilies,
  record,
  type SqlType,
  text,
  triggerType,
  voidType,
} from '../../types/index.js';
import { call } from '../../ir/build.js';
import { evaluate } from '../../ir/program.js';
import { raise } from '../../ir/raise.js';
import type * as ast from '../../syntax/ast/index.js';
import { parsePlpgsql, type PlFunction } from '../../syntax/plpgsql/index.js';
import type { RoutineContext } from '../context.js';
import { checksBodies, entryWithBody, isReturnable, type Language, offsetOf, searchPathOf, sourceOf } from './entry.js';

/** Looks for the errors that do not depend on what a polymorphic type stands for. */
function check(context: RoutineContext, routine: Routine, args: SqlType[], body: PlFunction): void {
  const [integers] = rangeFamilies;
  const bindings = { element: int4, compatible: int4, ranges: { element: integers, compatible: integers } };
  const concrete = (type: SqlType): SqlType => instantiate(type, bindings, undefined);
  const site = { args: args.map(concrete), result: concrete(routine.returns), searchPath: searchPathOf(routine) };
  bindPlpgsql(context.runner, routine, body, site);
}

/** A trigger function as it is called for a table with this type of row. */
export function forTrigger(routine: Routine, row: SqlType): Routine {
  const types = {
    new: row,
    old: row,
    tg_name: nameType,
    tg_when: text,
    tg_level: text,
    tg_op: text,
    tg_relid: oid,
    tg_relname: nameType,
    tg_table_name: nameType,
    tg_table_schema: nameType,
    tg_nargs: int4,
    tg_argv: arrayOf(text),
  };
  const parameters = Object.entries(types).map(([name, type]): RoutineParameter => ({ mode: 'in', name, type }));
  return { ...routine, parameters, returns: row, strict: false };
}

/** The entry in the catalog only refuses to be called. */
function triggerFunction(routine: Routine, triggerSource: string, at: number): CatalogFunction {
  if (routine.parameters.length > 0)
    throw errors.badDefinition('a trigger function gets its arguments in TG_ARGV, and declares none', at);
  const steps = [evaluate(raise(errors.triggerFunctionCalled(routine.name), voidType))];
  return entryWithBody(
    { ...routine, triggerSource },
    { bind: () => ({ parameters: [], steps }), inferRecord: () => record },
  );
}

export const plpgsql: Language = {
  define(routine, node, context) {
    const source = sourceOf(node);
    if (routine.returns === triggerType) return triggerFunction(routine, source, node.at);
    let parsed: PlFunction | undefined;
    const body = plpgsqlBody(context.runner, routine, () => (parsed ??= parsePlpgsql(source)), searchPathOf(routine));
    const fn = entryWithBody(routine, body);
    const pseudo = [fn.returns, ...fn.args].find((type) => !isReturnable(type));
    if (pseudo) throw errors.pseudoTypeNotAllowed("a PL/pgSQL function's argument or result", pseudo, '0A000', node.at);
    return fn;
  },

  validate(fn, node, context) {
    const routine = fn.returns === triggerType ? forTrigger(fn.routine, record) : fn.routine;
    const args = inputsOf(routine).map(({ type }) => type);
    if (checksBodies(context))
      inBody(() => check(context, routine, args, parsePlpgsql(sourceOf(node))), offsetOf(node));
  },
};

/** DO is a function without a name, called once. */
export function runPlpgsqlBlock(context: RoutineContext, { language, body: source, bodyAt }: ast.Do): void {
  const routine: Routine = {
    name: 'inline_code_block',
    schema: '',
    parameters: [],
    returns: voidType,
    returnsSet: false,
    isProcedure: true,
    strict: false,
    volatility: 'volatile',
    language,
    settings: [],
  };
  const parsed = inBody(() => parsePlpgsql(source), bodyAt);
  inBody(() => check(context, routine, [], parsed), bodyAt);
  const { runner } = context;
  const fn = entryWithBody(
    routine,
    plpgsqlBody(runner, routine, () => parsed, undefined),
  );
  runner.prepareValue(() => call(fn as ScalarFunction, []))([]);
}
