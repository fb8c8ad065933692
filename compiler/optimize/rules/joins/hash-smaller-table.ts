/**
 * Swaps the sides of a join so that the much smaller table is the one that is stored and hashed.
 *
 * Preconditions: an inner join of two plain tables whose sizes are known, as they are in the JIT. Sizes only
 * affect speed, so a prepared query stays right when they change.
 */
import type { TableDefinition } from '../../../catalog/table.js';
import { overlaps } from '../../../ir/column.js';
import type { Plan } from '../../../ir/plan.js';
import { columnsOf, outerColumnsOf } from '../../../ir/references.js';
import { type Rule, rule } from '../../rule.js';

export type RowCounts = (table: TableDefinition) => number;

const FEWEST_ROWS = 10_000;
const LEAST_RATIO = 4;
/** A guess at the share of rows that a filter keeps. */
const SELECTIVITY = 1 / 4;

export function hashSmallerTable(rowsOf: RowCounts | undefined): Rule {
  const estimate = (plan: Plan): number => {
    if (plan.kind === 'Scan') return rowsOf?.(plan.table) ?? NaN;
    if (plan.kind === 'Filter') return estimate(plan.input) * SELECTIVITY;
    return plan.kind === 'Compute' ? estimate(plan.input) : NaN;
  };
  return rule('hashSmallerTable', 'Join', (node) => {
    const { type, left, right } = node;
    if (type !== 'inner' || outerColumnsOf(left).size > 0 || overlaps(outerColumnsOf(right), columnsOf(left)))
      return undefined;
    return estimate(right) > Math.max(FEWEST_ROWS, estimate(left) * LEAST_RATIO)
      ? { ...node, left: right, right: left }
      : undefined;
  });
}
