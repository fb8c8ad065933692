/**
 * A write is a few ordinary plans: one finds or computes the rows, and others serve ON CONFLICT and RETURNING.
 * The engine runs them, changes the table in between, and hands rows from one to the next as transient tables.
 */
import type { Value } from '../../runtime/values.js';
import type { TableColumn, TableDefinition } from '../catalog/table.js';
import { type Field, record } from '../types/index.js';
import type { FixedKey } from './fixed-key.js';
import type { Relation } from './plan.js';

const TRANSIENT_SCHEMAS = { rows: 'pg_rows', cte: 'pg_cte' };

/** A table that is in no catalog, and has rows only while a statement runs. */
export function transientTable(
  role: keyof typeof TRANSIENT_SCHEMAS,
  name: string,
  fields: (Pick<Field, 'name' | 'type' | 'modifiers'> & { notNull?: boolean })[],
): TableDefinition {
  const taken = new Set<string>();
  const columns = fields.map(({ name: wanted, type, modifiers, notNull = false }, i): TableColumn => {
    let unique = wanted;
    while (taken.has(unique)) unique += `_${i}`;
    taken.add(unique);
    return { name: unique, type, modifiers, notNull };
  });
  return {
    kind: 'table',
    name,
    schema: TRANSIENT_SCHEMAS[role],
    columns,
    keys: [],
    computedKeys: [],
    checks: [],
    indexes: [],
    foreignKeys: [],
    rowType: record,
  };
}

export function isTransient({ schema }: TableDefinition): boolean {
  return schema === TRANSIENT_SCHEMAS.rows || schema === TRANSIENT_SCHEMAS.cte;
}

/** Stands for the position of a CHECK where a row breaks a view's CHECK OPTION. */
export const OUTSIDE_VIEW = -1;

/**
 * New values for rows. Its columns are a value for each of `positions`; then the position of a CHECK that the row
 * breaks, or NULL; then, if it changes a stored row, that row's slot; then, for MERGE, the position of its
 * action; then, if it changes a row of a view, that row; then whatever RETURNING needs from FROM.
 */
export interface Changes extends Relation {
  positions: number[];
  /** The constants of a long VALUES list, by column, which the plan reads as `input`. */
  listed?: { input: TableDefinition; length: number; data: Value[][] };
}

export interface NamedResult extends Relation {
  names: string[];
}

/** How UPDATE and DELETE read the table that they change. */
export interface Target {
  /** The table's columns, then each row's slot. */
  input: TableDefinition;
  /** No other rows are changed. */
  only?: FixedKey;
}

export interface Conflict {
  /** The names of the keys whose conflicts are dealt with. */
  arbiters: string[];
  /** `input` has the columns of the stored row, then those of the proposed row, then the stored row's slot. */
  update?: { input: TableDefinition; changes: Changes };
}

export interface Returning {
  /** The old row's columns, the new row's, whether there is an old row and a new row, then what comes from FROM. */
  input: TableDefinition;
  result: NamedResult;
}

export type RowCommand = 'INSERT' | 'UPDATE' | 'DELETE';

/** One thing that a write may do to a row. */
export interface Action {
  command: RowCommand;
  /** The positions that an UPDATE sets. */
  assigned?: number[];
}

/** Triggers see a row before it has its generated columns or is checked. This does both, to the row in `input`. */
export interface Completion {
  input: TableDefinition;
  changes: Changes;
}

export interface Write {
  command: RowCommand | 'MERGE';
  /** A view, where INSTEAD OF triggers do the writing. */
  table: TableDefinition;
  actions: Action[];
  /** Whether each row goes through triggers first. `completion` is absent if it would have nothing to do. */
  reviewed?: { completion?: Completion };
  changes: Changes;
  target?: Target;
  conflict?: Conflict;
  returning?: Returning;
}

export type StatementPart = Write | NamedResult;

/** A statement that reads or writes rows. All of its parts see the tables as they were when it began. */
export interface DataStatement {
  /** The CTEs that run once and on their own, by the table that holds their result. */
  ctes: Map<TableDefinition, StatementPart>;
  main: StatementPart;
}

export function isWrite(part: StatementPart): part is Write {
  return 'command' in part;
}

export function resultOf(part: StatementPart): NamedResult | undefined {
  return isWrite(part) ? part.returning?.result : part;
}
