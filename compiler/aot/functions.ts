// The functions that a file creates, as exports.
import { SqlError } from '../../runtime/errors.js';
import type { FunctionShape } from '../../runtime/exported-function.js';
import { bindRelation } from '../bind/queries/query.js';
import { requireFunction } from '../bind/routines/lookup.js';
import { rootScope } from '../bind/scope.js';
import { conform } from '../bind/typing/domains.js';
import { isPolymorphic } from '../bind/typing/polymorphism.js';
import type { Catalog } from '../catalog/catalog.js';
import { type CatalogFunction, describeFunction, inputsOf, outputsOf } from '../catalog/routine.js';
import { any, baseOf, bool, record, type SqlType } from '../types/index.js';
import type { QueryPlan } from '../emit/index.js';
import { choose } from '../ir/build.js';
import type { Expr, Parameter } from '../ir/expression.js';
import type * as ast from '../syntax/ast/index.js';
import { queryOf, selectOf } from '../syntax/build/nodes.js';
import type { Annotation } from './annotations.js';

export interface DeclaredFunction {
  fn: CatalogFunction;
  at: number;
  annotation?: Annotation;
}

/** The entry that a CREATE FUNCTION has just made or replaced. */
export function createdBy({ name, parameters }: ast.CreateFunction, catalog: Catalog): CatalogFunction {
  const parts = [catalog.creationSchema(name.parts, false).name, name.parts.at(-1)!];
  return requireFunction({ parts, parameters, at: name.at }, catalog) as CatalogFunction;
}

/** Generated code needs to know every type, and only a call in SQL would decide these. */
function hasOpenTypes({ args, returns }: CatalogFunction): boolean {
  return [...args, returns].some((type) => isPolymorphic(type) || type === any || type === record);
}

const asIdentifier = (words: string[]): string =>
  words
    .join('_')
    .replace(/[^\p{ID_Continue}$]/gu, '_')
    .replace(/^(?![\p{ID_Start}_$])/u, '_');

/** `audit_area_integer_text_array` */
function longName({ name, args, routine }: CatalogFunction): string {
  const types = args.map((type) => type.name.replace('[]', ' array'));
  return asIdentifier([...(routine.schema === 'public' ? [] : [routine.schema]), name, ...types]);
}

/** Those that can be exported, by name. `taken` holds the names of the queries. */
export function nameFunctions(
  declared: DeclaredFunction[],
  taken: string[],
  catalog: Catalog,
): Map<string, DeclaredFunction> {
  const exportable = declared.filter(({ fn, annotation }) => {
    if (annotation && hasOpenTypes(fn)) {
      throw new SqlError('42P18', `${describeFunction(fn)} cannot be exported, since only a call decides its types`, {
        at: annotation.at,
        hint: 'Export a query, or another function, that calls it.',
      });
    }
    return !hasOpenTypes(fn) && catalog.schemas.get(fn.routine.schema)?.functions.get(fn.name)?.includes(fn);
  });
  const shortName = ({ fn, annotation }: DeclaredFunction): string => annotation?.name ?? asIdentifier([fn.name]);
  const claims = [...taken, ...exportable.map(shortName)];

  const named = new Map<string, DeclaredFunction>();
  for (const entry of exportable) {
    const isShared = claims.filter((claim) => claim === shortName(entry)).length > 1;
    const name = isShared && !entry.annotation ? longName(entry.fn) : shortName(entry);
    if (named.has(name) || taken.includes(name)) {
      throw new SqlError('42710', `two exports would be named "${name}"`, {
        at: entry.at,
        hint: 'Put "-- name: otherName" above this function.',
      });
    }
    named.set(name, entry);
  }
  return named;
}

export function shapeOf(fn: CatalogFunction): FunctionShape {
  const { routine, returns, name } = fn;
  const hasColumns = baseOf(returns).fields || outputsOf(routine).some(({ mode }) => mode === 'table');
  const required = inputsOf(routine).filter((input) => !input.default).length;
  return { name, arity: fn.args.length, required, ...(routine.returnsSet && !hasColumns && { bare: true }) };
}

/** `SELECT f(…)` or `SELECT * FROM f(…)`, with the parameters that `defineFunction` passes. */
export function bindExportedCall({ fn, at }: DeclaredFunction, catalog: Catalog): QueryPlan {
  const parameters: Parameter[] = [];
  const parameter = (key: number, type: SqlType): Expr => {
    parameters.push({ key, type });
    return { kind: 'Param', parameter: parameters.at(-1)!, type, args: [] };
  };
  const fields = inputsOf(fn.routine).map(({ type, default: otherwise }, i) => {
    const given = conform(parameter(i + 1, type));
    const value = otherwise ? choose(parameter(fn.args.length + i + 1, bool), given, otherwise) : given;
    return { name: `$${i + 1}`, value };
  });

  const args = fields.map(({ name }): ast.Expression => ({ kind: 'ColumnRef', at, parts: [name] }));
  const call: ast.Call = { kind: 'Call', at, name: [fn.routine.schema, fn.name], args, variadic: fn.variadic };
  const table: ast.FunctionTable = { kind: 'FunctionTable', at, calls: [{ call }], rowsFrom: false, ordinality: false };
  const select = fn.routine.returnsSet
    ? selectOf([{ kind: 'Star', at, qualifier: [] }], [table], at)
    : selectOf([call], [], at);
  const scope = { ...rootScope({ catalog }), sources: [{ fields, offersColumns: true }] };
  return { ...bindRelation(queryOf(select), scope), parameters };
}
