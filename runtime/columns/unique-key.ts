import { KeyIndex } from '../operators/key-index.js';
import type { Datum, Key } from '../values.js';
import { type Batch, type Column, FlatColumn } from './column.js';

/** Remembers the values of a declared key, to find a row that repeats one. */
export class UniqueKey {
  private readonly parts: KeyIndex[];
  private readonly prefixes: KeyIndex[];
  private count = 0;
  /** Ids usually come in rising order, which shows that none repeats. Such batches are hashed only if a later one does not rise. */
  private rising: { column: Column; length: number }[] | undefined = [];
  private highest = -Infinity;

  constructor(
    readonly name: string,
    /** Positions in a batch. */
    readonly columns: number[],
    private readonly keyers: ((value: Datum) => Key)[],
    private readonly nullsNotDistinct: boolean,
  ) {
    this.parts = columns.map(() => new KeyIndex());
    this.prefixes = columns.map(() => new KeyIndex());
  }

  /** Takes in a batch. Returns the first row that repeats a key, or -1. */
  add({ length, columns }: Batch): number {
    const own = this.columns.map((position) => columns[position]);
    if (this.rising && own.length === 1 && this.keepsRising(own[0], length)) {
      this.rising.push({ column: own[0], length });
      return -1;
    }
    for (const earlier of this.rising ?? []) this.hash([earlier.column], earlier.length);
    this.rising = undefined;
    return this.hash(own, length);
  }

  private keepsRising(column: Column, length: number): boolean {
    if (!(column instanceof FlatColumn) || column.nulls !== null || !ArrayBuffer.isView(column.values)) return false;
    const values = column.values as ArrayLike<number>;
    let { highest } = this;
    for (let row = 0; row < length; row++) {
      if (!(values[row] > highest)) return false;
      highest = values[row];
    }
    this.highest = highest;
    return true;
  }

  private hash(own: Column[], length: number): number {
    rows: for (let row = 0; row < length; row++) {
      let id = 0;
      for (let i = 0; i < own.length; i++) {
        const value = own[i].get(row);
        if (value === null && !this.nullsNotDistinct) continue rows;
        const part = this.parts[i].addAny(value === null ? null : this.keyers[i](value));
        id = i === 0 ? part : this.prefixes[i].addPair(id, part);
      }
      if (id < this.count) return row;
      this.count++;
    }
    return -1;
  }
}
