import { exponentialText } from '../float/output.js';
import { parseFloat4, parseFloat8 } from '../float/input.js';
import type { Wide } from '../values.js';
import { isSpecial, smallPower } from './digits.js';
import { notAnInteger } from './errors.js';
import { roundNumeric, trimScale } from './rounding.js';
import { parseNumeric, shortDecimal } from './text.js';
import { Numeric } from './value.js';

/** The nearest integer, of any size. The caller checks that `type` can hold it. */
export function numericToInteger(value: Numeric, type: string): Wide {
  if (isSpecial(value)) throw notAnInteger(value.digits as number, type);
  return value.scale === 0 ? value.digits : roundNumeric(value, 0).digits;
}

/** The nearest double, which may be zero or infinite. */
export function nearestDouble({ digits, scale }: Numeric): number {
  // Both operands are exact, so the one rounding is the right one.
  return typeof digits === 'number' && scale < 23 ? digits / smallPower(scale) : Number(`${digits}e-${scale}`);
}

export function numericToFloat8(value: Numeric): number {
  const { digits, scale } = value;
  return typeof digits === 'number' && scale < 23 ? digits / smallPower(scale) : parseFloat8(`${digits}e-${scale}`);
}

export function numericToFloat4({ digits, scale }: Numeric): number {
  // A quotient of two reals comes out the same whether or not it is rounded to a double on the way.
  if (typeof digits === 'number' && scale <= 10 && Math.fround(digits) === digits) {
    return Math.fround(digits / smallPower(scale));
  }
  return parseFloat4(scale === 0 ? String(digits) : `${digits}e-${scale}`);
}

/** Keeps only the digits that every value of the type is good for: 15 of a double, and 6 of a real. */
function floatToNumeric(value: number, precision: number): Numeric {
  return Number.isFinite(value) ? trimScale(parseNumeric(exponentialText(value, precision))) : new Numeric(value, 0);
}

export function float8ToNumeric(value: number): Numeric {
  return shortDecimal(value) ?? floatToNumeric(value, 15);
}

export function float4ToNumeric(value: number): Numeric {
  return floatToNumeric(value, 6);
}
