import type { Modifiers, Range, SqlType } from '../types/index.js';
import type { Collation } from './collation.js';

/** A value that flows through a plan. Columns are known by identity, so no rewrite has to think about name clashes. */
export class Column {
  constructor(
    /** Only for people: plans and generated code are labelled with it. */
    public name: string,
    readonly type: SqlType,
    readonly modifiers?: Modifiers,
    /** Limits of an integer that are tighter than its type's. */
    readonly range?: Range,
    readonly collation?: Collation,
  ) {}

  copy(name = this.name): Column {
    return new Column(name, this.type, this.modifiers, this.range, this.collation);
  }
}

export type ColumnSet = ReadonlySet<Column>;

export function union(...groups: Iterable<Column>[]): Set<Column> {
  const all = new Set<Column>();
  for (const group of groups) for (const column of group) all.add(column);
  return all;
}

export function isSubset(columns: Iterable<Column>, of: ColumnSet): boolean {
  for (const column of columns) if (!of.has(column)) return false;
  return true;
}

export function overlaps(columns: Iterable<Column>, others: ColumnSet): boolean {
  for (const column of columns) if (others.has(column)) return true;
  return false;
}
