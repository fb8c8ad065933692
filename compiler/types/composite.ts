import { orderedTypeOf } from './collated.js';
import type { Field, SqlType, TypeCode } from './type.js';

/** A named composite type. Its `fields` may be replaced later, as ALTER does. */
export function compositeType(name: string, fields: Field[]): SqlType {
  return {
    name,
    catalogName: name,
    category: 'composite',
    layout: 'object',
    fields,
    get sessionDependent() {
      return this.fields?.some((field) => field.type.sessionDependent);
    },
    get code() {
      return recordCode(this.fields ?? []);
    },
    get typescript() {
      const shape = (side: 'input' | 'output'): string =>
        `{ ${(this.fields ?? []).map((field) => `${JSON.stringify(field.name)}: ${field.type.typescript[side]} | null`).join('; ')} }`;
      return { input: shape('input'), output: shape('output') };
    },
  };
}

/** An anonymous `record` whose fields are known while compiling. Unlike other types, two of these may be alike. */
export function recordOf(fields: Field[]): SqlType {
  const type = compositeType('record', fields);
  type.category = 'pseudo';
  return type;
}

export function isAnonymousRecord(type: SqlType): boolean {
  return type.category === 'pseudo' && type.name === 'record';
}

function recordCode(fields: Field[]): TypeCode {
  const list = (operation: keyof TypeCode): string =>
    `[${fields.map((field) => field.type.code[operation]).join(', ')}]`;
  const names = JSON.stringify(fields.map((field) => field.name));
  const comparers = fields.map((field) => orderedTypeOf(field).code.compare);
  const comparable = comparers.every(Boolean);
  return {
    parse: `recordParser(${list('parse')})`,
    format: `recordFormatter(${list('format')})`,
    compare: comparable ? `recordComparer([${comparers.join(', ')}])` : undefined,
    key: comparable ? `recordKeyer(${list('key')})` : undefined,
    fromJs: `recordFromJs(${names}, ${list('fromJs')}, ${list('parse')})`,
    toJs: `recordToJs(${names}, ${list('toJs')})`,
  };
}
