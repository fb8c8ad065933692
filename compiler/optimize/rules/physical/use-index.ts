/**
 * Finds a table's rows through an index instead of scanning or hashing them: by equal keys, between bounds, or in order.
 * The index is built when first wanted and kept with the table's columns.
 *
 * Preconditions:
 * - The search depends on an outer row, so that the table would be read again and again. Otherwise the schema must
 *   declare an index, and the table be one that the JIT holds and that is seldom written.
 * - What is searched for cannot fail, unless nothing is tested before it.
 * - Rows still come in the table's order, unless a Sort is taken away or nothing can tell.
 *
 *   Limit 1                                              Limit 1
 *     Sort since DESC                            =>        Index lookup product = p AND since <= t, by since DESC
 *       Filter product = p AND since <= t                    Scan prices
 *         Scan prices
 */
import { countRows } from '../../../builtins/general.js';
import { ascending, constant, filter } from '../../../ir/build.js';
import { canKeep } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import { isKeyedTable } from '../../../ir/fixed-key.js';
import type { Aggregate, Lookup, LookupKey, Plan, Scan, Sort, SortKey } from '../../../ir/plan.js';
import { asColumn, asEquality } from '../../../ir/predicates.js';
import { columnsOf, outerColumnsOf, referencesOf } from '../../../ir/references.js';
import { nodesOf } from '../../../ir/traverse.js';
import { int8 } from '../../../types/index.js';
import { boundsAmong, isDeclared, isSeekable, keysAmong, type Search } from '../../analysis/access.js';
import { partition } from '../../analysis/inlining.js';
import { hashCost, indexCost, matchCost, runCost } from '../../costs/costs.js';
import { Estimates } from '../../costs/estimates.js';
import { type Demand, mapWithRuns } from '../../costs/runs.js';
import type { Pass } from '../../rule.js';

/** One more key makes each search slower, which pays only while it would find more rows than this. */
const FEW_MATCHES = 8;
const CALLS_OF_A_FUNCTION = 1000;

/** A table, and the tests of its rows. */
interface Read {
  scan: Scan;
  predicates: Expr[];
}

function asRead(plan: Plan): Read | undefined {
  const [scan, predicates] = plan.kind === 'Filter' ? [plan.input, plan.predicates] : [plan, []];
  return scan.kind === 'Scan' && !isKeyedTable(scan.table) && canKeep(plan) ? { scan, predicates } : undefined;
}

function lookupOf({ scan, predicates }: Read, used: Search<unknown>[], parts: Partial<Lookup>): Plan {
  const rest = predicates.filter((predicate) => !used.some((search) => search.predicate === predicate));
  return filter({ kind: 'Lookup', input: scan, keys: [], indexed: true, ...parts }, rest);
}

const usesOf = <T>(searches: Search<T>[]): T[] => searches.map(({ use }) => use);

class Planner {
  constructor(private readonly estimates: Estimates) {}

  readonly visit = (node: Plan, demand: Demand): Plan => {
    const chosen = node.kind === 'Lookup' ? undefined : this.choose(node, demand);
    return mapWithRuns(chosen ?? node, demand, this.estimates, this.visit);
  };

  private choose(node: Plan, demand: Demand): Plan | undefined {
    if (node.kind === 'Filter') return this.search(node, demand);
    if (node.kind === 'Sort') return this.inOrder(node, undefined);
    if (node.kind === 'Aggregate') return this.aggregate(node, demand);
    if (node.kind !== 'Limit' || !node.count) return undefined;
    const input = this.firstRows(node.input, this.estimates.rows(node));
    return input && { ...node, input };
  }

  private isSettled({ table }: Scan): boolean {
    return this.estimates.statistics(table)?.isSettled === true;
  }

  /** The most telling keys, until they leave only a few rows. */
  private keysOf({ scan, predicates }: Read): Search<LookupKey>[] {
    const { estimates } = this;
    const all = keysAmong(predicates, scan);
    if (!this.isSettled(scan)) return all.filter(({ varies }) => varies);
    let matches = estimates.rows(scan);
    return all
      .filter(({ varies, column }) => varies || isDeclared(scan, [column]))
      .sort((a, b) => estimates.distinctIn(b.column) - estimates.distinctIn(a.column))
      .filter(({ column }, i) => {
        const isNeeded = i === 0 || matches > FEW_MATCHES;
        matches /= estimates.distinctIn(column);
        return isNeeded;
      });
  }

  private search(node: Plan, { runs, anyOrder }: Demand): Plan | undefined {
    const read = asRead(node);
    if (!read) return undefined;
    const keys = this.keysOf(read);
    const bounds = this.boundsOf(read, keys, anyOrder === true);
    const used = [...keys, ...bounds];
    if (used.length === 0 || !this.pays(read, used, runs)) return undefined;
    const ranged = bounds.length > 0 && { order: [ascending(bounds[0].column)], bounds: usesOf(bounds) };
    return lookupOf(read, used, { keys: usesOf(keys), ...ranged, inTableOrder: ranged && !anyOrder });
  }

