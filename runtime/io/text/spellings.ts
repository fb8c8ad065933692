// The ways in which people write numbers and dates, and the plain form of each.
import { isCalendarDate } from '../../datetime/calendar.js';

export type DecimalMark = '.' | ',';
export type DateOrder = 'dmy' | 'mdy';

const NUMBERS: Record<DecimalMark, RegExp> = {
  '.': /^[-+−]?(?=\.?\d)(\d*|[1-9]\d{0,2}([,'\u00a0\u202f])\d{3}(\2\d{3})*)(\.\d+)?(e[-+]?\d{1,3})?$/i,
  // More than two points without a comma is an address, not a number.
  ',': /^[-+−]?(?=,?\d)(?!(\d+\.){3}\d+$)(\d*|[1-9]\d{0,2}([.'\u00a0\u202f])\d{3}(\3\d{3})*)(,\d+)?(e[-+]?\d{1,3})?$/i,
};

/** A number as SQL writes it, if the text is one with this decimal mark. */
export function plainNumber(text: string, mark: DecimalMark): string | undefined {
  if (!NUMBERS[mark].test(text)) return undefined;
  const ungrouped = text.replace(mark === '.' ? /[,'\u00a0\u202f]/g : /[.'\u00a0\u202f]/g, '');
  return ungrouped.replace(',', '.').replace('−', '-');
}

const NOT_PLAIN = -1;

/** For the digits with at most a minus and a point that nearly all numbers are: how many follow the point. */
export function plainDecimals(text: string): number {
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
  let point = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x30 && code <= 0x39) continue;
    if (code !== 0x2e || point >= 0 || at === start || at === text.length - 1) return NOT_PLAIN;
    point = at;
  }
  if (text.length === start) return NOT_PLAIN;
  return point < 0 ? 0 : text.length - point - 1;
}

/** The narrowest type for a number as SQL writes it. */
export function numberType(plain: string): 'integer' | 'bigint' | 'numeric' {
  if (plainDecimals(plain) !== 0 || plain.length > 20) return 'numeric';
  if (plain.length < 10 || (Number(plain) | 0) === Number(plain)) return 'integer';
  return plain.length < 19 || BigInt.asIntN(64, BigInt(plain)) === BigInt(plain) ? 'bigint' : 'numeric';
}

const DAY_AND_MONTH = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d),?(.*)$/;

/** Whether a date starts with two small numbers, either of which might be the month. */
export function needsOrder(text: string): boolean {
  return DAY_AND_MONTH.test(text);
}

/** Such a date as SQL reads it, if it is one in this order. */
export function orderedDate(text: string, order: DateOrder): string | undefined {
  const [, first, , second, year, rest] = DAY_AND_MONTH.exec(text)!;
  const [day, month] = order === 'dmy' ? [first, second] : [second, first];
  if (!isCalendarDate(Number(year), Number(month), Number(day))) return undefined;
  return year.length === 4
    ? `${year}-${Number(month)}-${Number(day)}${rest}`
    : `${Number(month)}/${Number(day)}/${year}${rest}`;
}

const DATE_AND_TIME =
  /^(?:\d{4}([-/])\d\d?\1\d\d?|\d\d?[- ][a-z]{3,9}[- ]\d{4}|[a-z]{3,9} \d\d?,? \d{4})([ T]\d\d?:\d\d(?::\d\d(?:\.\d{1,9})?)?(?: ?[AP]M)?( ?(?:Z|UTC|[-+]\d\d(?::?\d\d)?))?)?$/i;

/** The type that text looks like, if it is a date with its year first or its month by name. */
export function dateType(text: string): 'date' | 'timestamp' | 'timestamptz' | undefined {
  const match = DATE_AND_TIME.exec(text);
  return match ? (match[3] ? 'timestamptz' : match[2] ? 'timestamp' : 'date') : undefined;
}
