import type { Builder } from '../../../runtime/columns/builders.js';
import type { Batch, Column } from '../../../runtime/columns/column.js';
import { duplicateKey, inTable } from '../../../runtime/columns/errors.js';
import { checkConstraints, CheckedRows } from '../../../runtime/columns/input.js';
import type { TableSpec } from '../../../runtime/columns/spec.js';
import type { Value } from '../../../runtime/values.js';
import type { Journal } from '../../catalog/journal.js';
import type { ComputedKey, TableDefinition, TableKey } from '../../catalog/table.js';
import type { SqlType } from '../../types/index.js';
import { checksPending, excludedRow, shownKey, tableInUse } from './errors.js';
import { ExclusionIndex } from './exclusion-index.js';
import { ReferenceIndex } from './reference-index.js';
import { Slots } from './slots.js';
import { TOLERATED_WASTE } from './stored-column.js';
import { TableWriter } from './table-writer.js';
import { Traffic } from './traffic.js';
import { type ConstraintIndex, type IndexSpec, NONE, type RowReader, UniqueIndex } from './unique-index.js';

/** What storage needs from outside, where code is compiled and transactions are known. */
export interface StorageHost {
  journal: Journal;
  /** Fails if the table, or without one the schema, may not be changed now. */
  checkWritable(table?: TableDefinition): void;
  /** Whether a check of its rows has been put off to the end of the transaction. */
  awaitsCheck(table: TableDefinition): boolean;
  builderMaker(type: SqlType): () => Builder;
  tableSpec(table: TableDefinition): TableSpec;
  indexSpec(table: TableDefinition, definition: TableKey | ComputedKey): IndexSpec;
}

function indexDefinitionsOf({ keys, computedKeys }: TableDefinition): (TableKey | ComputedKey)[] {
  return computedKeys.length > 0 ? [...keys, ...computedKeys] : keys;
}

function newIndex(spec: IndexSpec): ConstraintIndex {
  return spec.definition.operators ? new ExclusionIndex(spec) : new UniqueIndex(spec);
}

/** The rows of one table. A snapshot of them never changes, and costs nothing unless its columns have. */
export class TableStore {
  private slots: Slots;
  private readonly builders: (() => Builder)[];
  private readonly traffic = new Traffic();
  private statementsBegun = 0;
  private statementsRunning = 0;

  constructor(
    readonly table: TableDefinition,
    private readonly host: StorageHost,
  ) {
    this.builders = table.columns.map(({ type }) => host.builderMaker(type));
    this.slots = new Slots(this.builders);
  }

  get length(): number {
    return this.slots.liveCount;
  }

  batch(): Batch {
    return { length: this.length, columns: this.builders.map((_, position) => this.slots.scanned(position)) };
  }

  column(position: number): Column {
    return this.slots.scanned(position);
  }

  /** Whether it is read much more often than it is written. */
  get isSettled(): boolean {
    return this.traffic.isSettled;
  }

  /** Has only the columns at `positions` and the rows in `only`, where those are given. */
  snapshot(positions: number[] = [...this.builders.keys()], only?: number[]): CheckedRows {
    const { table, slots } = this;
    if (!only) this.traffic.noteRead();
    const columnAt = (position: number): Column => (only ? slots.picked(position, only) : slots.scanned(position));
    return new CheckedRows(
      only?.length ?? this.length,
      new Map(positions.map((i) => [table.columns[i].name, columnAt(i)])),
    );
  }

  /** The slots, in order, of the rows whose key is some combination of the candidates for its columns. */
  slotsWith(key: TableKey, candidates: Value[][]): number[] {
    this.refreshIndexes();
    const index = this.slots.indexes.find(({ spec }) => spec.definition === key) as UniqueIndex;
    const combinations = candidates.reduce<Value[][]>(
      (prefixes, values) => prefixes.flatMap((prefix) => values.map((value) => [...prefix, value])),
      [[]],
    );
    const found = new Set(combinations.map((values) => index.find(values)));
    found.delete(NONE);
    return [...found].sort((a, b) => a - b);
  }

