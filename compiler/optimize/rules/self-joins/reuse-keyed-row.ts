/**
 * Reads the outer row again instead of looking it up in its own table.
 *
 * Preconditions:
 * - Every column of a declared key is equated with the same column of an outer scan of that table, unlike `b.id = a.g`.
 * - Under `b.code IS NOT DISTINCT FROM a.code` the column is NOT NULL, since UNIQUE admits many NULLs.
 *
 *   Join                                Join
 *     Scan rels (id, members)    =>       Scan rels (id, members)
 *     Filter id#2 = id                    Compute members#2 = members
 *       Scan rels (id#2, members#2)         One row
 */
import { compute, filter, isNotNull, ref, SINGLE_ROW } from '../../../ir/build.js';
import type { Column } from '../../../ir/column.js';
import { canShare } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import { notNullOf } from '../../../ir/nullability.js';
import type { Filter, Plan, Scan } from '../../../ir/plan.js';
import { asColumn, asEquality } from '../../../ir/predicates.js';
import { columnsOf, sourceOf } from '../../../ir/references.js';
import { loopsPickedFrom } from '../../analysis/sinking.js';
import { rule } from '../../rule.js';
import { type InnerRewrite, onSpine, resolveAlias, rewriteInnerFilter, rowwiseInput } from '../../analysis/spine.js';

/** A predicate that equates column `index` of the inner scan with the same column of `original`. */
interface Tie {
  predicate: Expr;
  outerValue: Expr;
  original: Scan;
  index: number;
}

function columnAt({ columns }: Scan, position: number): Column | undefined {
  return columns.find(({ index }) => index === position)?.column;
}

function tieOf(predicate: Expr, scan: Scan, outer: Plan): Tie | undefined {
  const equality = asEquality(predicate, columnsOf(scan));
  const index = equality && scan.columns.find(({ column }) => column === asColumn(equality.inner))?.index;
  if (!equality || index === undefined || (equality.nullsMatch && !scan.table.columns[index].notNull)) return undefined;
  const column = resolveAlias(outer, equality.outer);
  const original = column && sourceOf(outer, column);
  if (original?.kind !== 'Scan' || original.table !== scan.table || columnAt(original, index) !== column)
    return undefined;
  return { predicate, outerValue: equality.outer, original, index };
}

/** The table that a filter tests: directly, or beneath a loop whose element it picks, which then becomes a neighbour. */
function scanUnder({ input, predicates }: Filter): Scan | undefined {
  if (input.kind === 'Scan') return input;
  let node: Plan | undefined =
    input.kind === 'Join' && loopsPickedFrom(input, predicates).length > 0 ? input : undefined;
  while (node && node.kind !== 'Scan') node = rowwiseInput(node);
  return node && canShare(input) ? node : undefined;
}

function reuse(node: Filter, outer: Plan): InnerRewrite | undefined {
  const { input, predicates } = node;
  const scan = scanUnder(node);
  if (!scan) return undefined;
  const ties = predicates.flatMap((predicate) => tieOf(predicate, scan, outer) ?? []);
  for (const { original } of ties) {
    const own = ties.filter((tie) => tie.original === original);
    const key = scan.table.keys.find(
      ({ columns, deferrable }) => !deferrable && columns.every((index) => own.some((tie) => tie.index === index)),
    );
    if (!key || !scan.columns.every(({ index }) => columnAt(original, index))) continue;
    const used = own.filter(({ index }) => key.columns.includes(index));
    const nullable = used
      .map(({ outerValue }) => outerValue)
      .filter((value) => !notNullOf(outer).has(asColumn(value)!));
    const items = scan.columns.map(({ column, index }) => ({ column, value: ref(columnAt(original, index)!) }));
    const rest = predicates.filter((predicate) => !used.some((tie) => tie.predicate === predicate));
    const row = compute(filter(SINGLE_ROW, nullable.map(isNotNull)), items);
    return { replacement: filter(onSpine(input, scan, row), rest), outer };
  }
  return undefined;
}

export const reuseKeyedRow = rule('reuseKeyedRow', ['Join', 'Filter', 'Compute', 'Aggregate'], (node) =>
  rewriteInnerFilter(node, reuse),
);
