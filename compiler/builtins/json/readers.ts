// Source for the functions that fill a value of any type from a part of a JSON value. `source` is json or jsonb.
import {
  bool,
  type Field,
  float4,
  float8,
  int2,
  int4,
  int8,
  json,
  jsonb,
  type Modifiers,
  numeric,
  type SqlType,
} from '../../types/index.js';

/** These read a jsonb scalar of the matching kind without going through its text. */
const DIRECT_READERS = new Map<SqlType, string>([
  [bool, 'readJsonbBoolean'],
  [int2, 'readJsonbInt2'],
  [int4, 'readJsonbInt4'],
  [int8, 'readJsonbInt8'],
  [float4, 'readJsonbFloat4'],
  [float8, 'readJsonbFloat8'],
  [numeric, 'readJsonbNumeric'],
]);

/** Reads a jsonb object's member in the generated code itself, where V8 specialises the read to the objects that it meets. */
export function memberCode(object: string, key: string): string {
  const name = JSON.stringify(key);
  return key in Object.prototype ? `jsonbField(${object}, ${name})` : `jsonbMember(${object}[${name}])`;
}

function converting(read: string, convert: string): string {
  return convert === 'identity' ? read : `convertingReader(${read}, ${convert})`;
}

function parser(type: SqlType, modifiers?: Modifiers): string {
  return (modifiers && type.parseWith?.(modifiers)) ?? type.code.parse;
}

function fitter(type: SqlType, modifiers?: Modifiers): string {
  const template = modifiers && type.fit?.(modifiers, false);
  return template === undefined ? 'identity' : `(value) => ${template.replaceAll('$1', 'value')}`;
}

function scalarReader(source: SqlType, type: SqlType, modifiers?: Modifiers): string {
  if (type === json || type === jsonb) {
    if (source === json) return converting('readJsonPart', type === json ? 'identity' : 'parseJsonb');
    return converting('readJsonbPart', type === json ? 'formatJsonb' : 'identity');
  }
  const direct = source === jsonb ? DIRECT_READERS.get(type) : undefined;
  return converting(direct ?? converting(`${source.name}Text`, parser(type, modifiers)), fitter(type, modifiers));
}

/** An array's modifiers are those of its elements. */
function arrayReader(source: SqlType, element: SqlType, modifiers?: Modifiers): string {
  const dialect = `${source.name}Dialect()`;
  const parse = `arrayParser(${converting(parser(element, modifiers), fitter(element, modifiers))})`;
  return `structureReader(${dialect}, ${parse}, arrayPopulator(${dialect}, ${reader(source, element, modifiers)}))`;
}

/** `(json, base) => record` */
export function populator(source: SqlType, fields: Field[]): string {
  const names = JSON.stringify(fields.map((field) => field.name));
  const readers = fields.map((field) => reader(source, field.type, field.modifiers));
  return `recordPopulator(${source.name}Dialect(), ${names}, [${readers.join(', ')}])`;
}

export function reader(source: SqlType, type: SqlType, modifiers?: Modifiers): string {
  // A template cannot check a domain's constraints. The binder does, since these functions are `unchecked`.
  if (type.base) return reader(source, type.base);
  if (type.element) return arrayReader(source, type.element, modifiers);
  if (!type.fields) return scalarReader(source, type, modifiers);
  return `structureReader(${source.name}Dialect(), ${type.code.parse}, ${populator(source, type.fields)})`;
}
