import type { Expression, Identifier, Name, Node, TypeName } from './expressions.js';
import type { FieldDefinition, Query } from './queries.js';
import type { Setting, Statement } from './statements.js';

export type Definition =
  | CreateTable
  | CreateTableAs
  | CreateView
  | Comment
  | Refresh
  | CreateIndex
  | CreateSchema
  | CreateComposite
  | CreateEnum
  | CreateRange
  | CreateExtension
  | CreateDomain
  | CreateSequence
  | CreateFunction
  | CreateAggregate
  | AlterTable
  | AlterEnum
  | AlterDomain
  | AlterSequence
  | Rename
  | Drop;

interface CreateRelation extends Node {
  name: Name;
  temporary: boolean;
  ifNotExists: boolean;
}

export interface CreateTable extends CreateRelation {
  kind: 'CreateTable';
  elements: (ColumnDefinition | Constraint | LikeTable)[];
  /** Those that it inherits from, or the one that it is a partition of. */
  parents?: Name[];
  bound?: PartitionBound;
  /** A partition's own clauses for the columns that it gets. */
  columnOptions?: Omit<ColumnDefinition, 'type'>[];
  partitionBy?: Node & { strategy: string; keys: Expression[] };
}

/** MINVALUE and MAXVALUE arrive as columns. */
export type PartitionBound = Node &
  (
    | { kind: 'default' }
    | { kind: 'list'; values: Expression[] }
    | { kind: 'range'; from: Expression[]; to: Expression[] }
    | { kind: 'hash'; modulus: number; remainder: number }
  );

export interface ColumnDefinition extends Node {
  kind: 'Column';
  name: string;
  type: TypeName;
  constraints: Constraint[];
}

export interface LikeTable extends Node {
  kind: 'Like';
  table: Name;
  including: string[];
}

export interface Deferral {
  deferrable?: boolean;
  initiallyDeferred?: boolean;
}

export interface ReferentialAction {
  kind: 'no action' | 'restrict' | 'cascade' | 'set null' | 'set default';
  /** Those that SET changes, if not all. */
  columns?: Identifier[];
}

export interface References extends Node, Deferral {
  table: Name;
  /** Absent for the primary key. */
  referenced?: Identifier[];
  matchFull: boolean;
  onDelete: ReferentialAction;
  onUpdate: ReferentialAction;
  notValid: boolean;
  enforced: boolean;
}

/** `columns` is absent where the constraint is written on a column. */
export type Constraint = Node & { name?: string } & (
    | { kind: 'NotNull' | 'Null'; columns?: Identifier[] }
    | ({ kind: 'ForeignKey'; columns?: Identifier[] } & References)
    | ({ kind: 'PrimaryKey' | 'Unique'; columns?: Identifier[]; nullsNotDistinct?: boolean } & Deferral)
    | { kind: 'Check' | 'Default' | 'Generated'; value: Expression; notValid?: boolean; noInherit?: boolean }
    | { kind: 'Identity'; always: boolean; options: SequenceOptions }
    | ({ kind: 'Exclusion' } & IndexedKeys & Deferral)
    | { kind: 'Collate'; collation: string[] }
  );

export interface CreateTableAs extends CreateRelation {
  kind: 'CreateTableAs';
  columns?: string[];
  query: Query;
  withData: boolean;
  /** It is CREATE MATERIALIZED VIEW. */
  materialized?: boolean;
}

export interface Refresh extends Node {
  kind: 'Refresh';
  name: Name;
  concurrently: boolean;
  withData: boolean;
}

export interface CreateView extends Node {
  kind: 'CreateView';
  name: Name;
  temporary: boolean;
  replace: boolean;
  columns?: string[];
  query: Query;
  checkOption?: 'local' | 'cascaded';
}

export interface IndexedKeys extends Node {
  keys: Expression[];
  /** Of an exclusion constraint, one for each key. */
  operators?: string[];
  where?: Expression;
}

export interface Comment extends Node {
  kind: 'Comment';
  object: 'relation' | 'column' | 'index' | 'schema' | 'type' | 'routine' | 'constraint';
  /** For a constraint, its table's. */
  name: ObjectName;
  constraint?: string;
  text?: string;
}

/** What an index says that changes no answer. */
export interface IndexLayout {
  method: string;
  /** For each key: its operator class and its order, where they are not the default. */
  keyOptions: string[][];
  /** It has INCLUDE, a collation or parameters too. */
  hasMore: boolean;
}

export interface CreateIndex extends IndexedKeys {
  kind: 'CreateIndex';
  layout?: IndexLayout;
  name?: string;
  table: Name;
  unique: boolean;
  ifNotExists: boolean;
  nullsNotDistinct: boolean;
}

export interface CreateSchema extends Node {
  kind: 'CreateSchema';
  elements?: (CreateTable | CreateView | CreateIndex | CreateSequence)[];
  name: string;
  ifNotExists: boolean;
}

export interface CreateComposite extends Node {
  kind: 'CreateComposite';
  name: Name;
  fields: FieldDefinition[];
}

export interface CreateRange extends Node {
  kind: 'CreateRange';
  name: Name;
  /** As for CreateAggregate. */
  options: [string, TypeName | string | true][];
}

export interface CreateExtension extends Node {
  kind: 'CreateExtension';
  name: string;
  schema?: string;
  ifNotExists: boolean;
}

export interface CreateEnum extends Node {
  kind: 'CreateEnum';
  name: Name;
  labels: string[];
}

