// Where triggers, foreign keys and deferred checks come into a write.
import type { Value } from '../../../runtime/values.js';
import type { TableDefinition } from '../../catalog/table.js';
import type { Action, RowCommand } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';

/** An INSERT has no row before, and a DELETE none after. */
export interface RowChange {
  command: RowCommand;
  before?: Value[];
  after?: Value[];
}

/** For one write. */
export interface RowHooks {
  /** The row to go on with, or null to leave this one alone. */
  review(change: RowChange): Value[] | null;
  written(change: RowChange): void;
  /** After the last row. */
  end(): void;
}

/** For one statement, with the writes that its foreign keys bring about. */
export interface StatementHooks {
  begin(table: TableDefinition, actions: Action[]): RowHooks;
  /** Runs what has waited for the end of the statement. */
  finish(): void;
}

export interface WriteHooks {
  /** Asked as a write is compiled. Without it, no hook is called. */
  watches(table: TableDefinition): boolean;
  forStatement(): StatementHooks;
  /** Runs a constraint's check now, or when the transaction ends if the constraint is deferred. */
  schedule(table: TableDefinition, constraint: ast.Deferral, check: () => void): void;
  /** Runs the triggers of a TRUNCATE around `empty`. */
  truncating(tables: TableDefinition[], empty: () => void): void;
}
