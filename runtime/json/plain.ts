// JavaScript's own JSON values, most of which are jsonb values as they stand.
import { type Jsonb, jsonbMember, MAX_DEPTH, type Member } from './value.js';

function hasZero(text: string): boolean {
  if (text.length > 8) return text.includes('\0');
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) === 0) return true;
  return false;
}

const RECENT_KEYS = 64;
/** By depth and position. Keys recur from one document to the next, and compare by address. */
const recentKeys: string[] = /* @__PURE__ */ Array.from({ length: RECENT_KEYS }, () => '');

function isPlainKey(key: string, slot: number): boolean {
  if (recentKeys[slot] === key) return true;
  if (hasZero(key)) return false;
  recentKeys[slot] = key;
  return true;
}

function isPlainMember(value: unknown, depth: number): boolean {
  if (typeof value === 'string') return !hasZero(value);
  if (typeof value === 'number') return value - value === 0;
  return value === null || typeof value === 'boolean' || isPlainContainer(value, depth);
}

function isPlainContainer(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null || depth === MAX_DEPTH) return false;
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) if (!isPlainJsonb(value[i], depth + 1)) return false;
    return value.constructor === Array;
  }
  let slot = depth * 16;
  for (const key in value) {
    if (!Object.prototype.hasOwnProperty.call(value, key) || !isPlainKey(key, slot++ % RECENT_KEYS)) return false;
    if (!isPlainMember((value as Record<string, unknown>)[key], depth + 1)) return false;
  }
  return value.constructor === Object;
}

/** Whether a value from outside can be read as jsonb where it lies. */
export function isPlainJsonb(value: unknown, depth = 0): value is Jsonb {
  if (typeof value === 'object') return isPlainContainer(value, depth);
  if (typeof value === 'number') return Number.isSafeInteger(value) && !Object.is(value, -0);
  return isPlainMember(value, depth);
}

/** Makes jsonb, in place, of what JSON.parse gave. False if it is too deep. */
export function settleElements(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if (depth === MAX_DEPTH) return false;
  if (!Array.isArray(value)) {
    for (const key in value) if (!settleElements((value as Record<string, unknown>)[key], depth + 1)) return false;
    return true;
  }
  for (let i = 0; i < value.length; i++) {
    if (!settleElements(value[i], depth + 1)) return false;
    if (value[i] === null || typeof value[i] === 'number') value[i] = jsonbMember(value[i] as Member);
  }
  return true;
}
