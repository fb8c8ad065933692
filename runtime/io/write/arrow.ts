// Columns of SQL values as an Arrow IPC file or stream.
import * as arrow from '@uwdata/flechette';
import type { DataField, DataType } from '../../columns/data-type.js';
import type { Interval } from '../../datetime/interval/value.js';
import { formatJsonb } from '../../json/format.js';
import type { Jsonb } from '../../json/value.js';
import { digitCount, digitsAt, isSpecial } from '../../numeric/digits.js';
import { formatNumeric } from '../../numeric/text.js';
import type { Numeric } from '../../numeric/value.js';
import { type Datum, identity, type SqlArray, type SqlRecord, type Value, type Wide } from '../../values.js';
import { notInArrow } from '../errors.js';

interface Encoding {
  type: arrow.DataType;
  /** A type with the same buffers that flechette builds exactly, where it would take `type`'s values as doubles. */
  builtAs?: arrow.DataType;
  convert(value: Datum): unknown;
}

function int64Of(value: Wide, bits = 64): bigint {
  if (value === Infinity || value === -Infinity) throw notInArrow('an infinite date, time or interval');
  if (BigInt.asIntN(bits, BigInt(value)) !== BigInt(value)) throw notInArrow('so large a time or interval');
  return BigInt(value);
}

function littleEndian(value: bigint, length: number): Uint8Array {
  const view = new DataView(new ArrayBuffer(length));
  for (let at = 0; at < length; at += 8) view.setBigUint64(at, value >> BigInt(at * 8), true);
  return new Uint8Array(view.buffer);
}

function intervalBytes({ months, days, microseconds }: Interval): Uint8Array {
  const nanoseconds = int64Of(int64Of(microseconds) * 1000n);
  return littleEndian((nanoseconds << 64n) | (BigInt(days >>> 0) << 32n) | BigInt(months >>> 0), 16);
}

const MOST_DIGITS = { 128: 38, 256: 76 };

const numericAsText = (): Encoding => ({ type: arrow.utf8(), convert: (value) => formatNumeric(value as Numeric) });

/** A decimal has one scale for the whole column. Values that none holds are written as text. */
function decimalEncoding(values: Numeric[]): Encoding {
  if (values.some(isSpecial)) return numericAsText();
  const scale = values.reduce((most, value) => Math.max(most, value.scale), 0);
  const units = values.reduce((most, value) => Math.max(most, digitCount(value.digits) - value.scale), 0);
  const bits = ([128, 256] as const).find((width) => units + scale <= MOST_DIGITS[width]);
  if (!bits) return numericAsText();
  return {
    type: arrow.decimal(MOST_DIGITS[bits], scale, bits),
    builtAs: arrow.fixedSizeBinary(bits / 8),
    convert: (value) => littleEndian(digitsAt(value as Numeric, scale), bits / 8),
  };
}

const plain = (type: () => arrow.DataType) => (): Encoding => ({ type: type(), convert: identity });
const in64Bits = (type: () => arrow.DataType) => (): Encoding => ({
  type: type(),
  builtAs: arrow.int64(),
  convert: (value) => int64Of(value as Wide),
});

const SCALARS = new Map<string, (values: Datum[]) => Encoding>([
  ['boolean', plain(arrow.bool)],
  ['smallint', plain(arrow.int16)],
  ['integer', plain(arrow.int32)],
  ['bigint', in64Bits(arrow.int64)],
  ['real', plain(arrow.float32)],
  ['double precision', plain(arrow.float64)],
  ['numeric', (values) => decimalEncoding(values as Numeric[])],
  ['bytea', plain(arrow.binary)],
  [
    'date',
    () => ({ type: arrow.dateDay(), builtAs: arrow.int32(), convert: (days) => Number(int64Of(days as number)) }),
  ],
  ['time without time zone', in64Bits(arrow.timeMicrosecond)],
  ['timestamp without time zone', in64Bits(() => arrow.timestamp(arrow.TimeUnit.MICROSECOND))],
  ['timestamp with time zone', in64Bits(() => arrow.timestamp(arrow.TimeUnit.MICROSECOND, 'UTC'))],
  [
    'interval',
    () => ({
      type: arrow.interval(),
      builtAs: arrow.fixedSizeBinary(16),
      convert: (value) => intervalBytes(value as Interval),
    }),
  ],
  ...['text', 'character varying', 'character', 'name', 'uuid', 'json'].map(
    (name) => [name, plain(arrow.utf8)] as const,
  ),
]);

