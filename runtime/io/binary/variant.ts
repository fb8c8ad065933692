// Parquet's VARIANT as JSON text, with every digit of its decimals and times.
import { dateText, decimalText, timestampText, timeText } from '../../columns/exact.js';
import { utf8Text } from '../scan/spans.js';
import { viewOf } from './parquet-pages.js';

function unsigned(bytes: Uint8Array, at: number, size: number): number {
  if (at + size > bytes.length) throw new RangeError('a variant is cut short');
  return bytes.subarray(at, at + size).reduceRight((value, byte) => value * 256 + byte, 0);
}

function signed(bytes: Uint8Array, at: number, size: number): bigint {
  const digits = bytes.subarray(at, at + size).reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(size * 8, digits);
}

export function variantKeys(metadata: Uint8Array): string[] {
  const size = (metadata[0] >> 6) + 1;
  const count = unsigned(metadata, 1, size);
  const startOf = (i: number): number => 1 + (count + 2) * size + unsigned(metadata, 1 + (i + 1) * size, size);
  startOf(count);
  return Array.from({ length: count }, (_, i) => utf8Text(metadata.subarray(startOf(i), startOf(i + 1))));
}

function hexText(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function floatJson(value: number): string {
  return Number.isFinite(value) ? String(value) : `"${value}"`;
}

/** The cases are the format's numbers for its types. */
function primitiveJson(type: number, bytes: Uint8Array): string {
  const sized = (): Uint8Array => bytes.subarray(4, 4 + unsigned(bytes, 0, 4));
  const timestamp = (unit: bigint, hasZone: boolean): string =>
    `"${timestampText(signed(bytes, 0, 8) * unit, hasZone)}"`;
  if (type <= 2) return ['null', 'true', 'false'][type];
  if (type <= 6) return String(signed(bytes, 0, 1 << (type - 3)));
  if (type === 7) return floatJson(viewOf(bytes).getFloat64(0, true));
  if (type <= 10) return decimalText(signed(bytes, 1, 4 << (type - 8)), bytes[0]);
  if (type === 11) return `"${dateText(Number(signed(bytes, 0, 4)))}"`;
  if (type <= 13) return timestamp(1000n, type === 12);
  if (type === 14) return floatJson(viewOf(bytes).getFloat32(0, true));
  if (type === 15) return `"\\\\x${hexText(sized())}"`;
  if (type === 16) return JSON.stringify(utf8Text(sized()));
  if (type === 17) return `"${timeText(signed(bytes, 0, 8) * 1000n)}"`;
  if (type <= 19) return timestamp(1n, type === 18);
  if (type === 20) return `"${hexText(bytes.subarray(0, 16)).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')}"`;
  throw new Error(`a variant has the unknown type ${type}`);
}

export function variantJson(bytes: Uint8Array, keys: string[]): string {
  const [kind, header] = [unsigned(bytes, 0, 1) & 3, bytes[0] >> 2];
  if (kind === 0) return primitiveJson(header, bytes.subarray(1));
  if (kind === 1) return JSON.stringify(utf8Text(bytes.subarray(1, 1 + header)));
  const isObject = kind === 2;
  const countSize = header & (isObject ? 16 : 4) ? 4 : 1;
  const count = unsigned(bytes, 1, countSize);
  const [offsetSize, idSize] = [(header & 3) + 1, isObject ? ((header >> 2) & 3) + 1 : 0];
  const offsets = 1 + countSize + count * idSize;
  const startOf = (i: number): number =>
    offsets + (count + 1) * offsetSize + unsigned(bytes, offsets + i * offsetSize, offsetSize);
  startOf(count);
  const parts = Array.from({ length: count }, (_, i) => {
    const json = variantJson(bytes.subarray(startOf(i)), keys);
    return isObject ? `${JSON.stringify(keys[unsigned(bytes, 1 + countSize + i * idSize, idSize)])}:${json}` : json;
  });
  return isObject ? `{${parts.join(',')}}` : `[${parts.join(',')}]`;
}
