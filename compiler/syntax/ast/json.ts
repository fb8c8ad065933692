// The forms of SQL/JSON.
import type { Call, Expression, Identifier, Node, TypeName } from './expressions.js';
import type { Alias, Query } from './queries.js';

/** FORMAT JSON */
export interface JsonFormat extends Node {
  encoding?: string;
}

export interface JsonInput {
  value: Expression;
  format?: JsonFormat;
}

export interface JsonOutput {
  type: TypeName;
  format?: JsonFormat;
}

/** What stands before ON EMPTY or ON ERROR. */
export interface JsonBehavior extends Node {
  action: 'error' | 'null' | 'true' | 'false' | 'unknown' | 'empty array' | 'empty object' | 'default';
  value?: Expression;
}

export interface JsonVariable extends JsonInput {
  name: string;
}

/** What to make of a path's items, in a query function or a column of JSON_TABLE. */
export interface JsonClauses extends Node {
  name: 'json_value' | 'json_query' | 'json_exists';
  path: Expression;
  returning?: JsonOutput;
  wrapper?: 'none' | 'conditional' | 'unconditional';
  quotes?: 'keep' | 'omit';
  onEmpty?: JsonBehavior;
  onError?: JsonBehavior;
}

export interface JsonQuery extends JsonClauses {
  kind: 'JsonQuery';
  document: JsonInput;
  passing: JsonVariable[];
}

export interface JsonConstructor extends Node {
  kind: 'JsonConstructor';
  name: 'json' | 'json_scalar' | 'json_serialize' | 'json_object' | 'json_array' | 'json_objectagg' | 'json_arrayagg';
  /** Of an object, parallel to `values`. */
  keys: Expression[];
  values: JsonInput[];
  /** Of JSON_ARRAY, in place of `values`. */
  query?: Query;
  format?: JsonFormat;
  skipsNulls: boolean;
  uniqueKeys: boolean;
  returning?: JsonOutput;
  /** Of an aggregate: its ORDER BY, FILTER and OVER. */
  call: Call;
}

export interface IsJson extends Node {
  kind: 'IsJson';
  arg: Expression;
  wanted: 'value' | 'array' | 'object' | 'scalar';
  uniqueKeys: boolean;
}

export type JsonExpression = JsonQuery | JsonConstructor | IsJson;

/** A path, and the columns of the row that each of its items gives. */
export interface JsonRows extends Node {
  kind: 'rows';
  path: Expression;
  pathName?: Identifier;
  columns: JsonColumn[];
}

export type JsonColumn =
  JsonRows | (Identifier & { kind: 'ordinal' }) | (Identifier & { kind: 'value'; clauses: JsonClauses });

export interface JsonTable extends Node {
  kind: 'JsonTable';
  document: JsonInput;
  passing: JsonVariable[];
  rows: JsonRows;
  onError?: JsonBehavior;
  alias?: Alias;
}
