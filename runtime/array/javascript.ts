import { wrongJsValue } from '../errors.js';
import { isBytes, isSet } from '../kinds.js';
import type { SqlArray } from '../values.js';
import { MAX_DIMENSIONS, nest } from './bounds.js';
import { raggedArray, tooManyDimensions } from './errors.js';
import { arrayParser } from './parse.js';
import { withShape } from './shape.js';

type Convert<T> = (value: unknown) => T;

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Inside a list, a Uint8Array is a bytea. */
function isDimension(value: unknown): value is ArrayLike<unknown> {
  return typeof value === 'object' && isList(value) && !isBytes(value);
}

/** For elements that may be JavaScript arrays themselves, such as JSON: there is only ever one dimension. */
export function flatArrayFromJs<T>(convert: Convert<T>, parseElement: (text: string) => T): Convert<SqlArray<T>> {
  const parse = arrayParser(parseElement);
  return (value) => {
    if (typeof value === 'string') return parse(value);
    if (!isList(value) && !isSet(value)) throw wrongJsValue('an array', value);
    return Array.from(value, (item) => (item === null || item === undefined ? null : convert(item)));
  };
}

export function arrayFromJs<T>(convert: Convert<T>, parseElement: (text: string) => T): Convert<SqlArray<T>> {
  const parse = arrayParser(parseElement);

  function takeElements(list: ArrayLike<unknown>, items: SqlArray<T>): SqlArray<T> {
    for (let i = 0; i < list.length; i++) {
      const item = list[i];
      if (isDimension(item)) throw raggedArray();
      items.push(item === null || item === undefined ? null : convert(item));
    }
    return items;
  }

  function takeDimension(list: unknown, lengths: number[], depth: number, items: SqlArray<T>): void {
    if (!isList(list) || list.length !== lengths[depth]) throw raggedArray();
    if (depth === lengths.length - 1) takeElements(list, items);
    else for (let i = 0; i < list.length; i++) takeDimension(list[i], lengths, depth + 1, items);
  }

  return (given) => {
    if (typeof given === 'string') return parse(given);
    const value = isSet(given) ? [...given] : given;
    if (!isList(value)) throw wrongJsValue('an array', value);
    if (!isDimension(value[0])) return takeElements(value, []);

    const lengths: number[] = [];
    for (let list: unknown = value; isDimension(list); list = list[0]) {
      if (lengths.push(list.length) > MAX_DIMENSIONS) throw tooManyDimensions(MAX_DIMENSIONS);
    }
    const items: SqlArray<T> = [];
    takeDimension(value, lengths, 0, items);
    const lowers = lengths.map(() => 1);
    return withShape(items, lengths, lowers);
  };
}

/** Dimensions become nested arrays. Lower bounds are lost. */
export function arrayToJs<T>(convert: (value: T) => unknown): (array: SqlArray<T>) => unknown[] {
  return (array) => {
    const items = array.map((item) => (item === null ? null : convert(item)));
    return nest<unknown>(items, array.shape, (parts) => parts);
  };
}
