import { KeyIndex } from '../operators/key-index.js';
import type { Datum, Key } from '../values.js';
import type { Batch } from './column.js';

/** Remembers the values of a declared key, to find a row that repeats one. */
export class UniqueKey {
  private readonly parts: KeyIndex[];
  private readonly prefixes: KeyIndex[];
  private count = 0;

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
