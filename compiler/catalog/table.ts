import type { Expr } from '../ir/expression.js';
import type { Field, SqlType } from './types/index.js';

export interface TableColumn extends Field {
  notNull: boolean;
  default?: Expr;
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
  rowType: SqlType;
}