  /** Putting the rows back in the table's order takes a sort, so the bounds must leave few: there is one on each side. */
  private boundsOf({ scan, predicates }: Read, keys: Search<LookupKey>[], anyOrder: boolean) {
    const matches = this.estimates.rows(scan) * this.estimates.share(keys.map(({ predicate }) => predicate));
    if (matches <= FEW_MATCHES * FEW_MATCHES && (keys.length > 0 || this.isSettled(scan))) return [];
    const usable = boundsAmong(predicates, scan).filter(
      ({ varies, column }) => varies || (this.isSettled(scan) && isDeclared(scan, [column])),
    );
    const byColumn = usable.map(({ column }) => usable.filter((bound) => bound.column === column));
    const isClosedOff = (bounds: typeof usable): boolean => new Set(bounds.map(({ use }) => use.isUpper)).size === 2;
    const isOnlyTest = (bounds: typeof usable): boolean =>
      anyOrder && keys.length + bounds.length === predicates.length;
    return byColumn.find(isClosedOff) ?? byColumn.find(isOnlyTest) ?? [];
  }

  /** Whether the index beats what `hashRepeatedRead` would make of the filter. */
  private pays({ scan, predicates }: Read, used: Search<unknown>[], runs: number): boolean {
    const { estimates } = this;
    const [searched, rest] = partition(predicates, (predicate) => used.some((each) => each.predicate === predicate));
    const isOwn = (predicate: Expr): boolean => [...referencesOf(predicate)].every((c) => columnsOf(scan).has(c));
    const hashable = predicates.filter((predicate) => !isOwn(predicate) && asEquality(predicate, columnsOf(scan)));
    if (!this.isSettled(scan)) return !rest.some((predicate) => isOwn(predicate) || hashable.includes(predicate));

    const stored = filter(scan, predicates.filter(isOwn));
    const otherwise = used.some(({ varies }) => varies)
      ? hashCost(estimates, stored, runs, estimates.share(hashable))
      : runCost(estimates, stored);
    return indexCost(estimates, scan, rest, runs, estimates.share(searched)) < otherwise;
  }

  private firstRows(plan: Plan, wanted: number): Plan | undefined {
    if (plan.kind === 'Sort') return this.inOrder(plan, wanted);
    const input = plan.kind === 'Compute' && canKeep(plan) ? this.firstRows(plan.input, wanted) : undefined;
    return input && ({ ...plan, input } as Plan);
  }

  /** The rows of a Sort without sorting. `wanted` is about how many of them are read, if not all. */
  private inOrder({ input, keys: order }: Sort, wanted: number | undefined): Plan | undefined {
    if (input.kind === 'Compute') {
      const inner = canKeep(input) && this.inOrder({ kind: 'Sort', input: input.input, keys: order }, wanted);
      return inner ? { ...input, input: inner } : undefined;
    }
    const read = asRead(input);
    if (!read || !order.every(({ column }) => columnsOf(read.scan).has(column))) return undefined;
    const keys = this.keysOf(read);
    const bounds = boundsAmong(read.predicates, read.scan).filter(({ column }) => column === order[0].column);
    const used = [...keys, ...bounds];
    if (!this.paysInOrder(read, used, order, wanted)) return undefined;
    return lookupOf(read, used, { keys: usesOf(keys), order, bounds: usesOf(bounds) });
  }

  private paysInOrder({ scan, predicates }: Read, used: Search<unknown>[], order: SortKey[], wanted?: number): boolean {
    const { estimates } = this;
    const rest = predicates.filter((predicate) => !used.some((each) => each.predicate === predicate));
    const isCorrelated = (predicate: Expr): boolean =>
      [...referencesOf(predicate)].some((c) => !columnsOf(scan).has(c));
    if (rest.some((predicate) => isCorrelated(predicate) && asEquality(predicate, columnsOf(scan)))) return false;
    if (used.some(({ varies }) => varies)) return wanted !== undefined;

    // With a LIMIT, keys after the first only break ties.
    const leading = order.slice(0, wanted === undefined ? undefined : 1).map(({ column }) => column);
    if (!this.isSettled(scan) || !isDeclared(scan, leading)) return false;
    if (rest.length === 0) return true;
    const visited = (wanted ?? Infinity) / estimates.share(rest);
    return visited * matchCost(estimates.rows(scan)) < runCost(estimates, filter(scan, predicates));
  }

  /** A lone `min` or `max` needs only the first row in order, and a lone `count(*)` no order at all. */
  private aggregate(node: Aggregate, demand: Demand): Plan | undefined {
    const [call, another] = node.calls;
    if (node.keys.length > 0 || !call || another || call.filter) return undefined;
    if (call.fn === countRows) {
      const input = this.search(node.input, { ...demand, anyOrder: true });
      return input && { ...node, input };
    }
    const column = call.fn.picks && asColumn(call.args[0]);
    const read = asRead(node.input);
    if (!column || !read || !isSeekable(column)) return undefined;
    const keys = [{ column, descending: call.fn.picks === 'greatest', nullsFirst: false }];
    const sorted = this.inOrder({ kind: 'Sort', input: node.input, keys }, 1);
    return sorted && { ...node, input: { kind: 'Limit', input: sorted, count: constant(1, int8) } };
  }
}

export const useIndex: Pass = {
  name: 'useIndex',
  run({ plan }, { statistics, repeated }) {
    if (!nodesOf(plan).some(({ kind }) => kind === 'Scan')) return plan;
    const runs = repeated && outerColumnsOf(plan).size > 0 ? CALLS_OF_A_FUNCTION : 1;
    return new Planner(new Estimates(plan, statistics)).visit(plan, { runs });
  },
};
