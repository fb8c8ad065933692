// Bit operators on bigint. A safe integer splits into a signed high half and an unsigned low half of 32 bits.
import type { Wide } from '../values.js';
import { narrow } from './wide.js';

const HALF = 4294967296;

function high(value: number): number {
  return Math.floor(value / HALF);
}

function joined(upper: number, lower: number): Wide {
  const value = upper * HALF + (lower >>> 0);
  // The one result of 54 bits that is not a safe integer is -2^53.
  return value < -Number.MAX_SAFE_INTEGER ? BigInt(value) : value;
}

export function andInt8(left: Wide, right: Wide): Wide {
  if (typeof left === 'number' && typeof right === 'number') return joined(high(left) & high(right), left & right);
  return narrow(BigInt(left) & BigInt(right));
}

export function orInt8(left: Wide, right: Wide): Wide {
  if (typeof left === 'number' && typeof right === 'number') return joined(high(left) | high(right), left | right);
  return narrow(BigInt(left) | BigInt(right));
}

export function xorInt8(left: Wide, right: Wide): Wide {
  if (typeof left === 'number' && typeof right === 'number') return joined(high(left) ^ high(right), left ^ right);
  return narrow(BigInt(left) ^ BigInt(right));
}

/** 2 to the power of the low six bits of `count`, without a call to `pow`. */
function shiftFactor(count: number): number {
  return ((1 << count) >>> 0) * (count & 32 ? HALF : 1);
}

export function shiftLeftInt8(value: Wide, count: number): Wide {
  if (typeof value === 'number') {
    const moved = value * shiftFactor(count);
    if (Math.abs(moved) <= Number.MAX_SAFE_INTEGER) return moved;
  }
  return narrow(BigInt.asIntN(64, BigInt(value) << BigInt(count & 63)));
}

export function shiftRightInt8(value: Wide, count: number): Wide {
  return typeof value === 'number' ? Math.floor(value / shiftFactor(count)) : narrow(value >> BigInt(count & 63));
}

/** A negative value is written in two's complement. */
export function int8InBase(value: Wide, base: number): string {
  return (value < 0 ? BigInt.asUintN(64, BigInt(value)) : value).toString(base);
}