export function hasArrowType(name: string): boolean {
  return SCALARS.has(name);
}

function converted({ convert }: Encoding, value: Value): unknown {
  return value === null ? null : convert(value);
}

function encodingOf(type: DataType, given: Value[], scalars: typeof SCALARS): Encoding {
  const values = given.filter((value) => value !== null);
  if (typeof type === 'string') {
    const convert = type === 'jsonb' ? (value: Datum) => formatJsonb(value as Jsonb) : String;
    return scalars.get(type)?.(values) ?? { type: arrow.utf8(), convert };
  }
  if ('element' in type) {
    const arrays = values as SqlArray[];
    if (arrays.some(({ shape }) => shape))
      throw notInArrow('an array with several dimensions, or one that does not start at 1');
    const item = encodingOf(type.element, arrays.flat(1) as Value[], scalars);
    return {
      type: arrow.list(arrow.field('item', item.type)),
      builtAs: arrow.list(item.builtAs ?? item.type),
      convert: (array) => (array as SqlArray).map((value) => converted(item, value)),
    };
  }
  const parts = type.fields.map((field, i) =>
    encodingOf(
      field.type,
      (values as SqlRecord[]).map((record) => record[i]),
      scalars,
    ),
  );
  return {
    type: arrow.struct(parts.map((part, i) => arrow.field(type.fields[i].name, part.type))),
    // Named by position, so that a record is read as the array that it is.
    builtAs: arrow.struct(parts.map((part, i) => arrow.field(String(i), part.builtAs ?? part.type))),
    convert: (record) => parts.map((part, i) => converted(part, (record as SqlRecord)[i])),
  };
}

const BATCH_ROWS = 1 << 16;

type Columns = (DataField & { values: Value[] })[];

function tableOf(columns: Columns, scalars: typeof SCALARS): arrow.Table {
  const entries = columns.map(({ name, type, values }): [string, arrow.Column<unknown>] => {
    const encoding = encodingOf(type, values, scalars);
    const each = (visit: (value: unknown) => void): void =>
      values.forEach((value) => visit(converted(encoding, value)));
    const { data } = arrow.columnFromValues(each, encoding.builtAs ?? encoding.type, {
      maxBatchRows: BATCH_ROWS,
      useBigInt: true,
    });
    return [name, new arrow.Column([...data], encoding.type)];
  });
  return arrow.tableFromColumns(entries);
}

export function arrowFile(columns: Columns): Uint8Array {
  return arrow.tableToIPC(tableOf(columns, SCALARS), { format: 'file' })!;
}

/** Each message of a stream begins with a marker and a length. The stream ends with a message that has nothing else. */
const PREFIX_BYTES = 8;

/** Some rows of a stream. Its types are written before most of its values are known, so no scale can be chosen for a numeric. */
export function arrowStreamPart(
  columns: Columns,
  { isFirst, isLast }: { isFirst: boolean; isLast: boolean },
): Uint8Array {
  const table = tableOf(columns, new Map(SCALARS).set('numeric', numericAsText));
  const stream = arrow.tableToIPC(table, { format: 'stream' })!;
  const schemaEnd = PREFIX_BYTES + new DataView(stream.buffer, stream.byteOffset).getInt32(4, true);
  return stream.subarray(isFirst ? 0 : schemaEnd, isLast ? undefined : -PREFIX_BYTES);
}
