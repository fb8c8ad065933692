import { notSupported } from '../../../runtime/errors.js';
import { handleFor } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Plan, Relation } from '../../ir/plan.js';
import { outerColumnsOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { type CteBinding, nestedScope, type Scope } from '../scope.js';
import { nestedWrite, nothingReturned } from '../writes/errors.js';
import { renamed } from './from.js';
import { bindRelation } from './query.js';
import { bindRecursive } from './recursion.js';

export interface CteDefinition {
  relation: Relation;
  names: string[];
  /** How many columns come before those of SEARCH and CYCLE. As in PostgreSQL, a subquery's `*` shows only these. */
  starred?: number;
  /** Of a write without RETURNING. */
  unreadable?: boolean;
}

/** Defines around a plan those of the CTEs that it reads. */
export type Enclose = (plan: Plan) => Plan;

export type CteBinder = (cte: ast.Cte, recursive: boolean, scope: Scope, enclose: Enclose) => CteDefinition;

/** Binds `body` where the CTEs can be seen, and defines them around its plan. */
export function bindWith<T extends { plan: Plan }>(
  clause: ast.With | undefined,
  outer: Scope,
  body: (scope: Scope) => T,
): T {
  if (!clause) return body(outer);
  const { scope, enclose } = defineCtes(clause, outer, bindCte);
  const result = body(scope);
  return { ...result, plan: enclose(result.plan) };
}

/** Returns a scope in which the CTEs can be seen. */
export function defineCtes(
  clause: ast.With | undefined,
  outer: Scope,
  bind: CteBinder,
): { scope: Scope; enclose: Enclose } {
  if (!clause) return { scope: outer, enclose: (plan) => plan };
  const ctes = new Map<string, CteBinding>();
  const scope: Scope = { ...nestedScope(outer), ctes };
  // In the order of their dependencies, since under RECURSIVE a CTE is bound when another first reads it.
  const defined: { handle: Column; definition: Relation; materialized?: boolean }[] = [];
  const enclose: Enclose = (plan) =>
    defined.reduceRight(
      (input, cte): Plan => (outerColumnsOf(input).has(cte.handle) ? { kind: 'With', ...cte, input } : input),
      plan,
    );

  let allDefined = false;
  type Bound = ReturnType<CteBinding['read']> & Pick<CteDefinition, 'unreadable'>;
  const lazily = (cte: ast.Cte): ((reference?: ast.TableRef, from?: Scope) => Bound) => {
    let bound: Bound | 'underway' | undefined;
    return (reference, from) => {
      if (bound === 'underway') throw notSupported('CTEs that recur through each other', cte.at);
      if (!bound) {
        bound = 'underway';
        const { relation, names, starred, unreadable } = bind(cte, clause.recursive, scope, enclose);
        const handle = handleFor(cte.name);
        defined.push({ handle, definition: relation, materialized: cte.materialized });
        bound = { handle, columns: relation.columns.map((column, i) => column.copy(names[i])), starred, unreadable };
      }
      if (reference && bound.unreadable) throw nothingReturned(cte.name, reference.at);
      return allDefined && from?.parent === scope ? { ...bound, starred: undefined } : bound;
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
  allDefined = true;
  return { scope, enclose };
}

export function bindCte(cte: ast.Cte, recursive: boolean, scope: Scope): CteDefinition {
  const { query } = cte;
  if (query.kind !== 'Query') throw nestedWrite(query.at);
  const recursion = recursive ? bindRecursive(cte, query, scope) : undefined;
  if (recursion) return recursion;
  if (cte.search ?? cte.cycle) throw errors.badTraversal('SEARCH and CYCLE need a recursive query', cte.at);
  const relation = bindRelation(query, scope);
  return { relation, names: renamed(relation.names, cte.columns, cte.name, cte.at) };
}
