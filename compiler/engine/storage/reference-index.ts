import type { Value } from '../../../runtime/values.js';
import type { SqlType } from '../../types/index.js';
import { NONE, UniqueIndex } from './unique-index.js';

/** Finds the slots whose rows refer to a key. It catches up with the table when it is asked, so writes pay little. */
export class ReferenceIndex {
  private readonly ids: UniqueIndex;
  private readonly slotsById: (Set<number> | undefined)[] = [];
  private readonly idsBySlot: number[] = [];
  private readonly updated = new Set<number>();

  constructor(readonly types: SqlType[]) {
    const positions = [...types.keys()];
    const definition = { name: '', nullsNotDistinct: false };
    this.ids = new UniqueIndex({ definition, positions, types, valuesOf: (read) => positions.map(read) });
  }

  noteUpdate(slot: number): void {
    if (slot < this.idsBySlot.length) this.updated.add(slot);
  }

  /** Dead slots are among them, since a rollback may revive one. `count` is the number of slots. */
  slotsWith(key: Value[], count: number, keyAt: (slot: number) => Value[]): number[] {
    for (const slot of this.updated) {
      this.slotsById[this.idsBySlot[slot]]?.delete(slot);
      this.enter(slot, keyAt(slot));
    }
    this.updated.clear();
    for (let slot = this.idsBySlot.length; slot < count; slot++) this.enter(slot, keyAt(slot));
    return [...(this.slotsById[this.idOf(key)] ?? [])].sort((a, b) => a - b);
  }

  private enter(slot: number, key: Value[]): void {
    const id = (this.idsBySlot[slot] = this.idOf(key));
    if (id !== NONE) (this.slotsById[id] ??= new Set()).add(slot);
  }

  private idOf(key: Value[]): number {
    return this.ids.idOf((position) => key[position]);
  }
}
