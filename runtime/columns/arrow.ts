// Reads the buffers of an Arrow table from flechette or apache-arrow, without importing either.
import { notSupported, SqlError } from '../errors.js';
import { ArrayColumn, type Column, FlatColumn, type NullMask, TextColumn } from './column.js';
import type { DataType } from './data-type.js';
import { dateText, decimalText, jsonValue, mapObject, timestampText, timeText } from './exact.js';

export interface ArrowType {
  typeId: number;
  bitWidth?: number;
  signed?: boolean;
  isSigned?: boolean;
  precision?: number;
  scale?: number;
  unit?: number;
  timezone?: string | null;
  dictionary?: ArrowType;
  children?: { name: string; type: ArrowType }[];
}

/** One record batch's part of a column. Where the libraries name a thing differently, flechette's name comes first. */
export interface ArrowChunk {
  type: ArrowType;
  length: number;
  nullCount: number;
  /** In bits, into the validity and into boolean values. */
  offset?: number;
  stride: number;
  validity?: Uint8Array;
  nullBitmap?: Uint8Array;
  values: ArrayLike<number | bigint> & ArrayBufferView;
  offsets?: ArrayLike<number | bigint>;
  valueOffsets?: ArrayLike<number | bigint>;
  sizes?: ArrayLike<number | bigint>;
  data?: Uint8Array[];
  variadicBuffers?: Uint8Array[];
  children: ArrowChunk[];
  dictionary?: { data: ArrowChunk[] };
}

export interface ArrowTable {
  numRows: number;
  getChild(name: string): unknown;
}

export function isArrowTable(data: object): data is ArrowTable {
  return typeof (data as ArrowTable).getChild === 'function';
}

export function arrowChunks(table: ArrowTable, name: string): ArrowChunk[] | undefined {
  return (table.getChild(name) as { data: ArrowChunk[] } | null | undefined)?.data;
}

// The format's own numbers for its types.
const DICTIONARY = -1;
const NULL = 1;
const INT = 2;
const FLOAT = 3;
const BINARY = 4;
const UTF8 = 5;
const BOOL = 6;
const DECIMAL = 7;
const DATE = 8;
const TIME = 9;
const TIMESTAMP = 10;
const INTERVAL = 11;
const LIST = 12;
const STRUCT = 13;
const FIXED_BINARY = 15;
const FIXED_LIST = 16;
const MAP = 17;
const DURATION = 18;
const LARGE_BINARY = 19;
const LARGE_UTF8 = 20;
const LARGE_LIST = 21;
const BINARY_VIEW = 23;
const UTF8_VIEW = 24;

function isText(typeId: number): boolean {
  return typeId === UTF8 || typeId === LARGE_UTF8 || typeId === UTF8_VIEW;
}

function isList(typeId: number): boolean {
  return typeId === LIST || typeId === LARGE_LIST || typeId === FIXED_LIST;
}

/** The SQL type that holds every value of an Arrow type. */
export function typeOfArrow(type: ArrowType): DataType {
  const { typeId, children = [] } = type;
  if (typeId === DICTIONARY) return typeOfArrow(type.dictionary!);
  if (typeId === STRUCT)
    return { fields: children.map((child) => ({ name: child.name, type: typeOfArrow(child.type) })) };
  if (isList(typeId)) {
    const element = typeOfArrow(children[0].type);
    // Lists of lists may be ragged, which an array cannot be.
    return typeof element !== 'string' && 'element' in element ? 'jsonb' : { element };
  }
  if (typeId === INT) {
    const bits = type.bitWidth! + ((type.signed ?? type.isSigned) ? 0 : 1);
    return bits <= 16 ? 'smallint' : bits <= 32 ? 'integer' : bits <= 64 ? 'bigint' : 'numeric';
  }
  if (typeId === FLOAT) return type.precision === 2 ? 'double precision' : 'real';
  if (typeId === TIMESTAMP) return `timestamp with${type.timezone ? '' : 'out'} time zone`;
  if (typeId === TIME) return 'time without time zone';
  if (typeId === INTERVAL || typeId === DURATION) return 'interval';
  if ([BINARY, LARGE_BINARY, FIXED_BINARY, BINARY_VIEW].includes(typeId)) return 'bytea';
  return { [BOOL]: 'boolean', [DECIMAL]: 'numeric', [DATE]: 'date', [MAP]: 'jsonb' }[typeId] ?? 'text';
}

function bitAt(bits: ArrayLike<number | bigint>, index: number): boolean {
  return ((bits[index >> 3] as number) & (1 << (index & 7))) !== 0;
}

