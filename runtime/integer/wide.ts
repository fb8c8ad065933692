// Exact integers of any size. Each operation keeps its common case tiny, so that V8 inlines it into the loop.
import type { Wide } from '../values.js';

const SAFE = 9007199254740991;

export function narrow(value: bigint): Wide {
  return value >= -SAFE && value <= SAFE ? Number(value) : value;
}

export function addWide(left: Wide, right: Wide): Wide {
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(left + right) <= SAFE) return left + right;
  return narrow(BigInt(left) + BigInt(right));
}

export function subtractWide(left: Wide, right: Wide): Wide {
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(left - right) <= SAFE) return left - right;
  return narrow(BigInt(left) - BigInt(right));
}

export function multiplyWide(left: Wide, right: Wide): Wide {
  // Adding zero turns -0 into 0.
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(left * right) <= SAFE) return left * right + 0;
  return narrow(BigInt(left) * BigInt(right));
}
