import type { Call, Expression, Identifier, Name, Node, SortItem, TypeName, WindowSpec } from './expressions.js';
import type { JsonTable } from './json.js';
import type { Write } from './statements.js';

/** Clauses written around a parenthesised query are merged into it, so `(SELECT …) ORDER BY x` is one Query. */
export interface Query extends Node {
  kind: 'Query';
  with?: With;
  body: Select | Values | SetOperation;
  orderBy: SortItem[];
  /** LIMIT ALL is a NULL literal. */
  limit?: Expression;
  offset?: Expression;
  withTies?: boolean;
}

/** `TABLE t` arrives as `SELECT * FROM t`. */
export interface Select extends Node {
  kind: 'Select';
  distinct: boolean;
  distinctOn?: Expression[];
  targets: Target[];
  /** `SELECT … INTO table` */
  into?: { name: Name; temporary: boolean };
  from: FromItem[];
  where?: Expression;
  groupBy?: GroupItem[];
  groupDistinct?: boolean;
  having?: Expression;
  windows: { name: Identifier; spec: WindowSpec }[];
}

export interface Target {
  value: Expression;
  alias?: string;
}

export type GroupItem = Expression | GroupingSet;

/** `empty` is `()`. */
export interface GroupingSet extends Node {
  kind: 'GroupingSet';
  form: 'empty' | 'rollup' | 'cube' | 'sets';
  items: GroupItem[];
}

export interface Values extends Node {
  kind: 'Values';
  rows: Expression[][];
}

export interface SetOperation extends Node {
  kind: 'SetOperation';
  operator: 'union' | 'intersect' | 'except';
  all: boolean;
  left: Query;
  right: Query;
}

export interface With extends Node {
  recursive: boolean;
  ctes: Cte[];
}

export interface Cte extends Node {
  name: string;
  columns?: string[];
  materialized?: boolean;
  query: Query | Write;
  search?: { at: number; order: 'depth' | 'breadth'; by: string[]; set: string };
  cycle?: { at: number; by: string[]; set: string; marked?: Expression; unmarked?: Expression; using: string };
}

export type FromItem = TableRef | DerivedTable | FunctionTable | JsonTable | Join;

export interface Alias extends Node {
  name: string;
  columns?: string[];
}

export interface TableRef extends Node {
  kind: 'TableRef';
  name: string[];
  only?: boolean;
  alias?: Alias;
}

export interface DerivedTable extends Node {
  kind: 'DerivedTable';
  query: Query;
  lateral: boolean;
  alias?: Alias;
}

export interface FunctionTable extends Node {
  kind: 'FunctionTable';
  /** Besides calls, FROM admits the expressions that look like one, such as COALESCE(…) and CAST(…). */
  calls: { call: Call | Expression; definitions?: FieldDefinition[] }[];
  rowsFrom: boolean;
  ordinality: boolean;
  alias?: Alias;
  /** The column definition list that follows the whole item. */
  definitions?: FieldDefinition[];
}

export interface FieldDefinition extends Node {
  name: string;
  type: TypeName;
  collation?: string[];
}

/** A CROSS JOIN is an inner join with no condition. */
export interface Join extends Node {
  kind: 'Join';
  type: 'inner' | 'left' | 'right' | 'full';
  left: FromItem;
  right: FromItem;
  natural: boolean;
  on?: Expression;
  using?: Identifier[];
  usingAlias?: string;
  alias?: Alias;
}
