/**
 * Turns tests of an ordinal into the bounds and stride of its loop.
 *
 * Preconditions:
 * - The test is a whole predicate, unlike `n <= 2 OR x = 9`.
 * - What it compares the ordinal with is fixed for one call, unlike `n < x` or `n <= nextval('s')`.
 * - The bound is exact in a double: `n + b <= a` of two bigints is left alone.
 * - A bound that can fail comes first: in `x > 100 AND n <= 10 / k` it is guarded. It is evaluated only if a row would
 *   have been tested.
 * - A loop takes one stride or list. One that cannot jump takes only upper bounds, to stop early.
 *
 * A bound may be loose, as in `n < 2.5`, and then the predicate stays to decide.
 *
 *   Filter n <= 2 AND n % 2 = 1      =>      Loop unnest(xs) over n <= 2 AND n = 1 modulo 2
 *     Loop unnest(xs)
 */
import { TOTAL } from '../../../builtins/entry.js';
import { canMove, canShare } from '../../../ir/effects.js';
import { baseOf, float8 } from '../../../types/index.js';
import { constant, filter, inline, ref } from '../../../ir/build.js';
import { type Column, overlaps } from '../../../ir/column.js';
import { sameExpr } from '../../../ir/equivalence.js';
import type { Expr } from '../../../ir/expression.js';
import type { FunctionScan, OrdinalBound } from '../../../ir/plan.js';
import { asColumn } from '../../../ir/predicates.js';
import { rangeOf } from '../../../ir/range.js';
import { columnsOf, referencesOf } from '../../../ir/references.js';
import { canJump, isFreeToRestart } from '../../../ir/set-calls.js';
import { substitute } from '../../../ir/substitute.js';
import { approximate } from '../../analysis/approximate.js';
import { isClosed } from '../../analysis/correlation.js';
import { fold } from '../../analysis/fold.js';
import { bigintOperator, isSmallInteger, smallConstantOf, solveFor, sumOf, totalOf } from '../../analysis/linear.js';
import { rule } from '../../rule.js';

/** `exact` bounds keep just the rows that the predicate would. */
interface Reading {
  bounds: OrdinalBound[];
  exact: boolean;
}

function readComparison(predicate: Expr, ordinal: Column): Reading | undefined {
  const sum = solveFor(ordinal, predicate);
  if (!sum || sum.terms.filter(({ value }) => !isSmallInteger(value)).length > 1) return undefined;
  const { comparison, terms, constant: shift } = sum;
  const kind = comparison === '=' ? 'at' : comparison.startsWith('<') ? 'to' : 'from';

  if (terms.every(({ value }) => rangeOf(value))) {
    const limit = shift + (comparison === '<' ? -1 : comparison === '>' ? 1 : 0);
    return {
      bounds: [
        terms.length === 0
          ? { kind, value: constant(limit, float8), shift: 0 }
          : { kind, value: totalOf(terms), shift: limit },
      ],
      exact: true,
    };
  }
  if (terms.length > 1 || terms[0].sign < 0) return undefined;
  const kinds = kind === 'at' ? (['from', 'to'] as const) : ([kind] as const);
  return {
    bounds: kinds.map((side) => ({
      kind: side,
      value: rounded(terms[0].value, side === 'to' ? 'floor' : 'ceil'),
      shift,
    })),
    exact: false,
  };
}

function rounded(value: Expr, direction: 'floor' | 'ceil'): Expr {
  // Folded now, so that it is recognised when the predicate, which stays, is read again.
  return fold(inline(direction, `Math.${direction}($1)`, [approximate(value)], float8, TOTAL), () => {});
}

function readStride(predicate: Expr, ordinal: Column): Reading | undefined {
  if (predicate.kind !== 'Call' || predicate.fn.meaning !== '=') return undefined;
  const [remainder, value] = referencesOf(predicate.args[0]).has(ordinal)
    ? predicate.args
    : predicate.args.toReversed();
  if (remainder.kind !== 'Call' || remainder.fn.meaning !== 'remainder') return undefined;
  const [dividend, step] = remainder.args;
  const { terms, constant: added } = sumOf([{ sign: 1, value: dividend }]);
  if (
    terms.length !== 1 ||
    terms[0].sign < 0 ||
    asColumn(terms[0].value) !== ordinal ||
    !isSmallInteger(step) ||
    !isSmallInteger(value)
  )
    return undefined;

  // A remainder takes the dividend's sign, so not every ordinal in step with it passes.
  const [divisors, wanted] = [rangeOf(step)!, rangeOf(value)!];
  const smallestStep = Math.max(divisors.min, -divisors.max);
  const exact = wanted.min >= 0 && (wanted.max === 0 || (added >= -1 && wanted.max < smallestStep));
  return { bounds: [{ kind: 'stride', value, shift: 0 - added, step }], exact };
}

