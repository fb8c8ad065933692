import type { Cursors, Result } from '../bind/routines/late.js';
import type { Journal } from '../catalog/journal.js';
import type { Field } from '../types/index.js';
import type { Direction } from '../syntax/ast/index.js';
import * as errors from './errors.js';

interface Cursor {
  result: Result;
  /** 0 is before the first row, and one more than their number is after the last. */
  position: number;
  forwardOnly: boolean;
  serial: number;
}

/** Each holds the whole result of its query, from when it was opened. */
export class OpenCursors implements Cursors {
  private readonly byName = new Map<string, Cursor>();
  private opened = 0;
  private unnamed = 0;

  constructor(private readonly journal: Journal) {}

  open(
    given: string | null,
    run: () => Result,
    { forwardOnly, hold }: { forwardOnly: boolean; hold?: boolean },
  ): string {
    const { byName, journal } = this;
    const name = given ?? `<unnamed portal ${++this.unnamed}>`;
    if (byName.has(name)) throw errors.duplicateCursor(name);
    const cursor = { result: run(), position: 0, forwardOnly, serial: ++this.opened };
    byName.set(name, cursor);
    // A rollback closes it, but does not undo a FETCH or a CLOSE.
    const close = this.closer(name, cursor.serial);
    journal.record(close);
    if (!hold) journal.onCommit(close);
    return name;
  }

  /** Undefined if it is not open. */
  fieldsOf(name: string): Field[] | undefined {
    return this.byName.get(name)?.result.rowType!.fields;
  }

  fetch(name: string, { way, count }: Direction): Result {
    const cursor = this.byName.get(name);
    if (!cursor) throw errors.undefinedCursor(name);
    const { position: from, result } = cursor;
    const { length } = result.rows;
    const wanted =
      way === 'absolute' ? (count < 0 ? length + 1 + count : count) : from + (way === 'backward' ? -count : count);
    const to = Math.max(0, Math.min(length + 1, wanted));
    const isOnRow = from >= 1 && from <= length;
    if (cursor.forwardOnly && (wanted < from || (wanted === from && isOnRow))) throw errors.cursorGoesForward(name);
    cursor.position = to;

    const between = (first: number, last: number): Result['rows'] =>
      result.rows.slice(Math.max(first - 1, 0), Math.max(last, 0));
    const isRun = (way === 'forward' || way === 'backward') && count !== 0;
    const rows = !isRun ? between(to, to) : to >= from ? between(from + 1, to) : between(to, from - 1).reverse();
    return { rowType: result.rowType, rows, count: rows.length };
  }

  close(name: string): void {
    if (!this.byName.delete(name)) throw errors.undefinedCursor(name);
  }

  closeAll(): void {
    this.byName.clear();
  }

  /** The journal keeps this to the end of the transaction, so it must not keep the rows. */
  private closer(name: string, serial: number): () => void {
    return () => {
      if (this.byName.get(name)?.serial === serial) this.byName.delete(name);
    };
  }
}
