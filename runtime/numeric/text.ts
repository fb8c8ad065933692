import { malformedText, wrongJsValue } from '../errors.js';
import { MAX_SCALE, MAX_WHOLE_DIGITS, numericOf, shifted } from './digits.js';
import { numericOverflow } from './errors.js';
import { Numeric } from './value.js';

const DECIMAL = /^[ \t-\r]*([+-]?)(?=\.?\d)(\d[\d_]*)?(?:\.(\d[\d_]*)?)?(?:e([+-]?\d[\d_]*))?[ \t-\r]*$/i;
const OTHER_BASE = /^[ \t-\r]*([+-]?)(0x[\da-f_]+|0o[0-7_]+|0b[01_]+)[ \t-\r]*$/i;
const SPECIAL = /^[ \t-\r]*(?:(nan)|([+-]?)inf(?:inity)?)[ \t-\r]*$/i;
const MAX_EXPONENT = 2 ** 30 - 1;

const MINUS = 45;
const POINT = 46;
const ZERO = 48;

export function parseNumeric(text: string): Numeric {
  return parsePlain(text) ?? parseAnySpelling(text);
}

/** Reads what real data holds: a sign, digits that fit a double and a point. */
function parsePlain(text: string): Numeric | undefined {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = at;
    else return undefined;
  }
  const count = text.length - start - (point < 0 ? 0 : 1);
  if (count === 0 || count > MAX_SCALE || digits > Number.MAX_SAFE_INTEGER) return undefined;
  return new Numeric(start === 0 ? digits : 0 - digits, point < 0 ? 0 : text.length - point - 1);
}

function parseAnySpelling(text: string): Numeric {
  const ungrouped = (part = ''): string => {
    if (part.endsWith('_') || part.includes('__')) throw malformedText('numeric', text);
    return part.replaceAll('_', '');
  };

  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, sign, whole, fraction, exponent] = decimal;
    return fromDecimal(sign, ungrouped(whole), ungrouped(fraction), Number(ungrouped(exponent)));
  }
  const otherBase = OTHER_BASE.exec(text);
  if (otherBase) {
    const size = BigInt(ungrouped(otherBase[2]));
    return numericOf(otherBase[1] === '-' ? -size : size, 0);
  }
  const special = SPECIAL.exec(text);
  if (!special) throw malformedText('numeric', text);
  return new Numeric(special[1] ? NaN : special[2] === '-' ? -Infinity : Infinity, 0);
}

function fromDecimal(sign: string, whole: string, fraction: string, exponent: number): Numeric {
  const significant = (whole + fraction).replace(/^0+/, '');
  const scale = fraction.length - exponent;
  if (scale > MAX_SCALE || exponent > MAX_EXPONENT) throw numericOverflow();
  if (significant === '') return new Numeric(0, Math.max(scale, 0));
  if (significant.length - scale > MAX_WHOLE_DIGITS) throw numericOverflow();
  return numericOf(shifted(BigInt(sign + significant), Math.max(-scale, 0)), Math.max(scale, 0));
}

export function formatNumeric({ digits, scale }: Numeric): string {
  if (scale === 0) return String(digits);
  const isNegative = digits < 0;
  const written = String(isNegative ? -digits : digits).padStart(scale + 1, '0');
  const point = written.length - scale;
  return `${isNegative ? '-' : ''}${written.slice(0, point)}.${written.slice(point)}`;
}

/** A number stands for the decimal that JavaScript prints for it. */
export function numericFromJs(value: unknown): Numeric {
  if (typeof value === 'string') return parseNumeric(value);
  if (typeof value === 'bigint') return numericOf(value, 0);
  if (typeof value !== 'number') throw wrongJsValue('numeric', value);
  return Number.isSafeInteger(value) ? new Numeric(value + 0, 0) : (shortDecimal(value) ?? parseNumeric(String(value)));
}

/** Finds, without printing it, a decimal of a few places and at most 15 digits that reads back as this double. */
export function shortDecimal(value: number): Numeric | undefined {
  for (let scale = 0, power = 1; scale <= 6; scale++, power *= 10) {
    const digits = Math.round(value * power);
    if (digits / power === value && Math.abs(digits) < 1e15) return new Numeric(digits + 0, scale);
  }
  return undefined;
}
