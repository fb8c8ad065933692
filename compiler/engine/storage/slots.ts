import type { Builder } from '../../../runtime/columns/builders.js';
import { type Batch, type Column, FlatColumn } from '../../../runtime/columns/column.js';
import { enlarged } from '../../../runtime/columns/growth.js';
import type { Value } from '../../../runtime/values.js';
import type { ReferenceIndex } from './reference-index.js';
import { StoredColumn } from './stored-column.js';
import type { ConstraintIndex } from './unique-index.js';

/**
 * A table's rows, each in a numbered slot that it keeps through updates. A deleted row only has its slot marked dead,
 * so every change, and the undoing of it, costs the same however large the table is.
 */
export class Slots {
  /** Dead ones included. */
  count = 0;
  deadCount = 0;
  readonly columns: StoredColumn[];
  indexes: ConstraintIndex[] = [];
  /** By foreign key. Each is made when the rows that refer to a key are first asked for. */
  readonly references = new Map<object, ReferenceIndex>();
  /** By slot, the statement that wrote it last. Sparse. */
  readonly writers: (number | undefined)[] = [];
  private dead = new Uint8Array(0);
  /** The live slots. */
  private listed?: Int32Array;

  constructor(builders: (() => Builder)[]) {
    this.columns = builders.map((newBuilder) => new StoredColumn(newBuilder));
  }

  get liveCount(): number {
    return this.count - this.deadCount;
  }

  add(row: Value[]): number {
    const { columns } = this;
    for (let i = 0; i < columns.length; i++) columns[i].add(row[i]);
    this.listed = undefined;
    return this.count++;
  }

  addAll({ length, columns }: Batch): void {
    this.columns.forEach((column, i) => column.addAll(columns[i], length));
    this.listed = undefined;
    this.count += length;
  }

  /** For an empty table. */
  share({ length, columns }: Batch): void {
    this.columns.forEach((column, i) => column.share(columns[i], length));
    this.count = length;
  }

  row(slot: number): Value[] {
    return this.columns.map((column) => column.get(slot));
  }

  noteUpdate(slot: number): void {
    if (this.references.size > 0) for (const index of this.references.values()) index.noteUpdate(slot);
  }

  isDead(slot: number): boolean {
    return slot < this.dead.length && this.dead[slot] !== 0;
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
    if (slot >= this.dead.length) this.dead = enlarged(this.dead, slot + 1);
    this.dead[slot] = dead ? 1 : 0;
    this.deadCount += dead ? 1 : -1;
    this.listed = undefined;
    for (const column of this.columns) column.forgetScan();
  }

  private live(): Int32Array {
    if (this.listed) return this.listed;
    const listed = new Int32Array(this.liveCount);
    for (let slot = 0, row = 0; row < listed.length; slot++) if (!this.isDead(slot)) listed[row++] = slot;
    return (this.listed = listed);
  }

  /** As `scanned`, for only some slots. */
  picked(position: number, slots: number[]): Column {
    const rows = Int32Array.from(slots);
    return this.columns.at(position)?.picked(rows) ?? new FlatColumn(rows, null);
  }

  /** A dense column of the live rows. After the table's own columns comes one of their slots. */
  scanned(position: number): Column {
    const column = this.columns.at(position);
    return column ? column.scanned(this.deadCount > 0 ? this.live() : undefined) : new FlatColumn(this.live(), null);
  }
}
