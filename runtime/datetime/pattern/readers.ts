// What each pattern of to_date and to_timestamp reads.
import { patternMismatch } from '../errors.js';
import { DAY_NAMES, MONTH_NAMES, ROMAN_MONTHS } from '../names.js';
import { findAbbreviation } from '../zone.js';
import type { Cursor } from './cursor.js';
import type { Pattern } from './elements.js';
import type { Counts, Findings } from './findings.js';

/** `skipped` is how many characters before this field were passed over that the format did not call for. */
export type FieldReader = (cursor: Cursor, findings: Findings, skipped: number) => void;

const COUNTS: Record<string, [field: keyof Counts, width: number] | undefined> = {
  HH24: ['hour', 2],
  MI: ['minute', 2],
  SS: ['second', 2],
  SSSS: ['secondOfDay', 4],
  SSSSS: ['secondOfDay', 5],
  MM: ['month', 2],
  DD: ['day', 2],
  DDD: ['dayOfYear', 3],
  IDDD: ['dayOfYear', 3],
  D: ['weekday', 1],
  W: ['weekOfMonth', 1],
  WW: ['week', 2],
  IW: ['week', 2],
  CC: ['century', 2],
  J: ['julianDay', 1],
  YYYY: ['year', 4],
  IYYY: ['year', 4],
};

const LONGEST_ABBREVIATION = 6;

/** A year of fewer than four digits is the one nearest to 2020. */
function completeYear(year: number): number {
  if (year < 70) return year + 2000;
  if (year < 100) return year + 1900;
  return year + (year < 520 ? 2000 : year < 1000 ? 1000 : 0);
}

function readOffsetHours(cursor: Cursor, findings: Findings, skipped: number, width?: number): void {
  const sign = cursor.peek();
  if (sign === '+' || sign === '-' || sign === ' ') {
    findings.offsetSign = sign === '-' ? -1 : 1;
    cursor.position++;
  } else {
    // The minus sign may have been taken for a separator.
    findings.offsetSign = skipped > 0 && cursor.peek(-1) === '-' ? -1 : 1;
  }
  findings.set('offsetHours', cursor.integer('TZH', width));
}

function readAbbreviation(cursor: Cursor, findings: Findings): boolean {
  const ahead = cursor.text.slice(cursor.position, cursor.position + LONGEST_ABBREVIATION);
  const letters = /^[a-z]*/.exec(ahead.toLowerCase())?.[0] ?? '';
  for (let length = letters.length; length > 0; length--) {
    const abbreviation = findAbbreviation(letters.slice(0, length));
    if (!abbreviation) continue;
    findings.abbreviatedZone = abbreviation.zone;
    findings.offsetSign = 0;
    cursor.position += length;
    return true;
  }
  if (letters) throw patternMismatch(cursor.text, 'TZ needs the abbreviation of a time zone');
  return false;
}

function zoneReader(name: string, width?: number): FieldReader {
  return (cursor, findings, skipped) => {
    if (name === 'TZ' && readAbbreviation(cursor, findings)) return;
    if (name === 'TZM') findings.offsetSign ||= 1;
    else readOffsetHours(cursor, findings, skipped, width);
    if (name === 'TZH' || (name !== 'TZM' && cursor.peek() !== ':')) return;
    if (name !== 'TZM') cursor.position++;
    findings.set('offsetMinutes', cursor.integer('TZM', width));
  };
}

/** The digits are decimals, so `5` under MS is 500 milliseconds. */
function fractionReader(name: string, isPacked: boolean): FieldReader {
  const digits = name === 'MS' ? 3 : 6;
  const width = name[0] === 'F' ? Number(name[2]) : digits;
  return (cursor, findings) => {
    const start = cursor.position;
    const value = cursor.integer(name, isPacked ? width : undefined);
    findings.set(
      name === 'MS' ? 'millisecond' : 'microsecond',
      value * 10 ** Math.max(digits - (cursor.position - start), 0),
    );
    if (name[0] === 'F') findings.precision = width;
  };
}

function shortYearReader(name: string, isPacked: boolean): FieldReader {
  return (cursor, findings) => {
    const start = cursor.position;
    const year = cursor.integer(name, isPacked ? name.length : undefined);
    findings.set('year', year);
    if (cursor.position - start < 4) findings.counts.year = completeYear(year);
    findings.hasShortYear = name.length <= 2;
  };
}

function readYearWithComma(cursor: Cursor, findings: Findings): void {
  const match = /^([+-]?\d+),(\d{1,3})/.exec(cursor.text.slice(cursor.position));
  if (!match) throw patternMismatch(cursor.text, 'Y,YYY needs a year with a comma');
  findings.set('year', Number(match[1]) * 1000 + Number(match[2]));
  cursor.position += match[0].length;
}

/** `isPacked` says that digits follow directly, so that the field ends after its own width. */
export function readerOf({ name }: Pattern, isPacked: boolean): FieldReader {
  const widthOf = (width: number): number | undefined => (isPacked ? width : undefined);
  const count = COUNTS[name];
  if (count) {
    const [field, width] = [count[0], widthOf(count[1])];
    return (cursor, findings) => findings.set(field, cursor.integer(name, width));
  }
  const isDotted = name.includes('.');
  switch (name.replaceAll('.', '')) {
    case 'FX':
      return () => {};
    case 'HH':
    case 'HH12':
      return (cursor, findings) => {
        findings.set('hour', cursor.integer(name, widthOf(2)));
        findings.isTwelveHour = true;
      };
    case 'AM':
    case 'PM':
      return (cursor, findings) => {
        findings.set('meridiem', cursor.word(name, isDotted ? ['a.m.', 'p.m.'] : ['am', 'pm']));
        findings.isTwelveHour = true;
      };
    case 'AD':
    case 'BC':
      return (cursor, findings) => findings.set('era', cursor.word(name, isDotted ? ['a.d.', 'b.c.'] : ['ad', 'bc']));
    case 'MONTH':
    case 'MON':
      return (cursor, findings) =>
        findings.set('month', cursor.word(name, MONTH_NAMES, name === 'MON' ? 3 : Infinity) + 1);
    case 'RM':
      return (cursor, findings) => findings.set('month', cursor.word(name, ROMAN_MONTHS) + 1);
    case 'DAY':
    case 'DY':
      return (cursor, findings) =>
        findings.set('weekday', cursor.word(name, DAY_NAMES, name === 'DY' ? 3 : Infinity) + 1);
    case 'ID':
      return (cursor, findings) => findings.set('weekday', (Math.min(cursor.integer(name, widthOf(1)), 7) % 7) + 1);
    case 'Q':
      // A quarter does not say which of its days is meant, so it is read and dropped.
      return (cursor) => cursor.integer(name, widthOf(1));
    case 'Y,YYY':
      return readYearWithComma;
    case 'TZ':
    case 'TZH':
    case 'TZM':
    case 'OF':
      return zoneReader(name, widthOf(2));
    default:
      return /^[IY]/.test(name) ? shortYearReader(name, isPacked) : fractionReader(name, isPacked);
  }
}
