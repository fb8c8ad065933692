// The SQL type of each part of a Parquet schema, and how its values are read exactly.
import type { SchemaElement, SchemaTree } from 'hyparquet';
import { BooleanColumn, type Column, FlatColumn, type NullMask, NumericColumn } from '../../columns/column.js';
import { type DataType, JsonText } from '../../columns/data-type.js';
import { dateText, decimalText, jsonValue, mapObject, timestampText, timeText } from '../../columns/exact.js';
import { parseTimestamp } from '../../datetime/input/parse.js';
import { checkDate } from '../../datetime/timestamp.js';
import { narrow } from '../../integer/wide.js';
import type { Numeric } from '../../numeric/value.js';
import { type Datum, identity } from '../../values.js';
import { damaged } from '../errors.js';
import { variantJson, variantKeys } from './variant.js';

export interface Reading {
  type: DataType;
  /** From what hyparquet gives, which is never null here, to what `fromJs` takes. */
  toJs(value: unknown): unknown;
  /** Straight to the SQL value, for a type that `toJs` takes the long way round. */
  toSql?(value: unknown): Datum;
  /** From the numbers that the file holds to a column, unless one of them needs a closer look. */
  fromNumbers?(values: Float64Array, nulls: NullMask): Column | undefined;
  /** From a value of that column to what `fromJs` takes, where `toJs` would not do. */
  fromSql?(value: unknown): unknown;
  /** For an array. */
  item?: Reading;
}

/** As a date, it stands for infinity. */
const INT32_MAX = 2 ** 31 - 1;
const NANOSECONDS = { MILLIS: 1_000_000n, MICROS: 1000n, NANOS: 1n };

/** Well within the range of a date. */
const MOST_DAYS = 2_000_000;

/** Multiplies in place, unless a product would be beyond `limit`. */
function scaled(values: Float64Array, factor: number, limit: number): boolean {
  for (let i = 0; i < values.length; i++) {
    if (Math.abs((values[i] *= factor)) > limit) return false;
  }
  return true;
}

function signedInteger(value: unknown): bigint {
  if (!(value instanceof Uint8Array)) return BigInt(value as number | bigint);
  return BigInt.asIntN(
    value.length * 8,
    value.reduce((digits, byte) => (digits << 8n) | BigInt(byte), 0n),
  );
}

function utf8(value: unknown): string {
  return new TextDecoder().decode(value as Uint8Array);
}

function intervalText(value: unknown): string {
  const { buffer, byteOffset } = value as Uint8Array;
  const [months, days, milliseconds] = [0, 4, 8].map((at) => new DataView(buffer, byteOffset).getUint32(at, true));
  return `${months} mon ${days} d ${milliseconds} ms`;
}

