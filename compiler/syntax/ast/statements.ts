import type { Definition } from './definitions.js';
import type { Expression, Identifier, Index, Name, Node } from './expressions.js';
import type { ProgramStatement } from './programs.js';
import type { FromItem, Query, TableRef, Target, With } from './queries.js';

export type Statement =
  | Query
  | Write
  | Copy
  | CopyTo
  | Truncate
  | Definition
  | Setting
  | Show
  | Transaction
  | Do
  | ProgramStatement
  | Explain
  | Inert
  | Unsupported;

export type Write = Insert | Update | Delete | Merge;

interface WriteBase extends Node {
  with?: With;
  table: TableRef;
  returning?: Target[];
}

export interface Insert extends WriteBase {
  kind: 'Insert';
  columns?: AssignmentTarget[];
  overriding?: 'system' | 'user';
  /** Absent for DEFAULT VALUES. */
  source?: Query;
  onConflict?: OnConflict;
}

export interface OnConflict extends Node {
  target?: Expression[];
  targetWhere?: Expression;
  constraint?: string;
  /** Absent for DO NOTHING. */
  update?: { assignments: Assignment[]; where?: Expression };
}

export interface Update extends WriteBase {
  kind: 'Update';
  assignments: Assignment[];
  from: FromItem[];
  where?: Expression;
}

export interface Delete extends WriteBase {
  kind: 'Delete';
  using: FromItem[];
  where?: Expression;
}

export interface Merge extends WriteBase {
  kind: 'Merge';
  source: FromItem;
  on: Expression;
  clauses: MergeClause[];
}

export interface MergeClause extends Node {
  /** Which of the two rows there are. */
  match: 'both' | 'source' | 'target';
  condition?: Expression;
  /** Absent for DO NOTHING. */
  action?:
    | { kind: 'Update'; assignments: Assignment[] }
    | { kind: 'Delete' }
    | ({ kind: 'Insert'; values: Expression[] } & Pick<Insert, 'columns' | 'overriding'>);
}

/** `a = x`, or with `multiple`, `(a, b) = …`. */
export interface Assignment extends Node {
  targets: AssignmentTarget[];
  multiple: boolean;
  value: Expression;
}

/** A column, then the field names and runs of subscripts that lead into it. */
export interface AssignmentTarget extends Identifier {
  path: (string | Index[])[];
}

/** COPY … FROM stdin. Other sources are Unsupported. */
export interface Copy extends Node {
  kind: 'Copy';
  table: Name;
  columns?: Identifier[];
  /** By lower-case name, in the modern spelling: a bare CSV is `format: 'csv'`, a bare HEADER `header: 'true'`. */
  options: Map<string, string>;
  /** The lines between the statement and `\.`, and their offset in the whole text. */
  data: string;
  dataAt: number;
}

/** COPY … TO STDOUT. Other targets are Unsupported. */
export interface CopyTo extends Node {
  kind: 'CopyTo';
  /** A table is copied by a query of its columns. */
  query: Query | Write;
  /** The table, if one is named without columns. */
  wholeTable?: Name;
  options: Copy['options'];
}

export interface Truncate extends Node {
  kind: 'Truncate';
  tables: Name[];
  restartIdentity: boolean;
  cascade: boolean;
}

/** SET, or without `values`, RESET and SET … TO DEFAULT. SET TIME ZONE has the name `timezone`, RESET ALL `all`. */
export interface Setting extends Node {
  kind: 'Set';
  name: string;
  values?: string[];
  local: boolean;
}

export interface Show extends Node {
  kind: 'Show';
  name: string;
}

export interface Transaction extends Node {
  kind: 'Transaction';
  action: 'begin' | 'commit' | 'rollback' | 'savepoint' | 'release' | 'rollback to';
  savepoint?: string;
  readOnly?: boolean;
}

export interface Do extends Node {
  kind: 'Do';
  language: string;
  body: string;
  bodyAt: number;
}

export interface Explain extends Node {
  kind: 'Explain';
  /** An option that stands alone is `true`. */
  options: Map<string, string>;
  statement: Statement;
}

/** A statement that cannot change an answer: GRANT, ANALYZE, VACUUM, ALTER … OWNER TO and the like. */
export interface Inert extends Node {
  kind: 'Inert';
  command: string;
}

/** A statement of PostgreSQL's that is known by its first words only, such as CREATE RULE. */
export interface Unsupported extends Node {
  kind: 'Unsupported';
  command: string;
}
