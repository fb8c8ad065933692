// What the hand-written loops share.
import type { Row } from '../answers.js';
import type { Lists, Tables, Words } from './tables.js';

export type ResultColumn = ArrayLike<unknown> | Words | Omit<Lists<Float64Array>, 'id'>;

/** Computes a workload's whole result as columns, from the tables alone. */
export type Loop = (tables: Tables, scale: number) => ResultColumn[];

function valuesOf(column: ResultColumn): ArrayLike<unknown> {
  if ('codes' in column) return Array.from(column.codes, (code) => column.words[code]);
  if (!('offsets' in column)) return column;
  const { offsets, elements } = column;
  return Array.from(offsets.subarray(1), (end, row) => elements.subarray(offsets[row], end));
}

export function* rowsOf(columns: ResultColumn[]): Generator<Row> {
  const values = columns.map(valuesOf);
  for (let row = 0; row < values[0].length; row++) yield values.map((column) => column[row]);
}

/** `%` on a double beyond 32 bits is a library call, several times slower than this. Exact for node ids. */
export function remainder(value: number, divisor: number): number {
  return value - Math.trunc(value / divisor) * divisor;
}

/** The size of an array that can be indexed by these keys, which are small and not negative. */
export function keyCount(keys: Int32Array): number {
  let greatest = -1;
  for (let i = 0; i < keys.length; i++) if (keys[i] > greatest) greatest = keys[i];
  return greatest + 1;
}

/** The positions at which a count is not zero. */
export function usedKeys(counts: Int32Array): Int32Array {
  const keys: number[] = [];
  for (let key = 0; key < counts.length; key++) if (counts[key] > 0) keys.push(key);
  return new Int32Array(keys);
}

/** Sorts rows by key with one counting pass. The rows of key k are rows[starts[k]] up to rows[starts[k + 1]]. */
export function bucketRows(keys: Int32Array, order?: Int32Array): { starts: Int32Array; rows: Int32Array } {
  const starts = new Int32Array(keyCount(keys) + 1);
  for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++;
  for (let key = 1; key < starts.length; key++) starts[key] += starts[key - 1];
  const next = starts.slice();
  const rows = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const row = order ? order[i] : i;
    rows[next[keys[row]]++] = row;
  }
  return { starts, rows };
}

const RADIX_BITS = 11;
const RADIX_MASK = (1 << RADIX_BITS) - 1;

/** A stable radix sort of row numbers by 32-bit words, taken as unsigned, the least significant first. */
export function sortRows(length: number, words: ((row: number) => number)[]): Int32Array {
  let rows = new Int32Array(length);
  let spareRows = new Int32Array(length);
  let keys = new Int32Array(length);
  let spareKeys = new Int32Array(length);
  for (let i = 0; i < length; i++) rows[i] = i;
  for (const wordOf of words) {
    for (let i = 0; i < length; i++) keys[i] = wordOf(rows[i]);
    for (let shift = 0; shift < 32; shift += RADIX_BITS) {
      const next = new Int32Array(RADIX_MASK + 2);
      for (let i = 0; i < length; i++) next[((keys[i] >>> shift) & RADIX_MASK) + 1]++;
      if (next.includes(length)) continue;
      for (let digit = 1; digit <= RADIX_MASK; digit++) next[digit] += next[digit - 1];
      for (let i = 0; i < length; i++) {
        const to = next[(keys[i] >>> shift) & RADIX_MASK]++;
        spareRows[to] = rows[i];
        spareKeys[to] = keys[i];
      }
      [rows, spareRows, keys, spareKeys] = [spareRows, rows, spareKeys, keys];
    }
  }
  return rows;
}

/** The readings of each sensor, in the order of their ticks. */
export function readingsBySensor({ sensor, tick }: Tables['readings']): { starts: Int32Array; rows: Int32Array } {
  return bucketRows(sensor, sortRows(tick.length, [(row) => tick[row]]));
}
