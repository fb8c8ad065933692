// How a plan depends on the loops around it.
import { type ColumnSet, isSubset, overlaps } from '../../ir/column.js';
import type { Plan } from '../../ir/plan.js';
import { outerColumnsOf, ownReferencesOf } from '../../ir/references.js';
import { nodesOf, partsOf } from '../../ir/traverse.js';

/** Whether a plan gives the same rows for every outer row. */
export function isClosed(plan: Plan): boolean {
  const handles = nodesOf(plan).flatMap((node) => (node.kind === 'CteScan' ? [node.handle] : []));
  return isSubset(outerColumnsOf(plan), new Set(handles));
}

/** Whether `columns` decide which rows a plan has. An expression that only reads them might yet be pruned. */
export function rowsDependOn(plan: Plan, columns: ColumnSet): boolean {
  const choosesRows = plan.kind === 'FunctionScan' || plan.kind === 'Filter';
  return (
    (choosesRows && overlaps(ownReferencesOf(plan), columns)) ||
    partsOf(plan).children.some((child) => rowsDependOn(child, columns))
  );
}
