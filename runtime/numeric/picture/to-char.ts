import { floatToInt8, roundHalfEven } from '../../float/arithmetic.js';
import { exponentialText, fixedText, padExponent } from '../../float/output.js';
import { checkInt4, multiplyInt8 } from '../../integer/arithmetic.js';
import type { Wide } from '../../values.js';
import { multiplyNumeric } from '../arithmetic.js';
import { bigPower, exponentOf, isSpecial, numericOf, shifted } from '../digits.js';
import { roundNumeric } from '../rounding.js';
import { formatNumeric } from '../text.js';
import { Numeric } from '../value.js';
import { layOut, layOutRoman } from './layout.js';
import type { Picture } from './picture.js';
import { toRoman } from './roman.js';

const MAX_FLOAT_PLACES = 60;

function signAligned(written: string): string {
  return padExponent(written.startsWith('-') ? written : ` ${written}`);
}

function scientificOverflow({ whole, fraction }: Picture): string {
  return ` ${'#'.repeat(whole)}.${'#'.repeat(fraction + 4)}`;
}

function scientificNumeric(value: Numeric, picture: Picture): string {
  if (isSpecial(value)) return scientificOverflow(picture);
  const exponent = value.digits === 0 ? 0 : exponentOf(value);
  const mantissa = shifted(BigInt(value.digits), picture.fraction - value.scale - exponent);
  return signAligned(`${formatNumeric(numericOf(mantissa, picture.fraction))}e${exponent < 0 ? '' : '+'}${exponent}`);
}

function scientificFloat(value: number, picture: Picture): string {
  if (!Number.isFinite(value)) return scientificOverflow(picture);
  const places = Math.min(picture.fraction, MAX_FLOAT_PLACES);
  const written = exponentialText(value, places + 1).replace('e', `${'0'.repeat(picture.fraction - places)}e`);
  return signAligned(Object.is(value, -0) ? `-${written}` : written);
}

export function numericToChar(value: Numeric, picture: Picture): string {
  if (picture.isRoman) return layOutRoman(toRoman(Number(roundNumeric(value, 0).digits)), picture);
  if (picture.isScientific) return scientificNumeric(value, picture);
  const moved = picture.shift === 0 ? value : multiplyNumeric(value, numericOf(bigPower(picture.shift), 0));
  return layOut(formatNumeric(roundNumeric(moved, picture.fraction)), picture.fraction, picture);
}

export function int4ToChar(value: number, picture: Picture): string {
  if (picture.isScientific) return scientificFloat(value, picture);
  if (picture.shift > 0) checkInt4(value * checkInt4(10 ** picture.shift));
  return numericToChar(new Numeric(value, 0), picture);
}

export function int8ToChar(value: Wide, picture: Picture): string {
  if (picture.shift > 0) multiplyInt8(value, floatToInt8(10 ** picture.shift));
  return numericToChar(new Numeric(value, 0), picture);
}

/** The fraction is cut so that no more than `precision` digits are shown, which is all that the type is good for. */
export function floatToChar(value: number, picture: Picture, precision: number): string {
  if (picture.isRoman) return layOutRoman(toRoman(roundHalfEven(value)), picture);
  if (picture.isScientific) return scientificFloat(value, picture);
  const round = precision < 15 ? Math.fround : Number;
  const moved = picture.shift === 0 ? value : round(value * round(Number(`1e${picture.shift}`)));
  const places = Math.max(Math.min(picture.fraction, precision - fixedText(Math.abs(moved), 0).length), 0);
  return layOut(fixedText(moved, places), places, picture);
}
