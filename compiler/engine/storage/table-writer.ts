import type { Batch } from '../../../runtime/columns/column.js';
import { checkDeadline } from '../../../runtime/operators/loops.js';
import type { Value } from '../../../runtime/values.js';
import type { Journal } from '../../catalog/journal.js';
import type { TableDefinition } from '../../catalog/table.js';
import * as errors from './errors.js';
import type { Slots } from './slots.js';
import { NONE, type IndexSpec, type RowReader, type ConstraintIndex } from './unique-index.js';

/** What it takes to undo a run of changes, in flat lists, as there may be millions. No slot is in it twice. */
class UndoLog {
  readonly inserted: number[] = [];
  readonly deleted: number[] = [];
  /** For each row: its old values, each after its position; their number; its old id in each index; and its slot. */
  readonly updated: Value[] = [];

  undo(slots: Slots): void {
    for (const slot of this.inserted) slots.remove(slot);
    for (const slot of this.deleted) {
      slots.revive(slot);
      slots.writers[slot] = undefined;
    }
    const { updated } = this;
    const popNumber = (): number => updated.pop() as number;
    const indexes = slots.indexes.toReversed();
    while (updated.length > 0) {
      const slot = popNumber();
      slots.writers[slot] = undefined;
      slots.noteUpdate(slot);
      for (const index of indexes) {
        index.release(slot);
        index.hold(slot, popNumber());
      }
      for (let left = popNumber(); left > 0; left--) {
        const value = updated.pop()!;
        slots.columns[popNumber()].set(slot, value);
      }
    }
  }
}

/** One statement's changes to one table. As in PostgreSQL, each row is checked as it is written. */
export class TableWriter {
  private undoLog?: UndoLog;
  private logMark = NONE;
  /** Rows that a deferrable key does not hold yet. */
  private readonly deferred: { index: ConstraintIndex; slot: number }[] = [];

  constructor(
    readonly table: TableDefinition,
    readonly slots: Slots,
    private readonly journal: Journal,
    /** Higher for a statement that began later. */
    private readonly serial: number,
  ) {}

  hasWritten(slot: number): boolean {
    return this.slots.writers[slot] === this.serial;
  }

  /** Whether the statement may change a row that it found. It leaves alone one that it has already changed. */
  mayChange(slot: number): boolean {
    if ((this.slots.writers[slot] ?? 0) > this.serial) throw errors.changedMeanwhile(this.table.name);
    return !this.hasWritten(slot);
  }

  /** `brokenCheck` is the position of a CHECK that the new values fail, or null. */
  check(positions: number[], values: Value[], brokenCheck: Value): void {
    const { columns, checks } = this.table;
    for (let i = 0; i < values.length; i++) {
      if (values[i] === null && columns[positions[i]].notNull)
        throw errors.nullInColumn(this.table, columns[positions[i]].name);
    }
    if (brokenCheck !== null) throw errors.brokenCheck(this.table, checks[brokenCheck as number].name);
  }

  /** The slot of a row that shares one of the named keys with this one, or NONE. */
  conflictOf(row: Value[], keys: string[]): number {
    for (const index of this.slots.indexes) {
      if (!keys.includes(index.spec.definition.name)) continue;
      const slot = index.holderOf(index.idOf((position) => row[position]));
      if (slot !== NONE) return slot;
    }
    return NONE;
  }

  insert(row: Value[]): number {
    const { slots } = this;
    const ids = slots.indexes.map((index) => this.idForNew(index, (position) => row[position], slots.count));
    const slot = slots.add(row);
    this.log().inserted.push(slot);
    slots.writers[slot] = this.serial;
    slots.indexes.forEach((index, i) => index.hold(slot, ids[i]));
    return slot;
  }

  /** As `insert` for each row, but a column at a time. The rows have passed NOT NULL and the checks. */
  insertAll(batch: Batch): void {
    const { slots } = this;
    const first = slots.count;
    const { inserted } = this.log();
    slots.addAll(batch);
    for (let slot = first; slot < slots.count; slot++) {
      inserted.push(slot);
      slots.writers[slot] = this.serial;
    }
    let row = 0;
    const read: RowReader = (position) => batch.columns[position].get(row);
    for (; row < batch.length && slots.indexes.length > 0; row++) {
      checkDeadline();
      for (const index of slots.indexes) index.hold(first + row, this.idForNew(index, read, first + row));
    }
  }

  update(slot: number, positions: number[], values: Value[]): void {
    const { columns, indexes, writers } = this.slots;
    const read: RowReader = (position) =>
      positions.includes(position) ? values[positions.indexOf(position)] : columns[position].get(slot);
    const ids = indexes.map((index) => {
      if (!dependsOn(index, positions)) return index.idAt(slot);
      if (!index.spec.definition.deferrable) return this.freeId(index, read, slot);
      this.deferred.push({ index, slot });
      return NONE;
    });

    const { updated } = this.log();
    positions.forEach((position, i) => {
      updated.push(position, columns[position].get(slot));
      columns[position].set(slot, values[i]);
    });
    updated.push(positions.length);
    indexes.forEach((index, i) => {
      updated.push(index.idAt(slot));
      index.release(slot);
      index.hold(slot, ids[i]);
    });
    updated.push(slot);
    this.slots.noteUpdate(slot);
    writers[slot] = this.serial;
  }

  /** Enters the rows that wait for a deferrable key. For one that conflicts, `schedule` decides when to try again. */
  checkDeferredKeys(schedule: (key: IndexSpec['definition'], check: () => void) => void): void {
    const { slots, journal } = this;
    for (const { index, slot } of this.deferred.splice(0)) {
      const read: RowReader = (position) => slots.columns[position].get(slot);
      const isWaiting = (): boolean => !slots.isDead(slot) && index.idAt(slot) === NONE;
      if (!isWaiting()) continue;
      const id = index.idOf(read);
      if (index.holderOf(id, slot) === NONE) {
        index.hold(slot, id);
        continue;
      }
      schedule(index.spec.definition, () => {
        if (!isWaiting()) return;
        index.hold(slot, this.freeId(index, read, slot));
        journal.record(() => {
          index.release(slot);
          index.hold(slot, NONE);
        });
      });
    }
  }

  delete(slot: number): void {
    this.log().deleted.push(slot);
    this.slots.remove(slot);
    this.slots.writers[slot] = this.serial;
  }

  changesAKey(positions: number[]): boolean {
    return this.slots.indexes.some((index) => dependsOn(index, positions));
  }

  private idForNew(index: ConstraintIndex, read: RowReader, slot: number): number {
    if (!index.spec.definition.deferrable) return this.freeId(index, read, NONE);
    this.deferred.push({ index, slot });
    return NONE;
  }

  /** The id of a row's key, which no slot but `own` may hold. */
  private freeId(index: ConstraintIndex, read: RowReader, own: number): number {
    const id = index.idOf(read);
    if (index.holderOf(id, own) === NONE) return id;
    const { definition } = index.spec;
    const fail = definition.operators ? errors.excludedRow : errors.repeatedKey;
    throw fail(this.table, definition.name, errors.shownKey(index.spec, read));
  }

  /** Changes share an entry of the journal for as long as nothing else comes between them. */
  private log(): UndoLog {
    const { journal, slots } = this;
    if (journal.mark !== this.logMark) {
      const log = (this.undoLog = new UndoLog());
      journal.record(() => log.undo(slots));
      this.logMark = journal.mark;
    }
    return this.undoLog!;
  }
}

function dependsOn(index: ConstraintIndex, positions: number[]): boolean {
  return index.spec.positions.some((position) => positions.includes(position));
}