/** The annotations whose values hyparquet would round or refuse. They are taken off, and read here instead. */
function takenOver({ converted_type: old = 'UTF8', logical_type: logical, scale }: SchemaElement): Reading | undefined {
  const [oldKind, oldUnit] = old.split('_');
  const kind = logical?.type ?? oldKind;
  const unit = (logical && 'unit' in logical ? logical.unit : oldUnit) as keyof typeof NANOSECONDS;
  const nanoseconds = (value: unknown): bigint => BigInt(value as bigint) * NANOSECONDS[unit];
  switch (kind) {
    case 'DECIMAL': {
      const places = logical?.type === 'DECIMAL' ? logical.scale : (scale ?? 0);
      return {
        type: 'numeric',
        toJs: (value) => decimalText(signedInteger(value), places),
        fromNumbers: (digits, nulls) =>
          places < 0 ? undefined : new NumericColumn(digits, new Int32Array(digits.length).fill(places), nulls),
        fromSql: (value) => decimalText(BigInt((value as Numeric).digits), places),
      };
    }
    case 'DATE':
      return {
        type: 'date',
        toJs: (days) => dateText(days as number),
        fromNumbers: (days, nulls) =>
          scaled(days, 1, MOST_DAYS) ? new FlatColumn(new Int32Array(days), nulls) : undefined,
        toSql: (days) =>
          Math.abs(days as number) === INT32_MAX ? (days as number) * Infinity : checkDate(days as number),
      };
    case 'TIME':
      return { type: 'time without time zone', toJs: (value) => timeText(nanoseconds(value)) };
    case 'TIMESTAMP': {
      const isLocal = logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC;
      const toJs = (value: unknown): string => timestampText(nanoseconds(value), !isLocal);
      const toSql = (value: unknown): Datum => {
        const exact = nanoseconds(value);
        const microseconds = narrow(exact / 1000n);
        return typeof microseconds === 'number' && exact % 1000n === 0n ? microseconds : parseTimestamp(toJs(value));
      };
      return {
        type: `timestamp with${isLocal ? 'out' : ''} time zone`,
        toJs,
        toSql,
        fromNumbers:
          unit === 'NANOS'
            ? undefined
            : (values, nulls) =>
                scaled(values, unit === 'MILLIS' ? 1000 : 1, Number.MAX_SAFE_INTEGER)
                  ? new FlatColumn(values, nulls)
                  : undefined,
        fromSql: (microseconds) => timestampText(BigInt(microseconds as number) * 1000n, !isLocal),
      };
    }
    case 'INTERVAL':
      return { type: 'interval', toJs: intervalText };
    case 'JSON':
      return { type: 'jsonb', toJs: (value) => new JsonText(utf8(value)) };
    case 'ENUM':
      return { type: 'text', toJs: utf8, fromSql: identity };
    case 'BSON':
    case 'GEOMETRY':
    case 'GEOGRAPHY':
      return { type: 'bytea', toJs: identity };
    default:
      return undefined;
  }
}

function plainType({ type, converted_type: old, logical_type: logical }: SchemaElement): string {
  if (old === 'UTF8' || logical?.type === 'STRING' || logical?.type === 'NULL') return 'text';
  if (logical?.type === 'UUID') return 'uuid';
  if (type === 'FLOAT' || logical?.type === 'FLOAT16') return 'real';
  if (type === 'INT32' || type === 'INT64') {
    const [, unsigned, width = type.slice(3)] = /^(U?)INT_(\d+)$/.exec(old ?? '') ?? [];
    const bits =
      logical?.type === 'INTEGER' ? logical.bitWidth + (logical.isSigned ? 0 : 1) : Number(width) + (unsigned ? 1 : 0);
    return bits <= 16 ? 'smallint' : bits <= 32 ? 'integer' : bits <= 64 ? 'bigint' : 'numeric';
  }
  if (type === 'INT96') return 'timestamp without time zone';
  return type === 'BOOLEAN' ? 'boolean' : type === 'DOUBLE' ? 'double precision' : 'bytea';
}

function plainReading(element: SchemaElement): Reading {
  const type = plainType(element);
  const { converted_type: old, logical_type: logical } = element;
  const reading: Reading = { type, toJs: identity };
  // Unsigned integers and half floats are not the numbers that their bytes would suggest.
  if (old?.startsWith('UINT') || (logical?.type === 'INTEGER' && !logical.isSigned) || logical?.type === 'FLOAT16')
    return reading;
  if (type === 'boolean') reading.fromNumbers = (values, nulls) => new BooleanColumn(new Uint8Array(values), nulls);
  else if (type === 'smallint' || type === 'integer')
    reading.fromNumbers = (values, nulls) => new FlatColumn(new Int32Array(values), nulls);
  else if (['bigint', 'real', 'double precision'].includes(type))
    reading.fromNumbers = (values, nulls) => new FlatColumn(values, nulls);
  return reading;
}

function unlessNull(toJs: Reading['toJs']): Reading['toJs'] {
  return (value) => (value === null || value === undefined ? null : toJs(value));
}

function listOf(item: Reading): Reading {
  const [read, fromSql] = [unlessNull(item.toJs), unlessNull(item.fromSql ?? item.toJs)];
  const toJs = (list: unknown): unknown[] => Array.from(list as unknown[], read);
  // Lists of lists may be ragged, which an array cannot be.
  const isNested = typeof item.type !== 'string' && 'element' in item.type;
  if (isNested) return { type: 'jsonb', toJs: (list) => jsonValue(toJs(list)) };
  return { type: { element: item.type }, item, toJs, fromSql: (list) => (list as unknown[]).map(fromSql) };
}

