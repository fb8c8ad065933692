import type { Builder } from '../../../runtime/columns/builders.js';
import type { Column } from '../../../runtime/columns/column.js';
import { enlarged } from '../../../runtime/columns/growth.js';
import type { Value } from '../../../runtime/values.js';
import { appendColumn } from './append.js';
import { weightOf } from './weight.js';
import { gather, pick } from './gather.js';

/** What is no longer used is cleared away when it outnumbers what is by this many. */
export const TOLERATED_WASTE = 256;

/**
 * One column of a stored table, by slot. Values are only ever appended, an updated one too, so what a scan was given
 * stays true. After an update or a delete, a dense copy is made when a scan next asks for this column.
 */
export class StoredColumn {
  private values: Builder;
  /** Of the first `viewLength` values. */
  private valuesView?: Column;
  private viewLength = 0;
  private slotCount = 0;
  /** Where each slot's value is. Absent while that is the slot itself. */
  private places?: Int32Array;
  private dense?: Column;
  /** It is still reading another table's column, and `values` is empty. */
  private isSharing = false;
  /** Of its values when they were last weighed, and of those that have come one by one since. */
  private weight = 0;
  private weightAdded = 0;

  constructor(private readonly newBuilder: () => Builder) {
    this.values = newBuilder();
  }

  /** For an empty column. It takes a copy only when it is first written. */
  share(column: Column, length: number): void {
    this.valuesView = column;
    this.viewLength = this.slotCount = length;
    this.isSharing = true;
  }

  add(value: Value): void {
    if (this.isSharing) this.stopSharing();
    if (this.places) {
      if (this.slotCount === this.places.length) this.places = enlarged(this.places, this.slotCount + 1);
      this.places[this.slotCount] = this.values.length;
    }
    this.append(value);
    this.slotCount++;
  }

  addAll(column: Column, length: number): void {
    if (this.isSharing) this.stopSharing();
    if (this.places) {
      for (let row = 0; row < length; row++) this.add(column.get(row));
      return;
    }
    appendColumn(this.values, column, length);
    if (this.slotCount === 0) this.values.trim();
    this.slotCount += length;
    this.dense = undefined;
  }

  get(slot: number): Value {
    const place = this.places ? this.places[slot] : slot;
    return (place < this.viewLength ? this.valuesView! : this.view()).get(place);
  }

  set(slot: number, value: Value): void {
    if (this.isSharing) this.stopSharing();
    this.places ??= new Int32Array(this.slotCount).map((_, i) => i);
    this.places[slot] = this.values.length;
    this.append(value);
    if (this.values.length > 2 * this.slotCount + TOLERATED_WASTE || this.hasDoubled()) this.dropOldValues();
  }

  /** Whether large values have come that outweigh those it had when this was last true. */
  hasDoubled(): boolean {
    if (this.weightAdded <= this.weight + this.slotCount + TOLERATED_WASTE) return false;
    const added = this.weightAdded;
    this.weight = this.weightAdded = 0;
    for (let slot = 0; slot < this.slotCount; slot++) this.weight += weightOf(this.get(slot));
    return 2 * added >= this.weight;
  }

  /** The values of the live slots, which are all of them unless `live` is given. */
  scanned(live: Int32Array | undefined): Column {
    const { places } = this;
    if (!places) return live ? (this.dense ??= gather(this.view(), live)) : this.view();
    return (this.dense ??= gather(this.view(), live ? pick(places, live) : places.subarray(0, this.slotCount)));
  }

  picked(slots: Int32Array): Column {
    return gather(this.view(), this.places ? pick(this.places, slots) : slots);
  }

  /** Other slots are live now. */
  forgetScan(): void {
    this.dense = undefined;
  }

  private stopSharing(): void {
    appendColumn(this.values, this.valuesView!, this.viewLength);
    this.isSharing = false;
  }

  private view(): Column {
    const { values } = this;
    if (this.viewLength < values.length) [this.valuesView, this.viewLength] = [undefined, values.length];
    return (this.valuesView ??= values.view());
  }

  private append(value: Value): void {
    this.values.add(value);
    this.weightAdded += weightOf(value);
    this.dense = undefined;
  }

  private dropOldValues(): void {
    const current = this.newBuilder();
    for (let slot = 0; slot < this.slotCount; slot++) current.add(this.get(slot));
    this.values = current;
    this.valuesView = this.places = undefined;
    this.viewLength = 0;
  }
}