export function nullsOf({ type, length, nullCount, offset = 0, validity, nullBitmap }: ArrowChunk): NullMask {
  if (type.typeId === NULL) return new Uint8Array(length).fill(1);
  const bits = validity ?? nullBitmap;
  if (nullCount === 0 || !bits?.length) return null;
  const nulls = new Uint8Array(length);
  for (let row = 0; row < length; row++) if (!bitAt(bits, offset + row)) nulls[row] = 1;
  return nulls;
}

function viewOf({ buffer, byteOffset, byteLength }: ArrayBufferView): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

type Reader<T = unknown> = (row: number) => T;

/** Where a row's items or bytes start. */
function startsOf({ offsets, valueOffsets, type, stride }: ArrowChunk): Reader<number> {
  const starts = offsets ?? valueOffsets!;
  return type.typeId === FIXED_LIST || type.typeId === FIXED_BINARY
    ? (row) => row * stride
    : (row) => Number(starts[row]);
}

function bytesReader(chunk: ArrowChunk): Reader<Uint8Array> {
  const bytes = chunk.values as Uint8Array;
  const startOf = startsOf(chunk);
  if (chunk.type.typeId < BINARY_VIEW) return (row) => bytes.subarray(startOf(row), startOf(row + 1));
  const view = viewOf(bytes);
  return (row) => {
    const word = (index: number): number => view.getInt32(row * 16 + index * 4, true);
    const [buffer, start] =
      word(0) > 12 ? [(chunk.data ?? chunk.variadicBuffers!)[word(2)], word(3)] : [bytes, row * 16 + 4];
    return buffer.subarray(start, start + word(0));
  };
}

function textReader(chunk: ArrowChunk): Reader<string> {
  const [bytesAt, decoder] = [bytesReader(chunk), new TextDecoder('utf-8', { ignoreBOM: true })];
  return (row) => decoder.decode(bytesAt(row));
}

function halfFloat(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : exponent
        ? (1 + fraction) * 2 ** (exponent - 15)
        : fraction * 2 ** -14;
  return bits >> 15 ? -size : size;
}

function presentReader(chunk: ArrowChunk): Reader {
  const { type, values, offset = 0 } = chunk;
  const { typeId, unit = 0 } = type;
  const children = (chunk.children ?? []).map(arrowReader);
  const nanoseconds = (row: number): bigint => BigInt(values[row]) * 1000n ** BigInt(3 - unit);
  if (isText(typeId)) return textReader(chunk);
  if (isList(typeId) || typeId === MAP) {
    const startOf = startsOf(chunk);
    const listAt = (row: number): unknown[] =>
      Array.from({ length: startOf(row + 1) - startOf(row) }, (_, i) => children[0](startOf(row) + i));
    if (typeId !== MAP) return typeOfArrow(type) === 'jsonb' ? (row) => jsonValue(listAt(row)) : listAt;
    return (row) => mapObject(listAt(row).map((entry) => Object.values(entry as object)));
  }
  switch (typeId) {
    case NULL:
    case INT:
    case FLOAT:
      return type.precision === 0 ? (row) => halfFloat(values[row] as number) : (row) => values[row];
    case BOOL:
      return (row) => bitAt(values, offset + row);
    case DICTIONARY: {
      const words = wordsOf(chunk, arrowValues);
      return (row) => words[Number(values[row])];
    }
    case STRUCT:
      return (row) => Object.fromEntries(type.children!.map(({ name }, i) => [name, children[i](row)]));
    case DATE:
      return (row) => dateText(Math.floor(Number(values[row]) / (unit ? 86_400_000 : 1)));
    case TIME:
      return (row) => timeText(nanoseconds(row));
    case TIMESTAMP:
      return (row) => timestampText(nanoseconds(row), Boolean(type.timezone));
    case DURATION:
      return (row) => `${nanoseconds(row) / 1000n} us`;
    case INTERVAL: {
      const view = viewOf(values);
      const word = (index: number): number => view.getInt32(index * 4, true);
      if (unit === 0) return (row) => `${word(row)} mon`;
      if (unit === 1) return (row) => `${word(row * 2)} d ${word(row * 2 + 1)} ms`;
      return (row) => `${word(row * 4)} mon ${word(row * 4 + 1)} d ${view.getBigInt64(row * 16 + 8, true) / 1000n} us`;
    }
    case DECIMAL: {
      const [view, bits] = [viewOf(values), type.bitWidth!];
      return (row) => {
        let digits = 0n;
        for (let at = bits / 8 - 4; at >= 0; at -= 4)
          digits = (digits << 32n) | BigInt(view.getUint32((row * bits) / 8 + at, true));
        return decimalText(BigInt.asIntN(bits, digits), type.scale!);
      };
    }
  }
  if (typeOfArrow(type) === 'bytea') return bytesReader(chunk);
  throw notSupported("Arrow's unions, list views and run-end encoding");
}

