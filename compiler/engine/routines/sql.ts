import { bindRelation } from '../../bind/queries/query.js';
import * as errors from '../../bind/routines/errors.js';
import { inBody, parameterAt, rowTypeOf, underSearchPath } from '../../bind/routines/late.js';
import { resultOf, sqlBinder, sqlBody } from '../../bind/routines/sql.js';
import { variablesOf } from '../../bind/routines/variables.js';
import { changeMadeBy, hasResult, takesParameters } from '../../bind/statement-kinds.js';
import { isPolymorphic } from '../../bind/typing/polymorphism.js';
import { type Catalog, TEMPORARY_SCHEMA } from '../../catalog/catalog.js';
import type { CatalogFunction } from '../../catalog/routine.js';
import { type Field, isPseudoType, record, voidType } from '../../types/index.js';
import { ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Relation } from '../../ir/plan.js';
import type * as ast from '../../syntax/ast/index.js';
import { parseScript } from '../../syntax/index.js';
import type { RoutineContext } from '../context.js';
import { checksBodies, entryWithBody, isReturnable, type Language, offsetOf, searchPathOf, sourceOf } from './entry.js';

export const sql: Language = {
  define(routine, node, context) {
    const { at } = node;
    const source = node.source && sourceOf(node);
    let { statements } = node;
    const searchPath = statements ? frozenSearchPath(context.catalog) : searchPathOf(routine);
    const body = sqlBody(context.runner, routine, () => (statements ??= parseScript(source!)), searchPath);
    const fn = entryWithBody(routine, body);

    if (!isReturnable(fn.returns)) throw errors.pseudoTypeNotAllowed("a function's result", fn.returns, '42P13', at);
    const pseudo = fn.args.find((type) => isPseudoType(type) && !isPolymorphic(type));
    if (pseudo) throw errors.pseudoTypeNotAllowed("a SQL function's argument", pseudo, '42P13', at);
    if (statements && fn.args.some(isPolymorphic))
      throw errors.badDefinition('a polymorphic function needs its body in quotes', at);
    const utility = statements?.find((statement) => !takesParameters(statement));
    if (utility) throw errors.notInAtomicBody(utility.at);
    return fn;
  },

  validate(fn, node, context) {
    const { source, statements } = node;
    if (!source) fn.routine.queries = checkBody(fn, statements!, context);
    else if (checksBodies(context))
      underSearchPath(context.catalog, searchPathOf(fn.routine), () =>
        inBody(() => checkBody(fn, parseScript(sourceOf(node)), context), offsetOf(node)),
      );
  },
};

/** Binds the statements as far as that can be done without running any, and returns those that are queries. */
function checkBody(fn: CatalogFunction, statements: ast.Statement[], context: RoutineContext): Relation[] {
  const { routine, args, returns } = fn;
  const queries: Relation[] = [];
  if (args.some(isPolymorphic)) return queries;
  const binder = sqlBinder(context.runner, routine, { args, result: returns });
  const variables = variablesOf(binder.namespace, 'use_column', ({ column }, scope) =>
    parameterAt(binder.parameters.indexOf(column), column.type, scope),
  );
  const results = statements.filter(takesParameters).map((statement): Field[] => {
    if (statement.kind !== 'Query' || changeMadeBy(statement)) return context.runner.fieldsOf(statement, variables);
    const { scope } = binder;
    const { plan, columns, names } = bindRelation(statement, { ...scope, context: { ...scope.context, stored: true } });
    queries.push({ plan, columns });
    return columns.map(({ type }, i) => ({ name: names[i], type }));
  });
  if (returns === voidType) return queries;
  if (!hasResult(statements.at(-1))) throw errors.noFinalQuery(returns);
  if (returns !== record) resultOf(ref(new Column('row', rowTypeOf(results.at(-1)!))), returns);
  return queries;
}

/** A body without quotes finds its names where it did when it was written, so no later temporary table hides one. */
function frozenSearchPath(catalog: Catalog): string[] {
  const { searchPath } = catalog;
  return catalog.schema(TEMPORARY_SCHEMA).relations.size > 0 ? searchPath : [...searchPath, TEMPORARY_SCHEMA];
}
