import type { Meaning } from '../../builtins/entry.js';
import { canKeep, canMove } from '../../ir/effects.js';
import { baseOf } from '../../types/index.js';
import type { Const, Expr } from '../../ir/expression.js';
import { isNeverNull } from '../../ir/nullability.js';
import { referencesOf } from '../../ir/references.js';
import { FALSE } from '../code/logic.js';
import { js } from '../code/quote.js';
import { constantCode } from '../values/constants.js';
import type { Emitter } from '../emitter/index.js';
import { boxed, extend, nullable, nullValue, present, type Row, type ValueCode, valueOf } from '../values/value.js';
import { emitAnyElement, emitField, emitMapElements, emitSubscript } from './collections.js';
import { emitCall, emitSame } from './calls.js';
import { emitCase, emitCoalesce, emitSucceeds } from './conditionals.js';
import { emitConnective, emitNot } from './logic.js';
import { emitSubquery } from './subqueries.js';

/** Writes whatever statements an expression needs, and returns the means to read its value. */
export function emitExpr(out: Emitter, expr: Expr, row: Row): ValueCode {
  const isKept = isWorthKeeping(expr) && out.frames.isInvariant(referencesOf(expr), row);
  return out.locatedAt(expr.at, () => (isKept ? emitKept : dispatch)(out, expr, row));
}

/** As emitExpr, but the value is cheap to repeat. */
export function emitHeld(out: Emitter, expr: Expr, row: Row, hint = hintFor(expr)): ValueCode {
  return out.hold(emitExpr(out, expr, row), hint, baseOf(expr.type).layout);
}

const RESULT_NAMES: Partial<Record<Meaning, string>> = {
  add: 'sum',
  subtract: 'difference',
  multiply: 'product',
  divide: 'quotient',
  remainder: 'remainder',
  negate: 'negated',
};

/** What to call the value: after its function, or after the column that it comes from. */
export function hintFor(expr: Expr): string {
  if (expr.kind === 'Column') return expr.column.name;
  const [column] = referencesOf(expr);
  if (expr.kind !== 'Call') return `${column?.name ?? ''} value`;
  const { notation, name, meaning } = expr.fn;
  if (notation === 'function') return `${name} ${column?.name ?? 'result'}`;
  if (notation === 'cast') return `${column?.name ?? ''} as ${expr.type.catalogName}`;
  return `${column?.name ?? ''} ${(meaning && RESULT_NAMES[meaning]) ?? 'value'}`;
}

export function mayBeNull(expr: Expr, row: Row): boolean {
  return !isNeverNull(
    expr,
    new Set([...referencesOf(expr)].filter((column) => row.has(column) && !valueOf(row, column).isNull)),
  );
}

function dispatch(out: Emitter, expr: Expr, row: Row): ValueCode {
  switch (expr.kind) {
    case 'Const':
      return emitConst(out, expr);
    case 'Column':
      return valueOf(row, expr.column);
    case 'Param':
      return nullable(out.parameter(expr.parameter));
    case 'Call':
      return emitCall(out, expr, row);
    case 'Same':
      return emitSame(out, expr, row);
    case 'And':
    case 'Or':
      return emitConnective(out, expr, row);
    case 'Not':
      return emitNot(out, expr, row);
    case 'IsNull':
      return present(emitExpr(out, expr.args[0], row).isNull ?? FALSE, false);
    case 'Case':
      return emitCase(out, expr, row);
    case 'Coalesce':
      return emitCoalesce(out, expr, row);
    case 'Succeeds':
      return emitSucceeds(out, expr, row);
    case 'Let':
      return emitExpr(out, expr.args[1], extend(row, [[expr.column, emitHeld(out, expr.args[0], row)]]));
    case 'Array':
    case 'Row':
      return present(js`[${expr.args.map((arg) => boxed(emitExpr(out, arg, row)))}]`, false);
    case 'Field':
      return emitField(out, expr, row);
    case 'Subscript':
      return emitSubscript(out, expr, row);
    case 'AnyElement':
      return emitAnyElement(out, expr, row);
    case 'MapElements':
      return emitMapElements(out, expr, row);
    case 'Subquery':
      return emitSubquery(out, expr, row);
  }
}

function emitConst(out: Emitter, { value, type }: Const): ValueCode {
  if (value === null) return nullValue();
  const code = constantCode(out, value, type);
  return present(typeof value === 'object' && code.type !== 'NewExpression' ? out.module.once(code, 'constant') : code);
}

/** Work that an inner loop should not repeat: building an array or the like, or anything of parameters alone. */
function isWorthKeeping(expr: Expr): boolean {
  if (expr.kind !== 'Call' && expr.kind !== 'MapElements' && expr.kind !== 'Array') return false;
  if (expr.kind === 'Call' && expr.fn.meaning === 'same value') return false;
  const { layout } = baseOf(expr.type);
  return (
    (layout === 'array' || layout === 'object' || (referencesOf(expr).size === 0 && !canMove(expr))) && canKeep(expr)
  );
}

/** Evaluates it the first time that it is reached, and keeps the value. Before the loop it could fail needlessly. */
function emitKept(out: Emitter, expr: Expr, row: Row): ValueCode {
  const cell = out.frames.hoist(referencesOf(expr), row, () => out.cell(hintFor(expr)));
  out.branch(js`${cell} === undefined`, () => {
    const value = dispatch(out, expr, row);
    out.write`${cell} = ${boxed(value)};`;
  });
  return mayBeNull(expr, row) ? nullable(cell) : present(cell);
}
