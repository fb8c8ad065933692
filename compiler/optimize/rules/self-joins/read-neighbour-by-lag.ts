/**
 * Reads the row whose number is k away from the outer row's with lag or lead, instead of searching for it.
 *
 * Preconditions:
 * - The inner rows are numbered by row_number() or an ordinal, so numbers are unique and gapless in a partition. Those
 *   of `rank()` or a stored id are not.
 * - The outer row's number comes from an equivalent, non-volatile plan, or is a neighbour's already, as in a chain.
 *   Another WHERE, `NULLS FIRST` or `ORDER BY random()` makes another numbering.
 * - Every partition key is equated with the outer row's. Without `b.g = a.g`, each partition has a match.
 * - k is one whole number for the pass, unlike in `a.rn + b.v`, `a.rn + 0.5` or `a.rn * 2`.
 *
 * The window goes directly on top of the outer numbering, beneath whatever filters, repeats or reorders its rows.
 * Only the inner numbering is replaced, by a relation of that one neighbour or none. What surrounds it stays, so
 * padding, EXISTS, counts of nothing and the other conditions all keep their meaning.
 *
 *   Join                                  Join
 *     Window n = row_number()               Window found = lead(true, 1), next = lead(entry, 1)
 *     Filter n#2 = n + 1           =>         Window n = row_number()
 *       Window n#2 = row_number()           Compute entry#2 = next
 *                                             Filter found
 *                                               One row
 */
import { lag, lead } from '../../../builtins/window.js';
import { canMove, canShare } from '../../../ir/effects.js';
import { bool, float8 } from '../../../types/index.js';
import {
  ascending,
  choose,
  compute,
  constant,
  DEFAULT_FRAME,
  filter,
  isNotNull,
  ref,
  SINGLE_ROW,
  TRUE,
} from '../../../ir/build.js';
import { Column, overlaps } from '../../../ir/column.js';
import { matchPlans } from '../../../ir/equivalence.js';
import type { Expr } from '../../../ir/expression.js';
import { rowNumbersOf } from '../../../ir/keys.js';
import { notNullOf } from '../../../ir/nullability.js';
import type { Filter, Plan, SortKey, WindowCall } from '../../../ir/plan.js';
import { asColumn, asEquality, equalMeansIdentical } from '../../../ir/predicates.js';
import { rangeOf } from '../../../ir/range.js';
import { columnsOf, referencesOf, sourceOf } from '../../../ir/references.js';
import { isFreeToRestart } from '../../../ir/set-calls.js';
import { isSmallInteger, solveFor, type Sum, totalOf } from '../../analysis/linear.js';
import { rule } from '../../rule.js';
import { type InnerRewrite, replaceChild, resolveAlias, rewriteInnerFilter } from '../../analysis/spine.js';

interface Numbering {
  numbers: Column[];
  partition: Column[];
  order: SortKey[];
}

function numberingOf(node: Plan): Numbering | undefined {
  if (node.kind === 'Window') return { numbers: rowNumbersOf(node), partition: node.partition, order: node.order };
  // A loop that can jump reads its neighbour by position, which is cheaper still.
  if (node.kind !== 'FunctionScan' || isFreeToRestart(node) || node.bounds.length > 0) return undefined;
  return { numbers: [node.ordinal], partition: [], order: [ascending(node.ordinal)] };
}

/** A value of the outer row that is NULL, or is `column` on the row `offset` places on. */
interface Origin {
  column: Column;
  offset: number;
}

function originOf(expr: Expr, outer: Plan): Origin | undefined {
  const column = resolveAlias(outer, expr);
  if (!column) return undefined;
  const source = sourceOf(outer, column);
  const call = source?.kind === 'Window' ? source.calls.find((candidate) => candidate.column === column) : undefined;
  if (source?.kind !== 'Window' || !call || !ADDED.has(call.column)) return { column, offset: 0 };
  const [value, distance] = call.args;
  if (value.kind !== 'Column' || distance.kind !== 'Const') return undefined;
  return { column: value.column, offset: (call.fn === lead ? 1 : -1) * (distance.value as number) };
}

/** The columns that this rule made, whose windows are known to sit directly on a numbering. */
const ADDED = new WeakSet<Column>();

interface Match {
  predicate: Expr;
  original: Plan;
  twins: ReadonlyMap<Column, Column>;
  offset: Sum;
  /** The outer row's own number, or a neighbour's. */
  outerNumber: Expr;
}

