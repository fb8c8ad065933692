// The SQL type of each part of a Parquet schema, and how its values are read exactly.
import type { SchemaElement, SchemaTree } from 'hyparquet';
import { type DataType, JsonText } from '../../columns/data-type.js';
import { decimalText, timestampText, timeText } from '../../columns/exact.js';
import { parseTimestamp } from '../../datetime/input/parse.js';
import { checkDate } from '../../datetime/timestamp.js';
import { narrow } from '../../integer/wide.js';
import { type Datum, identity } from '../../values.js';

export interface Reading {
  type: DataType;
  /** From what hyparquet gives, which is never null here, to what `fromJs` takes. */
  toJs(value: unknown): unknown;
  /** Straight to the SQL value, for a type that `toJs` takes the long way round. */
  toSql?(value: unknown): Datum;
}

/** As a date, it stands for infinity. */
const INT32_MAX = 2 ** 31 - 1;
const NANOSECONDS = { MILLIS: 1_000_000n, MICROS: 1000n, NANOS: 1n };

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
      return { type: 'numeric', toJs: (value) => decimalText(signedInteger(value), places) };
    }
    case 'DATE':
      return {
        type: 'date',
        toJs: (days) => timestampText(BigInt(days as number) * 86_400_000_000_000n),
        toSql: (days) =>
          Math.abs(days as number) === INT32_MAX ? (days as number) * Infinity : checkDate(days as number),
      };
    case 'TIME':
      return { type: 'time without time zone', toJs: (value) => timeText(nanoseconds(value)) };
    case 'TIMESTAMP': {
      const isLocal = logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC;
      const toJs = (value: unknown): string => timestampText(nanoseconds(value));
      const toSql = (value: unknown): Datum => {
        const exact = nanoseconds(value);
        const microseconds = narrow(exact / 1000n);
        return typeof microseconds === 'number' && exact % 1000n === 0n ? microseconds : parseTimestamp(toJs(value));
      };
      return { type: `timestamp with${isLocal ? 'out' : ''} time zone`, toJs, toSql };
    }
    case 'INTERVAL':
      return { type: 'interval', toJs: intervalText };
    case 'JSON':
      return { type: 'jsonb', toJs: (value) => new JsonText(utf8(value)) };
    case 'ENUM':
      return { type: 'text', toJs: utf8 };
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

function unlessNull({ toJs }: Reading): Reading['toJs'] {
  return (value) => (value === null || value === undefined ? null : toJs(value));
}

function listOf(item: Reading): Reading {
  const read = unlessNull(item);
  // Lists of lists may be ragged, which an array cannot be.
  const isNested = typeof item.type !== 'string' && 'element' in item.type;
  return { type: isNested ? 'jsonb' : { element: item.type }, toJs: (list) => Array.from(list as unknown[], read) };
}

function singleReading({ element, children }: SchemaTree): Reading {
  if (children.length === 0) {
    const reading = takenOver(element);
    if (reading) Object.assign(element, { converted_type: undefined, logical_type: undefined });
    return reading ?? { type: plainType(element), toJs: identity };
  }
  const [first] = children;
  if (element.converted_type === 'LIST' && first.children.length <= 1)
    return listOf(first.children.length === 1 ? readingOf(first.children[0]) : singleReading(first));
  if (element.logical_type?.type === 'VARIANT') return { type: 'jsonb', toJs: identity };
  if (element.converted_type === 'MAP' && first.children.length === 2) {
    const read = unlessNull(readingOf(first.children[1]));
    const toJs = (map: unknown): object =>
      Object.fromEntries(Object.entries(map as object).map(([key, value]) => [key, read(value)]));
    return { type: 'jsonb', toJs };
  }
  const fields = children.map((child) => ({ name: child.element.name, ...readingOf(child) }));
  const readers = fields.map(unlessNull);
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
