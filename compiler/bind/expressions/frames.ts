import { TOTAL } from '../../builtins/entry.js';
import {
  baseOf,
  bool,
  date,
  float4,
  float8,
  int8,
  interval,
  numeric,
  type SqlType,
  time,
  timestamp,
  timestamptz,
  unknown,
} from '../../types/index.js';
import { and, choose, constant, inline } from '../../ir/build.js';
import { overlaps } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Frame, FrameBound } from '../../ir/plan.js';
import { referencesOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { inClause, type OrderedValue, type Scope } from '../scope.js';
import { canCoerce, coerce, coerceFor } from '../typing/coerce.js';
import { applyOperator } from '../typing/operators.js';
import { bindExpression } from './index.js';

/** Binds a count such as LIMIT's or a frame offset, which may depend on outer queries but not on this one. */
export function bindFixed(node: ast.Expression, scope: Scope, clause: string): Expr {
  const value = bindExpression(node, inClause(scope, clause));
  if (overlaps(referencesOf(value), scope.level.owned)) throw errors.columnInConstant(clause, node.at);
  return value;
}

export function bindFrame(node: ast.Frame, order: OrderedValue[], scope: Scope): Frame {
  const { unit, exclude, at } = node;
  const measuresValues = unit === 'range' && (node.start.offset ?? node.end.offset) !== undefined;
  if (measuresValues && order.length !== 1)
    throw errors.badWindow('RANGE with an offset needs exactly one ORDER BY column', at);
  if (unit === 'groups' && order.length === 0) throw errors.badWindow('GROUPS needs an ORDER BY', at);

  const bindBound = ({ side, offset: written }: ast.FrameBound, isEnd: boolean): FrameBound => {
    if (!written) return { side };
    const offset = bindFixed(written, scope, 'a frame offset');
    if (measuresValues) return rangeBound(side, offset, order[0], isEnd);
    const count = coerceFor('a frame offset', offset, int8);
    return { side, offset: count, check: checkOffset(count) };
  };
  const [start, end] = [bindBound(node.start, false), bindBound(node.end, true)];
  return { unit, start, end, exclude, key: measuresValues ? measuredKey(order[0].value) : undefined };
}

function checkOffset(offset: Expr): Expr {
  const literal = (text: string): Expr => coerce(constant(text, unknown), offset.type, 'implicit');
  const tests = [applyOperator('>=', [offset, literal('0')], offset.at)];
  if (offset.type === float8 || offset.type === numeric)
    tests.push(applyOperator('<>', [offset, literal('NaN')], offset.at));
  return inline('check', 'checkFrameOffset($1)', [and(tests)], bool, { strict: false });
}

/** The ordering value in a type to which offsets can be added. */
function measuredKey(value: Expr): Expr {
  const type = baseOf(value.type);
  const wider = type.range
    ? int8
    : type === float4
      ? float8
      : type === date
        ? timestamp
        : type === time
          ? interval
          : type;
  return coerce(value, wider, 'explicit');
}

function offsetTypeOf(key: SqlType): SqlType | undefined {
  if ([timestamp, timestamptz, interval].includes(key)) return interval;
  return [int8, float8, numeric].includes(key) ? key : undefined;
}

function rangeBound(side: FrameBound['side'], written: Expr, order: OrderedValue, isEnd: boolean): FrameBound {
  const { value, descending } = order;
  const key = measuredKey(value);
  const type = offsetTypeOf(key.type);
  if (!type || !canCoerce(written.type, type, 'implicit'))
    throw errors.rangeOffsetUnsupported(value.type, written.type, written.at);
  const whole = coerce(written, type, 'implicit');
  // A time of day takes no notice of days and months.
  const offset =
    baseOf(value.type) === time
      ? inline(
          'time part',
          'Number.isFinite($1.months) ? intervalOfTime($1.microseconds) : $1',
          [whole],
          interval,
          TOTAL,
        )
      : whole;
  const symbol = (side === 'preceding') === descending ? '+' : '-';
  return { side, offset: shifted(key, symbol, offset, isEnd === descending ? '-' : '+'), check: checkOffset(offset) };
}

type Sign = '+' | '-';

/** Unlike the operators, this does not overflow. Where two infinities cancel, the frame reaches all the way `outward`. */
function shifted(key: Expr, symbol: Sign, offset: Expr, outward: Sign): Expr {
  const options = { neverNull: true, notation: 'operator' } as const;
  if (key.type === int8)
    return inline(symbol, `${symbol === '+' ? 'addWide' : 'subtractWide'}($1, $2)`, [key, offset], int8, options);
  const infinity = (sign: Sign, { type }: Expr): Expr => coerce(constant(`${sign}Infinity`, unknown), type, 'implicit');
  const isInfinite = (sign: Sign, value: Expr): Expr => applyOperator('=', [value, infinity(sign, value)], offset.at);
  return choose(
    and([isInfinite('+', offset), isInfinite(symbol === '+' ? '-' : '+', key)]),
    infinity(outward, key),
    key.type === float8
      ? inline(symbol, `$1 ${symbol} $2`, [key, offset], float8, options)
      : applyOperator(symbol, [key, offset], offset.at),
  );
}
