import {
  anyarray,
  anycompatible,
  anycompatiblearray,
  anycompatiblenonarray,
  anyelement,
  anyenum,
  anynonarray,
  arrayOf,
  baseOf,
  isAnonymousRecord,
  polymorphicTypes,
  recordOf,
  type SqlType,
  unknown,
} from '../../types/index.js';
import { sameType } from '../../ir/equivalence.js';
import * as errors from '../errors.js';
import { canCoerce } from './coerce.js';
import { findCommonType } from './common-type.js';

/** What the two families of polymorphic types stand for in one call. */
export interface TypeBindings {
  element?: SqlType;
  compatible?: SqlType;
}

export function isPolymorphic(type: SqlType): boolean {
  return polymorphicTypes.includes(type);
}

/** Undefined where the arguments contradict each other. */
export function bindPolymorphicTypes(parameters: SqlType[], args: SqlType[]): TypeBindings | undefined {
  const elements: SqlType[] = [];
  const compatibles: SqlType[] = [];
  for (const [i, parameter] of parameters.entries()) {
    if (!isPolymorphic(parameter)) continue;
    const isArray = parameter === anyarray || parameter === anycompatiblearray;
    const type = isArray && args[i] !== unknown ? baseOf(args[i]).element : args[i];
    if (!type) return undefined;
    if ([anycompatible, anycompatiblearray, anycompatiblenonarray].includes(parameter)) compatibles.push(type);
    else if (type !== unknown) elements.push(type);
  }

  const [element] = elements as (SqlType | undefined)[];
  if (element && !elements.every((type) => sameType(type, element))) return undefined;
  if (parameters.includes(anyenum) && !(element?.labels && !element.base)) return undefined;
  if (parameters.includes(anynonarray) && element && baseOf(element).element) return undefined;
  if (compatibles.length === 0) return { element };

  const compatible = findCommonType(compatibles);
  if (Array.isArray(compatible) || !compatibles.every((type) => canCoerce(type, compatible, 'implicit')))
    return undefined;
  if (parameters.includes(anycompatiblenonarray) && baseOf(compatible).element) return undefined;
  return { element, compatible };
}

export function instantiate(type: SqlType, { element, compatible }: TypeBindings, at: number | undefined): SqlType {
  if (isAnonymousRecord(type) && type.fields?.some((field) => isPolymorphic(field.type))) {
    return recordOf(
      type.fields.map((field) => ({ ...field, type: instantiate(field.type, { element, compatible }, at) })),
    );
  }
  if (!isPolymorphic(type)) return type;
  const bound = [anyelement, anyarray, anynonarray, anyenum].includes(type) ? element : compatible;
  if (!bound) throw errors.unresolvedPolymorphism(at);
  if (type !== anyarray && type !== anycompatiblearray) return bound;
  if (bound.element && !bound.base) throw errors.noArrayType(bound, at);
  return arrayOf(bound);
}
