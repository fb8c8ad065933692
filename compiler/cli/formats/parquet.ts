// A result as a Parquet file.
import type * as Library from 'hyparquet-writer';
import { SqlError } from '../../../runtime/errors.js';
import { digitsAt, isSpecial } from '../../../runtime/numeric/digits.js';
import type { Numeric } from '../../../runtime/numeric/value.js';
import { type Datum, identity, type SqlArray, type Value, type Wide } from '../../../runtime/values.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { baseOf, type Field, type SqlType } from '../../types/index.js';

type SchemaElement = ConstructorParameters<typeof Library.ParquetWriter>[0]['schema'][number];

interface Encoding {
  /** The element for the value itself, then those below it. */
  elements: Omit<SchemaElement, 'name'>[];
  convert(value: Datum): unknown;
}

function notInParquet(what: string): SqlError {
  return new SqlError('0A000', `Parquet has no place for ${what}`, { hint: 'Cast the column to text.' });
}

function int64Of(value: Datum): bigint {
  if (value === Infinity || value === -Infinity || BigInt.asIntN(64, BigInt(value as Wide)) !== BigInt(value as Wide))
    throw notInParquet('an infinite or so distant a date or time');
  return BigInt(value as Wide);
}

function timestamp(isAdjustedToUTC: boolean): Encoding {
  return {
    elements: [{ type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC, unit: 'MICROS' } }],
    convert: int64Of,
  };
}

const plain = (element: Encoding['elements'][number], convert: Encoding['convert'] = identity): Encoding => ({
  elements: [element],
  convert,
});

const SCALARS: Record<string, Encoding | undefined> = {
  boolean: plain({ type: 'BOOLEAN' }),
  smallint: plain({ type: 'INT32', converted_type: 'INT_16' }),
  integer: plain({ type: 'INT32' }),
  bigint: plain({ type: 'INT64' }, int64Of),
  real: plain({ type: 'FLOAT' }),
  'double precision': plain({ type: 'DOUBLE' }),
  bytea: plain({ type: 'BYTE_ARRAY' }),
  date: plain({ type: 'INT32', converted_type: 'DATE' }, (days) => Number(int64Of(days))),
  'time without time zone': plain(
    { type: 'INT64', logical_type: { type: 'TIME', isAdjustedToUTC: false, unit: 'MICROS' } },
    int64Of,
  ),
  'timestamp without time zone': timestamp(false),
  'timestamp with time zone': timestamp(true),
};

const PRECISION = 38;

/** Undefined where no decimal holds every value. */
function decimalEncoding(values: Numeric[]): Encoding | undefined {
  const scale = values.reduce((most, value) => Math.max(most, value.scale), 0);
  const limit = 10n ** BigInt(PRECISION);
  const convert = (value: Datum): bigint => digitsAt(value as Numeric, scale);
  if (
    scale > PRECISION ||
    values.some((value) => isSpecial(value) || convert(value) >= limit || convert(value) <= -limit)
  )
    return undefined;
  return plain(
    { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16, converted_type: 'DECIMAL', precision: PRECISION, scale },
    convert,
  );
}

function schemaOf(name: string, { elements: [own, ...below] }: Encoding): SchemaElement[] {
  return [{ name, repetition_type: 'OPTIONAL', ...own }, ...(below as SchemaElement[])];
}

function encodingOf(declared: SqlType, given: Value[]): Encoding {
  const type = baseOf(declared);
  const values = given.filter((value) => value !== null);
  if (type.element) {
    if ((values as SqlArray[]).some(({ shape }) => shape))
      throw notInParquet('an array with several dimensions, or one that does not start at 1');
    const item = encodingOf(type.element, (values as SqlArray[]).flat(1) as Value[]);
    const list: SchemaElement = { name: 'list', repetition_type: 'REPEATED', num_children: 1 };
    return {
      elements: [{ converted_type: 'LIST', num_children: 1 }, list, ...schemaOf('element', item)],
      convert: (array) => (array as SqlArray).map((value) => (value === null ? null : item.convert(value))),
    };
  }
  const known = type.name === 'numeric' ? decimalEncoding(values as Numeric[]) : SCALARS[type.name];
  return known ?? plain({ type: 'BYTE_ARRAY', converted_type: 'UTF8' }, evaluateCode(type.code.format));
}

/** The caller loads the library, so that other commands do not wait for it. */
export function parquetFile(
  { ByteWriter, ParquetWriter }: typeof Library,
  fields: Field[],
  columns: Value[][],
): Uint8Array {
  const repeated = fields.find(({ name }, i) => fields.findIndex((other) => other.name === name) < i);
  if (repeated) throw new SqlError('42701', `a Parquet file cannot have two columns named "${repeated.name}"`);
  const encodings = fields.map(({ type }, i) => encodingOf(type, columns[i]));
  const schema = [
    { name: 'root', num_children: fields.length },
    ...fields.flatMap(({ name }, i) => schemaOf(name, encodings[i])),
  ];
  const columnData = fields.map(({ name }, i) => ({
    name,
    data: columns[i].map((value) => (value === null ? null : encodings[i].convert(value))),
  }));
  const writer = new ByteWriter();
  const file = new ParquetWriter({ writer, schema });
  file.write({ columnData, rowGroupSize: 100_000 });
  file.finish();
  return new Uint8Array(writer.getBuffer());
}
