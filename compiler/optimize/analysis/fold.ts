// Evaluates what is constant in an expression, with the same templates that the query would run.
import { SqlError } from '../../../runtime/errors.js';
import type { SqlArray, Value } from '../../../runtime/values.js';
import { fillTemplate } from '../../builtins/entry.js';
import { applyTemplate } from '../../builtins/evaluate.js';
import { isCatalogFunction } from '../../catalog/routine.js';
import { and, constant, FALSE, not, or, TRUE } from '../../ir/build.js';
import type { Binding, Call, Const, Expr } from '../../ir/expression.js';
import { callSite } from '../../ir/range.js';
import { substitute } from '../../ir/substitute.js';
import { mapExpr } from '../../ir/traverse.js';

// A larger value is cheaper to compute when the query runs than to print in its code.
const LARGEST_MADE = 2000;

const isConst = (expr: Expr): expr is Const => expr.kind === 'Const';
const isNullConst = (expr: Expr): boolean => isConst(expr) && expr.value === null;

/** Told of an error in a constant. If it returns, the expression is left to fail when the query evaluates it. */
export type OnError = (error: SqlError) => void;

export function fold(expr: Expr, onError: OnError): Expr {
  switch (expr.kind) {
    case 'Case':
      return foldCase(expr, onError);
    case 'And':
    case 'Or':
      return foldConnective(expr, onError);
    case 'Coalesce':
      return foldCoalesce(expr, onError);
    case 'Succeeds':
      return expr;
    case 'Let': {
      const value = fold(expr.args[0], onError);
      if (isConst(value) || value.kind === 'Column')
        return fold(substitute(expr.args[1], new Map([[expr.column, value]])), onError);
      return withArgs(expr, [value, fold(expr.args[1], onError)]);
    }
    default:
      return foldOperation(
        mapExpr(expr, (arg) => fold(arg, onError)),
        onError,
      );
  }
}

function withArgs(expr: Expr, args: Expr[]): Expr {
  return args.length === expr.args.length && args.every((arg, i) => arg === expr.args[i]) ? expr : { ...expr, args };
}

function valued(expr: Expr, value: Value): Const {
  return { ...constant(value, expr.type), modifiers: expr.modifiers };
}

function foldOperation(expr: Expr, onError: OnError): Expr {
  const [first] = expr.args;
  switch (expr.kind) {
    case 'Call':
      return foldCall(expr, onError);
    case 'Not':
      if (first.kind === 'Not') return not(first);
      return isConst(first) ? valued(expr, first.value === null ? null : !first.value) : expr;
    case 'IsNull':
      return isConst(first) ? valued(expr, first.value === null) : expr;
    case 'Array':
    case 'Row':
      return expr.args.every(isConst)
        ? valued(
            expr,
            expr.args.map(({ value }) => value),
          )
        : expr;
    case 'Field':
      return isConst(first) ? valued(expr, (first.value as Value[] | null)?.[expr.index] ?? null) : expr;
    case 'MapElements':
      return isConst(first) ? foldElements(expr, first.value as SqlArray | null, onError) : expr;
    default:
      return expr;
  }
}

function foldCall(expr: Call, onError: OnError): Expr {
  const { fn, args } = expr;
  if (fn.strict !== false && args.some(isNullConst)) return valued(expr, null);
  const isBuiltIn = !fn.external && !isCatalogFunction(fn);
  if ((fn.volatility ?? 'immutable') !== 'immutable' || !isBuiltIn || !args.every(isConst)) return expr;
  try {
    const value = applyTemplate(
      fillTemplate(fn.code, callSite(args, expr.type, expr.spread)),
      args.map((arg) => arg.value),
    );
    return sizeOf(value) > LARGEST_MADE + args.reduce((size, arg) => size + sizeOf(arg.value), 0)
      ? expr
      : valued(expr, value);
  } catch (error) {
    if (!(error instanceof SqlError) || error.code === '57014') throw error;
    onError(error);
    return expr;
  }
}

function sizeOf(value: Value): number {
  return typeof value === 'string' || Array.isArray(value) || value instanceof Uint8Array ? value.length : 1;
}

function foldElements(expr: Binding, array: SqlArray | null, onError: OnError): Expr {
  if (array === null) return valued(expr, null);
  const { column } = expr;
  const results = array.map((item) =>
    fold(substitute(expr.args[1], new Map([[column, constant(item, column.type)]])), onError),
  );
  if (!results.every(isConst)) return expr;
  const mapped: SqlArray = results.map(({ value }) => value);
  if (array.shape) mapped.shape = array.shape;
  return valued(expr, mapped);
}

// The conditional forms fold their arguments in order, so that what cannot be reached raises no error.

function foldConnective(expr: Expr, onError: OnError): Expr {
  const decisive = expr.kind === 'Or';
  const kept: Expr[] = [];
  for (const arg of expr.args) {
    const folded = fold(arg, onError);
    if (isConst(folded) && folded.value === decisive) return decisive ? TRUE : FALSE;
    if (folded.kind === expr.kind) kept.push(...folded.args);
    else if (!isConst(folded) || folded.value === null) kept.push(folded);
  }
  if (kept.length > 1) return withArgs(expr, kept);
  return decisive ? or(kept) : and(kept);
}

function foldCase(expr: Expr, onError: OnError): Expr {
  const kept: Expr[] = [];
  let otherwise = expr.args.at(-1)!;
  for (let i = 0; i < expr.args.length - 1; i += 2) {
    const condition = fold(expr.args[i], onError);
    if (!isConst(condition)) kept.push(condition, fold(expr.args[i + 1], onError));
    else if (condition.value === true) {
      otherwise = expr.args[i + 1];
      break;
    }
  }
  const last = fold(otherwise, onError);
  return kept.length === 0 ? last : withArgs(expr, [...kept, last]);
}

function foldCoalesce(expr: Expr, onError: OnError): Expr {
  const kept: Expr[] = [];
  for (const arg of expr.args) {
    const folded = fold(arg, onError);
    if (isNullConst(folded)) continue;
    kept.push(folded);
    if (isConst(folded)) break;
  }
  return kept.length > 1 ? withArgs(expr, kept) : (kept[0] ?? valued(expr, null));
}