export interface CreateDomain extends Node {
  kind: 'CreateDomain';
  name: Name;
  type: TypeName;
  constraints: Constraint[];
}

/** Numbers are decimal text; `null` is NO MINVALUE, NO MAXVALUE, OWNED BY NONE or a bare RESTART. */
export interface SequenceOptions {
  type?: TypeName;
  increment?: string;
  min?: string | null;
  max?: string | null;
  start?: string;
  restart?: string | null;
  cycle?: boolean;
  ownedBy?: Name | null;
  sequenceName?: Name;
}

export interface CreateSequence extends CreateRelation {
  kind: 'CreateSequence';
  options: SequenceOptions;
}

export interface FunctionParameter extends Node {
  mode: 'in' | 'out' | 'inout' | 'variadic';
  /** Whether the mode was written. */
  hasMode?: true;
  name?: string;
  type: TypeName;
  default?: Expression;
}

export interface CreateFunction extends Node {
  kind: 'CreateFunction';
  isProcedure?: boolean;
  name: Name;
  replace: boolean;
  parameters: FunctionParameter[];
  returns?: { type: TypeName; set: boolean } | { table: FieldDefinition[] };
  language?: string;
  volatility?: 'immutable' | 'stable' | 'volatile';
  strict?: boolean;
  settings: Setting[];
  /** The strings after AS, and the offset of the first one's content, which if `verbatim` has no escapes. */
  source?: { strings: string[]; at: number; verbatim: boolean };
  /** A RETURN or BEGIN ATOMIC body. `RETURN x` arrives as `SELECT x`. */
  statements?: Statement[];
}

export interface CreateAggregate extends Node {
  kind: 'CreateAggregate';
  name: Name;
  replace: boolean;
  parameters: FunctionParameter[];
  /** By lower-case name. A function's name parses as a TypeName; strings and numbers are text; a bare word is `true`. */
  options: Map<string, TypeName | string | true>;
}

export interface AlterTable extends Node {
  kind: 'AlterTable';
  /** ALTER TYPE on a composite type has the same actions, with ATTRIBUTE for COLUMN. */
  object: 'table' | 'type';
  name: Name;
  ifExists: boolean;
  /** Actions that cannot change an answer, such as OWNER TO and CLUSTER ON, are left out. */
  actions: TableAction[];
}

export type TableAction = Node &
  (
    | { kind: 'AddColumn'; column: ColumnDefinition; ifNotExists: boolean }
    | { kind: 'AddConstraint'; constraint: Constraint }
    | { kind: 'DropColumn' | 'DropConstraint'; name: string; ifExists: boolean; cascade: boolean }
    | { kind: 'SetDefault'; column: string; value?: Expression }
    | { kind: 'SetNotNull'; column: string; notNull: boolean }
    | { kind: 'SetType'; column: string; type: TypeName; collation?: string[]; using?: Expression }
    | { kind: 'AddIdentity'; column: string; always: boolean; options: SequenceOptions }
    | { kind: 'SetIdentity'; column: string; always?: boolean; options: SequenceOptions }
    | { kind: 'DropIdentity' | 'DropExpression'; column: string; ifExists: boolean }
    | { kind: 'AttachPartition'; table: Name; bound: PartitionBound }
    | { kind: 'DetachPartition' | 'Inherit' | 'NoInherit'; table: Name }
    | { kind: 'SetExpression'; column: string; value: Expression }
    | { kind: 'ValidateConstraint'; name: string }
    | { kind: 'AlterConstraint'; name: string; deferral?: Deferral; enforced?: boolean }
    | { kind: 'SwitchTrigger'; which: { name: string } | 'all' | 'user'; fires: TriggerMode }
  );

/** In which `session_replication_role` a trigger fires. */
export type TriggerMode = 'origin' | 'replica' | 'always' | 'never';

export interface AlterEnum extends Node {
  kind: 'AlterEnum';
  name: Name;
  action:
    | { kind: 'AddLabel'; label: string; ifNotExists: boolean; before?: string; after?: string }
    | { kind: 'RenameLabel'; from: string; to: string };
}

export interface AlterDomain extends Node {
  kind: 'AlterDomain';
  name: Name;
  action:
    | { kind: 'SetDefault'; value?: Expression }
    | { kind: 'SetNotNull'; notNull: boolean }
    | { kind: 'AddConstraint'; constraint: Constraint }
    | { kind: 'DropConstraint'; name: string; ifExists: boolean }
    | { kind: 'ValidateConstraint'; name: string };
}

export interface AlterSequence extends Node {
  kind: 'AlterSequence';
  name: Name;
  ifExists: boolean;
  options: SequenceOptions;
}

export type ObjectKind =
  | 'materialized view'
  | 'table'
  | 'view'
  | 'index'
  | 'sequence'
  | 'schema'
  | 'type'
  | 'domain'
  | 'extension'
  | 'function'
  | 'procedure'
  | 'routine'
  | 'aggregate';

/** `parameters` is present where a function is named with its argument list. */
export interface ObjectName extends Name {
  parameters?: FunctionParameter[];
}

/** ALTER … RENAME and ALTER … SET SCHEMA. */
export interface Rename extends Node {
  kind: 'Rename';
  object: ObjectKind;
  name: ObjectName;
  ifExists: boolean;
  part: { kind: 'name' | 'schema' } | { kind: 'column' | 'constraint'; from: string };
  to: string;
}

export interface Drop extends Node {
  kind: 'Drop';
  object: ObjectKind;
  names: ObjectName[];
  ifExists: boolean;
  cascade: boolean;
}
