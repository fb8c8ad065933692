// Memory costs when it is first touched, not when it is reserved. So arrays grow in large steps, which copy little.
const GROWTH = 4;
const LARGE = 1 << 22;

export function enlarged<T extends Uint8Array | Int32Array | Float64Array>(array: T, needed = 0): T {
  const length = Math.max(needed, array.length * (array.length < LARGE ? GROWTH : 2));
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}
