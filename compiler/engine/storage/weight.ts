import type { Value } from '../../../runtime/values.js';

/** About as many bytes as a row's other costs come to. */
const UNIT = 64;

function roughBytes(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 8;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  let bytes = 16;
  for (const part of Array.isArray(value) ? value : Object.values(value)) bytes += roughBytes(part);
  return bytes;
}

/** 0 for a small value. A larger one weighs as many rows as would take its room. */
export function weightOf(value: Value): number {
  return Math.floor(roughBytes(value) / UNIT);
}
