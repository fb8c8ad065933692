import { outOfRange } from '../../errors.js';
import { checkInt4, checkInt8 } from '../../integer/arithmetic.js';
import type { Wide } from '../../values.js';
import { checkResultLength, indexOutOfBounds, negativeSubstringLength, notABit } from '../errors.js';

export function compareBytea(left: Uint8Array, right: Uint8Array): number {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) if (left[i] !== right[i]) return left[i] - right[i];
  return left.length - right.length;
}

function totalLength(parts: Uint8Array[]): number {
  return parts.reduce((total, part) => total + part.length, 0);
}

/** For a bytea, which may be no longer than a text. */
export function joinBytes(parts: Uint8Array[]): Uint8Array {
  checkResultLength(totalLength(parts));
  return concatBytes(parts);
}

export function concatBytes(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(totalLength(parts));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function bytesSlice(bytes: Uint8Array, position: number, length = Infinity): Uint8Array {
  if (length < 0) throw negativeSubstringLength();
  return bytes.subarray(Math.max(position - 1, 0), Math.max(position - 1 + length, 0));
}

export function overlayBytes(
  bytes: Uint8Array,
  insert: Uint8Array,
  position: number,
  length = insert.length,
): Uint8Array {
  return joinBytes([bytesSlice(bytes, 1, position - 1), insert, bytesSlice(bytes, checkInt4(position + length))]);
}

export function trimBytesStart(bytes: Uint8Array, unwanted: Uint8Array): Uint8Array {
  const start = bytes.findIndex((byte) => !unwanted.includes(byte));
  return bytes.subarray(start < 0 ? bytes.length : start);
}

export function trimBytesEnd(bytes: Uint8Array, unwanted: Uint8Array): Uint8Array {
  return bytes.subarray(0, bytes.findLastIndex((byte) => !unwanted.includes(byte)) + 1);
}

function checkIndex(index: Wide, count: number): number {
  if (index < 0 || index >= count) throw indexOutOfBounds(index, count);
  return Number(index);
}

export function getByte(bytes: Uint8Array, index: number): number {
  return bytes[checkIndex(index, bytes.length)];
}

export function setByte(bytes: Uint8Array, index: number, value: number): Uint8Array {
  const changed = new Uint8Array(bytes);
  changed[checkIndex(index, bytes.length)] = value;
  return changed;
}

/** Bits are counted from the low end of each byte. */
export function getByteaBit(bytes: Uint8Array, index: Wide): number {
  const bit = checkIndex(index, bytes.length * 8);
  return (bytes[bit >>> 3] >> (bit & 7)) & 1;
}

export function setByteaBit(bytes: Uint8Array, index: Wide, value: number): Uint8Array {
  const bit = checkIndex(index, bytes.length * 8);
  if (value !== 0 && value !== 1) throw notABit(value);
  return setByte(bytes, bit >>> 3, (bytes[bit >>> 3] & ~(1 << (bit & 7))) | (value << (bit & 7)));
}

export function countByteaBits(bytes: Uint8Array): number {
  let count = 0;
  for (const byte of bytes) for (let rest = byte; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** Two's complement, with the high byte first. */
export function integerToBytes(value: Wide, size: number): Uint8Array {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigInt64(0, BigInt(value));
  return bytes.slice(8 - size);
}

export function integerFromBytes(bytes: Uint8Array, size: number, type: string): Wide {
  if (bytes.length > size) throw outOfRange(type);
  const unsigned = bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
  return checkInt8(BigInt.asIntN(size * 8, unsigned));
}
