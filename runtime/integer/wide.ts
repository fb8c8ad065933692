// Exact integers of any size. Each operation keeps its common case tiny, so that V8 inlines it into the loop.
import type { Wide } from '../values.js';

export const SAFE = 9007199254740991;

// A rare branch must not name a global such as BigInt. V8 compiles that into a call even where it has never run,
// and the loop around a call keeps its variables in memory. So the rare branches call these.
export function addBig(left: Wide, right: Wide): bigint {
  return BigInt(left) + BigInt(right);
}

export function subtractBig(left: Wide, right: Wide): bigint {
  return BigInt(left) - BigInt(right);
}

export function multiplyBig(left: Wide, right: Wide): bigint {
  return BigInt(left) * BigInt(right);
}

export function divideBig(left: Wide, right: Wide): bigint {
  return BigInt(left) / BigInt(right);
}

export function remainderBig(left: Wide, right: Wide): bigint {
  return BigInt(left) % BigInt(right);
}

export function narrow(value: bigint): Wide {
  return value >= -SAFE && value <= SAFE ? Number(value) : value;
}

export function addWide(left: Wide, right: Wide): Wide {
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(left + right) <= SAFE) return left + right;
  return narrow(addBig(left, right));
}

export function subtractWide(left: Wide, right: Wide): Wide {
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(left - right) <= SAFE) return left - right;
  return narrow(subtractBig(left, right));
}

export function multiplyWide(left: Wide, right: Wide): Wide {
  // Adding zero turns -0 into 0.
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(left * right) <= SAFE) return left * right + 0;
  return narrow(multiplyBig(left, right));
}
