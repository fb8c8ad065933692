// Facts and guesses about a stored column, worked out when first wanted. A column never changes, so they stay true of it.
import {
  ArrayColumn,
  type Column,
  FlatColumn,
  type NullMask,
  NumericColumn,
  TextColumn,
} from '../../runtime/columns/column.js';
import type { ColumnStatistics, Facts } from '../ir/statistics.js';
import { baseOf, type Range, type SqlType } from '../types/index.js';

const knownFacts = new WeakMap<Column, Facts>();
const knownStatistics = new WeakMap<Column, ColumnStatistics>();

const SAMPLE_ROWS = 2048;
/** Whole numbers are counted exactly, in a map of one byte each, while it is no longer than this many a row. */
const MOST_SPREAD = 8;

/** NaN if any value is. Undefined if there is no value, or a bigint has made the storage a plain array. */
function spanOf(values: ArrayLike<unknown>, nulls: NullMask, length: number): Range | undefined {
  if (!(values instanceof Float64Array || values instanceof Int32Array)) return undefined;
  let [min, max] = [Infinity, -Infinity];
  for (let row = 0; row < length; row++) {
    if (nulls !== null && nulls[row] !== 0) continue;
    min = Math.min(min, values[row]);
    max = Math.max(max, values[row]);
  }
  return min > max ? undefined : { min, max };
}

function safeRangeOf(values: ArrayLike<unknown>, nulls: NullMask, length: number): Range | undefined {
  const span = spanOf(values, nulls, length);
  return span && Number.isSafeInteger(span.min) && Number.isSafeInteger(span.max) ? span : undefined;
}

function deriveFacts(column: Column, type: SqlType, length: number): Facts {
  const { nulls } = column;
  const notNull = nulls === null || !nulls.subarray(0, length).includes(1);
  if (column instanceof NumericColumn) {
    const [range, scales] = [column.digits, column.scales].map((part) => safeRangeOf(part, nulls, length));
    return range && scales && scales.min === scales.max ? { notNull, range, scale: scales.min } : { notNull };
  }
  if (column instanceof ArrayColumn && column.shapes === null) {
    let longest = 0;
    for (let row = 0; row < length; row++) longest = Math.max(longest, column.countAt(row));
    const items = deriveFacts(column.items, baseOf(type.element!), column.offsets[length]);
    return { notNull, lists: { longest, items } };
  }
  const range = type.range && column instanceof FlatColumn ? safeRangeOf(column.values, nulls, length) : undefined;
  return {
    notNull,
    range,
    isRising: notNull && range && isRising((column as FlatColumn).values as Int32Array, length),
  };
}

function isRising(values: ArrayLike<number>, length: number): boolean {
  for (let row = 1; row < length; row++) if (values[row] <= values[row - 1]) return false;
  return true;
}

export function factsOf(column: Column, type: SqlType, length: number): Facts {
  if (!knownFacts.has(column)) knownFacts.set(column, deriveFacts(column, baseOf(type), length));
  return knownFacts.get(column)!;
}

function countWholeNumbers(values: ArrayLike<number>, length: number, { min, max }: Range): number {
  const seen = new Uint8Array(max - min + 1);
  let count = 0;
  for (let row = 0; row < length; row++) {
    const place = values[row] - min;
    if (seen[place] === 0) count++;
    seen[place] = 1;
  }
  return count;
}

/** Rows in no regular pattern, since data often has one. */
function sampleOf(length: number): number[] {
  if (length <= SAMPLE_ROWS) return Array.from({ length }, (_, row) => row);
  const stride = length / SAMPLE_ROWS;
  return Array.from({ length: SAMPLE_ROWS }, (_, i) => Math.floor((i + ((i * i * Math.SQRT2) % 1)) * stride));
}

/** The more of a sample's values occur in it only once, the more values it has missed. */
function estimateDistinct(sample: unknown[], length: number): number {
  const counts = new Map<unknown, number>();
  for (const value of sample) counts.set(value, (counts.get(value) ?? 0) + 1);
  const single = [...counts.values()].filter((count) => count === 1).length;
  return (sample.length * counts.size) / (sample.length - single + (single * sample.length) / length) || 1;
}

/** What tells a column's values apart. */
function keysOf(column: Column): ArrayLike<unknown> {
  if (column instanceof TextColumn) return column.codes;
  return column instanceof NumericColumn ? column.digits : (column as FlatColumn).values;
}

function deriveStatistics(column: Column, type: SqlType, length: number): ColumnStatistics {
  const { nulls } = column;
  const sample = sampleOf(length);
  const present = sample.filter((row) => nulls === null || nulls[row] === 0);
  const nullShare = 1 - present.length / sample.length;
  if (column instanceof ArrayColumn)
    return { distinct: length, nullShare, meanLength: column.offsets[length] / length };

  const keys = keysOf(column);
  const found = spanOf(keys, nulls, length);
  const span = found && Number.isFinite(found.max - found.min) ? found : undefined;
  const isDense = span && type.layout !== 'float64' && span.max - span.min < MOST_SPREAD * length;
  const distinct = isDense
    ? countWholeNumbers(keys as ArrayLike<number>, length, span)
    : estimateDistinct(
        present.map((row) => keys[row]),
        length,
      );
  if (column instanceof TextColumn) return { distinct, nullShare };
  const unit = column instanceof NumericColumn ? 10 ** column.scales[present[0]] : 1;
  return { distinct, nullShare, span: span && { min: span.min / unit, max: span.max / unit } };
}

export function statisticsOf(column: Column, type: SqlType, length: number): ColumnStatistics {
  if (!knownStatistics.has(column)) knownStatistics.set(column, deriveStatistics(column, baseOf(type), length));
  return knownStatistics.get(column)!;
}
