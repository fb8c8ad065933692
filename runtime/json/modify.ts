// Changes at the top of a jsonb value, or throughout it. The result shares whatever did not change.
import { isMultidimensional } from '../array/bounds.js';
import type { SqlArray } from '../values.js';
import { wrongDimensions } from './errors.js';
import { filterMembers, jsonbMembers, mergeObjects, objectOf } from './objects.js';
import { assertContainer, deeper, JSON_NULL, type Jsonb, jsonbElements, jsonbMember, isJsonbObject } from './value.js';

/** Two objects merge. Anything else is joined as arrays, in which what is not an array is one element. */
export function concatJsonb(left: Jsonb, right: Jsonb): Jsonb {
  if (isJsonbObject(left) && isJsonbObject(right)) {
    return mergeObjects(left, right);
  }
  return ([] as Jsonb[]).concat(left, right);
}

/** Removes an object's members by key, or an array's strings. */
export function deleteJsonbKeys(value: Jsonb, keys: SqlArray<string>): Jsonb {
  if (isMultidimensional(keys)) throw wrongDimensions('one dimension');
  assertContainer(value);
  if (Array.isArray(value)) return value.filter((element) => typeof element !== 'string' || !keys.includes(element));
  return filterMembers(value, (key) => !keys.includes(key));
}

export function deleteJsonbElement(value: Jsonb, index: number): Jsonb {
  const elements = jsonbElements(value);
  return index < -elements.length ? elements : elements.toSpliced(index, 1);
}

export function stripJsonbNulls(value: Jsonb, inArrays: boolean, depth = 0): Jsonb {
  const strip = (item: Jsonb): Jsonb => stripJsonbNulls(item, inArrays, deeper(depth));
  if (Array.isArray(value)) return (inArrays ? value.filter((item) => item !== JSON_NULL) : value).map(strip);
  if (!isJsonbObject(value)) return value;
  const { keys, values } = jsonbMembers(filterMembers(value, (key) => jsonbMember(value[key]) !== JSON_NULL));
  return objectOf(keys, values.map(strip));
}
