// Integer expressions as sums, so that `b.n - 1 = a.n` and `1 + a.n = b.n` are the same thing.
import { type Comparison, type ScalarFunction, TOTAL } from '../../builtins/entry.js';
import { MAX_ROWS } from '../../builtins/general.js';
import { builtinOperators } from '../../builtins/index.js';
import { canMoveOperation, canShare } from '../../ir/effects.js';
import { float8, int8 } from '../../types/index.js';
import { call, constant, inline } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { rangeOf } from '../../ir/range.js';
import { referencesOf } from '../../ir/references.js';

export interface Term {
  sign: number;
  value: Expr;
}

export interface Sum {
  terms: Term[];
  constant: number;
}

/** Small enough that a few of them add up exactly in a double. */
export function isSmallInteger(expr: Expr): boolean {
  const range = rangeOf(expr);
  return range !== undefined && Math.max(-range.min, range.max) <= 2 * MAX_ROWS;
}

/** A NULL has its type's range too, but is no number. */
export function smallConstantOf(expr: Expr): number | undefined {
  return expr.kind === 'Const' && expr.value !== null && isSmallInteger(expr) ? Number(expr.value) : undefined;
}

const OPERAND_SIGNS: Record<string, number[] | undefined> = {
  add: [1, 1],
  subtract: [1, -1],
  negate: [-1],
  'same value': [1],
  'same number': [1],
};

/** An operation that could overflow stays whole unless `opens` says otherwise: taking it apart would hide the error. */
export function sumOf(terms: Term[], opens: (operation: Expr) => boolean = () => false): Sum {
  const sum: Sum = { terms: [], constant: 0 };
  const add = ({ sign, value }: Term): void => {
    const signs = value.kind === 'Call' ? OPERAND_SIGNS[value.fn.meaning ?? ''] : undefined;
    const known = smallConstantOf(value);
    if (known !== undefined) sum.constant += sign * known;
    else if (
      signs &&
      value.args.every(rangeOf) &&
      (opens(value) || (canMoveOperation(value) && value.args.every(isSmallInteger)))
    ) {
      value.args.forEach((arg, i) => add({ sign: sign * signs[i], value: arg }));
    } else sum.terms.push({ sign, value });
  };
  terms.forEach(add);
  return sum;
}

const MIRRORED: Record<string, Comparison | undefined> = { '=': '=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

/** Rearranges a comparison to read `column <comparison> sum`, where the sum does not involve the column. */
export function solveFor(
  column: Column,
  predicate: Expr,
  opens?: (operation: Expr) => boolean,
): (Sum & { comparison: Comparison }) | undefined {
  if (predicate.kind !== 'Call' || !referencesOf(predicate).has(column) || !canShare(predicate)) return undefined;
  const mirrored = MIRRORED[predicate.fn.meaning ?? ''];
  if (!mirrored) return undefined;

  const difference = sumOf(
    [
      { sign: 1, value: predicate.args[0] },
      { sign: -1, value: predicate.args[1] },
    ],
    opens,
  );
  const [own, again] = difference.terms.filter(({ value }) => referencesOf(value).has(column));
  if (again || own.value.kind !== 'Column') return undefined;
  return {
    comparison: own.sign > 0 ? MIRRORED[mirrored]! : mirrored,
    terms: difference.terms
      .filter((term) => term !== own)
      .map(({ sign, value }) => ({ sign: -own.sign * sign, value })),
    constant: 0 - own.sign * difference.constant,
  };
}

/** The total of integer terms as a double. At most one may be large, and then it is far from any ordinal. */
export function totalOf(terms: Term[]): Expr {
  const [first, ...rest] = terms[0]?.sign > 0 ? terms : [{ sign: 1, value: constant(0, float8) }, ...terms];
  return rest.reduce((total, { sign, value }) => {
    const symbol = sign > 0 ? '+' : '-';
    return inline(symbol, `Number($1) ${symbol} Number($2)`, [total, value], float8, {
      ...TOTAL,
      notation: 'operator',
    });
  }, first.value);
}

/** One of the built-in operators of bigint. It serves the smaller integers too. */
export function bigintCall(symbol: string, args: Expr[]): Expr {
  const isFor = (fn: ScalarFunction): boolean =>
    fn.args.length === args.length && fn.args.every((type) => type === int8);
  return call(builtinOperators(symbol).find(isFor)!, args);
}

export function bigintOperator(symbol: string, left: Expr, right: number): Expr {
  return bigintCall(symbol, [left, constant(right, int8)]);
}
