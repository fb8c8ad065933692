import { notSupported } from '../../../runtime/errors.js';
import { handleFor } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Plan, Relation } from '../../ir/plan.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { type CteBinding, nestedScope, type Scope } from '../scope.js';
import { renamed } from './from.js';
import { bindRelation } from './query.js';
import { bindRecursive } from './recursion.js';

export interface CteDefinition {
  relation: Relation;
  names: string[];
}

/** Binds `body` where the CTEs can be seen, and defines them around its plan. */
export function bindWith<T extends { plan: Plan }>(
  clause: ast.With | undefined,
  outer: Scope,
  body: (scope: Scope) => T,
): T {
  if (!clause) return body(outer);
  const ctes = new Map<string, CteBinding>();
  const scope: Scope = { ...nestedScope(outer), ctes };
  // In the order of their dependencies, since under RECURSIVE a CTE is bound when another first reads it.
  const defined: { handle: Column; definition: Relation; materialized?: boolean }[] = [];

  const lazily = (cte: ast.Cte): (() => { handle: Column; columns: Column[] }) => {
    let bound: { handle: Column; columns: Column[] } | 'underway' | undefined;
    return () => {
      if (bound === 'underway') throw notSupported('CTEs that recur through each other', cte.at);
      if (bound) return bound;
      bound = 'underway';
      const { relation, names } = bindCte(cte, clause.recursive, scope);
      const handle = handleFor(cte.name);
      defined.push({ handle, definition: relation, materialized: cte.materialized });
      return (bound = { handle, columns: relation.columns.map((column, i) => column.copy(names[i])) });
    };
  };

  const bindings = clause.ctes.map((cte, i) => {
    if (clause.ctes.findIndex(({ name }) => name === cte.name) < i) throw errors.duplicateSource(cte.name, cte.at);
    return { name: cte.name, read: lazily(cte) };
  });
  if (clause.recursive) for (const binding of bindings) ctes.set(binding.name, binding);
  for (const binding of bindings) {
    binding.read();
    ctes.set(binding.name, binding);
  }

  const result = body(scope);
  return {
    ...result,
    plan: defined.reduceRight((input: Plan, cte): Plan => ({ kind: 'With', ...cte, input }), result.plan),
  };
}

function bindCte(cte: ast.Cte, recursive: boolean, scope: Scope): CteDefinition {
  const { query } = cte;
  if (query.kind !== 'Query') throw notSupported('INSERT, UPDATE and DELETE in WITH', query.at);
  const recursion = recursive ? bindRecursive(cte, query, scope) : undefined;
  if (recursion) return recursion;
  if (cte.search ?? cte.cycle) throw errors.badTraversal('SEARCH and CYCLE need a recursive query', cte.at);
  const relation = bindRelation(query, scope);
  return { relation, names: renamed(relation.names, cte.columns, cte.name, cte.at) };
}
