// .datetime() and its kin. Unlike to_timestamp, they hold the text to every character of the template.
import { patternMismatch } from '../../datetime/errors.js';
import { remember } from '../../datetime/memo.js';
import { Cursor } from '../../datetime/pattern/cursor.js';
import { type FormatElement, splitFormat } from '../../datetime/pattern/elements.js';
import { Findings } from '../../datetime/pattern/findings.js';
import { readerOf } from '../../datetime/pattern/readers.js';
import { startsWithDigit } from '../../datetime/pattern/scan.js';
import { checkDate, checkTimestamp, joinTimestamp, wholeSeconds } from '../../datetime/timestamp.js';
import { shiftBySeconds } from '../../datetime/zones/conversion.js';
import { convertDatetime, roundDatetime } from './datetimes.js';
import { incompleteTemplate, notADatetime, unquotedInTemplate } from './errors.js';
import { type DatetimeType, type Item, pathAttempt, PathDatetime, pathType } from './items.js';

type Reader = (text: string) => PathDatetime;

const SEPARATORS = "-./,':; ";
const TIME_PATTERN = /^([AP]\.?M\.?|FF\d|HH\d*|MI|MS|US|SS+)$/;
const ZONE_PATTERN = /^(TZ[HM]?|OF)$/;
const MAX_PRECISION = 6;

/** Tells which of the ISO templates a text could fit, by its date, its `T`, its fraction and its zone. */
const ISO_OUTLINE = /^(\s*[+-]?\d+-[^:T]*?\d(?:\s*$|([ T])))?(?:[^:]*:[^:]*:\s*\d+(\.\d+)?\s*(\S)?)?/;

let readers: Map<string, Reader> | undefined;

function elementReader(element: FormatElement, next?: FormatElement): (cursor: Cursor, findings: Findings) => void {
  if (!('character' in element)) {
    const read = readerOf(element, !element.isTrimmed && !element.ordinal && startsWithDigit(next));
    return (cursor, findings) => {
      if (element.name[0] === 'I') findings.useCalendar('iso');
      read(cursor, findings, 0);
      cursor.position += element.ordinal.length;
    };
  }
  const { character, isQuoted } = element;
  if (!isQuoted && !SEPARATORS.includes(character)) throw unquotedInTemplate(character);
  return (cursor) => {
    if (!cursor.text.startsWith(character, cursor.position))
      throw patternMismatch(cursor.text, `the template has "${character}" where the text does not`);
    cursor.position += character.length;
  };
}

function typeOfTemplate(elements: FormatElement[]): DatetimeType {
  const names = elements.flatMap((element) => ('name' in element && element.name !== 'FX' ? element.name : []));
  const hasTime = names.some((name) => TIME_PATTERN.test(name));
  const hasZone = names.some((name) => ZONE_PATTERN.test(name));
  const hasDate = names.some((name) => !TIME_PATTERN.test(name) && !ZONE_PATTERN.test(name));
  if (hasTime) return `${hasDate ? 'timestamp' : 'time'}${hasZone ? 'tz' : ''}`;
  if (hasDate && !hasZone) return 'date';
  throw incompleteTemplate();
}

function datetimeFrom(findings: Findings, type: DatetimeType): PathDatetime {
  if (type === 'date') return new PathDatetime(type, checkDate(findings.date()));
  const time = findings.time();
  const local = joinTimestamp(findings.date(), time);
  const offset = findings.zone()?.offsetOfLocal(wholeSeconds(local)) ?? 0;
  const value = type === 'time' || type === 'timetz' ? time : checkTimestamp(shiftBySeconds(local, -offset));
  return roundDatetime(new PathDatetime(type, value, offset), findings.precision);
}

function compileTemplate(template: string): Reader {
  const elements = splitFormat(template);
  const steps = elements.map((element, i) => elementReader(element, elements[i + 1]));
  const type = typeOfTemplate(elements);
  return (text) => {
    const [cursor, findings] = [new Cursor(text), new Findings(text)];
    for (const step of steps) {
      if (cursor.isAtEnd) throw patternMismatch(text, 'it ends before the template does');
      step(cursor, findings);
    }
    cursor.skipSpaces();
    if (!cursor.isAtEnd) throw patternMismatch(text, 'it goes on after the template ends');
    return datetimeFrom(findings, type);
  };
}

function readByTemplate(text: string, template: string): PathDatetime {
  return remember((readers ??= new Map<string, Reader>()), template, compileTemplate)(text);
}

function isoTemplate(text: string): string {
  const [, date, separator, fraction, zone] = ISO_OUTLINE.exec(text)!;
  const time = `HH24:MI:SS${fraction ? '.US' : ''}${zone ? 'TZ' : ''}`;
  if (!date) return time;
  return separator ? `YYYY-MM-DD"${separator}"${time}` : 'YYYY-MM-DD';
}

export function pathDatetime(item: Item, template?: string, method = 'datetime'): PathDatetime {
  if (typeof item !== 'string') throw notADatetime(method, `an item of type ${pathType(item)}`);
  if (template !== undefined) return readByTemplate(item, template);
  const datetime = pathAttempt(() => readByTemplate(item, isoTemplate(item)));
  if (datetime === null) throw notADatetime(method, JSON.stringify(item));
  return datetime;
}

/** `.date()`, `.time()`, `.time_tz()`, `.timestamp()` or `.timestamp_tz()` */
export function pathDatetimeAs(item: Item, method: string, usesZone: boolean, precision = MAX_PRECISION): PathDatetime {
  if ((precision | 0) !== precision) throw notADatetime(method, 'so large a precision');
  const type = method.replace('_', '') as DatetimeType;
  const converted = convertDatetime(pathDatetime(item, undefined, method), type, usesZone);
  if (converted === null) throw notADatetime(method, JSON.stringify(item));
  return precision < MAX_PRECISION ? roundDatetime(converted, precision) : converted;
}
