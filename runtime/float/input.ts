import { malformedText, outOfRange, wrongJsValue } from '../errors.js';

const DECIMAL = /^[ \t-\r]*[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?[ \t-\r]*$/i;
const HEXADECIMAL = /^[ \t-\r]*([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?[ \t-\r]*$/i;
const SPECIAL = /^[ \t-\r]*([+-]?)(?:(nan)|inf|infinity)[ \t-\r]*$/i;

function parseDouble(text: string, type: string): number {
  if (DECIMAL.test(text)) {
    const value = Number(text);
    if (!Number.isFinite(value) || (value === 0 && /^[^e1-9]*[1-9]/i.test(text))) throw outOfRange(type);
    return value;
  }
  const special = SPECIAL.exec(text);
  if (special) return special[2] ? NaN : special[1] === '-' ? -Infinity : Infinity;
  return parseHexadecimal(text, type);
}

function parseHexadecimal(text: string, type: string): number {
  const match = HEXADECIMAL.exec(text);
  if (!match) throw malformedText(type, text);
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const mantissa = Number(`0x${whole}${fraction}`);
  // In two steps, because the power alone may lie outside the range of a double when the product does not.
  const power = Number(exponent) - 4 * fraction.length;
  const half = Math.trunc(power / 2);
  const size = mantissa === 0 ? 0 : mantissa * 2 ** half * 2 ** (power - half);
  if (!Number.isFinite(size) || (size === 0 && mantissa !== 0)) throw outOfRange(type);
  return sign === '-' ? -size : size;
}

export function parseFloat8(text: string): number {
  return parseDouble(text, 'double precision');
}

export function parseFloat4(text: string): number {
  const double = parseDouble(text, 'real');
  return checkedReal(nearestReal(text, double), double);
}

/** Rounding twice goes wrong only when the double lies halfway between two reals. Then the text decides. */
export function nearestReal(text: string, double: number): number {
  const real = Math.fround(double);
  const opposite = 2 * double - real;
  if (real === double || !Number.isFinite(opposite) || Math.fround(opposite) !== opposite) return real;
  const match = DECIMAL.exec(text);
  if (!match) return real;

  const [, whole, fraction = '', exponent = '0'] = match;
  const power = Number(exponent) - fraction.length;
  // Times 2^150, every point halfway between two reals is an integer.
  const written = (BigInt(whole + fraction) << 150n) * 10n ** BigInt(Math.max(power, 0));
  const halfway = BigInt(Math.abs(double) * 2 ** 150) * 10n ** BigInt(Math.max(-power, 0));
  if (written === halfway) return real;
  return written > halfway === Math.abs(real) > Math.abs(double) ? real : opposite;
}

function checkedReal(real: number, double: number): number {
  if ((real === 0 || Math.abs(real) === Infinity) && real !== double) throw outOfRange('real');
  return real;
}

export function float8ToFloat4(value: number): number {
  return checkedReal(Math.fround(value), value);
}

export function float8FromJs(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string' || typeof value === 'bigint') return parseFloat8(String(value));
  throw wrongJsValue('double precision', value);
}

export function float4FromJs(value: unknown): number {
  if (typeof value === 'number') return float8ToFloat4(value);
  if (typeof value === 'string' || typeof value === 'bigint') return parseFloat4(String(value));
  throw wrongJsValue('real', value);
}
