// Generated code reads these fields directly, so they are as fixed as the exported names.
import { Numeric } from '../numeric/value.js';
import type { Shape, SqlArray, Value, Wide } from '../values.js';

/** One byte a row, set where the row is NULL; null itself where no row is. */
export type NullMask = Uint8Array | null;

export interface Column {
  readonly nulls: NullMask;
  /** The value as generated code holds it. */
  get(row: number): Value;
}

/** Some rows of a table. Every column has at least `length` of them. */
export interface Batch {
  length: number;
  columns: Column[];
  /** Set on an empty batch by a source whose rows have yet to arrive. The query yields it to its caller, who waits. */
  pending?: Promise<void>;
}

function isNullAt(nulls: NullMask, row: number): boolean {
  return nulls !== null && nulls[row] !== 0;
}

/** Numbers in a typed array, or anything in a plain one. */
export class FlatColumn implements Column {
  constructor(
    readonly values: ArrayLike<Value>,
    readonly nulls: NullMask,
  ) {}

  get(row: number): Value {
    return isNullAt(this.nulls, row) ? null : this.values[row];
  }
}

export class BooleanColumn implements Column {
  constructor(
    readonly values: ArrayLike<number>,
    readonly nulls: NullMask,
  ) {}

  get(row: number): Value {
    return isNullAt(this.nulls, row) ? null : this.values[row] !== 0;
  }
}

export class TextColumn implements Column {
  constructor(
    readonly words: (string | null)[],
    readonly codes: Int32Array,
    readonly nulls: NullMask,
    /** The first words, each of which has one code throughout the column. Later words may repeat. */
    readonly dictionary: ReadonlyMap<string | null, number> | null,
    /** Every character is known to be one UTF-16 unit. */
    readonly isNarrow = false,
    /** `words` is the caller's own array, which no result may share. */
    readonly isBorrowed = false,
  ) {}

  get(row: number): Value {
    return isNullAt(this.nulls, row) ? null : this.words[this.codes[row]];
  }

  /** The code of every row that holds `word`, or -1 if there is no one such code. */
  codeOf(word: string | null): number {
    return this.dictionary?.get(word) ?? -1;
  }
}

export function columnOfWord(word: string): TextColumn {
  return new TextColumn([word], new Int32Array(1), null, null);
}

export class NumericColumn implements Column {
  constructor(
    readonly digits: ArrayLike<Wide>,
    readonly scales: ArrayLike<number>,
    readonly nulls: NullMask,
  ) {}

  get(row: number): Value {
    return isNullAt(this.nulls, row) ? null : new Numeric(this.digits[row], this.scales[row]);
  }
}

export function digitsColumn({ digits, nulls }: NumericColumn): FlatColumn {
  return new FlatColumn(digits, nulls);
}

function listOf(items: Column, from: number, to: number): SqlArray {
  const values = items instanceof FlatColumn && items.nulls === null ? items.values : undefined;
  // Doubles have a loop of their own: V8 keeps them unboxed only in arrays from a place that makes no other kind.
  if (values instanceof Float64Array) {
    const numbers = new Array<number>(to - from);
    for (let i = from; i < to; i++) numbers[i - from] = values[i];
    return numbers;
  }
  const list = new Array<Value>(to - from);
  for (let i = from; i < to; i++) list[i - from] = items.get(i);
  return list;
}

/** Row r holds the items from `offsets[r]` up to `offsets[r + 1]`. */
export class ArrayColumn implements Column {
  constructor(
    readonly offsets: ArrayLike<number>,
    readonly items: Column,
    readonly nulls: NullMask,
    /** By row, for the arrays that have a shape. */
    readonly shapes: ReadonlyMap<number, Shape> | null,
  ) {}

  get(row: number): Value {
    if (isNullAt(this.nulls, row)) return null;
    const array = listOf(this.items, this.offsets[row], this.offsets[row + 1]);
    const shape = this.shapeAt(row);
    if (shape !== undefined) array.shape = shape;
    return array;
  }

  // A compiled module reads through these three, since a ListColumn may stand in this one's place.
  itemsAt(): Column {
    return this.items;
  }

  startAt(row: number): number {
    return this.offsets[row];
  }

  countAt(row: number): number {
    return this.offsets[row + 1] - this.offsets[row];
  }

  shapeAt(row: number): Shape | undefined {
    return this.shapes === null ? undefined : this.shapes.get(row);
  }
}
