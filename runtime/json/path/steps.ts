// The steps that lead into a document. A `lenient` step finds nothing where a strict one fails.
import { truncNumeric } from '../../numeric/rounding.js';
import { jsonbField } from '../access.js';
import { jsonbMembers } from '../objects.js';
import { deeper, isContainer, isJsonbObject, type Jsonb } from '../value.js';
import { badSubscript, missingKey, needsArray, needsObject, unknownVariable, variablesNotAnObject } from './errors.js';
import {
  type Found,
  isPathNumber,
  isPathObject,
  type Item,
  PathDatetime,
  pathFound,
  pathItems,
  pathType,
  pathUnwrapped,
  Several,
} from './items.js';

export function pathVariables(variables: Jsonb): Jsonb {
  if (!isJsonbObject(variables)) throw variablesNotAnObject();
  return variables;
}

export function pathVariable(variables: Jsonb | null, name: string): Item {
  const value = variables === null ? null : jsonbField(variables, name);
  if (value === null) throw unknownVariable(name);
  return value;
}

/** `.key` of one item, if it has that key. */
export function pathField(item: Item, key: string): Item | null {
  return isPathObject(item) ? jsonbField(item, key) : null;
}

export function pathStrictField(item: Item, key: string): Item {
  const value = pathField(item, key);
  if (value === null) throw missingKey(key);
  return value;
}

function fromEach(found: Found, step: (item: Item) => Item | null): Found {
  if (!(found instanceof Several)) return found === null ? null : step(found);
  return pathFound(found.items.map(step).filter((item) => item !== null));
}

/** `.key` of a whole sequence, in lax mode. */
export function pathLaxField(found: Found, key: string): Found {
  return fromEach(pathUnwrapped(found), (item) => pathField(item, key));
}

/** `[index]` of a whole sequence, in lax mode. */
export function pathLaxElement(found: Found, index: number): Found {
  return fromEach(found, (item) => pathLaxArray(item)[index] ?? null);
}

/** `[*]` of a whole sequence, in lax mode. One array is its own result. */
export function pathLaxElements(found: Found): readonly Item[] {
  return Array.isArray(found) ? found : pathItems(pathUnwrapped(found));
}

/** In lax mode, anything else is an array of itself. */
export function pathLaxArray(item: Item): readonly Item[] {
  return Array.isArray(item) ? item : [item];
}

export function pathStrictArray(item: Item, lenient: boolean): readonly Item[] | null {
  if (Array.isArray(item)) return item;
  if (lenient) return null;
  throw needsArray('a subscript or .size()', pathType(item));
}

export function pathSize(array: readonly Item[]): number {
  return array.length;
}

export function pathLast(array: readonly Item[]): number {
  return array.length - 1;
}

export function pathIndex(found: Found): number {
  if (!isPathNumber(found)) throw badSubscript('must be exactly one number');
  const index = typeof found === 'number' ? found : Number(truncNumeric(found, 0).digits);
  if ((index | 0) !== index) throw badSubscript('must fit in an integer');
  return index;
}

export function pathSlice(array: readonly Item[], lenient: boolean, from: number, to = from): readonly Item[] {
  if (!lenient && (from < 0 || from > to || to >= array.length)) throw badSubscript('lies outside its array');
  return array.slice(Math.max(from, 0), Math.max(to + 1, 0));
}

/** `.*` */
export function pathValues(item: Item, lenient: boolean): readonly Item[] {
  if (isPathObject(item)) return jsonbMembers(item).values;
  if (lenient) return [];
  throw needsObject('.*', pathType(item));
}

/** `.**{from to to}`, each item before those inside it. `last` is Infinity, and by itself means the scalars. */
export function pathDescendants(item: Item, from: number, to: number): Item[] {
  const wantsLeaves = from === Infinity && to === Infinity;
  const items: Item[] = from === 0 ? [item] : [];
  const visit = (parent: Jsonb, level: number): void => {
    if (level > to || !isContainer(parent)) return;
    for (const child of Array.isArray(parent) ? parent : jsonbMembers(parent).values) {
      if (wantsLeaves ? !isContainer(child) : level >= from) items.push(child);
      if (isContainer(child)) visit(child, deeper(level - 1) + 1);
    }
  };
  if (!(item instanceof PathDatetime)) visit(item, 1);
  return items;
}
