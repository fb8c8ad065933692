/**
 * Tables that are partitions of others, or inherit from them.
 *
 * The rows of all the partitions of a table are pooled in the topmost one, so that a write to it is an ordinary write,
 * and a partition is a filter over it. Where some partition has rules that the pool would not keep, each holds its own
 * rows instead, as a table that inherits always does.
 */
import type { Column } from '../ir/column.js';
import type { Const, Expr } from '../ir/expression.js';
import type { TableColumn, TableDefinition } from './table.js';

export interface Partitioning {
  strategy: 'list' | 'range' | 'hash';
  keys: Expr[];
  /** The column that each of those named in `keys` stands for. */
  standIns: Map<Column, TableColumn>;
  /** Matters only on the topmost table. */
  isPooled: boolean;
  isFromSchemaFile: boolean;
}

/** -1 is MINVALUE, and 1 is MAXVALUE. */
export type Edge = Const | -1 | 1;

export type Bound =
  | { kind: 'default' }
  | { kind: 'list'; values: Const[] }
  | { kind: 'range'; from: Edge[]; to: Edge[] }
  | { kind: 'hash'; modulus: number; remainder: number };

export interface Partition {
  bound: Bound;
  /** It is given rows without regard to its bound, so they cannot be pooled. */
  keepsOwnRows: boolean;
  isFromSchemaFile: boolean;
}

export function hasRelatives({ partition, children }: TableDefinition): boolean {
  return partition !== undefined || children !== undefined;
}

export function rootOf(table: TableDefinition): TableDefinition {
  return table.partition ? rootOf(table.parents![0]) : table;
}

/** The table first, and each descendant once. */
export function familyOf(table: TableDefinition): TableDefinition[] {
  const family = new Set([table]);
  for (const { children = [] } of family) for (const child of children) family.add(child);
  return [...family];
}

/** Whether it is partitioned or a partition, and its rows are in the pool. */
export function isPooled(table: TableDefinition): boolean {
  return rootOf(table).partitioning?.isPooled ?? false;
}

/** A module's caller gives such a table's rows under the name that the query uses, whatever its relatives are. */
export function standsAlone({ partition, partitioning }: TableDefinition, rowsFromCaller: boolean): boolean {
  return rowsFromCaller && ((partition ?? partitioning)?.isFromSchemaFile ?? false);
}

/** Relatives match their columns by name. */
export function positionIn({ columns }: TableDefinition, { name }: { name: string }): number {
  return columns.findIndex((column) => column.name === name);
}
