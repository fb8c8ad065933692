// What must be true of a plan after every rewrite. The tests observe the optimiser with it; the product does not.
import { ascending } from '../ir/build.js';
import type { Column } from '../ir/column.js';
import { isSortedBy } from '../ir/order.js';
import type { Plan } from '../ir/plan.js';
import { columnsOf, outerColumnsOf } from '../ir/references.js';
import { nodesOf, partsOf } from '../ir/traverse.js';
import type { Observer } from './driver.js';
import { isInRuns } from './rules/physical/group-runs.js';

/** They drop columns on purpose, and with them the keys from which an order was known. */
const PRUNING = ['pruneColumns', 'computeOnDigits'];

const namesOf = (columns: Column[]): string => columns.map(({ name }) => name).join(', ');

/** Columns that some node reads although nothing in or around the plan offers them there. */
function strayColumns(before: Plan, after: Plan): Column[] {
  const available = outerColumnsOf(before);
  const outside = [...outerColumnsOf(after)].filter((column) => !available.has(column));
  const fromRight = nodesOf(after).flatMap((node) =>
    node.kind === 'Join' ? [...outerColumnsOf(node.left)].filter((column) => columnsOf(node.right).has(column)) : [],
  );
  return [...outside, ...fromRight];
}

function hasItsOrder(node: Plan): boolean {
  if (node.kind === 'Aggregate') return !node.inRuns || isInRuns(node);
  if (node.kind !== 'Window') return true;
  const { input, partition, order } = node;
  return isSortedBy(input, [...partition.map(ascending), ...order]);
}

function checkRewrite(rule: string, before: Plan, after: Plan): string | undefined {
  const stray = strayColumns(before, after);
  if (stray.length > 0) return `reads ${namesOf(stray)} out of scope`;

  const twice = nodesOf(after).find((node) => {
    const { children, defined } = partsOf(node);
    const offered = [...children.flatMap((child) => [...columnsOf(child)]), ...defined];
    return ['Join', 'Compute', 'Window'].includes(node.kind) && new Set(offered).size < offered.length;
  });
  if (twice) return `gives a ${twice.kind} the same column twice`;
  if (PRUNING.includes(rule)) return undefined;

  const lost = [...columnsOf(before)].filter((column) => !columnsOf(after).has(column));
  if (lost.length > 0) return `loses ${namesOf(lost)}`;
  const disordered = nodesOf(before).every(hasItsOrder) ? nodesOf(after).find((node) => !hasItsOrder(node)) : undefined;
  return disordered && `leaves a ${disordered.kind} without the order that it relies on`;
}

export const planChecker: Observer = {
  rewritten(rule, before, after) {
    const fault = checkRewrite(rule, before, after);
    if (fault) throw new Error(`${rule} ${fault}`);
  },
  stopped(reason) {
    throw new Error(`the rules did not end: ${reason}`);
  },
};
