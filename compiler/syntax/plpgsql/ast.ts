/**
 * The AST of a PL/pgSQL body. Every `at` is an offset into the body's own text.
 *
 * The parser has checked whatever needs no catalog and no signature: labels, EXIT and CONTINUE, names declared twice
 * in a block, condition names, and the number of RAISE's arguments. It resolves no variable.
 */
import type { Direction, Expression, Identifier, Index, Name, Node, Query, Statement, TypeName } from '../ast/index.js';

export interface PlFunction {
  /** From `#variable_conflict`. */
  variableConflict: 'error' | 'use_variable' | 'use_column';
  block: PlBlock;
}

/**
 * An expression of PL/pgSQL is whatever may follow SELECT. One that is more than a single value, such as
 * `max(x) FROM t`, `a, b` or `t.*`, arrives as that Query.
 */
export type PlExpression = Expression | Query;

export type PlStatement =
  | PlBlock
  | PlAssign
  | PlIf
  | PlCase
  | PlLoop
  | PlForRange
  | PlForQuery
  | PlForCursor
  | PlForEach
  | PlExit
  | PlReturn
  | PlReturnQuery
  | PlRaise
  | PlReraise
  | PlAssert
  | PlPerform
  | PlSql
  | PlOpen
  | PlFetch
  | PlClose
  | PlEndTransaction
  | PlGetDiagnostics
  | PlUnsupported;

export interface PlBlock extends Node {
  kind: 'Block';
  label?: string;
  declarations: PlDeclaration[];
  /** `NULL;` is left out of every list of statements. */
  body: PlStatement[];
  handlers: PlHandler[];
}

export type PlDeclaration = PlVariable | PlCursor | PlAlias | PlUnsupported;

export interface PlVariable extends Node {
  kind: 'Variable';
  name: string;
  type: PlType;
  constant: boolean;
  notNull: boolean;
  collation?: string[];
  value?: PlExpression;
}

/** `copied` is `name%TYPE`, of a variable or a column, and `row` is `name%ROWTYPE`. */
export type PlType = { form: 'named'; name: TypeName } | { form: 'copied' | 'row'; name: Name; isArray: boolean };

/** `name ALIAS FOR target`. Here and in every PlTarget, the parameter `$1` has the name `$1`. */
export interface PlAlias extends Node {
  kind: 'Alias';
  name: string;
  target: Name;
}

export interface PlHandler extends Node {
  /** SQLSTATEs, where one that ends in 000 stands for its whole class, or `others`. */
  conditions: string[];
  body: PlStatement[];
}

/** A variable, perhaps after its block's label and before the names of fields. */
export type PlTarget = Name;

export interface PlAssign extends Node {
  kind: 'Assign';
  /** The dotted names up to the first subscript. */
  target: PlTarget;
  /** The runs of subscripts and the field names from there on. */
  path: (string | Index[])[];
  value: PlExpression;
}

export interface PlIf extends Node {
  kind: 'If';
  branches: { condition: PlExpression; body: PlStatement[] }[];
  otherwise: PlStatement[];
}

export interface PlCase extends Node {
  kind: 'CaseStatement';
  subject?: PlExpression;
  /** With a subject, `when` holds the expressions of an IN list; without, one condition. */
  branches: { at: number; when: PlExpression[]; body: PlStatement[] }[];
  /** Without an ELSE, a CASE in which nothing matches is an error. */
  otherwise?: PlStatement[];
}

interface PlLoopBase extends Node {
  label?: string;
  body: PlStatement[];
}

/** LOOP, or with a condition, WHILE. */
export interface PlLoop extends PlLoopBase {
  kind: 'Loop';
  condition?: PlExpression;
}

export interface PlForRange extends PlLoopBase {
  kind: 'ForRange';
  variable: Identifier;
  reverse: boolean;
  from: PlExpression;
  to: PlExpression;
  step?: PlExpression;
}

export interface PlForQuery extends PlLoopBase {
  kind: 'ForQuery';
  targets: PlTarget[];
  source: PlSource;
}

