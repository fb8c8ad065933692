import type { Builder } from '../../../runtime/columns/builders.js';
import type { Column } from '../../../runtime/columns/column.js';
import type { Value } from '../../../runtime/values.js';

/**
 * One column of a stored table, by slot. What a scan has been given is never written to again: an updated value is
 * kept aside, and a dense column is made afresh only when a scan next asks for this one.
 */
export class StoredColumn {
  private appended: Builder;
  private appendedView?: Column;
  /** Sparse. */
  private updated: (Value | undefined)[] = [];
  /** The values of the first live slots, while some slots are dead. */
  private compacted?: Builder;

  constructor(private readonly newBuilder: () => Builder) {
    this.appended = newBuilder();
  }

  add(value: Value): void {
    this.appended.add(value);
    this.appendedView = undefined;
  }

  addAll(column: Column, length: number): void {
    const { appended } = this;
    for (let row = 0; row < length; row++) appended.add(column.get(row));
    this.appendedView = undefined;
  }

  get(slot: number): Value {
    const value = this.updated[slot];
    return value === undefined ? (this.appendedView ??= this.appended.view()).get(slot) : value;
  }

  set(slot: number, value: Value): void {
    this.updated[slot] = value;
    this.compacted = undefined;
  }

  /** The values of all the slots. */
  whole(): Column {
    if (this.updated.length > 0) {
      const merged = this.newBuilder();
      for (let slot = 0; slot < this.appended.length; slot++) merged.add(this.get(slot));
      [this.appended, this.appendedView, this.updated] = [merged, undefined, []];
    }
    return (this.appendedView ??= this.appended.view());
  }

  /** The values of the live slots, which since the last `forgetOrder` have only grown at their end. */
  only(live: ArrayLike<number>): Column {
    const compacted = (this.compacted ??= this.newBuilder());
    for (let row = compacted.length; row < live.length; row++) compacted.add(this.get(live[row]));
    return compacted.view();
  }

  forgetOrder(): void {
    this.compacted = undefined;
  }
}
