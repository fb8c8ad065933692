// The plans and expressions that the catalog keeps, bound: views, defaults, checks, indexes and generated columns.
import type { Bound, Edge } from './family.js';
import type { Expr } from '../ir/expression.js';
import type { Relation } from '../ir/plan.js';
import { type Rewrite, rewriter } from '../ir/rewrite.js';
import type { Catalog } from './catalog.js';
import { isDomain } from './domain.js';
import { containsType, type SqlType } from '../types/index.js';
import { needsOf } from './uses.js';

/** Brings whatever has to do with `changed`, a type or a relation's row type, into line with an ALTER. */
export function rewriteStored(catalog: Catalog, changed: SqlType, rewrite: Rewrite): void {
  const { journal } = catalog;
  const { plan, expr } = rewriter(rewrite);
  const update = <K extends PropertyKey>(holder: Partial<Record<K, Expr>> | undefined, key: K): void => {
    const old = holder?.[key];
    if (holder && old && needsOf(catalog, old).concerns(changed)) journal.assign(holder, key, expr(old));
  };
  const updateQuery = (query: Relation | undefined): void => {
    if (query && needsOf(catalog, query).concerns(changed)) journal.assign(query, 'plan', plan(query.plan));
  };
  const updated = <T extends Edge>(edges: T[]): T[] =>
    edges.map((edge) => (typeof edge === 'object' && containsType(edge.type, changed) ? (expr(edge) as T) : edge));
  const updatedBound = (bound: Bound): Bound => {
    if (bound.kind === 'list') return { ...bound, values: updated(bound.values) };
    return bound.kind === 'range' ? { ...bound, from: updated(bound.from), to: updated(bound.to) } : bound;
  };

  for (const {
    view,
    materialized,
    partition,
    columns,
    checks,
    computedKeys,
    triggers = [],
  } of catalog.allRelations()) {
    updateQuery(view ?? materialized?.query);
    if (partition) journal.assign(partition, 'bound', updatedBound(partition.bound));
    for (const check of checks) update(check, 'condition');
    for (const { when } of triggers) update(when, 'condition');
    for (const key of computedKeys)
      for (const list of ['values', 'conditions'] as const) journal.assign(key, list, key[list].map(expr));
    for (const column of columns) {
      update(column, 'default');
      update(column.generated, 'value');
    }
  }
  for (const { routine } of catalog.userFunctions()) {
    for (const parameter of routine.parameters) update(parameter, 'default');
    routine.queries?.forEach(updateQuery);
  }
  for (const domain of catalog.userTypes().filter(isDomain)) {
    update(domain, 'default');
    for (const check of domain.checks) update(check, 'condition');
  }
}
