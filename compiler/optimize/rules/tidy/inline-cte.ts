/**
 * Puts a copy of a CTE where it is read, so that other rules can reach inside it.
 *
 * Preconditions:
 * - It is not volatile: all readers of `WITH c AS (SELECT random())` see one number.
 * - For speed only: one that is read several times is cheap to run again, is NOT MATERIALIZED, or has its readers
 *   joined on its row number, which the lag rewrite turns into one reader.
 *
 * Where PostgreSQL would have stored the rows, the copy goes under a Fence, which keeps its filters as a shield.
 *
 *   With numbered
 *     Window …               =>    Filter n > 2
 *     Filter n > 2                   Window …
 *       Read numbered
 */
import { compute, ref } from '../../../ir/build.js';
import type { Column } from '../../../ir/column.js';
import { canShare } from '../../../ir/effects.js';
import type { CteScan, Plan, Relation, With } from '../../../ir/plan.js';
import { cloneRelation } from '../../../ir/substitute.js';
import { nodesOf, partsOf, replaceNodes, subplansOf } from '../../../ir/traverse.js';
import { equatesNumbers, rowNumbersIn } from '../../analysis/numbering.js';
import { rule } from '../../rule.js';

const MOST_COPIED_NODES = 120;
const MOST_CHEAP_COPIES = 4;
const STREAMING: Plan['kind'][] = [
  'Scan',
  'CteScan',
  'SingleRow',
  'FunctionScan',
  'Filter',
  'Compute',
  'Window',
  'Fence',
  'Join',
];

function isCheap(plan: Plan): boolean {
  const nodes = nodesOf(plan);
  const tables = nodes.filter(({ kind }) => kind === 'Scan' || kind === 'CteScan');
  return tables.length <= 1 && nodes.every((node) => STREAMING.includes(node.kind) && subplansOf(node).length === 0);
}

function isJoinedOnNumber({ definition, input }: With, readers: CteScan[]): boolean {
  const numbers = rowNumbersIn(definition.plan);
  const read = readers.flatMap(({ columns }) =>
    columns.filter(({ index }) => numbers.includes(definition.columns[index])),
  );
  return equatesNumbers(
    nodesOf(input).flatMap((node) => partsOf(node).exprs),
    new Set(read.map(({ column }) => column)),
  );
}

function isWorthCopying(node: With, readers: CteScan[]): boolean {
  const { plan } = node.definition;
  if (nodesOf(plan).length * readers.length > MOST_COPIED_NODES) return false;
  return (
    node.materialized === false ||
    (readers.length <= MOST_CHEAP_COPIES && isCheap(plan)) ||
    isJoinedOnNumber(node, readers)
  );
}

/** The copy defines the reader's own columns, so that what is known of them is not lost behind new names. */
function copyFor(reader: CteScan, definition: Relation): Plan {
  const chosen = new Map<Column, Column>(
    reader.columns.map(({ column, index }) => [definition.columns[index], column]),
  );
  const { plan, columns } = cloneRelation(definition, chosen);
  const repeated = reader.columns.filter(({ column, index }) => columns[index] !== column);
  return compute(
    plan,
    repeated.map(({ column, index }) => ({ column, value: ref(columns[index]) })),
  );
}

export const inlineCte = rule('inlineCte', 'With', (node) => {
  const { handle, definition, input, materialized } = node;
  const isReader = (plan: Plan): plan is CteScan => plan.kind === 'CteScan' && plan.handle === handle;
  const readers = nodesOf(input).filter(isReader);
  if (!canShare(definition.plan) || (readers.length > 1 && !isWorthCopying(node, readers))) return undefined;

  const fenced = materialized ?? readers.length > 1;
  return replaceNodes(input, (plan) => {
    if (!isReader(plan)) return undefined;
    return fenced ? { kind: 'Fence', input: copyFor(plan, definition) } : copyFor(plan, definition);
  });
});
