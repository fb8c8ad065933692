// A bit string is held as its text of 0s and 1s, which orders as PostgreSQL's does.
import { malformedText, SqlError } from './errors.js';
import { narrow } from './integer/wide.js';
import { indexOutOfBounds, notABit } from './text/errors.js';
import type { Wide } from './values.js';

/** Binary digits, perhaps after a `b`, or hexadecimal ones after an `x`. */
export function parseBits(text: string): string {
  if (/^b?[01]*$/i.test(text)) return text.replace(/^b/i, '');
  if (!/^x[\da-f]*$/i.test(text)) throw malformedText('a bit string', text);
  return text.slice(1).replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, '0'));
}

export function fitBit(bits: string, length: number, explicit: boolean): string {
  if (bits.length === length) return bits;
  if (!explicit) throw new SqlError('22026', `bit(${length}) cannot hold a string of ${bits.length} bit(s)`);
  return bits.slice(0, length).padEnd(length, '0');
}

export function fitVarbit(bits: string, length: number, explicit: boolean): string {
  if (bits.length > length && !explicit)
    throw new SqlError('22001', `bit varying(${length}) cannot hold a string of ${bits.length} bits`);
  return bits.slice(0, length);
}

/** The lowest bits, in two's complement. */
export function bitsOfInteger(value: Wide, length: number): string {
  const lowest = length <= 32 && typeof value === 'number' ? value >>> 0 : BigInt.asUintN(64, BigInt(value));
  return lowest
    .toString(2)
    .padStart(length, value < 0 ? '1' : '0')
    .slice(-length);
}

export function integerOfBits(bits: string, size: 32 | 64): Wide {
  if (bits.length > size) throw new SqlError('22003', `${bits.length} bits do not fit in an integer of ${size}`);
  return size === 32 ? parseInt(bits, 2) | 0 : narrow(BigInt.asIntN(64, BigInt(`0b0${bits}`)));
}

/** `truth` gives the result for 0 and 0, for a 0 and a 1, and for 1 and 1. */
export function combineBits(left: string, right: string, truth: string): string {
  if (left.length !== right.length)
    throw new SqlError('22026', `cannot combine strings of ${left.length} and ${right.length} bits`);
  let result = '';
  for (let i = 0; i < left.length; i++) result += truth[(left.charCodeAt(i) & 1) + (right.charCodeAt(i) & 1)];
  return result;
}

/** Leftwards, or rightwards by a negative count. The length stays. */
export function shiftBitString(bits: string, count: number): string {
  const { length } = bits;
  return count >= 0 ? bits.slice(count).padEnd(length, '0') : bits.slice(0, count).padStart(length, '0');
}

export function getBit(bits: string, index: number): number {
  if (index < 0 || index >= bits.length) throw indexOutOfBounds(index, bits.length);
  return bits.charCodeAt(index) & 1;
}

export function setBit(bits: string, index: number, value: number): string {
  getBit(bits, index);
  if (value !== 0 && value !== 1) throw notABit(value);
  return bits.slice(0, index) + value + bits.slice(index + 1);
}
