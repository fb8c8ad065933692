import type { Builder } from '../../runtime/columns/builders.js';
import type { Batch } from '../../runtime/columns/column.js';
import { checkConstraints, CheckedRows, type TableSpec } from '../../runtime/columns/input.js';
import { UniqueKey } from '../../runtime/columns/unique-key.js';
import type { Datum, Key } from '../../runtime/values.js';
import { evaluateCode } from '../builtins/evaluate.js';
import type { TableDefinition } from '../catalog/table.js';
import { dataTypeOf, keyCode } from '../catalog/types/index.js';
import { builderCode } from '../emit/columns.js';
import { fromJsCode } from '../emit/tables.js';

/** How the runtime is to read and check whole rows of a table. */
export function specOf({ name, columns }: TableDefinition): TableSpec {
  return {
    name,
    columns: columns.map((column) => ({
      name: column.name,
      holds: dataTypeOf(column.type),
      notNull: column.notNull,
      builder: evaluateCode(`() => ${builderCode(column.type)}`),
      fromJs: evaluateCode(`($1) => ${fromJsCode(column)}`),
    })),
  };
}

/** The rows of one table. They are only appended to, so a snapshot costs nothing and never changes. */
export class TableStore {
  length = 0;
  private readonly builders: Builder[];
  /** Made when next needed, after a change to the table's keys or a failed check. */
  private keys?: UniqueKey[];

  constructor(readonly table: TableDefinition) {
    this.builders = table.columns.map(({ type }) =>
      evaluateCode<() => Builder>(`() => ${builderCode(type, { dictionary: true })}`)(),
    );
  }

  batch(): Batch {
    return { length: this.length, columns: this.builders.map((builder) => builder.view()) };
  }

  snapshot(): CheckedRows {
    const { length, columns } = this.batch();
    return new CheckedRows(length, new Map(this.table.columns.map(({ name }, i) => [name, columns[i]])));
  }

  /** Adds all the rows, or if one breaks a constraint, none. */
  append(batch: Batch): void {
    const keys = this.keys ?? this.checkedKeys();
    this.keys = undefined;
    checkConstraints(batch, specOf(this.table), keys, 0);
    this.builders.forEach((builder, i) => {
      const column = batch.columns[i];
      for (let row = 0; row < batch.length; row++) builder.add(column.get(row));
    });
    this.length += batch.length;
    this.keys = keys;
  }

  /** Checks the rows against constraints that have changed. */
  recheck(): void {
    this.keys = undefined;
    this.keys = this.checkedKeys();
  }

  private checkedKeys(): UniqueKey[] {
    const { table } = this;
    const keyerOf = (position: number): ((value: Datum) => Key) => evaluateCode(keyCode(table.columns[position].type));
    const keys = table.keys.map(
      ({ name, columns, nullsNotDistinct }) => new UniqueKey(name, columns, columns.map(keyerOf), nullsNotDistinct),
    );
    checkConstraints(this.batch(), specOf(table), keys, 0);
    return keys;
  }
}
