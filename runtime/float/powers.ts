import {
  floatOverflow,
  floatUnderflow,
  fractionalPowerOfNegative,
  negativePowerOfZero,
  negativeSquareRoot,
  nonPositiveLogarithm,
} from './errors.js';

export function sqrtFloat8(value: number): number {
  if (value < 0) throw negativeSquareRoot();
  return Math.sqrt(value);
}

export function checkLogarithm(value: number): number {
  if (value <= 0) throw nonPositiveLogarithm();
  return value;
}

/** For the result of a function of finite arguments that is truly neither zero nor infinite. */
export function representable(result: number): number {
  if (result === 0) throw floatUnderflow();
  if (Math.abs(result) === Infinity) throw floatOverflow();
  return result;
}

export function expFloat8(value: number): number {
  return Number.isFinite(value) ? representable(Math.exp(value)) : Math.exp(value);
}

export function powerFloat8(base: number, exponent: number): number {
  if (base === 1 || exponent === 0) return 1;
  if (Number.isNaN(base) || Number.isNaN(exponent)) return NaN;
  if (base === 0 && exponent < 0) throw negativePowerOfZero();
  const isWhole = Math.floor(exponent) === exponent;
  if (base < 0 && !isWhole) throw fractionalPowerOfNegative();
  if (!Number.isFinite(exponent)) return base === -1 ? 1 : base ** exponent;
  if (base === 0 || !Number.isFinite(base)) return base ** exponent;
  if (exponent === 2) return representable(base * base);
  return representable(isWhole ? wholePower(base, exponent) : base ** exponent);
}

const SPLITTER = 2 ** 27 + 1;

/** What rounding took from `left * right`, by Dekker's method. */
function productError(left: number, right: number): number {
  const leftHigh = SPLITTER * left - (SPLITTER * left - left);
  const rightHigh = SPLITTER * right - (SPLITTER * right - right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

/**
 * JavaScript's `**` can miss by a unit in the last place, which shows in results that people know, such as 10^-4.
 * This carries each product's rounding error along in a second double.
 */
function wholePower(base: number, exponent: number): number {
  const times = Math.abs(exponent);
  if (times > 1024) return base ** exponent;
  let high = base;
  let low = 0;
  for (let bit = (1 << (31 - Math.clz32(times))) >> 1; bit > 0; bit >>= 1) {
    low = productError(high, high) + 2 * high * low;
    high *= high;
    if (times & bit) {
      low = productError(high, base) + low * base;
      high *= base;
    }
  }
  if (!(Math.abs(high) > 1e-280 && Math.abs(high) < 1e280)) {
    return base === 10 ? Number(`1e${exponent}`) : base ** exponent;
  }
  if (exponent > 0) return high + low;
  const inverse = 1 / high;
  return inverse + inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
}
