import { KeyIndex } from '../../../runtime/operators/key-index.js';
import type { Datum, Key, Value } from '../../../runtime/values.js';
import type { ScalarFunction } from '../../builtins/entry.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { keyCode, type SqlType } from '../../types/index.js';

/** A row's value at a position in its table. */
export type RowReader = (position: number) => Value;

/** No id, or no slot. */
export const NONE = -1;

export interface IndexSpec {
  /** The catalog's own object, whose identity tells whether the index is still wanted. */
  definition: { name: string; nullsNotDistinct: boolean; deferrable?: boolean; operators?: ScalarFunction[] };
  /** The columns that it depends on. */
  positions: number[];
  types: SqlType[];
  /** Undefined for a row that a partial index leaves out. */
  valuesOf(read: RowReader): Value[] | undefined;
}

/** What a table's writer needs of an index that enforces a constraint. */
export type ConstraintIndex = Pick<UniqueIndex, 'spec' | 'size' | 'idOf' | 'holderOf' | 'idAt' | 'hold' | 'release'>;

/** Finds the slot that holds a key. Each distinct key gets an id, which stays when its row goes. */
export class UniqueIndex {
  private readonly keyers: ((value: Datum) => Key)[];
  private readonly parts: KeyIndex[];
  private readonly prefixes: KeyIndex[];
  private readonly slotsById: number[] = [];
  private readonly idsBySlot: number[] = [];

  constructor(readonly spec: IndexSpec) {
    this.keyers = spec.types.map((type) => evaluateCode(keyCode(type)));
    this.parts = spec.types.map(() => new KeyIndex());
    this.prefixes = spec.types.map(() => new KeyIndex());
  }

  /** How many keys it has ever met. */
  get size(): number {
    return this.slotsById.length;
  }

  /** NONE for a row that can conflict with no other. */
  idOf(read: RowReader): number {
    const values = this.spec.valuesOf(read);
    if (!values || (!this.spec.definition.nullsNotDistinct && values.includes(null))) return NONE;
    let id = NONE;
    for (let i = 0; i < values.length; i++) {
      const part = this.parts[i].addAny(this.keyOf(values[i], i));
      id = i === 0 ? part : this.prefixes[i].addPair(id, part);
    }
    while (this.slotsById.length <= id) this.slotsById.push(NONE);
    return id;
  }

  /** The slot of the row with these values. */
  find(values: Value[]): number {
    let id = NONE;
    for (let i = 0; i < values.length; i++) {
      const part = this.parts[i].findAny(this.keyOf(values[i], i));
      id = i === 0 ? part : this.prefixes[i].findPair(id, part);
    }
    return this.holderOf(id);
  }

  /** The slot, other than `own`, whose row conflicts with this key. */
  holderOf(id: number, own = NONE): number {
    return id === NONE || this.slotsById[id] === own ? NONE : this.slotsById[id];
  }

  /** The key that a slot has, or had when it was last released. */
  idAt(slot: number): number {
    return this.idsBySlot[slot];
  }

  hold(slot: number, id: number): void {
    this.idsBySlot[slot] = id;
    if (id !== NONE) this.slotsById[id] = slot;
  }

  release(slot: number): void {
    const id = this.idsBySlot[slot];
    if (this.holderOf(id) === slot) this.slotsById[id] = NONE;
  }

  private keyOf(value: Value, part: number): Key | null {
    return value === null ? null : this.keyers[part](value);
  }
}
