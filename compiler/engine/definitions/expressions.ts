// Binds the expressions that a definition keeps.
import { SqlError } from '../../../runtime/errors.js';
import { bindExpression } from '../../bind/expressions/index.js';
import { bindTable } from '../../bind/queries/from.js';
import { rootScope, type Scope, type Source } from '../../bind/scope.js';
import { coerceFor, freezeLiteral } from '../../bind/typing/coerce.js';
import { isDomainFailure } from '../../bind/typing/domains.js';
import type { Catalog } from '../../catalog/catalog.js';
import { rewriter } from '../../ir/rewrite.js';
import type { TableDefinition } from '../../catalog/table.js';
import type { Field } from '../../types/index.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Scan } from '../../ir/plan.js';
import { someExpr } from '../../ir/traverse.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from './errors.js';

/** Readies a plan or expression for the catalog. Its positions would point into the text of some other statement. */
export const forKeeping = rewriter({ expr: (part) => ({ ...freezeLiteral(part), at: undefined }) });

export function definitionScope(catalog: Catalog, place: string, sources: Source[] = []): Scope {
  const scope = { ...rootScope({ catalog, stored: true }, { name: place, subqueries: false }), sources };
  for (const { value } of sources.flatMap(({ fields }) => fields))
    if (value.kind === 'Column') scope.level.owned.add(value.column);
  return scope;
}

/** A scope in which `columns` stand for those of the table. */
export function rowScope(
  catalog: Catalog,
  table: TableDefinition,
  place: string,
): { scope: Scope; scan: Scan; columns: Column[] } {
  const { plan, sources } = bindTable(table, undefined);
  const scan = plan as Scan;
  return { scope: definitionScope(catalog, place, sources), scan, columns: scan.columns.map(({ column }) => column) };
}

export function bindDefault(catalog: Catalog, node: ast.Expression, { name, type, modifiers }: Field): Expr {
  try {
    const value = bindExpression(node, definitionScope(catalog, 'a default'));
    return forKeeping.expr(coerceFor(`the default of "${name}"`, value, type, modifiers));
  } catch (error) {
    throw error instanceof SqlError && error.code === '42703' ? errors.columnInDefault(error.at) : error;
  }
}

export function checkImmutable(expr: Expr, place: string, at: number): void {
  // A call that is only a domain's failure has no result to vary.
  const varies = (part: Expr): boolean =>
    part.kind === 'Call' && (part.fn.volatility ?? 'immutable') !== 'immutable' && !isDomainFailure(part);
  if (someExpr(expr, varies)) throw errors.badExpression(`${place} can call only immutable functions`, at);
}
