// Assignments to a variable's array. Where the variable `owns` it, nothing else can see it change.
import { MAX_ELEMENTS } from '../array/bounds.js';
import { appendElement, concatArrays } from '../array/build.js';
import { assignElement } from '../array/subscripts.js';
import type { SqlArray, Value } from '../values.js';

export function putElement(array: SqlArray | null, subscript: number | null, value: Value, owns: boolean): SqlArray {
  if (owns && subscript !== null && array !== null) {
    const { shape, length } = array;
    const position = subscript - (shape ? shape.lowers[0] : 1);
    const isPlace = position >= 0 && position <= length && position < MAX_ELEMENTS;
    if (isPlace && (!shape || shape.lengths.length === 1)) {
      array[position] = value;
      if (shape && position === length) array.shape = { lengths: [length + 1], lowers: shape.lowers };
      return array;
    }
  }
  return assignElement(array, [subscript], value);
}

export function pushElement(array: SqlArray | null, value: Value, owns: boolean): SqlArray {
  if (!owns || array === null || array.shape || array.length >= MAX_ELEMENTS) return appendElement(array, value);
  array.push(value);
  return array;
}

export function pushElements(array: SqlArray | null, more: SqlArray | null, owns: boolean): SqlArray | null {
  if (owns && array && more && !array.shape && !more.shape && array.length + more.length <= MAX_ELEMENTS) {
    for (const element of more) array.push(element);
    return array;
  }
  const joined = concatArrays(array, more);
  const isShared = joined !== null && (joined === more || (joined === array && !owns));
  return isShared ? Object.assign(joined.slice(), joined.shape && { shape: joined.shape }) : joined;
}
