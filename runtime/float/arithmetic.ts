// Generated code does the arithmetic itself, and comes here only with a result that is zero, infinite or NaN.
import { divisionByZero, outOfRange } from '../errors.js';
import { checkInt8 } from '../integer/arithmetic.js';
import type { Wide } from '../values.js';
import { floatOverflow, floatUnderflow } from './errors.js';

export function checkFloatSum(sum: number, left: number, right: number): number {
  if (Math.abs(sum) === Infinity && Number.isFinite(left) && Number.isFinite(right)) throw floatOverflow();
  return sum;
}

export function checkFloatProduct(product: number, left: number, right: number): number {
  if (product !== 0) return checkFloatSum(product, left, right);
  if (left !== 0 && right !== 0) throw floatUnderflow();
  return product;
}

export function checkFloatQuotient(quotient: number, dividend: number, divisor: number): number {
  if (divisor === 0 && !Number.isNaN(dividend)) throw divisionByZero();
  if (quotient === 0 && dividend !== 0 && Number.isFinite(divisor)) throw floatUnderflow();
  return checkFloatSum(quotient, dividend, divisor);
}

export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function floatToInt8(value: number): Wide {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return roundHalfEven(value) + 0;
  if (!Number.isFinite(value)) throw outOfRange('bigint');
  return checkInt8(BigInt(value));
}
