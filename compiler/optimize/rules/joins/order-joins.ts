/**
 * Puts inner joins in the order that the tables' sizes and statistics say is cheapest. It keeps the few cheapest ways
 * to join one item, then two, and so on. The first item is read once; the others are hashed, or found by an index.
 *
 * Preconditions:
 * - The sizes are known, as they are in the JIT. They affect only speed.
 * - Nothing is volatile, and a lateral item still follows the items that it reads.
 * - The gain is clear. Small joins keep the order that was written, and so the order of their rows.
 *
 *   FROM lines, orders, customers WHERE … AND customers.name = 'Ada'      =>      customers, orders, lines
 */
import { canShare } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import type { Join, Plan } from '../../../ir/plan.js';
import { asColumn, asEquality } from '../../../ir/predicates.js';
import { columnsOf } from '../../../ir/references.js';
import { mapChildren, mapSubplans, nodesOf } from '../../../ir/traverse.js';
import { COST, hashCost, indexCost, runCost, testCost } from '../../costs/costs.js';
import { Estimates } from '../../costs/estimates.js';
import { includes, type Items, JoinGraph, only } from '../../costs/join-graph.js';
import type { Pass } from '../../rule.js';

const LEAST_COST = 100_000;
const LEAST_GAIN = 1.25;
/** Bounds the search, which tries about this many steps. */
const MOST_STEPS = 4000;
const WIDEST = 40;

interface Order {
  items: number[];
  joined: Items;
  rows: number;
  cost: number;
}

const EMPTY: Order = { items: [], joined: 0n, rows: 1, cost: 0 };

/** Of running `item` for each of `probes` rows, and testing the conditions. */
function joinCost(estimates: Estimates, item: Plan, conditions: Expr[], probes: number): number {
  const keys = conditions.flatMap((condition) => asEquality(condition, columnsOf(item)) ?? []);
  if (keys.length === 0)
    return runCost(estimates, item) + probes * estimates.rows(item) * (COST.scan + testCost(estimates, conditions));
  const shareOf = (some: typeof keys): number =>
    estimates.shareAllEqual(some.map(({ inner, outer }) => [inner, outer]));
  const hashed = hashCost(estimates, item, probes, shareOf(keys));
  const [scan, predicates] = item.kind === 'Filter' ? [item.input, item.predicates] : [item, []];
  const plain = keys.filter(({ inner }) => asColumn(inner));
  if (scan.kind !== 'Scan' || plain.length === 0) return hashed;
  return Math.min(hashed, indexCost(estimates, scan, predicates, probes, shareOf(plain)));
}

function extended(order: Order, next: number, graph: JoinGraph, estimates: Estimates): Order {
  const item = graph.items[next];
  const conditions = graph.conditionsFor(next, order.joined);
  const isRunAfresh = order === EMPTY || graph.needs[next] !== 0n;
  const cost = isRunAfresh ? order.rows * runCost(estimates, item) : joinCost(estimates, item, conditions, order.rows);
  return {
    items: [...order.items, next],
    joined: order.joined | only(next),
    rows: Math.max(1, order.rows * estimates.rows(item) * estimates.share(conditions)),
    cost: order.cost + cost,
  };
}

function cheapestOrder(graph: JoinGraph, estimates: Estimates): Order {
  const count = graph.items.length;
  const width = Math.min(WIDEST, Math.ceil((2 * MOST_STEPS) / count ** 2));
  // The rows that an order leaves are work for the joins still to come.
  const promise = ({ cost, rows }: Order): number => cost + rows * (COST.probe + COST.far);
  let orders = [EMPTY];
  for (let size = 1; size <= count; size++) {
    const best = new Map<Items, Order>();
    for (const order of orders) {
      for (let next = 0; next < count; next++) {
        if (includes(order.joined, only(next)) || !includes(order.joined, graph.needs[next])) continue;
        const longer = extended(order, next, graph, estimates);
        if (longer.cost < (best.get(longer.joined)?.cost ?? Infinity) || !best.has(longer.joined))
          best.set(longer.joined, longer);
      }
    }
    orders = [...best.values()].sort((a, b) => promise(a) - promise(b)).slice(0, width);
  }
  return orders[0];
}

function reordered(node: Plan, estimates: Estimates): Plan {
  const graph = new JoinGraph(node);
  if (graph.needs.filter((needs) => needs === 0n).length < 2) return node;
  const written = graph.items.reduce((order, _, next) => extended(order, next, graph, estimates), EMPTY);
  if (written.cost < LEAST_COST) return node;
  const cheapest = cheapestOrder(graph, estimates);
  return cheapest.cost * LEAST_GAIN < written.cost ? graph.planIn(cheapest.items) : node;
}

const isInnerJoin = (node: Plan): boolean => node.kind === 'Join' && node.type === 'inner';

function visit(node: Plan, estimates: Estimates, isTop = true): Plan {
  const inner = mapSubplans(
    mapChildren(node, (child) => visit(child, estimates, !(isInnerJoin(node) && child === (node as Join).left))),
    (plan) => visit(plan, estimates),
  );
  return isTop && isInnerJoin(inner) && canShare(inner) ? reordered(inner, estimates) : inner;
}

export const orderJoins: Pass = {
  name: 'orderJoins',
  run({ plan }, { statistics }) {
    const nodes = nodesOf(plan);
    const isKnown = nodes.some((node) => node.kind === 'Scan' && statistics(node.table));
    return isKnown && nodes.some(isInnerJoin) ? visit(plan, new Estimates(plan, statistics)) : plan;
  },
};
