// Makes columns straight from Parquet's pages: numbers, text, and lists of either.
import type { SchemaElement, SchemaTree } from 'hyparquet';
import {
  ArrayColumn,
  BooleanColumn,
  type Column,
  FlatColumn,
  type NullMask,
  NumericColumn,
  TextColumn,
} from '../../columns/column.js';
import { concatBytes } from '../../text/binary/bytea.js';
import { MOST_TEXT_BYTES, QUOTED, type Spans } from '../scan/spans.js';
import { keptStringsOf, TextReader } from '../scan/text.js';
import { type Levels, type Page, type PageReader, viewOf } from './parquet-pages.js';
import type { Reading } from './parquet-types.js';

/** Gives some rows of a row group's column. */
export type Slicer = (from: number, to: number) => Column;

/** The one leaf of a column that is a scalar or a list of scalars. */
export interface Leaf {
  node: SchemaTree;
  reading: Reading;
  levels: Levels;
  /** For a list, the definition level from which there is an item, be it NULL. */
  itemLevel: number;
}

export function leafOf(top: SchemaTree, reading: Reading): Leaf | undefined {
  const levels = { definition: 0, repetition: 0 };
  let itemLevel = 0;
  for (let node = top; ; node = node.children[0]) {
    if (node.element.repetition_type !== 'REQUIRED') levels.definition++;
    if (node.element.repetition_type === 'REPEATED')
      [levels.repetition, itemLevel] = [levels.repetition + 1, levels.definition];
    if (node.children.length > 0) continue;
    const own = reading.item ?? reading;
    const isPlain = own.fromNumbers ?? (own.type === 'text' && node.element.type === 'BYTE_ARRAY');
    return isPlain && levels.repetition === (reading.item ? 1 : 0)
      ? { node, reading: own, levels, itemLevel }
      : undefined;
  }
}

/** False if one is too large for a double. */
function readNumbers({ type, type_length: size = 0 }: SchemaElement, bytes: Uint8Array, output: Float64Array): boolean {
  const view = viewOf(bytes);
  const { length } = output;
  if (type === 'INT32') for (let i = 0; i < length; i++) output[i] = view.getInt32(i * 4, true);
  else if (type === 'DOUBLE') for (let i = 0; i < length; i++) output[i] = view.getFloat64(i * 8, true);
  else if (type === 'FLOAT') for (let i = 0; i < length; i++) output[i] = view.getFloat32(i * 4, true);
  else if (type === 'BOOLEAN') for (let i = 0; i < length; i++) output[i] = (view.getUint8(i >> 3) >> (i & 7)) & 1;
  else if (type === 'INT64') {
    for (let i = 0; i < length; i++) {
      output[i] = view.getInt32(i * 8 + 4, true) * 2 ** 32 + view.getUint32(i * 8, true);
      if (Math.abs(output[i]) > Number.MAX_SAFE_INTEGER) return false;
    }
  } else if (type === 'FIXED_LEN_BYTE_ARRAY') {
    for (let i = 0; i < length; i++) {
      let value = view.getInt8(i * size);
      for (let at = 1; at < size; at++) value = value * 256 + view.getUint8(i * size + at);
      if (Math.abs((output[i] = value)) > Number.MAX_SAFE_INTEGER) return false;
    }
  } else return false;
  return true;
}

function checkCode(code: number, count: number): number {
  if (code < 0 || code >= count) throw new Error('a value is not in its dictionary');
  return code;
}

function lookUp(codes: Int32Array, dictionary: Float64Array, output: Float64Array): void {
  for (let i = 0; i < codes.length; i++) output[i] = dictionary[checkCode(codes[i], dictionary.length)];
}

/** Those that are present, one after another. */
function numbersOf(pages: Iterable<Page>, element: SchemaElement, length: number): Float64Array | undefined {
  const values = new Float64Array(length);
  let dictionary = new Float64Array();
  let done = 0;
  for (const page of pages) {
    if (page.kind === 'other') return undefined;
    const output =
      page.kind === 'dictionary'
        ? (dictionary = new Float64Array(page.count))
        : values.subarray(done, (done += page.count));
    if (page.kind === 'codes') lookUp(page.codes, dictionary, output);
    else if (!readNumbers(element, page.bytes, output)) return undefined;
  }
  return values;
}

/** Every string of a column's pages, its dictionary's first, and for each value that is present which of them it is. */
interface Strings {
  spans: Spans;
  codes: Int32Array;
  dictionarySize: number;
}

function stringsIn(pages: Iterable<Page>, length: number): Strings | undefined {
  const codes = new Int32Array(length);
  const lists: { bytes: Uint8Array; count: number }[] = [];
  // Code 0 is for NULL.
  let [done, total, dictionarySize] = [0, 1, 0];
  for (const page of pages) {
    if (page.kind === 'other' || (page.kind === 'dictionary' && total > 1)) return undefined;
    const { count } = page;
    if (page.kind === 'codes') {
      for (let i = 0; i < count; i++) codes[done++] = checkCode(page.codes[i], dictionarySize) + 1;
      continue;
    }
    if (count * 4 > page.bytes.length) throw shortPage();
    lists.push(page);
    if (page.kind === 'dictionary') dictionarySize = count;
    else for (let i = 0; i < count; i++) codes[done++] = total + i;
    total += count;
  }
  if (lists.reduce((sum, { bytes }) => sum + bytes.length, 0) > MOST_TEXT_BYTES) return undefined;
  const bytes = lists.length === 1 ? lists[0].bytes : concatBytes(lists.map((list) => list.bytes));
  const cells = new Int32Array(total * 2);
  let [start, cell] = [0, 2];
  for (const { count, bytes: own } of lists) {
    findStrings(own, start, cells.subarray(cell, (cell += count * 2)));
    start += own.length;
  }
  return { spans: { bytes, cells, first: 0, stride: 2, length: total }, codes, dictionarySize };
}

