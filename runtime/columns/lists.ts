import type { Value } from '../values.js';
import { type Column, FlatColumn, type NullMask, TextColumn } from './column.js';
import { countingCodes } from './counting.js';

/**
 * The caller's own arrays, read where they lie. Each has been checked to hold only values in the form that generated
 * code holds them, and no NULL. It answers to the same names as ArrayColumn.
 */
export class ListColumn implements Column {
  readonly nulls: NullMask;
  /** It has no dictionary. */
  readonly items = new TextColumn([], countingCodes(0), null, null);

  constructor(
    private readonly lists: (Value[] | null)[],
    private readonly isText: boolean,
  ) {
    this.nulls = lists.includes(null) ? Uint8Array.from(lists, (list) => Number(list === null)) : null;
  }

  get(row: number): Value {
    return this.lists[row]?.slice() ?? null;
  }

  itemsAt(row: number): Column {
    const list = this.lists[row] ?? [];
    return this.isText
      ? new TextColumn(list as string[], countingCodes(list.length), null, null, false, true)
      : new FlatColumn(list, null);
  }

  startAt(): number {
    return 0;
  }

  countAt(row: number): number {
    return this.lists[row]?.length ?? 0;
  }

  shapeAt(): undefined {
    return undefined;
  }
}