  /** The slots, in order, of the rows for which `keyOf` gives `key`, whose values are of `types`. */
  slotsReferring(foreignKey: object, types: SqlType[], keyOf: (read: RowReader) => Value[], key: Value[]): number[] {
    const { slots } = this;
    let index = slots.references.get(foreignKey);
    if (!index?.types.every((type, i) => type === types[i]))
      slots.references.set(foreignKey, (index = new ReferenceIndex(types)));
    const keyAt = (slot: number): Value[] => keyOf((position) => slots.columns[position].get(slot));
    return index.slotsWith(key, slots.count, keyAt).filter((slot) => !slots.isDead(slot));
  }

  /** Replaces all the rows, which are checked against NOT NULL and the keys. */
  load(batch: Batch): void {
    this.checkIdle();
    checkConstraints(batch, this.host.tableSpec(this.table), [], 0);
    const slots = new Slots(this.builders);
    slots.addAll(batch);
    slots.indexes = this.indexesOn(slots);
    const old = this.slots;
    this.slots = slots;
    this.traffic.noteWrite();
    this.host.journal.record(() => (this.slots = old));
  }

  /** Takes the rows of a table like this one, without copying or checking them. Indexes are built on first use. */
  share(batch: Batch): void {
    this.slots = new Slots(this.builders);
    this.slots.share(batch);
  }

  checkIdle(): void {
    if (this.statementsRunning > 0) throw tableInUse(this.table.name);
    if (this.host.awaitsCheck(this.table)) throw checksPending(this.table.name);
  }

  truncate(): void {
    this.host.checkWritable();
    this.load({ length: 0, columns: this.builders.map((newBuilder) => newBuilder().view()) });
  }

  /** Checks the rows against NOT NULL and keys that have changed. */
  recheck(): void {
    this.checkIdle();
    checkConstraints(this.batch(), this.host.tableSpec(this.table), [], 0);
    this.refreshIndexes();
  }

  /** Lets one statement change the rows. Until it ends, no row moves to another slot. */
  writing<T>(work: (writer: TableWriter) => T): T {
    const { table, slots, host } = this;
    host.checkWritable(table);
    this.refreshIndexes();
    let result: T;
    this.statementsRunning++;
    try {
      result = work(new TableWriter(table, slots, host.journal, ++this.statementsBegun));
    } finally {
      this.statementsRunning--;
      this.traffic.noteWrite();
    }
    if (this.statementsRunning === 0 && this.holdsMuchWaste() && !host.awaitsCheck(table)) this.load(this.batch());
    return result;
  }

  private holdsMuchWaste(): boolean {
    const { count, deadCount, indexes, columns } = this.slots;
    const held = Math.max(count, ...indexes.map(({ size }) => size));
    return held > 2 * this.length + TOLERATED_WASTE || (deadCount > 0 && columns.some((column) => column.hasDoubled()));
  }

  private refreshIndexes(): void {
    const { slots } = this;
    const wanted = indexDefinitionsOf(this.table);
    if (wanted.length === slots.indexes.length && slots.indexes.every(({ spec }, i) => spec.definition === wanted[i]))
      return;
    this.host.journal.assign(slots, 'indexes', this.indexesOn(slots));
  }

  private indexesOn(slots: Slots): ConstraintIndex[] {
    const { table, host } = this;
    return indexDefinitionsOf(table).map(
      (definition) =>
        slots.indexes.find(({ spec }) => spec.definition === definition) ??
        this.filled(newIndex(host.indexSpec(table, definition)), slots),
    );
  }

  private filled(index: ConstraintIndex, slots: Slots): ConstraintIndex {
    const { name, columns } = this.table;
    const { definition, positions } = index.spec;
    let slot = 0;
    const read = (position: number): Value => slots.columns[position].get(slot);
    for (let row = 0; slot < slots.count; slot++) {
      const id = slots.isDead(slot) ? NONE : index.idOf(read);
      if (index.holderOf(id) !== NONE) {
        if (definition.operators) throw excludedRow(this.table, definition.name, shownKey(index.spec, read));
        const names = positions.map((position) => columns[position].name);
        throw inTable(duplicateKey(definition.name), name, row, names);
      }
      index.hold(slot, id);
      if (!slots.isDead(slot)) row++;
    }
    return index;
  }
}
