// LANGUAGE plpgsql, and DO.
import * as errors from '../../bind/routines/errors.js';
import { inBody } from '../../bind/routines/late.js';
import { bindPlpgsql, plpgsqlBody } from '../../bind/routines/plpgsql/index.js';
import { instantiate } from '../../bind/typing/polymorphism.js';
import type { ScalarFunction } from '../../builtins/entry.js';
import type { Routine } from '../../catalog/routine.js';
import { int4, rangeFamilies, type SqlType, voidType } from '../../types/index.js';
import { call } from '../../ir/build.js';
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

export const plpgsql: Language = {
  define(routine, node, context) {
    const source = sourceOf(node);
    let parsed: PlFunction | undefined;
    const body = plpgsqlBody(context.runner, routine, () => (parsed ??= parsePlpgsql(source)), searchPathOf(routine));
    const fn = entryWithBody(routine, body);
    const pseudo = [fn.returns, ...fn.args].find((type) => !isReturnable(type));
    if (pseudo) throw errors.pseudoTypeNotAllowed("a PL/pgSQL function's argument or result", pseudo, '0A000', node.at);
    return fn;
  },

  validate({ routine, args }, node, context) {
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
