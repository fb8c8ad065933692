import { wrongJsValue } from '../errors.js';
import type { Datum, SqlRecord } from '../values.js';
import { recordParser } from './text.js';

/** Plain assignment to `__proto__` would change the object's prototype instead. */
export function setProperty(object: Record<string, unknown>, name: string, value: unknown): void {
  if (name !== '__proto__') object[name] = value;
  else Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
}

/** Takes an object with the fields by name, an array with all of them in order, or the text form. */
export function recordFromJs(
  names: string[],
  converters: ((value: unknown) => Datum)[],
  parsers: ((text: string) => Datum)[],
): (value: unknown) => SqlRecord {
  const parse = recordParser(parsers);
  // A class may supply a field through a getter, but what every object inherits is no field.
  const mustBeOwn = names.map((name) => name in Object.prototype);
  return (value) => {
    if (typeof value === 'string') return parse(value);
    const isList = Array.isArray(value);
    if (isList ? value.length !== names.length : Object.prototype.toString.call(value) !== '[object Object]') {
      throw wrongJsValue(`a record with the fields ${names.join(', ')}`, value);
    }
    const object = value as Record<string, unknown>;
    return names.map((name, i) => {
      const field: unknown = isList ? value[i] : mustBeOwn[i] && !Object.hasOwn(object, name) ? null : object[name];
      return field === null || field === undefined ? null : converters[i](field);
    });
  };
}

export function recordToJs(
  names: string[],
  converters: ((value: Datum) => unknown)[],
): (record: SqlRecord) => Record<string, unknown> {
  return (record) => {
    const object: Record<string, unknown> = {};
    for (let i = 0; i < names.length; i++) {
      const value = record[i];
      setProperty(object, names[i], value === null ? null : converters[i](value));
    }
    return object;
  };
}
