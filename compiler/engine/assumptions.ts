// What one compilation was told about the tables, and whether that is still near enough to the truth.
import type { TableDefinition } from '../catalog/table.js';
import { isKeyedTable } from '../ir/fixed-key.js';
import { type Facts, implies, loosened, type Statistics, type TableStatistics } from '../ir/statistics.js';
import { isTransient } from '../ir/write.js';
import type { DataContext } from './context.js';
import { factsOf, statisticsOf } from './column-statistics.js';

/** A smaller table is read in less time than it takes to plan for it. */
const FEWEST_ROWS_STUDIED = 500;
/** A plan is made again when a table has grown or shrunk by this factor. */
const MOST_DRIFT = 10;

interface Assumed {
  rows: number;
  isSettled: boolean;
  facts: Map<number, Facts>;
}

function onlyCounted(rows: number): TableStatistics {
  return { rows, findsByKey: false, isSettled: false, column: () => undefined, facts: () => undefined };
}

export class Assumptions {
  private readonly tables = new Map<TableDefinition, Assumed>();
  private readonly fewestRows: number;

  constructor(private readonly context: DataContext) {
    this.fewestRows = context.options.fewestRowsStudied ?? FEWEST_ROWS_STUDIED;
  }

  /** For the optimiser. What it asks is noted. */
  readonly statistics: Statistics = (table) => {
    if (isTransient(table)) return undefined;
    if (isKeyedTable(table)) return onlyCounted(1);
    const source = this.context.sources.get(table);
    return source ? onlyCounted(source.rows) : this.ofStored(table);
  };

  private isSettled(table: TableDefinition): boolean {
    const store = this.context.stores.of(table);
    return store.length >= this.fewestRows && store.isSettled;
  }

  private ofStored(table: TableDefinition): TableStatistics {
    const store = this.context.stores.of(table);
    const assumed = this.tables.get(table) ?? {
      rows: store.length,
      isSettled: this.isSettled(table),
      facts: new Map(),
    };
    this.tables.set(table, assumed);
    const { rows, isSettled, facts } = assumed;
    return {
      rows,
      findsByKey: rows >= this.fewestRows,
      isSettled,
      column: (position) =>
        isSettled ? statisticsOf(store.column(position), table.columns[position].type, rows) : undefined,
      facts: (position) => {
        if (isSettled && !facts.has(position)) facts.set(position, loosened(this.factsNow(table, position)));
        return facts.get(position);
      },
    };
  }

  private factsNow(table: TableDefinition, position: number): Facts {
    const store = this.context.stores.of(table);
    return factsOf(store.column(position), table.columns[position].type, store.length);
  }

  hold(): boolean {
    for (const [table, { rows, isSettled, facts }] of this.tables) {
      if (this.context.sources.has(table) || this.isSettled(table) !== isSettled) return false;
      const { length } = this.context.stores.of(table);
      const [fewer, more] = [Math.min(rows, length), Math.max(rows, length)];
      if (more >= this.fewestRows && (fewer < this.fewestRows || more > MOST_DRIFT * fewer)) return false;
      for (const [position, assumed] of facts) if (!implies(this.factsNow(table, position), assumed)) return false;
    }
    return true;
  }
}
