// Guesses at how long things take, in about nanoseconds.
import type { Expr } from '../../ir/expression.js';
import type { Plan, Scan } from '../../ir/plan.js';
import { hasSubquery, partsOf, someExpr } from '../../ir/traverse.js';
import type { Estimates } from './estimates.js';

export const COST = {
  /** Of reading the next row of a table. */
  scan: 1,
  /** Of reading some row that is not the next, where it is in the processor's cache and where it is not. */
  near: 4,
  far: 20,
  probe: 6,
  /** Of adding a row to a hash table. */
  store: 25,
  /** For each row of a table, a small share of building an index that many queries will use. */
  index: 0.2,
  comparison: 1.5,
  call: 20,
  subquery: 80,
};

const MOST_CACHED_ROWS = 50_000;

export function matchCost(rows: number): number {
  return rows > MOST_CACHED_ROWS ? COST.far : COST.near;
}

/** Of testing one row. */
export function testCost(estimates: Estimates, predicates: Expr[]): number {
  let [cost, reaching] = [0, 1];
  for (const predicate of predicates) {
    const calls = someExpr(predicate, (part) => part.kind === 'Call' && !part.fn.meaning);
    cost += reaching * (hasSubquery(predicate) ? COST.subquery : calls ? COST.call : COST.comparison);
    reaching *= estimates.share([predicate]);
  }
  return cost;
}

/** Of one run of a plan. */
export function runCost(estimates: Estimates, plan: Plan): number {
  const { children } = partsOf(plan);
  const below = children.reduce((cost, child) => cost + runCost(estimates, child), 0);
  const perRow = plan.kind === 'Filter' ? testCost(estimates, plan.predicates) : COST.scan;
  return below + perRow * estimates.rows(children[0] ?? plan);
}

/** Of storing a plan's rows in a hash table, and looking up `probes` keys that each match this `share` of them. */
export function hashCost(estimates: Estimates, plan: Plan, probes: number, share: number): number {
  const rows = estimates.rows(plan);
  return runCost(estimates, plan) + rows * COST.store + probes * (COST.probe + rows * share * matchCost(rows));
}

/** Of finding the same in an index of the table, and only then testing the predicates. */
export function indexCost(estimates: Estimates, scan: Scan, predicates: Expr[], probes: number, share: number): number {
  const rows = estimates.rows(scan);
  const perRow = estimates.statistics(scan.table)?.isSettled ? COST.index : COST.store;
  return rows * perRow + probes * (COST.probe + rows * share * (matchCost(rows) + testCost(estimates, predicates)));
}
