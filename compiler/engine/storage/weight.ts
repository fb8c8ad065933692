import { roughBytes } from '../../../runtime/operators/memory.js';
import type { Value } from '../../../runtime/values.js';

/** About as many bytes as a row's other costs come to. */
const UNIT = 64;

/** 0 for a small value. A larger one weighs as many rows as would take its room. */
export function weightOf(value: Value): number {
  return Math.floor(roughBytes(value) / UNIT);
}