export interface PlForEach extends PlLoopBase {
  kind: 'ForEach';
  targets: PlTarget[];
  /** 0 without SLICE. */
  slice: number;
  array: PlExpression;
}

/** A statement as written, or EXECUTE of one's text. */
export type PlSource = Statement | PlExecute;

export interface PlExecute extends Node {
  kind: 'Execute';
  text: PlExpression;
  using: PlExpression[];
}

export interface PlExit extends Node {
  kind: 'Exit' | 'Continue';
  /** The innermost loop or block with this label; without one, the innermost loop. */
  label?: string;
  when?: PlExpression;
}

export interface PlReturn extends Node {
  kind: 'Return' | 'ReturnNext';
  value?: PlExpression;
}

export interface PlReturnQuery extends Node {
  kind: 'ReturnQuery';
  source: PlSource;
}

export type RaiseLevel = 'debug' | 'log' | 'info' | 'notice' | 'warning' | 'exception';

export type RaiseOption =
  'errcode' | 'message' | 'detail' | 'hint' | 'column' | 'constraint' | 'datatype' | 'table' | 'schema';

export interface PlRaise extends Node {
  kind: 'Raise';
  level: RaiseLevel;
  /** `RAISE division_by_zero` or `RAISE SQLSTATE '22012'`. `name` is as written, and is the default message. */
  condition?: { name: string; code: string };
  /** The format's text around its placeholders, with `%%` undone: one piece more than there are `args`. */
  format?: string[];
  args: PlExpression[];
  /** An option given twice, or besides a format or a condition, is an error only once the statement runs. */
  options: { at: number; name: RaiseOption; value: PlExpression }[];
}

/** A bare RAISE. */
export interface PlReraise extends Node {
  kind: 'Reraise';
}

export interface PlAssert extends Node {
  kind: 'Assert';
  condition: PlExpression;
  message?: PlExpression;
}

export interface PlPerform extends Node {
  kind: 'Perform';
  query: Query;
}

/** A statement of SQL with its INTO clause taken out, or EXECUTE. */
export interface PlSql extends Node {
  kind: 'Sql';
  source: PlSource;
  into?: { at: number; strict: boolean; targets: PlTarget[] };
}

export type CurrentItem = 'row_count' | 'pg_routine_oid' | 'pg_context';

export type StackedItem =
  | 'returned_sqlstate'
  | 'message_text'
  | 'column_name'
  | 'constraint_name'
  | 'pg_datatype_name'
  | 'table_name'
  | 'schema_name'
  | 'pg_exception_detail'
  | 'pg_exception_hint'
  | 'pg_exception_context'
  | 'pg_context';

export interface PlGetDiagnostics extends Node {
  kind: 'GetDiagnostics';
  stacked: boolean;
  items: { target: PlTarget; item: CurrentItem | StackedItem }[];
}

export interface PlCursor extends Node {
  kind: 'Cursor';
  name: string;
  parameters: { name: string; type: PlType }[];
  forwardOnly: boolean;
  query: Statement;
}

export interface PlCursorArgument {
  name?: string;
  value: PlExpression;
}

export interface PlOpen extends Node {
  kind: 'Open';
  cursor: PlTarget;
  /** Absent for a cursor that was declared with its query. */
  source?: PlSource;
  args: PlCursorArgument[];
  forwardOnly: boolean;
}

/** FETCH, or without targets, MOVE. */
export interface PlFetch extends Node {
  kind: 'FetchInto';
  cursor: PlTarget;
  direction: Direction<PlExpression | number>;
  targets?: PlTarget[];
}

export interface PlClose extends Node {
  kind: 'Close';
  cursor: PlTarget;
}

export interface PlForCursor extends PlLoopBase {
  kind: 'ForCursor';
  variable: Identifier;
  cursor: PlTarget;
  args: PlCursorArgument[];
}

export interface PlEndTransaction extends Node {
  kind: 'EndTransaction';
  action: 'commit' | 'rollback';
}

/** SQL that setof cannot represent. */
export interface PlUnsupported extends Node {
  kind: 'Unsupported';
  command: string;
}
