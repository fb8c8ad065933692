import type { CallSite } from '../builtins/entry.js';
import { baseOf, type Range, type SqlType } from '../types/index.js';
import type { Expr } from './expression.js';
import { memoize } from './memoize.js';

/** The limits of an integer expression. */
export function rangeOf(expr: Expr): Range | undefined {
  return baseOf(expr.type).range && integerRangeOf(expr);
}

const integerRangeOf = memoize((expr: Expr): Range => {
  const limits = baseOf(expr.type).range!;
  const { min, max } = derivedRange(expr) ?? limits;
  return { min: Math.max(min, limits.min), max: Math.min(max, limits.max) };
});

function derivedRange(expr: Expr): Range | undefined {
  if (expr.kind === 'Const')
    return expr.value === null ? undefined : { min: Number(expr.value), max: Number(expr.value) };
  if (expr.kind === 'Column') return expr.range ?? expr.column.range;
  if (expr.kind === 'Call') return resultRange(expr.fn, expr.args);
  return undefined;
}

export function resultRange(fn: { range?(args: Range[]): Range | undefined }, args: Expr[]): Range | undefined {
  return fn.range?.(args.map((arg) => rangeOf(arg) ?? { min: -Infinity, max: Infinity }));
}

export function callSite(args: Expr[], result: SqlType, spread = false): CallSite {
  return {
    args: args.map((arg) => baseOf(arg.type)),
    result: baseOf(result),
    constants: args.map((arg) => (arg.kind === 'Const' ? arg.value : undefined)),
    ranges: args.map(rangeOf),
    spread,
  };
}
