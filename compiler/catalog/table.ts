import type { Column } from '../ir/column.js';
import type { Expr } from '../ir/expression.js';
import type { Field, SqlType } from './types/index.js';

export interface TableColumn extends Field {
  notNull: boolean;
  /** Of an identity column too, which draws on its sequence here. */
  default?: Expr;
  identity?: 'always' | 'by default';
  /** `columns` stand for the table's, in order. */
  generated?: { columns: Column[]; value: Expr };
}

export interface TableCheck {
  name: string;
  /** These stand for the table's columns, in order. */
  columns: Column[];
  condition: Expr;
}

/** A PRIMARY KEY, UNIQUE constraint or unique index. The optimiser relies on it, so all incoming data is checked. */
export interface TableKey {
  name: string;
  columns: number[];
  primary: boolean;
  nullsNotDistinct: boolean;
}

export interface TableDefinition {
  kind: 'table';
  name: string;
  schema: string;
  columns: TableColumn[];
  keys: TableKey[];
  checks: TableCheck[];
  rowType: SqlType;
}
