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
} from '../../catalog/types/index.js';
import { and, constant, inline } from '../../ir/build.js';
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

  const bindBound = ({ side, offset: written }: ast.FrameBound): FrameBound => {
    if (!written) return { side };
    const offset = bindFixed(written, scope, 'a frame offset');
    if (measuresValues) return rangeBound(side, offset, order[0]);
    const count = coerceFor('a frame offset', offset, int8);
    return { side, offset: count, check: checkOffset(count) };
  };
  const [start, end] = [bindBound(node.start), bindBound(node.end)];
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

function rangeBound(side: FrameBound['side'], written: Expr, { value, descending }: OrderedValue): FrameBound {
  const key = measuredKey(value);
  const type = offsetTypeOf(key.type);
  if (!type || !canCoerce(written.type, type, 'implicit'))
    throw errors.rangeOffsetUnsupported(value.type, written.type, written.at);
  const offset = coerce(written, type, 'implicit');
  const symbol = (side === 'preceding') === descending ? '+' : '-';
  return { side, offset: shifted(key, symbol, offset), check: checkOffset(offset) };
}

/** Unlike the operators, this does not overflow, and an infinite offset reaches everything even from an infinity. */
function shifted(key: Expr, symbol: '+' | '-', offset: Expr): Expr {
  const options = { neverNull: true, notation: 'operator' } as const;
  const infinity = symbol === '+' ? 'Infinity' : '-Infinity';
  if (key.type === int8)
    return inline(symbol, `${symbol === '+' ? 'addWide' : 'subtractWide'}($1, $2)`, [key, offset], int8, options);
  if (key.type === float8)
    return inline(
      symbol,
      `$2 === Infinity && $1 === $1 ? ${infinity} : $1 ${symbol} $2`,
      [key, offset],
      float8,
      options,
    );
  const literal = (text: string, type: SqlType): Expr => coerce(constant(text, unknown), type, 'implicit');
  const reachesAll = [applyOperator('=', [offset, literal('Infinity', offset.type)], offset.at)];
  if (key.type === numeric) reachesAll.push(applyOperator('<>', [key, literal('NaN', numeric)], offset.at));
  return {
    kind: 'Case',
    args: [and(reachesAll), literal(infinity, key.type), applyOperator(symbol, [key, offset], offset.at)],
    type: key.type,
  };
}