function readList(predicate: Expr, ordinal: Column): Reading | undefined {
  if (predicate.kind !== 'AnyElement' || !baseOf(predicate.column.type).range) return undefined;
  const [value, test] = predicate.args;
  const isMembership =
    test.kind === 'Call' &&
    test.fn.meaning === '=' &&
    asColumn(test.args[0]) === ordinal &&
    asColumn(test.args[1]) === predicate.column;
  return isMembership ? { bounds: [{ kind: 'among', value }], exact: true } : undefined;
}

const operandsOf = (bound: OrdinalBound): Expr[] =>
  bound.kind === 'stride' ? [bound.value, bound.step] : [bound.value];
const skips = ({ kind }: OrdinalBound): boolean => kind === 'stride' || kind === 'among';

function canFail(bound: OrdinalBound): boolean {
  const divisors = bound.kind === 'stride' ? rangeOf(bound.step) : undefined;
  return (
    operandsOf(bound).some((operand) => !canMove(operand)) ||
    (divisors !== undefined && divisors.min <= 0 && divisors.max >= 0)
  );
}

function isSameBound(left: OrdinalBound, right: OrdinalBound): boolean {
  return (
    left.kind === right.kind &&
    sameExpr(left.value, right.value) &&
    ('shift' in left && left.shift) === ('shift' in right && right.shift)
  );
}

/** The value of a series that counts up by one is its ordinal and a constant, so a test of it is a test of the ordinal. */
function inTermsOfOrdinal(predicate: Expr, { calls: [series, another], ordinal }: FunctionScan): Expr {
  const start = series.fn.counts && !another ? smallConstantOf(series.args[0]) : undefined;
  if (start === undefined) return predicate;
  const value = bigintOperator('+', ref(ordinal), start - 1);
  return substitute(predicate, new Map(series.columns.map(({ column }) => [column, value])));
}

function usableReading(written: Expr, scan: FunctionScan, isFirst: boolean): Reading | undefined {
  const predicate = inTermsOfOrdinal(written, scan);
  const reading =
    readComparison(predicate, scan.ordinal) ?? readStride(predicate, scan.ordinal) ?? readList(predicate, scan.ordinal);
  if (!reading || !canShare(predicate)) return undefined;
  const { bounds } = reading;
  if (bounds.flatMap(operandsOf).some((operand) => overlaps(referencesOf(operand), columnsOf(scan)))) return undefined;
  // A costly call that is the same for every outer row is better made once and hashed.
  const isPickedByOuterRow = bounds.some(({ kind, value }) => kind === 'at' && referencesOf(value).size > 0);
  if (isPickedByOuterRow && !isFreeToRestart(scan) && isClosed(scan)) return undefined;
  if (bounds.some(canFail) && !(isFirst && canJump(scan))) return undefined;
  if (canJump(scan)) return bounds.some(skips) && scan.bounds.some(skips) ? undefined : reading;

  const upper = bounds.flatMap((bound): OrdinalBound[] =>
    bound.kind === 'to' || bound.kind === 'at' ? [{ ...bound, kind: 'to' }] : [],
  );
  return { bounds: upper, exact: reading.exact && bounds[0].kind === 'to' };
}

export const boundLoopByOrdinal = rule('boundLoopByOrdinal', 'Filter', ({ input, predicates }) => {
  if (input.kind !== 'FunctionScan') return undefined;
  for (const [i, predicate] of predicates.entries()) {
    const reading = usableReading(predicate, input, i === 0);
    const added = reading?.bounds.filter((bound) => !input.bounds.some((other) => isSameBound(bound, other))) ?? [];
    if (added.length === 0) continue;
    return filter(
      { ...input, bounds: [...input.bounds, ...added] },
      reading!.exact ? predicates.toSpliced(i, 1) : predicates,
    );
  }
  return undefined;
});
