import { type Datum, identity, type SqlArray, type SqlRecord, type Value } from '../../../runtime/values.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { baseOf, bytea, interval, jsonb, type SqlType } from '../../types/index.js';

type Convert = (value: Value) => Value;

function unlessNull(convert: (value: Datum) => Value): Convert {
  return (value) => (value === null ? null : convert(value));
}

/** Turns into text the values, such as ranges, that are objects which the writer of Arrow does not know. */
export function arrowPreparer(declared: SqlType): Convert {
  const type = baseOf(declared);
  if (type.element) {
    const prepare = arrowPreparer(type.element);
    // An array with a shape is left for the writer to refuse.
    return prepare === identity
      ? identity
      : unlessNull((array) => ((array as SqlArray).shape ? array : (array as SqlArray).map(prepare)));
  }
  if (type.fields) {
    const prepares = type.fields.map((field) => arrowPreparer(field.type));
    return unlessNull((record) => (record as SqlRecord).map((value, i) => prepares[i](value)));
  }
  const isKnown = type.layout !== 'object' || [bytea, interval, jsonb].includes(type);
  return isKnown ? identity : unlessNull(evaluateCode(type.code.format));
}
