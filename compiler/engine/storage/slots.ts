import { type Builder, Int32Builder } from '../../../runtime/columns/builders.js';
import { type Batch, type Column, FlatColumn } from '../../../runtime/columns/column.js';
import type { Value } from '../../../runtime/values.js';
import { StoredColumn } from './stored-column.js';
import type { UniqueIndex } from './unique-index.js';

/**
 * A table's rows, each in a numbered slot that it keeps through updates. A deleted row only has its slot marked dead,
 * so every change, and the undoing of it, costs the same however large the table is.
 */
export class Slots {
  /** Dead ones included. */
  count = 0;
  deadCount = 0;
  readonly columns: StoredColumn[];
  indexes: UniqueIndex[] = [];
  /** By slot, the statement that wrote it last. Sparse, as is `dead`. */
  readonly writers: (number | undefined)[] = [];
  private readonly dead: (boolean | undefined)[] = [];
  /** The live slots below `listedTo`. */
  private listed = new Int32Builder();
  private listedTo = 0;

  constructor(builders: (() => Builder)[]) {
    this.columns = builders.map((newBuilder) => new StoredColumn(newBuilder));
  }

  get liveCount(): number {
    return this.count - this.deadCount;
  }

  add(row: Value[]): number {
    const { columns } = this;
    for (let i = 0; i < columns.length; i++) columns[i].add(row[i]);
    return this.count++;
  }

  addAll({ length, columns }: Batch): void {
    this.columns.forEach((column, i) => column.addAll(columns[i], length));
    this.count += length;
  }

  row(slot: number): Value[] {
    return this.columns.map((column) => column.get(slot));
  }

  isDead(slot: number): boolean {
    return this.dead[slot] === true;
  }

  remove(slot: number): void {
    this.mark(slot, true);
    for (const index of this.indexes) index.release(slot);
  }

  revive(slot: number): void {
    this.mark(slot, false);
    for (const index of this.indexes) index.hold(slot, index.idAt(slot));
  }

  private mark(slot: number, dead: boolean): void {
    this.dead[slot] = dead;
    this.deadCount += dead ? 1 : -1;
    if (slot >= this.listedTo) return;
    [this.listed, this.listedTo] = [new Int32Builder(), 0];
    for (const column of this.columns) column.forgetOrder();
  }

  live(): Int32Array {
    const { listed, count } = this;
    for (let slot = this.listedTo; slot < count; slot++) if (!this.isDead(slot)) listed.push(slot);
    this.listedTo = count;
    return listed.array();
  }

  /** A dense column of the live rows. After the table's own columns comes one of their slots. */
  scanned(position: number): Column {
    const column = this.columns.at(position);
    if (!column) return new FlatColumn(this.live(), null);
    return this.deadCount === 0 ? column.whole() : column.only(this.live());
  }
}
