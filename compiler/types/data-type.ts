import type { DataType } from '../../runtime/columns/data-type.js';
import { baseOf, type SqlType } from './type.js';

/** What readers and writers of files are told about a type. An enum is text to them. */
export function dataTypeOf(declared: SqlType): DataType {
  const { element, fields, labels, name } = baseOf(declared);
  if (element) return { element: dataTypeOf(element) };
  if (fields) return { fields: fields.map((field) => ({ name: field.name, type: dataTypeOf(field.type) })) };
  return labels ? 'text' : name;
}
