import type { Partition, Partitioning } from './family.js';
import type { ScalarFunction } from '../builtins/entry.js';
import type { Column } from '../ir/column.js';
import type { Expr } from '../ir/expression.js';
import type { Relation } from '../ir/plan.js';
import type * as ast from '../syntax/ast/index.js';
import type { ForeignKey, Trigger } from './reactions.js';
import type { Sequence } from './sequence.js';
import type { Field, SqlType } from '../types/index.js';

export interface TableColumn extends Field {
  notNull: boolean;
  /** The name that its NOT NULL constraint was given, if any. */
  notNullName?: string;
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
  /** To bind it again when a column's type changes. */
  source: ast.Expression;
  noInherit?: boolean;
}

/** A PRIMARY KEY, UNIQUE constraint or unique index. The optimiser relies on it unless it is deferrable. */
export interface TableKey extends ast.Deferral {
  name: string;
  columns: number[];
  primary: boolean;
  nullsNotDistinct: boolean;
  /** It came from CREATE UNIQUE INDEX, and is no constraint. */
  isIndex?: boolean;
}

/** A unique index on expressions or with WHERE, or an exclusion constraint. */
export interface ComputedKey extends ast.Deferral {
  name: string;
  /** These stand for the table's columns, in order. */
  columns: Column[];
  values: Expr[];
  /** It holds only the rows that meet all of these. */
  conditions: Expr[];
  nullsNotDistinct: boolean;
  /** Of an exclusion constraint, one for each value. Two rows conflict if all of them hold. */
  operators?: ScalarFunction[];
  source: ast.IndexedKeys;
}

/** An index that changes no answer. It is kept so that it can be renamed and dropped. */
export interface InertPart {
  name: string;
  columns: TableColumn[];
}

/** Any relation. Only a table has rows of its own, or constraints. */
export interface TableDefinition {
  kind: 'table' | 'view' | 'sequence' | 'composite type';
  name: string;
  schema: string;
  columns: TableColumn[];
  keys: TableKey[];
  computedKeys: ComputedKey[];
  checks: TableCheck[];
  indexes: InertPart[];
  foreignKeys: ForeignKey[];
  /** In the order of their names, which is the order in which they fire. */
  triggers?: Trigger[];
  /** After DISABLE TRIGGER ALL, writes to it neither check foreign keys nor run their actions. */
  ignoresForeignKeys?: boolean;
  rowType: SqlType;
  /** A view's query, in which other views are still scans. */
  view?: Relation;
  checkOption?: 'local' | 'cascaded';
  sequence?: Sequence;
  /** A materialized view is a table that only REFRESH writes to. */
  materialized?: { query: Relation; isPopulated: boolean };
  parents?: TableDefinition[];
  children?: TableDefinition[];
  partitioning?: Partitioning;
  partition?: Partition;
}

export type TableIndex = TableKey | ComputedKey | InertPart;

export function indexesOf({ keys, computedKeys, indexes }: TableDefinition): TableIndex[] {
  return [...keys, ...computedKeys, ...indexes];
}

/** What statements call it. */
export function kindOf({ kind, materialized }: TableDefinition): string {
  return materialized ? 'materialized view' : kind;
}

export function isRelation(object: object | undefined): object is TableDefinition {
  return object !== undefined && 'rowType' in object && 'computedKeys' in object;
}
