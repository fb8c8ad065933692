import type { Batch } from '../../../runtime/columns/column.js';
import type { TableDefinition } from '../../catalog/table.js';
import { type StorageHost, TableStore } from './store.js';

/** The rows of every table of one database. */
export class Stores {
  private readonly byTable = new WeakMap<TableDefinition, TableStore>();

  constructor(private readonly host: StorageHost) {}

  of(table: TableDefinition): TableStore {
    if (!this.byTable.has(table)) this.byTable.set(table, new TableStore(table, this.host));
    return this.byTable.get(table)!;
  }

  /** Stores `rows` anew, in the columns that the table has now. They are checked against NOT NULL and the keys. */
  replace(table: TableDefinition, rows: Batch): void {
    const old = this.of(table);
    const store = new TableStore(table, this.host);
    store.load(rows);
    this.byTable.set(table, store);
    this.host.journal.record(() => this.byTable.set(table, old));
  }
}
