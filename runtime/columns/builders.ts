/**
 * Growing columns. They only ever append, so a view taken earlier stays true.
 *
 * Each class spells out its own `push`: V8 keeps one profile per function, and a shared one would see every kind of array.
 */
import type { Numeric } from '../numeric/value.js';
import { isAwkward } from '../operators/awkward-keys.js';
import { hasSurrogates } from '../text/characters.js';
import type { Datum, Shape, SqlArray, Value, Wide } from '../values.js';
import {
  ArrayColumn,
  BooleanColumn,
  type Column,
  FlatColumn,
  type NullMask,
  NumericColumn,
  TextColumn,
} from './column.js';
import { countingCodes } from './counting.js';
import { enlarged, withRoomFor } from './growth.js';

const FIRST_CAPACITY = 8;
const FEW_ROWS = 16;
const NO_CODES = /* @__PURE__ */ new Int32Array(0);

export abstract class Builder<T extends Datum = Datum> {
  length = 0;
  private mask: NullMask = null;
  private lastLength = 0;

  abstract push(value: T): void;
  /** Appends whatever stands in the place of a NULL. */
  protected abstract pushFiller(): void;
  /** The rows so far, sharing this builder's storage, which may be longer. */
  abstract view(): Column;

  /** Tells an empty builder how many rows are coming. */
  reserve(_rows: number): void {}

  /** Tells it that as many rows as came since the last such call are likely to come this many `times` more. */
  expect(times: number): void {
    this.makeRoom(this.length + (this.length - this.lastLength) * times);
    this.lastLength = this.length;
  }

  protected makeRoom(_rows: number): void {}

  /** Gives back the room that was kept for more rows. */
  trim(): void {}

  pushNull(): void {
    this.mask ??= new Uint8Array(FIRST_CAPACITY);
    if (this.length >= this.mask.length) this.mask = enlarged(this.mask, this.length + 1);
    this.mask[this.length] = 1;
    this.pushFiller();
  }

  add(value: Value): void {
    if (value === null) this.pushNull();
    else this.push(value as T);
  }

  addAll(values: readonly Value[]): void {
    for (const value of values) this.add(value);
  }

  protected nulls(): NullMask {
    if (this.mask !== null && this.mask.length < this.length) this.mask = enlarged(this.mask, this.length);
    return this.mask;
  }
}

export class BooleanBuilder extends Builder<boolean> {
  private values = new Uint8Array(FIRST_CAPACITY);

  push(value: boolean): void {
    if (this.length === this.values.length) this.values = enlarged(this.values);
    this.values[this.length++] = value ? 1 : 0;
  }

  protected pushFiller(): void {
    this.push(false);
  }

  view(): Column {
    return new BooleanColumn(this.values, this.nulls());
  }
}

export class Int32Builder extends Builder<number> {
  private values = new Int32Array(FIRST_CAPACITY);

  override reserve(rows: number): void {
    this.values = new Int32Array(rows + 1);
  }

  protected override makeRoom(rows: number): void {
    this.values = withRoomFor(this.values, this.length, rows);
  }

  override trim(): void {
    this.values = this.values.slice(0, this.length + 1);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.values = enlarged(this.values);
    this.values[this.length++] = value;
  }

  protected pushFiller(): void {
    this.push(0);
  }

  array(): Int32Array {
    return this.values.subarray(0, this.length);
  }

  view(): Column {
    return new FlatColumn(this.values, this.nulls());
  }
}

/** Doubles, until the first bigint turns the storage into a plain array. Readers index either in the same way. */
export class NumberBuilder extends Builder<Wide> {
  private values = new Float64Array(FIRST_CAPACITY);
  private widened: Wide[] | null = null;

  override reserve(rows: number): void {
    this.values = new Float64Array(rows + 1);
  }

  protected override makeRoom(rows: number): void {
    if (this.widened === null) this.values = withRoomFor(this.values, this.length, rows);
  }

  override trim(): void {
    this.values = this.values.slice(0, this.length + 1);
  }

  push(value: Wide): void {
    if (typeof value !== 'number' || this.widened !== null) {
      this.pushWide(value);
      return;
    }
    if (this.length === this.values.length) this.values = enlarged(this.values);
    this.values[this.length++] = value;
  }

  override addAll(values: readonly Value[]): void {
    const { length, values: stored } = this;
    const fitting = this.widened === null && length + values.length <= stored.length ? values.length : 0;
    let i = 0;
    for (; i < fitting && typeof values[i] === 'number'; i++) stored[length + i] = values[i] as number;
    this.length += i;
    for (; i < values.length; i++) this.add(values[i]);
  }

  private pushWide(value: Wide): void {
    this.widened ??= Array.from(this.values.subarray(0, this.length));
    this.length = this.widened.push(value);
  }

  protected pushFiller(): void {
    this.push(0);
  }

  array(): ArrayLike<Wide> {
    return this.widened ?? this.values.subarray(0, this.length);
  }

  view(): Column {
    return new FlatColumn(this.widened ?? this.values, this.nulls());
  }
}

export class ObjectBuilder extends Builder {
  private readonly values: Value[] = [];

  push(value: Value): void {
    this.length = this.values.push(value);
  }

  protected pushFiller(): void {
    this.push(null);
  }

