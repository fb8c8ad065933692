// Templates that make a value of any type from what a path found. The type is not a domain.
import {
  bool,
  float8,
  text,
  varchar,
  int8,
  int4,
  json,
  jsonb,
  type Modifiers,
  type SqlType,
} from '../../../types/index.js';
import { populator, reader } from '../readers.js';
import { applied } from '../writers.js';

export interface Target {
  type: SqlType;
  modifiers?: Modifiers;
}

function fromText({ type, modifiers }: Target, source: string): string {
  return applied(type === json || type === jsonb ? type.code.parse : reader(jsonb, type, modifiers), source);
}

/** As JSON_QUERY converts. */
export function fromJsonb(target: Target, value: string, omitsQuotes: boolean): string {
  const { type, modifiers } = target;
  if (omitsQuotes) return fromText(target, `pathUnquoted(${value})`);
  if (type === jsonb) return value;
  if (type.fields) return applied(populator(jsonb, type.fields), value, 'null');
  if (type.element) return applied(`arrayPopulator(jsonbDialect(), ${reader(jsonb, type.element, modifiers)})`, value);
  return fromText(target, `formatJsonb(${value})`);
}

/** A test that an item is already a value of the type, as most are. `item` is a variable. */
export function needsNoConversion({ type, modifiers }: Target, item: string): string | undefined {
  if (modifiers) return undefined;
  if (type === text || type === varchar) return `typeof ${item} === 'string'`;
  if (type === int8 || type === float8) return `typeof ${item} === 'number'`;
  if (type === int4) return `typeof ${item} === 'number' && (${item} | 0) === ${item}`;
  return type === bool ? `typeof ${item} === 'boolean'` : undefined;
}

/** As JSON_VALUE converts. `item` is a variable. */
export function fromScalar(target: Target, item: string): string {
  const { type } = target;
  if (type === json || type === jsonb) return fromJsonb(target, `pathJsonb(${item})`, false);
  const spelt = `pathScalarText(${item})`;
  return fromText(target, type.category === 'numeric' ? `typeof ${item} === 'number' ? ${item} : ${spelt}` : spelt);
}

/** As an EXISTS column converts. */
export function fromBoolean(target: Target, truth: string): string {
  if (target.type === bool) return truth;
  return target.type === int4 ? `(${truth} ? 1 : 0)` : fromJsonb(target, truth, false);
}
