// The scope in which a statement is bound: its parameters, and inside a function its variables.
import { bindRelation, type NamedRelation } from '../bind/queries/query.js';
import { rootScope, type Scope, type Variables } from '../bind/scope.js';
import type { Catalog } from '../catalog/catalog.js';
import type { QueryPlan } from '../emit/index.js';
import type { Parameter } from '../ir/expression.js';
import type * as ast from '../syntax/ast/index.js';

let nextVariables: Variables | undefined;

/** Shows a function's variables to the one statement that `work` binds, wherever that does its binding. */
export function withVariables<T>(variables: Variables, work: () => T): T {
  nextVariables = variables;
  try {
    return work();
  } finally {
    nextVariables = undefined;
  }
}

/** Runs a binder in a scope that admits parameters, and adds the parameters that it met. */
export function withParameters<T extends object>(
  catalog: Catalog,
  bind: (scope: Scope) => T,
): T & { parameters: Parameter[] } {
  const parameters = new Map<number | string, Parameter>();
  const variables = nextVariables;
  nextVariables = undefined;
  return { ...bind(rootScope({ catalog, parameters, variables })), parameters: [...parameters.values()] };
}

export function bindStatementQuery(catalog: Catalog, query: ast.Query): QueryPlan {
  return withParameters(catalog, (scope): NamedRelation => bindRelation(query, scope));
}
