// The body of a LANGUAGE sql function.
import { notSupported, SqlError } from '../../../runtime/errors.js';
import { inputsOf, type Routine } from '../../catalog/routine.js';
import { baseOf, type Field, isAnonymousRecord, record, type SqlType, voidType } from '../../types/index.js';
import { constant } from '../../ir/build.js';
import { sameType } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import { evaluate, type RoutineBody, type Site, type Step } from '../../ir/program.js';
import { isRaise, raise } from '../../ir/raise.js';
import type * as ast from '../../syntax/ast/index.js';
import { fieldsOfValue } from '../expressions/names.js';
import { bindRelation } from '../queries/query.js';
import { changeMadeBy, hasResult } from '../statement-kinds.js';
import { canCoerce, coerce } from '../typing/coerce.js';
import { attempt, BodyBinder, currentRow, limited } from './body.js';
import * as errors from './errors.js';
import { rowTypeOf, type Runner, underSearchPath } from './late.js';
import { retyped } from './values.js';

export function sqlBinder(runner: Runner, routine: Routine, site: Site): BodyBinder {
  const binder = new BodyBinder(runner, routine, site, 'use_column');
  inputsOf(routine).forEach((parameter, i) => {
    const column = binder.parameters[i];
    binder.nameParameter({ name: column.name, column, key: parameter }, parameter.name, i + 1);
  });
  return binder;
}

/** What a function gives for a row of its last statement: the one value, or the row itself. */
export function resultOf(row: Expr, type: SqlType): Expr {
  const values = fieldsOfValue(row).map(({ value }) => value);
  const [only] = values;
  const converted = (value: Expr, field: Omit<Field, 'name'>, place: string): Expr => {
    if (!canCoerce(value.type, field.type, 'assignment'))
      throw errors.resultMismatch(type, `${place} is ${value.type.name} instead of ${field.type.name}`);
    return coerce(value, field.type, 'assignment', field.modifiers);
  };
  if (!type.fields || type.base) {
    if (values.length !== 1) throw errors.resultMismatch(type, `there are ${values.length} columns instead of one`);
    return converted(only, { type }, 'the column');
  }

  const { fields } = type;
  const inner = values.length === 1 ? baseOf(only.type).fields : undefined;
  if (inner && !isAnonymousRecord(type) && canCoerce(only.type, type, 'assignment'))
    return coerce(only, type, 'assignment');
  if (inner && isAnonymousRecord(type) && !(fields.length === 1 && sameType(fields[0].type, only.type))) {
    if (inner.length !== fields.length || inner.some((field, i) => !sameType(field.type, fields[i].type)))
      return raise(errors.rowMismatch(only.type, type), type);
    return retyped(only, type);
  }
  if (values.length !== fields.length)
    throw errors.resultMismatch(type, `there are ${values.length} columns instead of ${fields.length}`);
  return { kind: 'Row', args: values.map((value, i) => converted(value, fields[i], `column ${i + 1}`)), type };
}

function bindSteps(binder: BodyBinder, statements: ast.Statement[]): Step[] {
  const { routine, site } = binder;
  const { result: type } = site;
  const last = statements.at(-1);
  if (type !== voidType && !hasResult(last)) return [evaluate(raise(errors.noFinalQuery(type), voidType))];

  const steps = statements.flatMap((statement): Step[] => {
    if (statement.kind === 'Inert') return [];
    const rows = binder.rows(statement);
    const { setup, relation } = rows;
    if (statement !== last || type === voidType)
      return rows.result ? setup : [...setup, { kind: 'Each', rows: relation, body: [] }];
    const value = binder.convert(currentRow(rows), type, (row) => resultOf(row, type));
    // A result of the wrong type is an error even where there are no rows.
    if (isRaise(value)) return [evaluate(value)];
    if (routine.returnsSet) return [...setup, { kind: 'Each', rows: relation, body: [{ kind: 'Yield', value }] }];
    return [...setup, { kind: 'Each', rows: limited(relation, 1), body: [{ kind: 'Return', value }] }];
  });
  return [...steps, { kind: 'Return', value: routine.returnsSet ? undefined : constant(null, type) }];
}

export function sqlBody(
  runner: Runner,
  routine: Routine,
  statements: () => ast.Statement[],
  searchPath: string[] | undefined,
): RoutineBody {
  const binding = <T>(site: Site, work: (binder: BodyBinder) => T): T =>
    underSearchPath(runner.catalog, site.searchPath, () => work(sqlBinder(runner, routine, site)));
  const parsed = (): ast.Statement[] | SqlError => attempt(statements);

  return {
    searchPath,
    bind: (site) =>
      binding(site, (binder) => {
        const body = parsed();
        const steps = body instanceof SqlError ? [evaluate(raise(body, voidType))] : bindSteps(binder, body);
        return { parameters: binder.parameters, steps, change: binder.change, pathInForce: binder.pathInForce };
      }),

    asQuery(site) {
      const body = parsed();
      if (body instanceof SqlError || body.length !== 1) return undefined;
      const [query] = body;
      const hasSettings = routine.settings.some(({ name }) => name !== 'search_path');
      if (query.kind !== 'Query' || changeMadeBy(query) || hasSettings) return undefined;
      if (routine.returnsSet && site.result === voidType) return undefined;
      return binding(site, (binder) => {
        const rows = binder.rows(query);
        if (rows.setup.length > 0) return undefined;
        const value = attempt(() => resultOf(currentRow(rows), site.result));
        return value instanceof SqlError
          ? undefined
          : { parameters: binder.parameters, plan: rows.relation.plan, value };
      });
    },

    inferRecord: (args) =>
      binding({ args, result: record, searchPath }, (binder) => {
        const last = statements().at(-1);
        if (last?.kind !== 'Query' || changeMadeBy(last))
          throw notSupported(`${routine.name} outside FROM, where it can have a column definition list`);
        const { columns, names } = bindRelation(last, binder.scope);
        const { fields } = columns.length === 1 ? baseOf(columns[0].type) : { fields: undefined };
        return rowTypeOf(fields ?? columns.map(({ type }, i) => ({ name: names[i], type })));
      }),
  };
}
