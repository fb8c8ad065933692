// to_date and to_timestamp. A format is compiled once, to a list of steps.
import type { Wide } from '../../values.js';
import { remember } from '../memo.js';
import { checkDate, joinTimestamp, roundTimestamp } from '../timestamp.js';
import { sessionZone } from '../zone.js';
import { localToInstant } from '../zones/conversion.js';
import { Cursor, isSeparator } from './cursor.js';
import { type FormatElement, splitFormat } from './elements.js';
import { Findings } from './findings.js';
import { type FieldReader, readerOf } from './readers.js';

/** Takes and returns the count of characters skipped beyond what the format called for. */
type ElementScanner = (cursor: Cursor, findings: Findings, skipped: number) => number;

const NOT_DIGITS = /^([ABP]\.?[CDM]\.?|DAY|DY|MONTH|MON|RM|FX|OF|TZH?)$/;
const GREGORIAN = /^(D{1,3}|MM|MONTH|MON|RM|WW?|Y.*)$/;

let formats: Map<string, ElementScanner[]> | undefined;

export function startsWithDigit(element: FormatElement | undefined): boolean {
  if (!element) return false;
  return 'character' in element ? /\d/.test(element.character) : !NOT_DIGITS.test(element.name);
}

/** Under FX, each character of the format stands for one of the text. */
const exactStep: ElementScanner = (cursor, _, skipped) => {
  cursor.skipCharacter();
  return skipped;
};

/** A separator matches any other, or none. */
const separatorStep: ElementScanner = (cursor, _, skipped) => {
  if (!isSeparator(cursor.peek())) return skipped - 1;
  cursor.position++;
  return skipped;
};

/** Other text passes over any one character, which may be a space already skipped. */
const textStep: ElementScanner = (cursor, findings, skipped) =>
  skipped > 0 ? skipped - 1 : exactStep(cursor, findings, skipped);

const leadingSpaceStep: ElementScanner = (cursor) => cursor.skipSpaces();

function fieldStep(name: string, read: FieldReader, suffixLength: number, isExact: boolean): ElementScanner {
  const calendar = name[0] === 'I' ? 'iso' : GREGORIAN.test(name) ? 'gregorian' : undefined;
  return (cursor, findings, skipped) => {
    const spaces = isExact ? 0 : cursor.skipSpaces();
    if (calendar) findings.useCalendar(calendar);
    read(cursor, findings, skipped + spaces);
    cursor.position += suffixLength;
    return isExact ? 0 : cursor.skipSpaces();
  };
}

function compileFormat(format: string): ElementScanner[] {
  const elements = splitFormat(format);
  let isExact = false;
  const steps = elements.map((element, i): ElementScanner => {
    if ('character' in element) {
      if (isExact) return exactStep;
      return !element.isQuoted && isSeparator(element.character) ? separatorStep : textStep;
    }
    const { name, isTrimmed, ordinal } = element;
    isExact ||= name === 'FX';
    const isPacked = !isTrimmed && !ordinal && startsWithDigit(elements[i + 1]);
    return fieldStep(name, readerOf(element, isPacked), NOT_DIGITS.test(name) ? 0 : ordinal.length, isExact);
  });
  return elements.length > 0 && 'character' in elements[0] ? [leadingSpaceStep, ...steps] : steps;
}

/** Reading stops where the text or the format ends, and whatever is left of the other is ignored. */
function scanner(format: string): (text: string) => Findings {
  const steps = remember((formats ??= new Map<string, ElementScanner[]>()), format, compileFormat);
  return (text) => {
    const cursor = new Cursor(text);
    const findings = new Findings(text);
    let skipped = 0;
    for (let i = 0; i < steps.length && !cursor.isAtEnd; i++) skipped = steps[i](cursor, findings, skipped);
    return findings;
  };
}

export function dateScanner(format: string): (text: string) => number {
  const scan = scanner(format);
  return (text) => {
    const findings = scan(text);
    // The time and the offset are dropped, but have to be valid.
    findings.time();
    const date = findings.date();
    findings.zone();
    return checkDate(date);
  };
}

export function instantScanner(format: string): (text: string) => Wide {
  const scan = scanner(format);
  return (text) => {
    const findings = scan(text);
    const time = findings.time();
    const local = joinTimestamp(findings.date(), time);
    return roundTimestamp(localToInstant(local, findings.zone() ?? sessionZone()), findings.precision);
  };
}