type Members = Record<string, unknown>;

/** A variant is bytes, or is "shredded" into typed columns, or is an object with some members of each sort. */
function variantWriter({ children }: SchemaTree): (parts: Members | undefined, keys: string[]) => string | undefined {
  const typed = children.find(({ element }) => element.name === 'typed_value');
  const writeTyped = typed && shreddedWriter(typed);
  return (parts, keys) => {
    const json = parts?.value instanceof Uint8Array ? variantJson(parts.value, keys) : undefined;
    if ((parts?.typed_value ?? null) === null) return json;
    const shredded = writeTyped!(parts!.typed_value, keys);
    return json === undefined || json === '{}'
      ? shredded
      : shredded === '{}'
        ? json
        : `${json.slice(0, -1)},${shredded.slice(1)}`;
  };
}

function shreddedWriter(node: SchemaTree): (value: unknown, keys: string[]) => string {
  const { element, children } = node;
  if (children.length === 0) {
    const { type, toJs } = singleReading(node);
    const isExact = type === 'numeric' || type === 'bigint';
    return (value) => (isExact ? String(toJs(value)) : JSON.stringify(jsonValue(toJs(value))));
  }
  if (element.converted_type === 'LIST') {
    const write = variantWriter(children[0].children[0]);
    return (list, keys) => `[${(list as Members[]).map((item) => write(item, keys) ?? 'null').join(',')}]`;
  }
  const writers = children.map(variantWriter);
  return (record, keys) => {
    const members = children.flatMap(({ element: { name } }, i) => {
      const json = writers[i]((record as Record<string, Members>)[name], keys);
      return json === undefined ? [] : [`${JSON.stringify(name)}:${json}`];
    });
    return `{${members.join(',')}}`;
  };
}

function variantReading(node: SchemaTree): Reading {
  const write = variantWriter(node);
  const toJs = (parts: unknown): unknown => {
    try {
      const json = write(parts as Members, variantKeys((parts as Members).metadata as Uint8Array)) ?? 'null';
      return json === 'null' ? null : new JsonText(json);
    } catch (error) {
      throw damaged('Parquet', error);
    }
  };
  return { type: 'jsonb', toJs };
}

function mapReading(entries: SchemaTree): Reading {
  const { toJs } = readingOf(entries);
  const listed = (map: unknown): object[] => toJs((map as Members)[entries.element.name] ?? []) as object[];
  return { type: 'jsonb', toJs: (map) => mapObject(listed(map).map(Object.values)) };
}

function singleReading(node: SchemaTree): Reading {
  const { element, children } = node;
  if (children.length === 0) {
    const reading = takenOver(element);
    if (reading) Object.assign(element, { converted_type: undefined, logical_type: undefined });
    return reading ?? plainReading(element);
  }
  const [first] = children;
  if (element.converted_type === 'LIST' && first.children.length <= 1)
    return listOf(first.children.length === 1 ? readingOf(first.children[0]) : singleReading(first));
  const isVariant = element.logical_type?.type === 'VARIANT';
  if (isVariant || (element.converted_type === 'MAP' && first.children.length === 2)) {
    // hyparquet then gives their parts, where it would round a variant's numbers and make strings of a map's keys.
    Object.assign(element, { converted_type: undefined, logical_type: undefined });
    return isVariant ? variantReading(node) : mapReading(first);
  }
  const fields = children.map((child) => ({ name: child.element.name, ...readingOf(child) }));
  const readers = fields.map(({ toJs }) => unlessNull(toJs));
  return {
    type: { fields: fields.map(({ name, type }) => ({ name, type })) },
    toJs: (record) =>
      Object.fromEntries(fields.map(({ name }, i) => [name, readers[i]((record as Record<string, unknown>)[name])])),
  };
}

/** Changes the schema's elements, so it is called once for each. */
export function readingOf(node: SchemaTree): Reading {
  const reading = singleReading(node);
  return node.element.repetition_type === 'REPEATED' ? listOf(reading) : reading;
}
