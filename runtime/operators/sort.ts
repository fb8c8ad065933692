/**
 * A stable sort of stored rows, one key at a time: only the rows that tie on a key are sorted on the next.
 * A key that can be read as numbers is sorted by dealing them into buckets, with no comparisons.
 */
import type { Column, FlatColumn, NumericColumn, TextColumn } from '../columns/column.js';
import { type Compare, compareNative, type Datum } from '../values.js';

/** The positions 0 to `length` - 1, stably sorted. For the few rows of an inner loop. */
export function sortedPositions(length: number, compare: (left: number, right: number) => number): number[] {
  const positions: number[] = [];
  for (let i = 0; i < length; i++) positions.push(i);
  return positions.sort(compare);
}

/** How to order the values of a column that are not NULL. */
export type Ordering =
  | { column: Column; compare: Compare<never> }
  | {
      column: Column;
      /**
       * Puts a number for each of `rows[from…to]` into `numbers`. Rows whose numbers tie are asked again at the next
       * `depth` if this returns true. NaN sorts last.
       */
      read(rows: Int32Array, numbers: Float64Array, from: number, to: number, depth: number): boolean;
    };

export interface SortKey {
  ordering: Ordering;
  descending: boolean;
  nullsFirst: boolean;
}

export function comparedOrder(column: Column, compare: Compare<never>): Ordering {
  return { column, compare };
}

function orderOfNumbers(column: Column, values: ArrayLike<number>): Ordering {
  return {
    column,
    read(rows, numbers, from, to) {
      for (let i = from; i < to; i++) numbers[i] = values[rows[i]];
      return false;
    },
  };
}

export function numberOrder(column: FlatColumn): Ordering {
  const { values } = column;
  return Array.isArray(values)
    ? comparedOrder(column, compareNative)
    : orderOfNumbers(column, values as ArrayLike<number>);
}

/** Numerics of one scale are in the order of their digits. */
export function numericOrder(column: NumericColumn, compare: Compare<never>): Ordering {
  const { digits, scales, nulls } = column;
  let scale = -1;
  for (let row = 0; row < scales.length; row++) {
    if (nulls !== null && nulls[row] !== 0) continue;
    if (scale >= 0 && scales[row] !== scale) return comparedOrder(column, compare);
    scale = scales[row];
  }
  return Array.isArray(digits) ? comparedOrder(column, compare) : orderOfNumbers(column, digits as ArrayLike<number>);
}

const UNITS_AT_ONCE = 3;
const UNIT_BASE = 2 ** 17;

/** In code-point order, three UTF-16 units at a time. */
export function textOrder(column: TextColumn): Ordering {
  const { words, codes } = column;
  return {
    column,
    read(rows, numbers, from, to, depth) {
      const [start, end] = [depth * UNITS_AT_ONCE, (depth + 1) * UNITS_AT_ONCE];
      let goesOn = false;
      for (let i = from; i < to; i++) {
        const word = words[codes[rows[i]]]!;
        let number = 0;
        for (let at = start; at < end; at++) {
          const unit = at < word.length ? word.charCodeAt(at) : -1;
          // A surrogate stands for a character above all the others.
          number = number * UNIT_BASE + (unit >= 0xd800 && unit < 0xe000 ? unit + 0x2801 : unit + 1);
        }
        numbers[i] = number;
        goesOn ||= word.length > end;
      }
      return goesOn;
    },
  };
}

/** For an enum, whose values are its labels. */
export function labelOrder(column: TextColumn, labels: string[]): Ordering {
  const { words, codes } = column;
  const ranks = new Map(labels.map((label, rank) => [label, rank]));
  return {
    column,
    read(rows, numbers, from, to) {
      for (let i = from; i < to; i++) numbers[i] = ranks.get(words[codes[rows[i]]]!)!;
      return false;
    },
  };
}

const MOST_INSERTED = 20;
const MOST_BUCKETS = 2048;
// Numbers spread so unevenly that this many deals have not parted them are compared instead.
const MOST_DEALS = 8;

let lastScratch: WeakRef<ArrayBuffer> | undefined;

/** Fresh memory costs about as much as the sort itself, so one sort's scratch space serves the next until it is collected. */
function scratchOf(bytes: number): ArrayBuffer {
  let scratch = lastScratch?.deref();
  if (scratch === undefined || scratch.byteLength < bytes)
    lastScratch = new WeakRef((scratch = new ArrayBuffer(bytes)));
  return scratch;
}

class Sorter {
  readonly rows: Int32Array;
  private readonly numbers: Float64Array;
  private readonly spareRows: Int32Array;
  private readonly spareNumbers: Float64Array;
  private readonly bucketEnds: Int32Array[] = [];
  /** Runs still to sort, four numbers each: from, to, key and depth. A list, since long texts would overflow the stack. */
  private readonly pending: number[] = [];

  constructor(
    length: number,
    private readonly keys: SortKey[],
  ) {
    this.rows = new Int32Array(length);
    for (let i = 0; i < length; i++) this.rows[i] = i;
    const scratch = scratchOf(20 * length);
    this.numbers = new Float64Array(scratch, 0, length);
    this.spareNumbers = new Float64Array(scratch, 8 * length, length);
    this.spareRows = new Int32Array(scratch, 16 * length, length);

    const { pending } = this;
    this.defer(0, length, 0, 0);
    while (pending.length > 0) {
      const depth = pending.pop()!;
      const key = pending.pop()!;
      const to = pending.pop()!;
      this.sortRun(pending.pop()!, to, key, depth);
    }
  }

  private defer(from: number, to: number, key: number, depth: number): void {
    if (to - from > 1 && key < this.keys.length) this.pending.push(from, to, key, depth);
  }

