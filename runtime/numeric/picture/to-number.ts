// Reading is lenient: each part of the picture takes about one character, and passes over one that it cannot use.
import { malformedText, notSupported } from '../../errors.js';
import { multiplyNumeric } from '../arithmetic.js';
import { powerNumeric } from '../powers.js';
import { fitNumeric } from '../rounding.js';
import { parseNumeric } from '../text.js';
import { Numeric } from '../value.js';
import type { Part, Picture } from './picture.js';
import { fromRoman, ROMAN_WIDTH } from './roman.js';

interface Reading {
  readonly characters: string[];
  at: number;
  sign: string;
  whole: string;
  /** Absent until the point has been read. */
  fraction?: string;
}

function isOneOf(character: string | undefined, choices: string): boolean {
  return character !== undefined && choices.includes(character);
}

function takeIf(reading: Reading, choices: string): boolean {
  const isThere = isOneOf(reading.characters[reading.at], choices);
  if (isThere) reading.at++;
  return isThere;
}

function takeSign(reading: Reading, choices: string): boolean {
  const character = reading.characters[reading.at];
  if (!takeIf(reading, choices)) return false;
  reading.sign = character === '+' ? '+' : '-';
  return true;
}

/** Passes over a symbol, but never over what could be part of the number. */
function skipSymbol(reading: Reading, length: number): void {
  for (let i = 0; i < length && !isOneOf(reading.characters[reading.at], '0123456789.,+-'); i++) reading.at++;
}

function hasDigits({ whole, fraction }: Reading): boolean {
  return whole !== '' || Boolean(fraction);
}

function readPosition(reading: Reading, kind: string, picture: Picture): void {
  takeIf(reading, ' ');
  if (kind !== '.' && reading.sign === '' && !hasDigits(reading)) {
    takeSign(reading, picture.sign === 'brackets' ? '+-<' : '+-');
  }

  const character = reading.characters[reading.at++];
  if (isOneOf(character, '0123456789')) {
    if (reading.fraction === undefined) reading.whole += character;
    else if (reading.fraction.length < picture.fraction) reading.fraction += character;
    else return;
  } else if (character === '.' && picture.hasPoint && reading.fraction === undefined) {
    reading.fraction = '';
  } else {
    const isTrailingSign = picture.hasPlacedSign && reading.sign === '' && hasDigits(reading);
    if (isTrailingSign && isOneOf(character, '+-')) reading.sign = character;
    return;
  }
  const hasAnchoredSign = picture.sign === 'leading' || picture.sign === 'trailing';
  if (hasAnchoredSign && reading.sign === '' && hasDigits(reading)) takeSign(reading, '+-');
}

function readRoman(reading: Reading): void {
  while (takeIf(reading, ' \t\n\v\f\r'));
  const start = reading.at;
  while (reading.at - start < ROMAN_WIDTH && takeIf(reading, 'IVXLCDMivxlcdm'));
  const value = fromRoman(reading.characters.slice(start, reading.at).join(''));
  if (value === undefined) throw malformedText('a Roman numeral', reading.characters.join(''));
  reading.whole += value;
}

function readPart(reading: Reading, { kind, text }: Part, picture: Picture): void {
  switch (kind) {
    case '9':
    case '0':
    case '.':
      return readPosition(reading, kind, picture);
    case ',':
      if (!picture.isCompact) takeIf(reading, ',');
      return;
    case 'MI':
    case 'PL':
    case 'SG':
      if (!takeSign(reading, kind === 'MI' ? '-' : kind === 'PL' ? '+' : '+-')) skipSymbol(reading, 1);
      return;
    case 'L':
      return skipSymbol(reading, 1);
    case 'TH':
      return skipSymbol(reading, picture.isRoman || picture.hasPoint ? 0 : 2);
    case 'RN':
      return readRoman(reading);
    case 'text':
      reading.at += [...text].length;
  }
}

export function toNumber(text: string, picture: Picture): Numeric | null {
  if (picture.parts.length === 0) return null;
  if (picture.isScientific) throw notSupported('EEEE in to_number');
  const reading: Reading = { characters: [...text], at: 0, sign: '', whole: '', fraction: undefined };
  for (const part of picture.parts) {
    if (reading.at >= reading.characters.length) break;
    readPart(reading, part, picture);
  }
  if (!hasDigits(reading)) throw malformedText('a number in this format', text);

  const { sign, whole, fraction = '' } = reading;
  const read = parseNumeric(`${sign}${whole}.${fraction}`);
  if (picture.isRoman) return read;
  const value = fitNumeric(read, picture.whole + fraction.length, fraction.length);
  if (!picture.isShifted) return value;
  return multiplyNumeric(value, powerNumeric(new Numeric(10, 0), new Numeric(0 - picture.shift, 0)));
}
