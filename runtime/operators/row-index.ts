// An index of a table's rows. Columns never change, so it is kept for as long as they are, and serves every query.
import { type Column, FlatColumn, TextColumn } from '../columns/column.js';
import { type Datum, identity, type Key, type Wide } from '../values.js';
import { groupRows, KeyIndex } from './key-index.js';
import { type SortKey, sortRows } from './sort.js';

export type IndexKey = [column: Column, keyOf: (value: never) => Key];

/**
 * Groups rows by their keys, leaving out any with a NULL key. The rows of group `g` are `rows[starts[g]]` up to
 * `rows[starts[g + 1]]`, in the index's order or else the table's. Without keys there is one group, 0.
 */
export class RowIndex {
  /** They number each key's values, and then the combinations of the first two, three, … keys. */
  readonly parts: KeyIndex[];
  readonly prefixes: KeyIndex[];
  readonly starts: Int32Array;
  readonly rows: Int32Array;

  constructor(
    length: number,
    keys: IndexKey[],
    private readonly order: SortKey[],
    sorted?: Int32Array,
  ) {
    this.parts = keys.map(() => new KeyIndex());
    this.prefixes = keys.slice(1).map(() => new KeyIndex());
    const ids = keys.length > 0 ? this.numberRows(length, keys) : new Int32Array(length);
    const count = keys.length > 0 ? (this.prefixes.at(-1) ?? this.parts[0]).size : 1;
    // The rows without a key go to a last group, which nothing finds.
    for (let row = 0; row < length; row++) if (ids[row] < 0) ids[row] = count;
    ({ starts: this.starts, rows: this.rows } = groupRows(sorted?.map((row) => ids[row]) ?? ids, count + 1));
    if (sorted) for (let i = 0; i < length; i++) this.rows[i] = sorted[this.rows[i]];
  }

  private numberRows(length: number, keys: IndexKey[]): Int32Array {
    return keys
      .map((key, i) => numberValues(this.parts[i], key, length))
      .reduce((ids, next, i) => {
        const pairs = this.prefixes[i - 1];
        return ids.map((id, row) => (id < 0 || next[row] < 0 ? -1 : pairs.addPair(id, next[row])));
      });
  }

  /**
   * The first place from `from` to `to` whose row comes after `limit` in the first key of the order, or that does not
   * come before it if `orEqual`. That key holds numbers, and the NULLs at one end of them.
   */
  seek(from: number, to: number, limit: Wide, orEqual: boolean): number {
    const { rows } = this;
    const { ordering, descending, nullsFirst } = this.order[0];
    const { values, nulls } = ordering.column as FlatColumn;
    while (from < to) {
      const middle = (from + to) >>> 1;
      const row = rows[middle];
      const value = values[row] as Wide;
      const comesAfter = value === limit ? orEqual : value > limit !== descending;
      if (nulls !== null && nulls[row] !== 0 ? !nullsFirst : comesAfter) to = middle;
      else from = middle + 1;
    }
    return from;
  }

  /** The rows from `from` to `to`, back in the table's order. */
  inTableOrder(from: number, to: number): Int32Array {
    const { rows } = this;
    for (let i = from + 1; i < to; i++) if (rows[i] < rows[i - 1]) return rows.slice(from, to).sort();
    return rows.subarray(from, to);
  }
}

/** -1 stands for NULL. */
function numberValues(index: KeyIndex, [column, keyOf]: IndexKey, length: number): Int32Array {
  const { nulls } = column;
  const ids = new Int32Array(length);
  const values = keyOf === identity && column instanceof FlatColumn ? column.values : undefined;
  const numbers = ArrayBuffer.isView(values) ? (values as ArrayLike<number>) : undefined;
  const text = keyOf === identity && column instanceof TextColumn ? column : undefined;
  for (let row = 0; row < length; row++) {
    if (nulls !== null && nulls[row] !== 0) ids[row] = -1;
    else if (numbers) ids[row] = index.addNumber(numbers[row]);
    else if (text) ids[row] = index.addCoded(text, text.codes[row]);
    else ids[row] = index.addAny((keyOf as (value: Datum) => Key)(column.get(row) as Datum));
  }
  return ids;
}

interface Kept {
  name: string;
  columns: Column[];
  index: RowIndex;
}

/** By their first column, latest last. */
const kept = /* @__PURE__ */ new WeakMap<Column, Kept[]>();
const MOST_KEPT = 4;

/** `name` tells apart the indexes that the same columns can have. */
function keptIndex(name: string, columns: Column[], build: () => RowIndex): RowIndex {
  const others = kept.get(columns[0]) ?? [];
  const known = others.find((other) => other.name === name && other.columns.every((own, i) => own === columns[i]));
  if (known) return known.index;
  const index = build();
  kept.set(columns[0], [
    ...others.filter((other) => other.name !== name).slice(1 - MOST_KEPT),
    { name, columns, index },
  ]);
  return index;
}

export function rowIndex(name: string, length: number, keys: IndexKey[]): RowIndex {
  const columns = keys.map(([column]) => column);
  return keptIndex(`${length} ${name}`, columns, () => new RowIndex(length, keys, []));
}

/** Apart from `rowIndex`, so that a module that needs no order carries no sort. */
export function orderedRowIndex(
  name: string,
  length: number,
  keys: IndexKey[],
  order: Column[],
  sortKeys: () => SortKey[],
): RowIndex {
  return keptIndex(`${length} ${name}`, [...keys.map(([column]) => column), ...order], () => {
    const sorting = sortKeys();
    return new RowIndex(length, keys, sorting, sortRows(length, sorting));
  });
}