  view(): Column {
    return new FlatColumn(this.values, this.nulls());
  }
}

/** Always of one kind to V8, so that storing into it never has to convert it first. */
function textList(length: number): (string | null)[] {
  const list = new Array<string | null>(length + 1);
  list[0] = null;
  return list;
}

/** While all its text comes from one column it copies only the codes, and shares that column's words. */
export class TextBuilder extends Builder<string> {
  private words = textList(0);
  private source: TextColumn | null = null;
  private codes: Int32Array = NO_CODES;

  override reserve(rows: number): void {
    this.words = textList(rows);
  }

  protected override makeRoom(rows: number): void {
    if (this.source !== null) this.codes = withRoomFor(this.codes, this.length, rows);
  }

  push(value: string | null): void {
    if (this.source !== null) this.copyWords(this.source);
    this.words[this.length++] = value;
  }

  pushCoded(column: TextColumn, code: number): void {
    if (column !== this.source || this.length === this.codes.length) this.pushFromNew(column, code);
    else this.codes[this.length++] = code;
  }

  private pushFromNew(column: TextColumn, code: number): void {
    const hasOnlyNulls = this.source === null && this.length < FEW_ROWS && this.words.every((word) => word === null);
    if (column !== this.source && (column.isBorrowed || !hasOnlyNulls)) return this.push(column.words[code]);
    this.source = column;
    this.codes = enlarged(this.codes, this.length + FIRST_CAPACITY);
    this.codes[this.length++] = code;
  }

  private copyWords({ words }: TextColumn): void {
    this.words = textList(this.length);
    for (let row = 0; row < this.length; row++) this.words[row] = words[this.codes[row]];
    this.source = null;
  }

  protected pushFiller(): void {
    if (this.source === null) this.push(null);
    else this.pushCoded(this.source, 0);
  }

  view(): Column {
    const { source, length } = this;
    if (source === null) return new TextColumn(this.words, countingCodes(length), this.nulls(), null);
    return new TextColumn(source.words, this.codes, this.nulls(), source.dictionary, source.isNarrow);
  }
}

// Common words nearly always turn up early, and a small dictionary keeps a column of unique ones cheap to build.
// It grows beyond that only while the words that came late are being met again.
const FIRST_WORDS = 1 << 16;
const COMMON_WORDS = 1 << 12;
const MOST_WORDS = 1 << 22;

/** For text that is read many times: rows that repeat a word share its code. */
export class DictionaryBuilder extends Builder<string> {
  private words: (string | null)[] = [];
  private readonly dictionary = new Map<string | null, number>();
  private readonly codes = new Int32Builder();
  private isNarrow = true;
  private lateRepeats = 0;

  override trim(): void {
    this.codes.trim();
    this.words = this.words.slice();
  }

  push(value: string | null): void {
    let code = this.dictionary.get(value);
    if (code === undefined) {
      code = this.words.push(value) - 1;
      const hasRoom = code < FIRST_WORDS || code < Math.min(this.lateRepeats * 8, MOST_WORDS);
      if (hasRoom && code === this.dictionary.size && !isAwkward(value)) this.dictionary.set(value, code);
      if (value !== null && hasSurrogates(value)) this.isNarrow = false;
    } else if (code >= COMMON_WORDS) this.lateRepeats++;
    this.codes.push(code);
    this.length++;
  }

  protected pushFiller(): void {
    this.push(null);
  }

  view(): Column {
    return new TextColumn(this.words, this.codes.array(), this.nulls(), this.dictionary, this.isNarrow);
  }
}

export class NumericBuilder extends Builder<Numeric> {
  private readonly digits = new NumberBuilder();
  private readonly scales = new Int32Builder();

  override expect(times: number): void {
    this.digits.expect(times);
    this.scales.expect(times);
  }

  override trim(): void {
    this.digits.trim();
    this.scales.trim();
  }

  push({ digits, scale }: Pick<Numeric, 'digits' | 'scale'>): void {
    this.digits.push(digits);
    this.scales.push(scale);
    this.length++;
  }

  protected pushFiller(): void {
    this.push({ digits: 0, scale: 0 });
  }

  view(): Column {
    return new NumericColumn(this.digits.array(), this.scales.array(), this.nulls());
  }
}

export class ArrayBuilder extends Builder<SqlArray> {
  private readonly offsets = new Int32Builder();
  private shapes: Map<number, Shape> | null = null;

  constructor(readonly items: Builder) {
    super();
    this.offsets.push(0);
  }

  override expect(times: number): void {
    this.offsets.expect(times);
    this.items.expect(times);
  }

  override trim(): void {
    this.offsets.trim();
    this.items.trim();
  }

  push(array: SqlArray): void {
    this.items.addAll(array);
    this.endRow(array.shape);
  }

  /** Makes a row of what has been added to `items` since the last one. */
  endRow(shape: Shape | undefined): void {
    if (shape !== undefined) (this.shapes ??= new Map()).set(this.length, shape);
    this.offsets.push(this.items.length);
    this.length++;
  }

  protected pushFiller(): void {
    this.push([]);
  }

  view(): Column {
    return new ArrayColumn(this.offsets.array(), this.items.view(), this.nulls(), this.shapes);
  }
}
