// Triggers, procedures, prepared statements and cursors.
import type { CreateTableAs, Deferral } from './definitions.js';
import type { Call, Expression, Identifier, Name, Node, TypeName } from './expressions.js';
import type { Query } from './queries.js';
import type { Write } from './statements.js';

export type ProgramStatement =
  | CreateTrigger
  | DropTrigger
  | RenameTrigger
  | SetConstraints
  | CallProcedure
  | Prepare
  | ExecutePrepared
  | Deallocate
  | DeclareCursor
  | Fetch
  | CloseCursor;

export type TriggerEvent = 'INSERT' | 'UPDATE' | 'DELETE' | 'TRUNCATE';

export interface CreateTrigger extends Node, Deferral {
  kind: 'CreateTrigger';
  name: string;
  table: Name;
  replace: boolean;
  isConstraint: boolean;
  timing: 'BEFORE' | 'AFTER' | 'INSTEAD OF';
  events: TriggerEvent[];
  /** Of UPDATE OF. */
  columns: Identifier[];
  transitions: { age: 'old' | 'new'; name: string }[];
  forEachRow: boolean;
  when?: Expression;
  function: Name;
  args: string[];
}

export interface DropTrigger extends Node {
  kind: 'DropTrigger';
  name: string;
  table: Name;
  ifExists: boolean;
}

export interface RenameTrigger extends Node {
  kind: 'RenameTrigger';
  name: string;
  table: Name;
  to: string;
}

export interface SetConstraints extends Node {
  kind: 'SetConstraints';
  /** Absent for ALL. */
  names?: Name[];
  deferred: boolean;
}

export interface CallProcedure extends Node {
  kind: 'CallProcedure';
  call: Call;
}

export interface Prepare extends Node {
  kind: 'Prepare';
  name: string;
  types: TypeName[];
  statement: Query | Write;
}

export interface ExecutePrepared extends Node {
  kind: 'ExecutePrepared';
  name: string;
  args: Expression[];
  /** Of CREATE TABLE … AS EXECUTE. */
  into?: Omit<CreateTableAs, 'query'>;
}

export interface Deallocate extends Node {
  kind: 'Deallocate';
  /** Absent for ALL. */
  name?: string;
}

export interface DeclareCursor extends Node {
  kind: 'DeclareCursor';
  name: string;
  query: Query;
  /** NO SCROLL. */
  forwardOnly: boolean;
  hold: boolean;
}

/** `forward` and `backward` pass `count` rows, which may be Infinity. The others go to one row. */
export interface Direction<Count = number> {
  way: 'forward' | 'backward' | 'absolute' | 'relative';
  count: Count;
}

/** FETCH, or MOVE. */
export interface Fetch extends Node, Direction {
  kind: 'Fetch';
  name: string;
  move: boolean;
}

export interface CloseCursor extends Node {
  kind: 'CloseCursor';
  /** Absent for ALL. */
  name?: string;
}
