// Numerics of a known scale as integers: 12.50 is the digits 1250 at scale 2.
import { Numeric } from '../../../runtime/numeric/value.js';
import { TOTAL } from '../../builtins/entry.js';
import { constant, inline } from '../../ir/build.js';
import type { Call, Expr } from '../../ir/expression.js';
import { rangeOf } from '../../ir/range.js';
import { baseOf, int8, numeric } from '../../types/index.js';
import { bigintCall } from './linear.js';

export interface Scaled {
  /** A bigint that is sure to be a safe integer. */
  digits: Expr;
  scale: number;
}

const LARGEST_SHIFT = 15;
const SYMBOLS: Record<string, string | undefined> = { add: '+', subtract: '-', multiply: '*' };

/** The calls that `asNumeric` made, by their entries. */
const scales = new WeakMap<object, number>();

export function asNumeric({ digits, scale }: Scaled): Expr {
  const call = inline(`scale${scale}`, `new Numeric($1, ${scale})`, [digits], numeric, TOTAL);
  scales.set(call.fn, scale);
  return call;
}

function ifSafe(digits: Expr, scale: number): Scaled | undefined {
  const range = rangeOf(digits);
  return range && Math.max(-range.min, range.max) <= Number.MAX_SAFE_INTEGER ? { digits, scale } : undefined;
}

/** Reads a constant, an integer that was cast, or what `asNumeric` made. */
export function asScaled(expr: Expr): Scaled | undefined {
  if (baseOf(expr.type) !== numeric) return undefined;
  if (expr.kind === 'Const') {
    const { value } = expr;
    const isPlain = value instanceof Numeric && Number.isSafeInteger(value.digits);
    return isPlain ? { digits: constant(value.digits, int8), scale: value.scale } : undefined;
  }
  if (expr.kind !== 'Call') return undefined;
  if (scales.has(expr.fn)) return { digits: expr.args[0], scale: scales.get(expr.fn)! };
  if (expr.fn.meaning === 'same value') return asScaled(expr.args[0]);
  return expr.fn.meaning === 'same number' ? ifSafe(expr.args[0], 0) : undefined;
}

function atScale({ digits, scale }: Scaled, wanted: number): Expr | undefined {
  if (scale === wanted) return digits;
  if (wanted - scale > LARGEST_SHIFT) return undefined;
  const factor = 10 ** (wanted - scale);
  const shifted =
    digits.kind === 'Const'
      ? constant(Number(digits.value) * factor, int8)
      : bigintCall('*', [digits, constant(factor, int8)]);
  return ifSafe(shifted, wanted)?.digits;
}

/** The same arithmetic or comparison on digits, if its operands have them and no result can outgrow a double. */
export function onDigits({ fn: { meaning }, args }: Call): Expr | undefined {
  if (!meaning) return undefined;
  const operands = args.flatMap((arg) => asScaled(arg) ?? []);
  if (operands.length === 0 || operands.length < args.length) return undefined;
  const [left, right] = operands;
  const result = (digits: Expr, scale: number): Expr | undefined =>
    ifSafe(digits, scale) && asNumeric({ digits, scale });
  if (meaning === 'negate') return result(bigintCall('-', [left.digits]), left.scale);
  if (meaning === 'multiply') {
    const scale = left.scale + right.scale;
    return scale > 2 * LARGEST_SHIFT ? undefined : result(bigintCall('*', [left.digits, right.digits]), scale);
  }
  const isComparison = ['=', '<>', '<', '<=', '>', '>='].includes(meaning);
  if (!isComparison && !SYMBOLS[meaning]) return undefined;
  const scale = Math.max(left.scale, right.scale);
  const aligned = operands.flatMap((operand) => atScale(operand, scale) ?? []);
  if (aligned.length < 2) return undefined;
  return isComparison ? bigintCall(meaning, aligned) : result(bigintCall(SYMBOLS[meaning]!, aligned), scale);
}
