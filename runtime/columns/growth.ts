// Memory costs when it is first touched, not when it is reserved. So arrays grow in large steps, which copy little.
const GROWTH = 4;
const LARGE = 1 << 22;
/** How far a forecast is trusted. */
const MOST_GROWTH = 32;

type Numbers = Uint8Array | Int32Array | Float64Array;

function resized<T extends Numbers>(array: T, length: number, used: T = array): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(used);
  return larger;
}

export function enlarged<T extends Numbers>(array: T, needed = 0): T {
  return resized(array, Math.max(needed, array.length * (array.length < LARGE ? GROWTH : 2)));
}

/** Moves an array that is filling up to one that holds all that is `expected`, while there is little to copy. */
export function withRoomFor<T extends Numbers>(array: T, used: number, expected: number): T {
  if (expected <= array.length || used * GROWTH < array.length) return array;
  const length = Math.max(array.length * 1.5, Math.min(expected * 1.1, used * MOST_GROWTH));
  return resized(array, Math.floor(length), array.subarray(0, used) as T);
}