function shortPage(): Error {
  return new Error('a string runs past the end of its page');
}

function findStrings(page: Uint8Array, pageStart: number, cells: Int32Array): void {
  const view = viewOf(page);
  for (let cell = 0, at = 0; cell < cells.length; cell += 2) {
    const size = view.getUint32(at, true);
    cells[cell] = pageStart + (at += 4);
    cells[cell + 1] = (size << 2) | QUOTED;
    if ((at += size) > page.length) throw shortPage();
  }
}

/** Larger ones would take longer to index than they could save. */
const LARGEST_DICTIONARY = 1 << 13;

function textSlicer({ spans, codes, dictionarySize }: Strings, nulls: NullMask): Slicer {
  if (spans.length === dictionarySize + 1) {
    const words = keptStringsOf(spans);
    const index = words.length <= LARGEST_DICTIONARY ? new Map(words.map((word, code) => [word, code])) : null;
    const dictionary = index?.size === words.length ? index : null;
    return (from, to) => new TextColumn(words, codes.subarray(from, to), nulls && nulls.subarray(from, to), dictionary);
  }
  // Strings are made a slice at a time, so that they die young.
  const reader = new TextReader(String);
  return (from, to) => {
    const cells = new Int32Array((to - from) * 2);
    for (let i = from, cell = 0; i < to; i++) {
      cells[cell++] = spans.cells[codes[i] * 2];
      cells[cell++] = spans.cells[codes[i] * 2 + 1];
    }
    return reader.read({ ...spans, cells, length: to - from });
  };
}

function numberSlicer(column: Column): Slicer {
  const part = (values: unknown, from: number, to: number): Float64Array => (values as Float64Array).subarray(from, to);
  return (from, to) => {
    const nulls = column.nulls && column.nulls.subarray(from, to);
    if (column instanceof NumericColumn)
      return new NumericColumn(part(column.digits, from, to), part(column.scales, from, to), nulls);
    const values = part((column as FlatColumn).values, from, to);
    return column instanceof BooleanColumn ? new BooleanColumn(values, nulls) : new FlatColumn(values, nulls);
  };
}

/** Moves the values that are present to their places among the NULLs. */
function spread(values: Float64Array | Int32Array, reader: PageReader, { levels, itemLevel }: Leaf): NullMask {
  const { definitions } = reader;
  if (reader.presentCount === reader.length) return null;
  let [count, present] = [0, reader.presentCount];
  for (let i = 0; i < definitions.length; i++) if (definitions[i] >= itemLevel) count++;
  if (present === count) return null;
  const nulls = new Uint8Array(count);
  for (let i = definitions.length - 1; i >= 0; i--) {
    if (definitions[i] < itemLevel) continue;
    nulls[--count] = definitions[i] === levels.definition ? 0 : 1;
    values[count] = nulls[count] ? 0 : values[--present];
  }
  return nulls;
}

function listSlicer(items: Slicer, { definitions, repetitions }: PageReader, itemLevel: number, rows: number): Slicer {
  const offsets = new Int32Array(rows + 1);
  let nulls: NullMask = null;
  let [row, count] = [0, 0];
  for (let i = 0; i < definitions.length; i++) {
    if (repetitions[i] === 0) {
      if (definitions[i] < itemLevel - 1) (nulls ??= new Uint8Array(rows))[row] = 1;
      offsets[row++] = count;
    }
    if (definitions[i] >= itemLevel) count++;
  }
  if (row !== rows || repetitions[0] > 0) throw wrongLength();
  offsets[rows] = count;
  return (from, to) => {
    const own = offsets.subarray(from, to + 1).map((offset) => offset - offsets[from]);
    return new ArrayColumn(own, items(offsets[from], offsets[to]), nulls && nulls.subarray(from, to), null);
  };
}

export function wrongLength(): Error {
  return new Error('a column does not have as many rows as its group');
}

/** Undefined for an encoding or a value that is left to hyparquet. */
export function slicerOf(leaf: Leaf, reader: PageReader, bytes: Uint8Array, rows: number): Slicer | undefined {
  const { node, reading, levels, itemLevel } = leaf;
  if (levels.repetition === 0 && reader.length !== rows) throw wrongLength();
  let items: Slicer | undefined;
  if (reading.fromNumbers) {
    const values = numbersOf(reader.pages(bytes), node.element, reader.length);
    const column = values && reading.fromNumbers(values, spread(values, reader, leaf));
    items = column && numberSlicer(column);
  } else {
    const strings = stringsIn(reader.pages(bytes), reader.length);
    items = strings && textSlicer(strings, spread(strings.codes, reader, leaf));
  }
  return items && levels.repetition > 0 ? listSlicer(items, reader, itemLevel, rows) : items;
}
