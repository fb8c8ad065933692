// Source for the functions that turn a value of any type into JSON.
import { notSupported } from '../../../runtime/errors.js';
import {
  baseOf,
  bool,
  date,
  float4,
  float8,
  int2,
  int4,
  int8,
  json,
  jsonb,
  numeric,
  record,
  type SqlType,
  timestamp,
  timestamptz,
} from '../../types/index.js';
import { unfitKeyType } from './errors.js';

/** A template that applies the source of a function. */
export function applied(code: string, ...args: string[]): string {
  if (code === 'identity') return args[0];
  return `${/^\w+$/.test(code) ? code : `once(${code})`}(${args.join(', ')})`;
}

/** Like `applied`, for an argument that may be NULL. */
export function appliedUnlessNull(code: string, argument: string, otherwise = 'null'): string {
  if (code === 'identity') return otherwise === 'null' ? argument : `(${argument} ?? ${otherwise})`;
  return `(${argument} === null ? ${otherwise} : ${applied(code, argument)})`;
}

export function isStructured(type: SqlType): boolean {
  const { element, fields } = baseOf(type);
  return element !== undefined || fields !== undefined;
}

/** A scalar's text, which for some types is not the text that SQL shows. */
function textWriter(type: SqlType): string {
  if (type === record) throw notSupported('making JSON of a record whose fields are not known');
  if (type === bool) return 'String';
  if (type === date) return 'formatDate';
  if (type === timestamp) return 'formatTimestampJson';
  return type === timestamptz ? 'formatTimestamptzJson' : type.code.format;
}

export function keyWriter(keyType: SqlType): string {
  const type = baseOf(keyType);
  if (isStructured(type) || type === json || type === jsonb) throw unfitKeyType(type);
  return textWriter(type);
}

function structureWriter(target: SqlType, { element, fields = [] }: SqlType): string {
  if (element) return `${target.name}ArrayWriter(${writer(target, element)})`;
  const names = JSON.stringify(fields.map((field) => field.name));
  return `${target.name}RecordWriter(${names}, [${fields.map((field) => writer(target, field.type)).join(', ')}])`;
}

function jsonWriter(type: SqlType): string {
  if (type === json || type === jsonb) return type.code.format;
  if ([bool, int2, int4, int8].includes(type)) return 'String';
  if ([float4, float8, numeric].includes(type)) return `jsonNumberWriter(${type.code.format})`;
  const text = textWriter(type);
  return text === 'identity' ? 'quoteJson' : `jsonStringWriter(${text})`;
}

function jsonbWriter(type: SqlType): string {
  if ([jsonb, bool, int2, int4].includes(type)) return 'identity';
  if (type === json) return 'parseJsonb';
  if (type === int8) return 'int8ToJsonb';
  if (type === numeric) return 'numericToJsonb';
  return type === float4 || type === float8 ? `jsonbFloatWriter(${type.code.format})` : textWriter(type);
}

/** `target` is json or jsonb. */
export function writer(target: SqlType, sourceType: SqlType): string {
  const type = baseOf(sourceType);
  if (isStructured(type)) return structureWriter(target, type);
  return target === json ? (type.code.toJson ?? jsonWriter(type)) : (type.code.toJsonb ?? jsonbWriter(type));
}
