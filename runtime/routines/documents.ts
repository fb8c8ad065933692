// Assignments to a variable's jsonb. Where the variable `owns` the outermost container, nothing else can see it change.
import { jsonbField, type KeyOrIndex } from '../json/access.js';
import { concatJsonb } from '../json/modify.js';
import { objectOf, putMember } from '../json/objects.js';
import { assignBelow, assignJsonb, setJsonbPath } from '../json/paths.js';
import { isJsonbObject, JSON_NULL, type Jsonb } from '../json/value.js';
import type { SqlArray } from '../values.js';

export function putAtSubscripts(
  target: Jsonb | null,
  path: (KeyOrIndex | null)[],
  value: Jsonb | null,
  owns: boolean,
): Jsonb {
  if (!owns || target === null || path.includes(null)) return assignJsonb(target, path, value);
  const [step] = path;
  if (isJsonbObject(target)) {
    const key = String(step);
    return putMember(target, key, assignBelow(jsonbField(target, key), path as KeyOrIndex[], 1, value ?? JSON_NULL));
  }
  if (!Array.isArray(target) || typeof step !== 'number' || step < 0 || step > target.length)
    return assignJsonb(target, path, value);
  target[step] = assignBelow(target[step] ?? null, path as KeyOrIndex[], 1, value ?? JSON_NULL);
  return target;
}

export function putAtPath(target: Jsonb, path: SqlArray<string>, value: Jsonb, creates: boolean, owns: boolean): Jsonb {
  const [key] = path;
  if (owns && creates && isJsonbObject(target) && path.length === 1 && !path.shape && key !== null)
    return putMember(target, key, value);
  const result = setJsonbPath(target, path, value, creates);
  if (owns || result !== target) return result;
  return isJsonbObject(target)
    ? objectOf(Object.keys(target), Object.values(target))
    : Array.isArray(target)
      ? [...target]
      : target;
}

export function extendJsonb(target: Jsonb, more: Jsonb, owns: boolean): Jsonb {
  if (owns && Array.isArray(target)) {
    for (const element of Array.isArray(more) ? more : [more]) target.push(element);
    return target;
  }
  if (!owns || !isJsonbObject(target) || !isJsonbObject(more)) return concatJsonb(target, more);
  for (const [key, member] of Object.entries(more)) putMember(target, key, member);
  return target;
}
