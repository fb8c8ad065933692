// Lays the digits of a number out along a picture.
import { malformedText } from '../../errors.js';
import { ordinalSuffix } from '../../text/ordinal.js';
import type { Part, Picture } from './picture.js';
import { ROMAN_WIDTH } from './roman.js';

/** A number made ready for one picture. */
interface Figure {
  /** One character for each position of the picture: blank where the number has not begun, `#` if it does not fit. */
  cells: string;
  isNegative: boolean;
  /** The position before which a leading sign goes, and the one after which a trailing sign does. */
  signAt: number;
  last: number;
  /** FM drops the zeros after this position, unless the picture has a 0 there. */
  keptUntil: number;
}

function figureOf(written: string, places: number, picture: Picture): Figure {
  const { whole, zerosFrom, isCompact } = picture;
  const isNegative = written.startsWith('-');
  let digits = isNegative ? written.slice(1) : written;
  let padding = whole - (digits.includes('.') ? digits.indexOf('.') : digits.length);
  if (padding < 0) {
    digits = `${'#'.repeat(whole)}.${'#'.repeat(places)}`;
    padding = 0;
  }

  let signAt = Math.min(padding, zerosFrom);
  let cells = ' '.repeat(signAt) + '0'.repeat(padding - signAt) + digits;
  let keptUntil = Infinity;
  if (isCompact && picture.hasPoint && digits.includes('.')) {
    keptUntil = cells.length - 1;
    while (cells[keptUntil] === '0' && keptUntil > picture.zerosUntil) keptUntil--;
  }
  // The zero of 0.5 is left out, unless the picture asks for it or no other digit would be left.
  if (digits.startsWith('0.') && zerosFrom === Infinity && keptUntil !== padding + 1) {
    cells = ' '.repeat(++signAt) + digits.slice(1);
  }
  return { cells, isNegative, signAt, last: whole + places - (picture.hasPoint ? 0 : 1), keptUntil };
}

function leadingSign({ sign, isCompact }: Picture, isNegative: boolean): string {
  if (sign === 'placed' || sign === 'trailing') return '';
  if (isNegative) return sign === 'brackets' ? '<' : '-';
  if (sign === 'leading') return '+';
  return isCompact ? '' : ' ';
}

function trailingSign({ sign, isCompact }: Picture, isNegative: boolean): string {
  if (sign === 'trailing') return isNegative ? '-' : '+';
  if (sign !== 'brackets') return '';
  return isNegative ? '>' : isCompact ? '' : ' ';
}

function suffixOf({ cells, isNegative }: Figure, picture: Picture): string {
  if (isNegative || picture.hasPoint || cells.startsWith('#') || cells.startsWith('.')) return '';
  if (!/\d$/.test(cells)) throw malformedText('an ordinal number', cells.trim());
  return ordinalSuffix(cells).toUpperCase();
}

function inCaseOf({ kind, text }: Part, upper: string): string {
  return text === kind ? upper : upper.toLowerCase();
}

/** `written` is the number in plain decimal, with `places` digits after the point. */
export function layOut(written: string, places: number, picture: Picture): string {
  const figure = figureOf(written, places, picture);
  const { cells, isNegative } = figure;
  const blank = picture.isCompact ? '' : ' ';
  let output = '';
  let position = 0;
  let followsDigit = false;

  for (const part of picture.parts) {
    switch (part.kind) {
      case '9':
      case '0':
      case '.': {
        if (position === figure.signAt) output += leadingSign(picture, isNegative);
        const cell = cells[position];
        const isShown = cell !== ' ' && (position <= figure.keptUntil || part.kind === '0');
        // PostgreSQL stops where the number has no more digits, whatever else the picture holds.
        if (isShown && position >= cells.length) return output;
        output += isShown ? cell : blank;
        followsDigit = isShown && cell !== '.';
        if (position++ === figure.last) output += trailingSign(picture, isNegative);
        break;
      }
      case ',':
        output += followsDigit ? ',' : blank;
        break;
      case 'MI':
        output += isNegative ? '-' : blank;
        break;
      case 'PL':
        output += isNegative ? blank : '+';
        break;
      case 'SG':
        output += isNegative ? '-' : '+';
        break;
      case 'TH':
        output += inCaseOf(part, suffixOf(figure, picture));
        break;
      default:
        output += literalText(part);
    }
  }
  return output;
}

/** The C locale has no currency symbol, so L is a blank. */
function literalText({ kind, text }: Part): string {
  return kind === 'text' ? text : kind === 'L' ? ' ' : '';
}

export function layOutRoman(numeral: string, { parts, isCompact }: Picture): string {
  const padded = isCompact ? numeral : numeral.padStart(ROMAN_WIDTH);
  const textOf = (part: Part): string => {
    if (part.kind === 'RN') return inCaseOf(part, padded);
    return part.kind === ',' && !isCompact ? ' ' : literalText(part);
  };
  return parts.map(textOf).join('');
}
