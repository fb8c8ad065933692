import type { Expression } from 'estree';
import { Numeric } from '../../../runtime/numeric/value.js';
import type { SqlArray, Value } from '../../../runtime/values.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { baseOf, type SqlType } from '../../types/index.js';
import { js, literal } from '../code/quote.js';
import { applyCode, type Namespace } from './template.js';

const LONGEST_PRINTED_WHEN_LINKED = 64;

/** Code that builds a constant's value each time it runs. */
export function constantCode(space: Namespace, value: Value, declared: SqlType): Expression {
  if (value === null || typeof value !== 'object') return literal(value);
  const type = baseOf(declared);
  if (type.fields) return js`[${(value as Value[]).map((item, i) => constantCode(space, item, type.fields![i].type))}]`;
  if (value instanceof Numeric) return js`new Numeric(${literal(value.digits)}, ${value.scale})`;
  if (!type.element)
    return applyCode(space, type.code.parse, literal(evaluateCode<(value: Value) => string>(type.code.format)(value)));

  const array = value as SqlArray;
  if (space.module.linked && array.length > LONGEST_PRINTED_WHEN_LINKED)
    return space.module.external({ value }, 'list');
  const items = js`[${array.map((item) => constantCode(space, item, type.element!))}]`;
  return array.shape
    ? js`withShape(${items}, [${array.shape.lengths.map(literal)}], [${array.shape.lowers.map(literal)}])`
    : items;
}

export function listCode(space: Namespace, values: Value[], element: SqlType): Expression {
  if (space.module.linked && values.length > LONGEST_PRINTED_WHEN_LINKED)
    return space.module.external({ value: values }, 'list');
  return js`[${values.map((value) => constantCode(space, value, element))}]`;
}
