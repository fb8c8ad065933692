import * as types from '../../types/index.js';
import {
  arrayOf,
  baseOf,
  isAnonymousRecord,
  type RangeFamily,
  recordOf,
  type SqlType,
  unknown,
} from '../../types/index.js';
import { sameType } from '../../ir/equivalence.js';
import * as errors from '../errors.js';
import { canCoerce } from './coerce.js';
import { findCommonType } from './common-type.js';

/** The two groups of polymorphic types: those of `anyelement`, and those of `anycompatible`. */
type Group = 'element' | 'compatible';

/** What each group stands for in one call. */
export interface TypeBindings extends Partial<Record<Group, SqlType>> {
  ranges?: Partial<Record<Group, RangeFamily>>;
}

interface Role {
  group: Group;
  /** What it makes of the group's type. */
  form: 'itself' | 'array' | 'range' | 'multirange';
}

const ROLES = new Map<SqlType, Role>([
  [types.anyelement, { group: 'element', form: 'itself' }],
  [types.anynonarray, { group: 'element', form: 'itself' }],
  [types.anyenum, { group: 'element', form: 'itself' }],
  [types.anyarray, { group: 'element', form: 'array' }],
  [types.anyrange, { group: 'element', form: 'range' }],
  [types.anymultirange, { group: 'element', form: 'multirange' }],
  [types.anycompatible, { group: 'compatible', form: 'itself' }],
  [types.anycompatiblenonarray, { group: 'compatible', form: 'itself' }],
  [types.anycompatiblearray, { group: 'compatible', form: 'array' }],
  [types.anycompatiblerange, { group: 'compatible', form: 'range' }],
  [types.anycompatiblemultirange, { group: 'compatible', form: 'multirange' }],
]);

export function isPolymorphic(type: SqlType): boolean {
  return ROLES.has(type);
}

/** Whether an argument for `input` settles the polymorphic type `result`. A subtype does not settle its range. */
export function determines(input: SqlType, result: SqlType): boolean {
  const [given, wanted] = [ROLES.get(input), ROLES.get(result)!];
  return given?.group === wanted.group && (given.form.endsWith('range') || !wanted.form.endsWith('range'));
}

/** Undefined where the arguments contradict each other. */
export function bindPolymorphicTypes(parameters: SqlType[], args: SqlType[]): TypeBindings | undefined {
  const found: Record<Group, SqlType[]> = { element: [], compatible: [] };
  const ranges: TypeBindings['ranges'] = {};
  for (const [i, parameter] of parameters.entries()) {
    const role = ROLES.get(parameter);
    if (!role) continue;
    const { group, form } = role;
    const base = baseOf(args[i]);
    if (args[i] === unknown) {
      if (group === 'compatible') found.compatible.push(unknown);
    } else if (form === 'itself') {
      found[group].push(args[i]);
    } else if (form === 'array') {
      if (!base.element) return undefined;
      found[group].push(base.element);
    } else {
      if (base.family?.[form] !== base || (ranges[group] ??= base.family) !== base.family) return undefined;
      found[group].push(base.family.subtype);
    }
  }

  const element = found.element.at(0);
  if (element && !found.element.every((type) => sameType(type, element))) return undefined;
  if (parameters.includes(types.anyenum) && !(element?.labels && !element.base)) return undefined;
  if (parameters.includes(types.anynonarray) && element && baseOf(element).element) return undefined;
  if (found.compatible.length === 0) return { element, ranges };

  const compatible = findCommonType(found.compatible);
  if (Array.isArray(compatible) || !found.compatible.every((type) => canCoerce(type, compatible, 'implicit')))
    return undefined;
  if (parameters.includes(types.anycompatiblenonarray) && baseOf(compatible).element) return undefined;
  // Nothing converts a range to another subtype.
  if (ranges.compatible && ranges.compatible.subtype !== compatible) return undefined;
  return { element, compatible, ranges };
}

export function instantiate(type: SqlType, bindings: TypeBindings, at: number | undefined): SqlType {
  if (isAnonymousRecord(type) && type.fields?.some((field) => isPolymorphic(field.type)))
    return recordOf(type.fields.map((field) => ({ ...field, type: instantiate(field.type, bindings, at) })));
  const role = ROLES.get(type);
  if (!role) return type;
  const { group, form } = role;
  const bound = form === 'range' || form === 'multirange' ? bindings.ranges?.[group]?.[form] : bindings[group];
  if (!bound) throw errors.unresolvedPolymorphism(at);
  if (form !== 'array') return bound;
  if (bound.element && !bound.base) throw errors.noArrayType(bound, at);
  return arrayOf(bound);
}
