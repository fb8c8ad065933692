import { nullNotAllowed } from '../errors.js';
import type { Datum, Shape, SqlArray, Value } from '../values.js';
import { boundsOf, checkedSize, filledArray, shapedLike } from './bounds.js';
import { cannotGrow, omittedBound, reversedBounds, sourceTooShort, wrongSubscriptCount } from './errors.js';
import { positionOfSubscripts, withShape } from './shape.js';

/** `undefined` is a bound left out, as in `a[:2]`. */
type Bounds = (number | undefined)[];

/** Where the elements of a block inside an array lie, in storage order. */
function positionsOf(block: Shape, whole: Shape): number[] {
  let positions = [0];
  whole.lengths.forEach((length, dimension) => {
    const skipped = block.lowers[dimension] - whole.lowers[dimension];
    const inner: number[] = [];
    for (const outer of positions) {
      for (let i = 0; i < block.lengths[dimension]; i++) inner.push(outer * length + skipped + i);
    }
    positions = inner;
  });
  return positions;
}

/** The part of the slice that lies within the array, counted from 1. */
export function sliceArray(array: SqlArray, lowers: Bounds, uppers: Bounds): SqlArray {
  if (array.shape === undefined && lowers.length === 1) {
    return array.slice(Math.max((lowers[0] ?? 1) - 1, 0), Math.max(uppers[0] ?? array.length, 0));
  }
  const whole = boundsOf(array);
  if (lowers.length > whole.lengths.length) return [];
  const starts = whole.lowers.map((lower, i) => Math.max(lower, lowers[i] ?? lower));
  const lengths = whole.lowers.map(
    (lower, i) => Math.min(lower + whole.lengths[i] - 1, uppers[i] ?? Infinity) - starts[i] + 1,
  );
  const items = positionsOf({ lengths, lowers: starts }, whole).map((position) => array[position]);
  const ones = lengths.map(() => 1);
  return withShape(items, lengths, ones);
}

function assertNoNull<T>(subscripts: (T | null)[]): asserts subscripts is T[] {
  if (subscripts.includes(null)) throw nullNotAllowed('a subscript in an assignment');
}

/** A copy that has room for the block. One dimension grows to fit, padded with NULLs. */
function copyCovering(array: SqlArray, block: Shape): SqlArray {
  if (array.length === 0) return filledArray<Datum>(null, block.lengths, block.lowers);
  const { lengths, lowers } = boundsOf(array);
  const fits = lowers.every(
    (lower, i) => block.lowers[i] >= lower && block.lowers[i] + block.lengths[i] <= lower + lengths[i],
  );
  if (fits) return shapedLike(array.slice(), array);
  if (lengths.length > 1) throw cannotGrow();

  const start = Math.min(lowers[0], block.lowers[0]);
  const end = Math.max(lowers[0] + lengths[0], block.lowers[0] + block.lengths[0]);
  const grown = filledArray<Datum>(null, [end - start], [start]);
  for (let i = 0; i < array.length; i++) grown[lowers[0] - start + i] = array[i];
  return grown;
}

export function assignElement(array: SqlArray | null, subscripts: (number | null)[], value: Value): SqlArray {
  assertNoNull(subscripts);
  array ??= [];
  if (array.shape === undefined && subscripts.length === 1) {
    const [subscript] = subscripts;
    if (subscript >= 1 && subscript <= array.length) return array.with(subscript - 1, value);
    if (subscript === array.length + 1) return array.concat([value]);
  }
  const dimensions = boundsOf(array).lengths.length;
  if (dimensions > 0 && dimensions !== subscripts.length) throw wrongSubscriptCount(subscripts.length, dimensions);
  const copy = copyCovering(array, { lengths: subscripts.map(() => 1), lowers: subscripts.slice() });
  copy[positionOfSubscripts(copy.shape, copy.length, subscripts)] = value;
  return copy;
}

function blockOfEmptyArray(lowers: Bounds, uppers: Bounds): Shape {
  const block = { lengths: [] as number[], lowers: [] as number[] };
  lowers.forEach((lower, i) => {
    const upper = uppers[i];
    if (lower === undefined || upper === undefined) throw omittedBound();
    block.lengths.push(upper - lower + 1);
    block.lowers.push(lower);
  });
  return block;
}

function blockWithin(whole: Shape, lowers: Bounds, uppers: Bounds): Shape {
  if (lowers.length > whole.lengths.length) throw wrongSubscriptCount(lowers.length, whole.lengths.length);
  const starts = whole.lowers.map((lower, i) => lowers[i] ?? lower);
  const lengths = starts.map((start, i) => {
    const upper = uppers[i] ?? whole.lowers[i] + whole.lengths[i] - 1;
    if (upper < start) throw reversedBounds(start, upper);
    return upper - start + 1;
  });
  return { lengths, lowers: starts };
}

/** The source fills the slice in storage order, whatever its own dimensions. A NULL source changes no element. */
export function assignSlice(
  array: SqlArray | null,
  lowers: (number | null | undefined)[],
  uppers: (number | null | undefined)[],
  source: SqlArray | null,
): SqlArray | null {
  assertNoNull(lowers);
  assertNoNull(uppers);
  array ??= [];
  if (source === null) return array;
  const block = array.length === 0 ? blockOfEmptyArray(lowers, uppers) : blockWithin(boundsOf(array), lowers, uppers);
  const copy = copyCovering(array, block);
  const size = checkedSize(block.lengths, block.lowers);
  if (source.length < size) throw sourceTooShort(size, source.length);
  if (size > 0) positionsOf(block, boundsOf(copy)).forEach((position, i) => (copy[position] = source[i]));
  return copy;
}