function arrowReader(chunk: ArrowChunk): Reader {
  const [nulls, read] = [nullsOf(chunk), presentReader(chunk)];
  return nulls === null ? read : (row) => (nulls[row] ? null : read(row));
}

/** Each value in a form that `fromJs` takes exactly. */
export function arrowValues(chunk: ArrowChunk): unknown[] {
  const read = arrowReader(chunk);
  return Array.from({ length: chunk.length }, (_, row) => read(row));
}

let dictionaries: WeakMap<object, unknown[]> | undefined;

/** Record batches share their dictionary, so it is decoded once. */
function wordsOf({ dictionary }: ArrowChunk, decode: (part: ArrowChunk) => unknown[]): unknown[] {
  dictionaries ??= new WeakMap();
  if (!dictionaries.has(dictionary!)) dictionaries.set(dictionary!, dictionary!.data.flatMap(decode));
  return dictionaries.get(dictionary!)!;
}

/** 64-bit integers as doubles, unless one is too large for that. */
function safeIntegers({ values, length }: ArrowChunk, factor: number): Float64Array | undefined {
  const halves = new Int32Array(values.buffer, values.byteOffset, length * 2);
  const numbers = new Float64Array(length);
  for (let row = 0; row < length; row++) {
    numbers[row] = (halves[row * 2 + 1] * 2 ** 32 + (halves[row * 2] >>> 0)) * factor;
    if (Math.abs(numbers[row]) > Number.MAX_SAFE_INTEGER) return undefined;
  }
  return numbers;
}

/** The chunk as a column of the named type, if that needs no check of each value. It shares the buffers that it can. */
export function sharedColumn(chunk: ArrowChunk, wanted: string | undefined): Column | undefined {
  const { type, values } = chunk;
  const { typeId, unit = 0 } = type;
  if (typeId === LIST && wanted?.endsWith('[]')) {
    const items = sharedColumn(chunk.children[0], wanted.slice(0, -2));
    const offsets = (chunk.offsets ?? chunk.valueOffsets) as Int32Array;
    // A NULL list may still span items, which a loop over the offsets would visit.
    return items && chunk.nullCount === 0 ? new ArrayColumn(offsets, items, null, null) : undefined;
  }
  if (typeOfArrow(type) !== wanted) return undefined;
  if (typeId === DICTIONARY) {
    const decoded = wanted === 'text' ? decodeArrowText(chunk, wanted) : undefined;
    return Array.isArray(decoded) ? undefined : decoded;
  }
  let numbers: ArrayLike<number> | undefined;
  if (values instanceof BigInt64Array) {
    if (typeId === INT || (typeId === TIMESTAMP && unit < 3))
      numbers = safeIntegers(chunk, typeId === INT ? 1 : 1000 ** (2 - unit));
  } else if (typeId === DATE || (typeId === FLOAT && type.precision !== 0) || (typeId === INT && type.bitWidth! < 64)) {
    numbers = values as ArrayLike<number>;
  }
  return numbers && new FlatColumn(numbers, nullsOf(chunk));
}

/** Gives a column of the wanted type, or else values for `fromJs`. */
export type ArrowDecoder = (chunk: ArrowChunk, wanted: string | undefined) => Column | unknown[];

export function decodeArrow(chunk: ArrowChunk, wanted: string | undefined): Column | unknown[] {
  return sharedColumn(chunk, wanted) ?? arrowValues(chunk);
}

function refuseAsText(): never {
  throw new SqlError('42804', 'expected text, but the Arrow column is of another type');
}

/** As decodeArrow, for a column of strings, without the code for any other type. */
export function decodeArrowText(chunk: ArrowChunk, wanted: string | undefined): Column | unknown[] {
  const { type, length, values } = chunk;
  const nulls = nullsOf(chunk);
  let read: Reader = isText(type.typeId) ? textReader(chunk) : refuseAsText;
  if (type.typeId === DICTIONARY) {
    const words = wordsOf(chunk, (part) => decodeArrowText(part, undefined) as unknown[]);
    const isPlain =
      wanted === 'text' &&
      nulls === null &&
      isText(type.dictionary!.typeId) &&
      chunk.dictionary!.data.every((part) => part.nullCount === 0);
    if (isPlain)
      return new TextColumn(
        words as string[],
        values instanceof Int32Array ? values : Int32Array.from(values, Number),
        null,
        null,
      );
    read = (row) => words[Number(values[row])];
  }
  return Array.from({ length }, (_, row) => (nulls?.[row] ? null : read(row)));
}
