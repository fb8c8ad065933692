// Chooses the byte reader for a type.
import { ArrayColumn, BooleanColumn, type Column } from '../../columns/column.js';
import type { DataType } from '../../columns/data-type.js';
import { elementSpans } from './json-values.js';
import { readDoubles, readIntegers, readNumerics } from './numbers.js';
import { BARE, NULL_CELL, nullsOf, type Spans } from './spans.js';
import { TextReader } from './text.js';
import { readDates, readTimestamps } from './times.js';

/** Undefined if some cell is not written in the plainest way. The column's cells are then read as strings. */
export type SpanReader = (spans: Spans) => Column | undefined;

function readBooleans(spans: Spans): Column | undefined {
  const { bytes, cells, first, stride, length } = spans;
  const values = new Uint8Array(length);
  for (let row = 0, cell = first; row < length; row++, cell += stride) {
    if (cells[cell + 1] === NULL_CELL) continue;
    const word = cells[cell + 1] >> 2 === 4 ? 'true' : 'false';
    if (cells[cell + 1] >> 2 !== word.length) return undefined;
    for (let i = 0; i < word.length; i++) if ((bytes[cells[cell] + i] | 0x20) !== word.charCodeAt(i)) return undefined;
    values[row] = word === 'true' ? 1 : 0;
  }
  return new BooleanColumn(values, nullsOf(spans));
}

/** `unescape` gives the value of an ESCAPED cell. */
export function scalarReader(type: DataType, unescape: (written: string) => string): SpanReader | undefined {
  switch (type) {
    case 'smallint':
      return (spans) => readIntegers(spans, 2 ** 15 - 1);
    case 'integer':
      return (spans) => readIntegers(spans, 2 ** 31 - 1);
    case 'bigint':
      return (spans) => readIntegers(spans, Number.MAX_SAFE_INTEGER);
    case 'numeric':
      return readNumerics;
    case 'double precision':
      return readDoubles;
    case 'boolean':
      return readBooleans;
    case 'date':
      return readDates;
    case 'timestamp without time zone':
      return (spans) => readTimestamps(spans, false);
    case 'timestamp with time zone':
      return (spans) => readTimestamps(spans, true);
    case 'text':
    case 'character varying':
    case 'character': {
      const reader = new TextReader(unescape);
      return (spans) => reader.read(spans);
    }
    default:
      return undefined;
  }
}

function areAll({ cells, first, stride, length }: Spans, isBare: boolean): boolean {
  for (let row = 0, at = first + 1; row < length; row++, at += stride)
    if (cells[at] !== NULL_CELL && ((cells[at] & 3) === BARE) !== isBare) return false;
  return true;
}

/** It takes a value only from the kind of JSON that is usual for it: a string for a date, and never for a number. */
export function jsonSpanReader(type: DataType, unescape: (written: string) => string): SpanReader | undefined {
  if (typeof type === 'string') {
    const [read, isBare] = [scalarReader(type, unescape), !/^(text|char|date|time)/.test(type)];
    return read && ((spans) => (areAll(spans, isBare) ? read(spans) : undefined));
  }
  const readItems = 'element' in type && typeof type.element === 'string' && jsonSpanReader(type.element, unescape);
  if (!readItems) return undefined;
  return (spans) => {
    const lists = elementSpans(spans);
    const items = lists && readItems(lists.elements);
    return items && new ArrayColumn(lists.offsets, items, nullsOf(spans), null);
  };
}
