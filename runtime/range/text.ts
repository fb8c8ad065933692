import { malformedText } from '../errors.js';
import type { Compare, Datum, Value } from '../values.js';
import { makeMultirange } from './multirange.js';
import { EMPTY_RANGE, isEmptyRange, makeRange, type Multirange, type SqlRange, type Successor } from './value.js';

/** Quotes may open and close anywhere in a bound, and space is part of it. */
const RANGE =
  /[ \t-\r]*(?:empty|([[(])((?:[^,)\]"\\]|\\.|"(?:[^"\\]|\\.)*")*),((?:[^,)\]"\\]|\\.|"(?:[^"\\]|\\.)*")*)([)\]]))[ \t-\r]*/isy;

type Parse<T> = (text: string) => T;

function matchRange(text: string, start: number): RegExpExecArray | null {
  RANGE.lastIndex = start;
  return RANGE.exec(text);
}

function unquote(bound: string): string {
  return bound.replace(
    /\\(.)|"((?:[^"\\]|\\.|"")*)"/gs,
    (_, escaped: string | undefined, quoted: string) => escaped ?? quoted.replace(/[\\"](.)/gs, '$1'),
  );
}

export function rangeParser(parse: Parse<Datum>, compare: Compare, successor?: Successor): Parse<SqlRange> {
  const bound = (text: string): Value => (text === '' ? null : parse(unquote(text)));
  return (text) => {
    const match = matchRange(text, 0);
    if (match?.[0] !== text) throw malformedText('a range', text, 'A range looks like [1,5), (,5] or empty.');
    const [, open, from, to, close] = match;
    return open ? makeRange(bound(from), bound(to), open + close, compare, successor) : EMPTY_RANGE;
  };
}

export function multirangeParser(parseRange: Parse<SqlRange>, compare: Compare): Parse<Multirange> {
  return (text) => {
    const malformed = (): Error => malformedText('a multirange', text, 'A multirange looks like {[1,5), [7,9)} or {}.');
    const list = /^[ \t-\r]*\{[ \t-\r]*(.*)\}[ \t-\r]*$/s.exec(text)?.[1];
    if (list === undefined) throw malformed();
    const ranges: SqlRange[] = [];
    for (let at = 0; list !== '' && at <= list.length; at++) {
      const item = matchRange(list, at)?.[0];
      if (item === undefined) throw malformed();
      ranges.push(parseRange(item));
      at += item.length;
      if (at < list.length && list[at] !== ',') throw malformed();
    }
    return makeMultirange(ranges, compare);
  };
}

export function rangeFormatter(format: (value: Datum) => string): (range: SqlRange) => string {
  const bound = (value: Value): string => {
    if (value === null) return '';
    const text = format(value);
    return /^$|[()[\]",\\ \t-\r]/.test(text) ? `"${text.replace(/["\\]/g, '$&$&')}"` : text;
  };
  return (range) => {
    if (isEmptyRange(range)) return 'empty';
    const { lower, upper } = range;
    const open = lower.value === null || lower.after ? '(' : '[';
    const close = upper.value !== null && upper.after ? ']' : ')';
    return `${open}${bound(lower.value)},${bound(upper.value)}${close}`;
  };
}

export function multirangeFormatter(formatRange: (range: SqlRange) => string): (ranges: Multirange) => string {
  return (ranges) => `{${ranges.map(formatRange).join(',')}}`;
}