function matchNumber(number: Column, predicate: Expr, inner: Plan, outer: Plan): Match | undefined {
  // An overflow on the outer side is kept by evaluating that side anyway; see `guards`.
  const sum = solveFor(number, predicate, (operation) => !overlaps(referencesOf(operation), columnsOf(inner)));
  if (sum?.comparison !== '=' || !sum.terms.every(({ value }) => rangeOf(value))) return undefined;
  const [own, another] = sum.terms.filter(({ value }) => referencesOf(value).size > 0);
  const origin = own?.sign === 1 && !another ? originOf(own.value, outer) : undefined;
  const original = origin && sourceOf(outer, origin.column);
  const twins = original && matchPlans(original, inner);
  if (!twins || !numberingOf(original)?.numbers.includes(origin.column)) return undefined;
  const terms = sum.terms.filter((term) => term !== own);
  if (terms.filter(({ value }) => !isSmallInteger(value)).length > 1) return undefined;
  return {
    predicate,
    original,
    twins,
    offset: { terms, constant: sum.constant + origin.offset },
    outerNumber: own.value,
  };
}

function equatesPartition(partition: Column[], { predicates, input }: Filter, { twins }: Match, outer: Plan): boolean {
  const equalities = predicates.flatMap((predicate) => asEquality(predicate, columnsOf(input)) ?? []);
  return partition.every((key) =>
    equalities.some(
      (equality) => asColumn(equality.inner) === key && originOf(equality.outer, outer)?.column === twins.get(key),
    ),
  );
}

function shiftCall(column: Column, value: Expr, { terms, constant: places }: Sum): WindowCall {
  ADDED.add(column);
  if (terms.length === 0)
    return {
      column,
      fn: places < 0 ? lag : lead,
      args: [value, constant(Math.abs(places), float8)],
      frame: DEFAULT_FRAME,
    };
  return {
    column,
    fn: lead,
    args: [value, totalOf([...terms, { sign: 1, value: constant(places, float8) }])],
    frame: DEFAULT_FRAME,
  };
}

function rewrite(node: Filter, match: Match, outer: Plan): InnerRewrite {
  const { predicate, original, twins, offset, outerNumber } = match;
  const { partition, order } = numberingOf(original)!;
  const isSameRow = offset.terms.length === 0 && offset.constant === 0;
  const calls: WindowCall[] = [];
  const shift = (column: Column, value: Expr): Expr => {
    calls.push(shiftCall(column, value, offset));
    return ref(column);
  };

  const items = [...columnsOf(node.input)].map((column) => {
    const twin = twins.get(column)!;
    const isShared = isSameRow || (partition.includes(twin) && equalMeansIdentical(twin.type));
    return {
      column,
      value: isShared
        ? ref(twin)
        : shift(twin.copy(`${offset.constant < 0 ? 'previous' : 'next'}_${twin.name}`), ref(twin)),
    };
  });
  const exists = isSameRow ? TRUE : shift(new Column('has_neighbour', bool), TRUE);
  // The sum that named the neighbour is still evaluated, and first, so that its overflow is not hidden.
  const sum = predicate.args.find((side) => !canMove(side));
  const guards = [sum ? choose(isNotNull(sum), exists) : exists];
  if (!notNullOf(outer).has(asColumn(outerNumber)!)) guards.push(isNotNull(outerNumber));

  return {
    replacement: filter(
      compute(filter(SINGLE_ROW, guards), items),
      node.predicates.filter((other) => other !== predicate),
    ),
    outer: isSameRow
      ? outer
      : replaceChild(outer, original, { kind: 'Window', input: original, partition, order, calls }),
  };
}

function readNeighbour(node: Filter, outer: Plan): InnerRewrite | undefined {
  const numbering = numberingOf(node.input);
  if (!numbering || !canShare(node.input)) return undefined;
  for (const number of numbering.numbers) {
    for (const predicate of node.predicates) {
      const match = matchNumber(number, predicate, node.input, outer);
      const failsOnInnerSide = predicate.args.some(
        (side) => !canMove(side) && overlaps(referencesOf(side), columnsOf(node.input)),
      );
      if (match && !failsOnInnerSide && equatesPartition(numbering.partition, node, match, outer))
        return rewrite(node, match, outer);
    }
  }
  return undefined;
}

export const readNeighbourByLag = rule('readNeighbourByLag', ['Join', 'Filter', 'Compute', 'Aggregate'], (node) =>
  rewriteInnerFilter(node, readNeighbour),
);