  private sortRun(from: number, to: number, key: number, depth: number): void {
    const { rows, numbers } = this;
    const { ordering, descending, nullsFirst } = this.keys[key];
    const { nulls } = ordering.column;
    if (nulls !== null && depth === 0) {
      const middle = this.partition(from, to, (i) => (nulls[rows[i]] !== 0) === nullsFirst);
      this.defer(nullsFirst ? from : middle, nullsFirst ? middle : to, key + 1, 0);
      [from, to] = nullsFirst ? [middle, to] : [from, middle];
    }
    if ('compare' in ordering) {
      this.sortByComparing(from, to, key, ordering.compare as Compare);
      return;
    }

    const goesOn = ordering.read(rows, numbers, from, to, depth);
    let hasNaN = false;
    for (let i = from; i < to; i++) hasNaN ||= numbers[i] !== numbers[i];
    if (descending) for (let i = from; i < to; i++) numbers[i] = -numbers[i];
    if (hasNaN) {
      const middle = this.partition(from, to, (i) => Number.isNaN(numbers[i]) === descending);
      this.defer(descending ? from : middle, descending ? middle : to, key + 1, 0);
      [from, to] = descending ? [middle, to] : [from, middle];
    }
    this.deal(from, to, 0);

    if (!goesOn && key + 1 === this.keys.length) return;
    for (let start = from, i = from + 1; i <= to; i++) {
      if (i < to && numbers[i] === numbers[start]) continue;
      if (goesOn) this.defer(start, i, key, depth + 1);
      else if (i - start > 1) this.sortRun(start, i, key + 1, 0);
      start = i;
    }
  }

  /** Moves the rows that pass `test` to the front, and returns where the others start. */
  private partition(from: number, to: number, test: (i: number) => boolean): number {
    const { rows, numbers, spareRows, spareNumbers } = this;
    let [passed, failed] = [from, 0];
    for (let i = from; i < to; i++) {
      if (test(i)) {
        numbers[passed] = numbers[i];
        rows[passed++] = rows[i];
      } else {
        spareNumbers[failed] = numbers[i];
        spareRows[failed++] = rows[i];
      }
    }
    for (let i = 0; i < failed; i++) {
      numbers[passed + i] = spareNumbers[i];
      rows[passed + i] = spareRows[i];
    }
    return passed;
  }

  private sortByComparing(from: number, to: number, key: number, compare: Compare): void {
    const {
      ordering: { column },
      descending,
    } = this.keys[key];
    const run = this.rows.slice(from, to);
    const values = Array.from(run, (row) => column.get(row) as Datum);
    const sorted = sortedPositions(
      run.length,
      descending ? (a, b) => compare(values[b], values[a]) : (a, b) => compare(values[a], values[b]),
    );
    const isLast = key + 1 === this.keys.length;
    for (let start = 0, i = 1; i <= sorted.length; i++) {
      this.rows[from + i - 1] = run[sorted[i - 1]];
      if (isLast || (i < sorted.length && compare(values[sorted[start]], values[sorted[i]]) === 0)) continue;
      this.defer(from + start, from + i, key + 1, 0);
      start = i;
    }
  }

  /** Sorts by `numbers`: deals them into buckets of equal width between the least and the greatest, then sorts each. */
  private deal(from: number, to: number, deals: number): void {
    if (to - from <= MOST_INSERTED) return this.insert(from, to);
    const { rows, numbers, spareRows, spareNumbers } = this;
    let least = numbers[from];
    let greatest = least;
    let isSorted = true;
    for (let i = from + 1; i < to; i++) {
      const number = numbers[i];
      if (number >= greatest) greatest = number;
      else isSorted = false;
      if (number < least) least = number;
    }
    if (isSorted) return;

    const count = Math.min(MOST_BUCKETS, to - from);
    const scale = (count - 1) / (greatest - least);
    if (deals === MOST_DEALS || !(scale > 0 && scale < Infinity)) return this.compareNumbers(from, to);

    const ends = (this.bucketEnds[deals] ??= new Int32Array(MOST_BUCKETS + 1)).fill(0, 0, count + 1);
    for (let i = from; i < to; i++) ends[(((numbers[i] - least) * scale) | 0) + 1]++;
    ends[0] = from;
    for (let bucket = 1; bucket < count; bucket++) ends[bucket] += ends[bucket - 1];
    for (let i = from; i < to; i++) {
      const place = ends[((numbers[i] - least) * scale) | 0]++;
      spareNumbers[place] = numbers[i];
      spareRows[place] = rows[i];
    }
    for (let i = from; i < to; i++) {
      numbers[i] = spareNumbers[i];
      rows[i] = spareRows[i];
    }
    for (let bucket = 0, start = from; bucket < count; start = ends[bucket++]) {
      if (ends[bucket] - start > 1) this.deal(start, ends[bucket], deals + 1);
    }
  }

  private insert(from: number, to: number): void {
    const { rows, numbers } = this;
    for (let i = from + 1; i < to; i++) {
      const number = numbers[i];
      const row = rows[i];
      let place = i;
      for (; place > from && numbers[place - 1] > number; place--) {
        numbers[place] = numbers[place - 1];
        rows[place] = rows[place - 1];
      }
      numbers[place] = number;
      rows[place] = row;
    }
  }

  private compareNumbers(from: number, to: number): void {
    const [rows, numbers] = [this.rows.slice(from, to), this.numbers.slice(from, to)];
    sortedPositions(rows.length, (a, b) => compareNative(numbers[a], numbers[b])).forEach((position, i) => {
      this.rows[from + i] = rows[position];
      this.numbers[from + i] = numbers[position];
    });
  }
}

/** The positions of `length` rows, in the order of the keys. */
export function sortRows(length: number, keys: SortKey[]): Int32Array {
  return new Sorter(length, keys).rows;
}
