// Changes at the end of a path into a jsonb value. Only the containers along the path are copied.
import { checkedSize, isMultidimensional } from '../array/bounds.js';
import type { SqlArray } from '../values.js';
import { indexOfStep, jsonbField, type KeyOrIndex } from './access.js';
import {
  keyExists,
  nullReplacement,
  nullStep,
  stepBeforeStart,
  stepNotAnIndex,
  unknownNullTreatment,
  wrongDimensions,
} from './errors.js';
import { filterMembers, objectOf } from './objects.js';
import { assertContainer, deeper, JSON_NULL, isJsonbObject, type Jsonb, type JsonbObject } from './value.js';

/** What to do to the container that the last step of a path looks into. */
interface Edit {
  object(object: JsonbObject, key: string): Jsonb;
  /** The position counts from the start, and may lie outside the array at either end. */
  array(elements: Jsonb[], position: number): Jsonb;
}

function withMember(object: JsonbObject, key: string, value: Jsonb): JsonbObject {
  return objectOf([...Object.keys(object), key], [...Object.values(object), value]);
}

function withInserted(elements: Jsonb[], position: number, value: Jsonb): Jsonb[] {
  return elements.toSpliced(Math.max(position, 0), 0, value);
}

function isWithin(elements: Jsonb[], position: number): boolean {
  return position >= 0 && position < elements.length;
}

function positionOfStep(elements: Jsonb[], step: KeyOrIndex, level: number): number {
  const index = indexOfStep(step);
  if (index === undefined) throw stepNotAnIndex(level, String(step));
  return index < 0 ? elements.length + index : index;
}

/** A path that leads nowhere changes nothing. */
function editBelow(value: Jsonb, path: SqlArray<string>, level: number, edit: Edit): Jsonb {
  const step = path[level];
  if (step === null) throw nullStep(level);
  const isLast = level === path.length - 1;
  if (Array.isArray(value)) {
    const position = positionOfStep(value, step, level);
    if (isLast) return edit.array(value, position);
    if (!isWithin(value, position)) return value;
    return value.with(position, editBelow(value[position], path, deeper(level), edit));
  }
  if (!isJsonbObject(value)) return value;
  if (isLast) return edit.object(value, step);
  const child = jsonbField(value, step);
  return child === null ? value : withMember(value, step, editBelow(child, path, deeper(level), edit));
}

function editPath(target: Jsonb, path: SqlArray<string>, mayAdd: boolean, edit: Edit): Jsonb {
  if (isMultidimensional(path)) throw wrongDimensions('one dimension');
  assertContainer(target);
  const isEmpty = (Array.isArray(target) ? target : Object.keys(target)).length === 0;
  return path.length === 0 || (isEmpty && !mayAdd) ? target : editBelow(target, path, 0, edit);
}

export function setJsonbPath(target: Jsonb, path: SqlArray<string>, value: Jsonb, creates: boolean): Jsonb {
  return editPath(target, path, creates, {
    object: (object, key) => (creates || Object.hasOwn(object, key) ? withMember(object, key, value) : object),
    array(elements, position) {
      if (isWithin(elements, position)) return elements.with(position, value);
      return creates ? withInserted(elements, position, value) : elements;
    },
  });
}

export function insertAtJsonbPath(target: Jsonb, path: SqlArray<string>, value: Jsonb, after: boolean): Jsonb {
  return editPath(target, path, true, {
    object(object, key) {
      if (Object.hasOwn(object, key)) throw keyExists(key);
      return withMember(object, key, value);
    },
    array: (elements, position) => withInserted(elements, after ? position + 1 : position, value),
  });
}

export function deleteJsonbPath(target: Jsonb, path: SqlArray<string>): Jsonb {
  return editPath(target, path, false, {
    object: (object, unwanted) => filterMembers(object, (key) => key !== unwanted),
    array: (elements, position) => (position < 0 ? elements : elements.toSpliced(position, 1)),
  });
}

export function setJsonbPathLax(
  target: Jsonb | null,
  path: SqlArray<string> | null,
  value: Jsonb | null,
  creates: boolean | null,
  nullTreatment: string | null,
): Jsonb | null {
  if (target === null || path === null || creates === null) return null;
  if (nullTreatment === null) throw unknownNullTreatment();
  if (value !== null || nullTreatment === 'use_json_null') {
    return setJsonbPath(target, path, value ?? JSON_NULL, creates);
  }
  if (nullTreatment === 'delete_key') return deleteJsonbPath(target, path);
  if (nullTreatment === 'return_target') return target;
  throw nullTreatment === 'raise_exception' ? nullReplacement() : unknownNullTreatment();
}

function emptyContainer(isArray: boolean): Jsonb {
  return isArray ? [] : {};
}

/** `target` is null where the path has left the existing value. */
export function assignBelow(target: Jsonb | null, path: KeyOrIndex[], level: number, value: Jsonb): Jsonb {
  if (level === path.length) return value;
  const step = path[level];
  const container = target ?? emptyContainer(indexOfStep(step) !== undefined);
  assertContainer(container);
  if (!Array.isArray(container)) {
    const key = String(step);
    return withMember(container, key, assignBelow(jsonbField(container, key), path, deeper(level), value));
  }

  let position = positionOfStep(container, step, level);
  if (position < 0 && target !== null) throw stepBeforeStart(level, position - container.length);
  position = Math.max(position, 0);
  const elements = container.slice();
  if (position > elements.length) checkedSize([position + 1], [0]);
  while (elements.length < position) elements.push(JSON_NULL);
  elements[position] = assignBelow(container[position] ?? null, path, deeper(level), value);
  return elements;
}

/** `target[a][b] = value`, which makes the containers it lacks and pads arrays with JSON nulls. */
export function assignJsonb(target: Jsonb | null, path: (KeyOrIndex | null)[], value: Jsonb | null): Jsonb {
  if (path.includes(null)) throw nullStep(path.indexOf(null));
  return assignBelow(
    target ?? emptyContainer(typeof path[0] === 'number'),
    path as KeyOrIndex[],
    0,
    value ?? JSON_NULL,
  );
}
