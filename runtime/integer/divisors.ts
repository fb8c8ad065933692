import type { Wide } from '../values.js';
import { absInt8, checkInt8, divideInt8, multiplyInt8 } from './arithmetic.js';

export function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  while (right !== 0n) [left, right] = [right, left % right];
  return left < 0n ? -left : left;
}

export function gcdInt8(left: Wide, right: Wide): Wide {
  if (typeof left !== 'number' || typeof right !== 'number') {
    return checkInt8(greatestCommonDivisor(BigInt(left), BigInt(right)));
  }
  let larger = Math.abs(left);
  let smaller = Math.abs(right);
  while (smaller !== 0) {
    const rest = larger % smaller;
    larger = smaller;
    smaller = rest;
  }
  return larger;
}

export function lcmInt8(left: Wide, right: Wide): Wide {
  if (left === 0 || right === 0) return 0;
  return absInt8(multiplyInt8(divideInt8(left, gcdInt8(left, right)), right));
}
