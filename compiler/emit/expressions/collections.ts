// Reading arrays and records.
import type { Binding, Expr, Field } from '../../ir/expression.js';
import { conditional, FALSE, NULL } from '../code/logic.js';
import { plus } from '../code/offsets.js';
import { isLiteral, js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import {
  anyNull,
  boxed,
  extend,
  isPresent,
  nullable,
  type Row,
  unless,
  type ValueCode,
  viewOf,
} from '../values/value.js';
import { emitExpr, emitHeld } from './index.js';
import { absorb } from './logic.js';

export function fieldOf(record: ValueCode, index: number): ValueCode {
  return unless(record.isNull, nullable(js`${record.code}[${index}]`));
}

export function emitField(out: Emitter, { args, index }: Field, row: Row): ValueCode {
  return fieldOf(emitHeld(out, args[0], row), index);
}

export function emitSubscript(out: Emitter, expr: Expr, row: Row): ValueCode {
  const array = emitHeld(out, expr.args[0], row);
  const subscripts = expr.args.slice(1).map((arg) => emitExpr(out, arg, row));
  const { shape, count, line, item } = viewOf(array);
  if (line && subscripts.length === 1) {
    const [{ code, isNull }] = subscripts;
    const position = out.alias(
      'position',
      conditional(
        isNull,
        literal(-1),
        isLiteral(line.lower, 1) && expr.args[1].type.layout === 'int32' ? plus(code, -1) : js`${code} - ${line.lower}`,
      ),
    );
    return unless(anyNull([array], js`${position} < 0 || ${position} >= ${line.length}`), item(position));
  }
  const codes = subscripts.map(({ code }) => code);
  const found =
    codes.length === 1
      ? js`positionOfSubscript(${shape}, ${count}, ${codes})`
      : js`positionOfSubscripts(${shape}, ${count}, [${codes}])`;
  const position = out.alias('position', conditional(anyNull([array, ...subscripts]), literal(-1), found));
  return unless(js`${position} < 0`, item(position));
}

/** Runs `body` with the binding's column standing for each element of `array`, which is not NULL. */
function eachElement(out: Emitter, { column }: Binding, array: ValueCode, row: Row, body: (row: Row) => void): void {
  const { count, item } = viewOf(array);
  out.frames.enter(row, () =>
    out.loops.over({ name: 'visit elements', to: count }, (position) => body(extend(row, [[column, item(position)]]))),
  );
}

export function emitAnyElement(out: Emitter, expr: Binding, row: Row): ValueCode {
  const array = emitHeld(out, expr.args[0], row);
  const verdict = out.variable('found', conditional(array.isNull, NULL, FALSE));
  out.branch(isPresent(array), () =>
    out.loops.stoppable('search', (stop) =>
      eachElement(out, expr, array, row, (inner) =>
        absorb(out, verdict, emitExpr(out, expr.args[1], inner), true, stop),
      ),
    ),
  );
  return nullable(verdict);
}

export function emitMapElements(out: Emitter, expr: Binding, row: Row): ValueCode {
  const array = emitHeld(out, expr.args[0], row);
  const mapped = out.constant('mapped', conditional(array.isNull, NULL, js`[]`));
  out.branch(isPresent(array), () => {
    eachElement(
      out,
      expr,
      array,
      row,
      (inner) => out.write`${mapped}.push(${boxed(emitExpr(out, expr.args[1], inner))});`,
    );
    const { shape } = viewOf(array);
    out.write`if (${shape} !== undefined) ${mapped}.shape = ${shape};`;
  });
  return { ...nullable(mapped), isNull: array.isNull };
}
