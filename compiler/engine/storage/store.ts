import { decodeArrow } from '../../../runtime/columns/arrow.js';
import type { Builder } from '../../../runtime/columns/builders.js';
import type { Batch } from '../../../runtime/columns/column.js';
import { duplicateKey, inTable } from '../../../runtime/columns/errors.js';
import { checkConstraints, CheckedRows } from '../../../runtime/columns/input.js';
import type { TableSpec } from '../../../runtime/columns/spec.js';
import type { Value } from '../../../runtime/values.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import type { TableDefinition } from '../../catalog/table.js';
import { dataTypeOf } from '../../types/index.js';
import { builderCode } from '../../emit/values/columns.js';
import { fromJsCode } from '../../emit/inputs/row-readers.js';
import type { Engine } from '../engine.js';
import { tableInUse } from './errors.js';
import { indexDefinitionsOf, indexSpec } from './index-specs.js';
import { Slots } from './slots.js';
import { TOLERATED_WASTE } from './stored-column.js';
import { TableWriter } from './table-writer.js';
import { NONE, UniqueIndex } from './unique-index.js';

/** How the runtime is to read and check whole rows of a table. */
export function specOf({ name, columns }: TableDefinition): TableSpec {
  return {
    name,
    columns: columns.map((column) => ({
      name: column.name,
      holds: dataTypeOf(column.type),
      notNull: column.notNull,
      builder: evaluateCode(`() => ${builderCode(column.type)}`),
      fromArrow: decodeArrow,
      fromJs: evaluateCode(`($1) => ${fromJsCode(column)}`),
    })),
  };
}

/** The rows of one table. A snapshot of them never changes, and costs nothing unless its columns have. */
export class TableStore {
  private slots: Slots;
  private readonly builders: (() => Builder)[];
  private statementsBegun = 0;
  private statementsRunning = 0;

  constructor(
    readonly table: TableDefinition,
    private readonly engine: Engine,
  ) {
    this.builders = table.columns.map(({ type }) => evaluateCode(`() => ${builderCode(type, { dictionary: true })}`));
    this.slots = new Slots(this.builders);
  }

  get length(): number {
    return this.slots.liveCount;
  }

  batch(): Batch {
    return { length: this.length, columns: this.builders.map((_, position) => this.slots.scanned(position)) };
  }

  /** Has only the columns at `positions`, if those are given. */
  snapshot(positions: number[] = [...this.builders.keys()]): CheckedRows {
    const { table, slots } = this;
    return new CheckedRows(this.length, new Map(positions.map((i) => [table.columns[i].name, slots.scanned(i)])));
  }

  /** Replaces all the rows, which are checked against NOT NULL and the keys. */
  load(batch: Batch): void {
    this.checkIdle();
    checkConstraints(batch, specOf(this.table), [], 0);
    const slots = new Slots(this.builders);
    slots.fill(batch);
    slots.indexes = this.indexesOn(slots);
    const old = this.slots;
    this.slots = slots;
    this.engine.catalog.journal.record(() => (this.slots = old));
  }

  checkIdle(): void {
    if (this.statementsRunning > 0) throw tableInUse(this.table.name);
  }

  truncate(): void {
    this.engine.transactions.checkWritable();
    this.load({ length: 0, columns: this.builders.map((newBuilder) => newBuilder().view()) });
  }

  /** Checks the rows against NOT NULL and keys that have changed. */
  recheck(): void {
    this.checkIdle();
    checkConstraints(this.batch(), specOf(this.table), [], 0);
    this.refreshIndexes();
  }

  /** Lets one statement change the rows. Until it ends, no row moves to another slot. */
  writing<T>(work: (writer: TableWriter) => T): T {
    const { table, slots, engine } = this;
    engine.transactions.checkWritable(table);
    this.refreshIndexes();
    let result: T;
    this.statementsRunning++;
    try {
      result = work(new TableWriter(table, slots, engine.catalog.journal, ++this.statementsBegun));
    } finally {
      this.statementsRunning--;
    }
    const held = Math.max(slots.count, ...slots.indexes.map(({ size }) => size));
    if (this.statementsRunning === 0 && held > 2 * this.length + TOLERATED_WASTE) this.load(this.batch());
    return result;
  }

  private refreshIndexes(): void {
    const { slots } = this;
    const wanted = indexDefinitionsOf(this.table);
    if (wanted.length === slots.indexes.length && slots.indexes.every(({ spec }, i) => spec.definition === wanted[i]))
      return;
    this.engine.catalog.journal.assign(slots, 'indexes', this.indexesOn(slots));
  }

  private indexesOn(slots: Slots): UniqueIndex[] {
    const { table, engine } = this;
    return indexDefinitionsOf(table).map(
      (definition) =>
        slots.indexes.find(({ spec }) => spec.definition === definition) ??
        this.filled(new UniqueIndex(indexSpec(engine, table, definition)), slots),
    );
  }

  private filled(index: UniqueIndex, slots: Slots): UniqueIndex {
    const { name, columns } = this.table;
    const { definition, positions } = index.spec;
    let slot = 0;
    const read = (position: number): Value => slots.columns[position].get(slot);
    for (let row = 0; slot < slots.count; slot++) {
      const id = slots.isDead(slot) ? NONE : index.idOf(read);
      if (index.holderOf(id) !== NONE) {
        const names = positions.map((position) => columns[position].name);
        throw inTable(duplicateKey(definition.name), name, row, names);
      }
      index.hold(slot, id);
      if (!slots.isDead(slot)) row++;
    }
    return index;
  }
}
