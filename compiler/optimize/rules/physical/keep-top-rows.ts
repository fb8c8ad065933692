/**
 * Drops rows before a sort when so many better ones have been seen that they cannot be among the first k.
 * The sort and whatever cuts its result stay, and have only a few rows to deal with. The emitter leaves out a sort of one.
 *
 * It serves LIMIT, DISTINCT ON, and a bound on row_number() or rank(), where k counts for each partition.
 * Preconditions:
 * - Nothing between the sort and the cut drops rows or looks at later ones, as `lead(id)` beside the row number does.
 * - Nothing there is volatile: `nextval('s')` is called for the rows that OFFSET skips.
 * - k is an upper bound that is the same for all rows and cannot fail, unlike `n > 2`, `n <= id` or `n <= 10 / d`.
 *
 *   Limit 3                 Limit 3
 *     Sort value      =>      Sort value
 *                               Top 3 by value
 */
import { TOTAL } from '../../../builtins/entry.js';
import { canMove, canShare } from '../../../ir/effects.js';
import { float8, int8 } from '../../../types/index.js';
import { constant, inline } from '../../../ir/build.js';
import { type Column, overlaps } from '../../../ir/column.js';
import type { Expr } from '../../../ir/expression.js';
import type { Filter, Limit, Plan } from '../../../ir/plan.js';
import { rangeOf } from '../../../ir/range.js';
import { columnsOf, referencesOf } from '../../../ir/references.js';
import { isClosed } from '../../analysis/correlation.js';
import { fold } from '../../analysis/fold.js';
import { solveFor, totalOf } from '../../analysis/linear.js';
import { rule } from '../../rule.js';
import { replaceChild } from '../../analysis/spine.js';

// Beyond this, keeping the heaps costs about as much as sorting everything.
const MOST_KEPT = 5000;

/** Looks through nodes that pass on every row. */
function beneath(plan: Plan): Plan {
  const passes = plan.kind === 'Fence' || (plan.kind === 'Compute' && plan.items.every(({ value }) => canShare(value)));
  return passes ? beneath(plan.input) : plan;
}

function withTop(node: Plan, sort: Plan, partition: Column[], wanted: Expr, keepsTies: boolean): Plan | undefined {
  if (sort.kind !== 'Sort' || sort.input.kind === 'Top') return undefined;
  const keys = sort.keys.slice(partition.length);
  if (
    keys.length === 0 ||
    !partition.every((column) => sort.keys.slice(0, partition.length).some((key) => key.column === column))
  )
    return undefined;
  const count = fold(
    inline('at least one', '$1 === null ? Infinity : Math.max(Number($1), 1)', [wanted], float8, {
      ...TOTAL,
      strict: false,
    }),
    () => {},
  );
  if (!canShare(count) || (count.kind === 'Const' && Number(count.value) > MOST_KEPT)) return undefined;
  // A sort that is the same for every outer row is done once, unless a count taken from that row ties it to them.
  if (referencesOf(count).size > 0 && isClosed(sort)) return undefined;
  return replaceChild(node, sort, {
    ...sort,
    input: { kind: 'Top', input: sort.input, partition, keys, count, keepsTies },
  });
}

function underLimit(node: Limit): Plan | undefined {
  const { count, offset = constant(0, int8), ties } = node;
  const wanted =
    count &&
    inline('+', 'Number($1 ?? Infinity) + Number($2)', [count, offset], float8, {
      ...TOTAL,
      strict: false,
      notation: 'operator',
    });
  return wanted && withTop(node, beneath(node.input), [], wanted, ties !== undefined);
}

function underNumberTest(node: Filter): Plan | undefined {
  const window = beneath(node.input);
  if (window.kind !== 'Window') return undefined;
  const operations = window.calls.map(({ fn }) => (fn.kind === 'window' ? fn.operation : undefined));
  if (!operations.every((operation) => operation === 'row_number' || operation === 'rank')) return undefined;

  for (const predicate of node.predicates) {
    for (const [i, { column }] of window.calls.entries()) {
      const sum = solveFor(column, predicate);
      if (!sum || sum.comparison.startsWith('>')) continue;
      if (
        sum.terms.some(
          ({ value }) => !rangeOf(value) || !canMove(value) || overlaps(referencesOf(value), columnsOf(node)),
        )
      )
        continue;
      const wanted = totalOf([
        ...sum.terms,
        { sign: 1, value: constant(sum.constant - (sum.comparison === '<' ? 1 : 0), float8) },
      ]);
      return withTop(node, window.input, window.partition, wanted, operations[i] === 'rank');
    }
  }
  return undefined;
}

export const keepTopRows = rule('keepTopRows', ['Limit', 'Filter', 'Distinct'], (node) => {
  if (node.kind === 'Distinct') return withTop(node, beneath(node.input), node.keys, constant(1, int8), false);
  return node.kind === 'Limit' ? underLimit(node) : underNumberTest(node);
});
