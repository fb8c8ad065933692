import type { Column } from '../../../runtime/columns/column.js';
import { checkDeadline } from '../../../runtime/operators/loops.js';
import type { Value } from '../../../runtime/values.js';
import { OUTSIDE_VIEW } from '../../ir/write.js';
import { outsideView } from '../storage/errors.js';
import type { TableWriter } from '../storage/table-writer.js';

export interface ChangedRows {
  length: number;
  columns: Pick<Column, 'get' | 'nulls'>[];
}

export function oneRow(values: Value[]): ChangedRows {
  return { length: 1, columns: values.map((value) => ({ get: () => value, nulls: null })) };
}

/** Reads rows that are laid out as `Changes` describes. */
export class ChangeReader {
  constructor(
    readonly rows: ChangedRows,
    readonly positions: number[],
  ) {}

  values(row: number): Value[] {
    const { columns } = this.rows;
    checkDeadline();
    return this.positions.map((_, i) => columns[i].get(row));
  }

  /** The new values, once they have passed NOT NULL and the checks. */
  checkedValues(row: number, writer: TableWriter): Value[] {
    const values = this.values(row);
    const broken = this.following(row, 0);
    writer.check(this.positions, values, broken === OUTSIDE_VIEW ? null : broken);
    return values;
  }

  /** Whether every row is known to pass NOT NULL, the checks and CHECK OPTION. */
  allPass({ table }: TableWriter): boolean {
    const { length, columns } = this.rows;
    const hasNull = (i: number): boolean => columns[i].nulls?.subarray(0, length).includes(1) ?? false;
    if (this.positions.some((position, i) => table.columns[position].notNull && hasNull(i))) return false;
    for (let row = 0; row < length; row++) if (this.following(row, 0) !== null) return false;
    return true;
  }

  /** Unlike a constraint, CHECK OPTION is only about rows that were in fact written. */
  checkShown(row: number, { table }: TableWriter): void {
    if (this.following(row, 0) === OUTSIDE_VIEW) throw outsideView(table.name);
  }

  slot(row: number): number {
    return this.following(row, 1) as number;
  }

  /** Of a MERGE. */
  action(row: number): number {
    return this.following(row, 2) as number;
  }

  /** The row of a view that is to be changed. */
  shownRow(row: number, width: number, isMerge: boolean): Value[] {
    return Array.from({ length: width }, (_, i) => this.following(row, i + (isMerge ? 3 : 2)));
  }

  private following(row: number, offset: number): Value {
    return this.rows.columns[this.positions.length + offset].get(row);
  }
}
