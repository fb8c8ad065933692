import type { Expression } from 'estree';
import { fillTemplate, type Signature } from '../../builtins/entry.js';
import { canMoveOperation } from '../../ir/effects.js';
import { baseOf, type SqlType } from '../../types/index.js';
import type { Call, Expr, Same } from '../../ir/expression.js';
import { callSite } from '../../ir/range.js';
import { conditional, negate, NULL } from '../code/logic.js';
import { withOffsetsFolded } from '../code/offsets.js';
import { js } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { areSame } from '../values/keys.js';
import { programNames } from '../routines/programs.js';
import { fillExpression, repeats, type TemplateInput } from '../values/template.js';
import {
  anyNull,
  boxed,
  fillerFor,
  isNumberLayout,
  nullable,
  present,
  type Row,
  type ValueCode,
} from '../values/value.js';
import { emitExpr, emitHeld, hintFor } from './index.js';

/** What a function's templates are filled with, and the test that a strict one must be skipped. */
export function templateInput(
  out: Emitter,
  fn: Signature,
  exprs: Expr[],
  values: ValueCode[],
): TemplateInput & { skip?: Expression } {
  const isStrict = fn.strict !== false;
  return {
    args: isStrict ? values : values.map((value) => ({ ...value, code: boxed(value) })),
    constant: exprs.map(({ kind }) => kind === 'Const'),
    named: { $external: fn.external && out.module.external(fn.external, fn.name), ...programNames(out, fn, values) },
    skip: isStrict ? anyNull(values) : undefined,
  };
}

/** Evaluates code that may fail or have effects, here and now, unless `skip` holds. */
export function evaluate(
  out: Emitter,
  hint: string,
  code: Expression,
  type: SqlType,
  neverNull: boolean,
  skip: Expression | undefined,
): ValueCode {
  if (neverNull && !skip) return present(out.constant(hint, code));
  const { layout } = baseOf(type);
  if (!neverNull || !isNumberLayout(layout)) return nullable(out.constant(hint, conditional(skip, NULL, code)));
  const isNull = out.simple(`${hint} is null`, skip!);
  return { code: out.constant(hint, conditional(isNull, fillerFor(layout), code)), isNull, cheap: true };
}

export function emitCall(out: Emitter, expr: Call, row: Row): ValueCode {
  const { fn, type } = expr;
  if (fn.meaning === 'same value') return emitExpr(out, expr.args[0], row);
  const template = fillTemplate(fn.code, callSite(expr.args, type, expr.spread));
  const values = expr.args.map((arg, i) => (repeats(template, i) ? emitHeld : emitExpr)(out, arg, row));
  const input = templateInput(out, fn, expr.args, values);
  const filled = compareByCode(out, expr, values) ?? fillExpression(out, template, input);
  const code = type.range && (fn.meaning === 'add' || fn.meaning === 'subtract') ? withOffsetsFolded(filled) : filled;
  const isPure = fn.neverNull && canMoveOperation(expr);
  return isPure
    ? { code, isNull: input.skip, cheap: false }
    : evaluate(out, hintFor(expr), code, type, fn.neverNull === true, input.skip);
}

/** Tests a column's text against a fixed word without touching the strings, where the word has a code. */
function compareByCode(out: Emitter, { fn, args }: Call, values: ValueCode[]): Expression | undefined {
  if ((fn.meaning !== '=' && fn.meaning !== '<>') || args[0].type.code.key !== 'identity') return undefined;
  const fixed = args.findIndex(({ kind }) => kind === 'Const' || kind === 'Param');
  const text: ValueCode | undefined = values[1 - fixed];
  if (!text?.coded?.hoist) return undefined;
  const word = values[fixed].code;
  const wanted = text.coded.hoist('wanted code', (column) => js`${column}.codeOf(${word})`);
  out.locals.addVariable(wanted, 'int32');
  const equal = js`${wanted} >= 0 ? ${text.coded.code} === ${wanted} : ${text.code} === ${word}`;
  return fn.meaning === '=' ? equal : negate(equal);
}

export function emitSame(out: Emitter, { fn, args, type }: Same, row: Row): ValueCode {
  const values = args.map((arg) => emitHeld(out, arg, row));
  const equal = fillExpression(out, fillTemplate(fn.code, callSite(args, type)), { args: values });
  return present(areSame(values[0], values[1], equal), false);
}
