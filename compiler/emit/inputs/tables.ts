// The tables that a query reads.
import type { Expression, Identifier } from 'estree';
import type { TableDefinition } from '../../catalog/table.js';
import type { Lookup, Plan, Scan } from '../../ir/plan.js';
import { reachableNodes } from '../../ir/reach.js';
import { js } from '../code/quote.js';
import { type ColumnReader, openColumn } from '../values/columns.js';
import type { Emitter } from '../emitter/index.js';
import { canBorrow } from './row-readers.js';
import { tableKey, tableSpec } from './table-spec.js';

export interface OpenTable {
  length: Expression;
  /** By the column's position in the table. */
  readers: Map<number, ColumnReader>;
  columnAt(position: number): Expression;
}

export interface TableUse {
  scans: number;
  /** The columns that the query reads, and those of the keys, which are checked whether it reads them or not. */
  positions: number[];
}

export function tablesUsedBy(plan: Plan): Map<TableDefinition, TableUse> {
  const uses = new Map<TableDefinition, TableUse>();
  for (const { table, columns } of reachableNodes([plan]).filter((node): node is Scan => node.kind === 'Scan')) {
    const { scans, positions } = uses.get(table) ?? { scans: 0, positions: table.keys.flatMap((key) => key.columns) };
    uses.set(table, {
      scans: scans + 1,
      positions: [...new Set([...positions, ...columns.map(({ index }) => index)])].sort((a, b) => a - b),
    });
  }
  return uses;
}

export class TableInputs {
  /** The function's parameter that holds the tables. */
  readonly parameter: Identifier;
  private readonly uses: Map<TableDefinition, TableUse>;
  private readonly loaded = new Map<TableDefinition, OpenTable>();
  private readonly indexes = new Map<Lookup, Identifier>();

  constructor(
    private readonly out: Emitter,
    plan: Plan,
  ) {
    this.parameter = out.names.fresh('tables');
    this.uses = tablesUsedBy(plan);
  }

  /** Emits `read` for each batch of a table. One that is read only once streams; any other is loaded whole. */
  scan(table: TableDefinition, read: (batch: OpenTable) => void): void {
    const { out } = this;
    if (this.uses.get(table)!.scans === 1 && !out.isInLoop && out.copies === 1) {
      const batch = out.names.fresh('batch');
      const { canYield } = out;
      const batches = canYield
        ? js`scanTable(${this.argumentsFor(table)})`
        : out.atTop(() => out.constant(`${table.name} batches`, js`readyTable(${this.argumentsFor(table)})`));
      const body = out.block(() => {
        if (canYield) out.write`if (${batch}.pending) yield ${batch};`;
        read(this.open(table, batch));
      });
      out.write`for (const ${batch} of ${batches}) ${body}`;
      return;
    }
    read(this.whole(table));
  }

  whole(table: TableDefinition): OpenTable {
    const { out } = this;
    if (!this.loaded.has(table)) {
      out.atTop(() =>
        this.loaded.set(table, this.open(table, out.constant(table.name, js`wholeTable(${this.argumentsFor(table)})`))),
      );
    }
    return this.loaded.get(table)!;
  }

  /** Declares a lookup's index once, however often its code is written. */
  index(lookup: Lookup, declare: () => Identifier): Identifier {
    if (!this.indexes.has(lookup)) this.indexes.set(lookup, declare());
    return this.indexes.get(lookup)!;
  }

  private argumentsFor(table: TableDefinition): Expression[] {
    const { module, options } = this.out;
    const spec = tableSpec(module, table, this.uses.get(table)!.positions, options);
    return [js`tableNamed(${this.parameter}, ${tableKey(table)})`, spec];
  }

  private open(table: TableDefinition, batch: Identifier): OpenTable {
    const { out } = this;
    const home = out.current;
    const keep = (hint: string, value: Expression): Identifier => out.into(home, () => out.alias(hint, value));
    const keepPart = (hint: string, value: Expression): Identifier => out.property(hint, value);
    const { positions } = this.uses.get(table)!;
    const columnAt = (position: number): Expression => js`${batch}.columns[${positions.indexOf(position)}]`;
    const readers = positions.map((position): [number, ColumnReader] => {
      const { name, type, notNull } = table.columns[position];
      const mayBeBorrowed = !out.module.linked && canBorrow(table.columns[position]);
      return [
        position,
        openColumn(out, columnAt(position), { name, type, notNull, keep, keepPart, staysOpen: true, mayBeBorrowed }),
      ];
    });
    return { length: js`${batch}.length`, readers: new Map(readers), columnAt };
  }
}
