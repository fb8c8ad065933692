import type { JsonExpression } from './json.js';
import type { Query } from './queries.js';

export interface Node {
  /** Where an error about this node points, as a UTF-16 offset into the whole text. For an operator, its symbol. */
  at: number;
}

/** A dotted name, with unquoted parts already in lower case. */
export interface Name extends Node {
  parts: string[];
  /** Of a table that is written with ONLY. */
  only?: boolean;
}

export interface Identifier extends Node {
  name: string;
}

export interface TypeName extends Node {
  /** Keyword spellings arrive as catalog names: `double precision` is `float8`, a bare `char` is `bpchar(1)`. */
  name: string[];
  modifiers: number[];
  /** An interval's qualifier in lower case, such as `year` or `day to second`. */
  intervalFields?: string;
  isArray: boolean;
  /** `table.column%TYPE`: `name` is then the column's. */
  copied?: boolean;
}

/**
 * Syntax that only spells a call arrives as that call or operator: LIKE is `~~` (over `like_escape` with ESCAPE),
 * SIMILAR TO is `~` over `similar_to_escape`, AT TIME ZONE is `timezone`, TRIM is `btrim`, `ltrim` or `rtrim`, and
 * EXTRACT, SUBSTRING, POSITION, OVERLAY, OVERLAPS, NORMALIZE and CURRENT_DATE with its kin keep their own names.
 */
export type Expression =
  | Literal
  | ColumnRef
  | Star
  | Parameter
  | Operator
  | Logical
  | Not
  | IsTest
  | IsDistinct
  | Between
  | InList
  | Quantified
  | Subquery
  | Case
  | Cast
  | Collate
  | Call
  | Conditional
  | JsonExpression
  | Grouping
  | ArrayConstructor
  | RowConstructor
  | FieldAccess
  | Subscript
  | Default;

export interface Literal extends Node {
  kind: 'Literal';
  /** `integer` is plain decimal digits, whatever the radix written; a minus before a number is part of it. */
  form: 'string' | 'integer' | 'decimal' | 'boolean' | 'null' | 'bits';
  text: string;
}

export interface ColumnRef extends Node {
  kind: 'ColumnRef';
  parts: string[];
}

/** `*`, `t.*`, or with `of`, `(expression).*`. */
export interface Star extends Node {
  kind: 'Star';
  qualifier: string[];
  of?: Expression;
}

/** `$1` (a number) or `@name` (a string, with its letter case kept). */
export interface Parameter extends Node {
  kind: 'Parameter';
  key: number | string;
  /** Written as `sqlc.narg(name)`. */
  optional?: boolean;
  /** Written as `sqlc.slice(name)`. */
  isList?: boolean;
}

/** One argument for a prefix operator, two otherwise. `!=` arrives as `<>`. */
export interface Operator extends Node {
  kind: 'Operator';
  symbol: string;
  args: Expression[];
}

/** A whole chain of one connective, flat however long it is. */
export interface Logical extends Node {
  kind: 'Logical';
  connective: 'and' | 'or';
  args: Expression[];
}

export interface Not extends Node {
  kind: 'Not';
  arg: Expression;
}

export interface IsTest extends Node {
  kind: 'IsTest';
  arg: Expression;
  test: 'null' | 'true' | 'false' | 'unknown';
  negated: boolean;
}

export interface IsDistinct extends Node {
  kind: 'IsDistinct';
  left: Expression;
  right: Expression;
  negated: boolean;
}

export interface Between extends Node {
  kind: 'Between';
  arg: Expression;
  low: Expression;
  high: Expression;
  symmetric: boolean;
  negated: boolean;
}

export interface InList extends Node {
  kind: 'InList';
  arg: Expression;
  items: Expression[];
  negated: boolean;
}

/** `x op ANY (…)` or ALL. `x IN (query)` is `= ANY`, and NOT IN is a Not around that. */
export interface Quantified extends Node {
  kind: 'Quantified';
  left: Expression;
  symbol: string;
  quantifier: 'any' | 'all';
  right: Expression | Query;
}

export interface Subquery extends Node {
  kind: 'Subquery';
  form: 'scalar' | 'exists' | 'array';
  query: Query;
}

export interface Case extends Node {
  kind: 'Case';
  subject?: Expression;
  branches: { when: Expression; result: Expression }[];
  otherwise?: Expression;
}

/** `x::type`, `CAST(x AS type)` or `type 'literal'`. */
export interface Cast extends Node {
  kind: 'Cast';
  arg: Expression;
  type: TypeName;
}

export interface Collate extends Node {
  kind: 'Collate';
  arg: Expression;
  collation: string[];
}

export interface Call extends Node {
  kind: 'Call';
  name: string[];
  args: Expression[];
  /** Parallel to `args`, and present only if some argument is named. */
  argNames?: (string | undefined)[];
  /** `count(*)` */
  star?: boolean;
  distinct?: boolean;
  /** The last argument is marked VARIADIC. */
  variadic?: boolean;
  orderBy?: SortItem[];
  withinGroup?: SortItem[];
  filter?: Expression;
  over?: WindowSpec;
}

export interface Conditional extends Node {
  kind: 'Conditional';
  name: 'coalesce' | 'nullif' | 'greatest' | 'least';
  args: Expression[];
}

export interface Grouping extends Node {
  kind: 'Grouping';
  args: Expression[];
}

/** Inner brackets, as in `ARRAY[[1], [2]]`, are nested constructors. */
export interface ArrayConstructor extends Node {
  kind: 'Array';
  items: Expression[];
}

/** `explicit` tells `ROW(a, b)` from `(a, b)`, which GROUP BY reads as a list. */
export interface RowConstructor extends Node {
  kind: 'Row';
  items: Expression[];
  explicit: boolean;
}

export interface FieldAccess extends Node {
  kind: 'Field';
  arg: Expression;
  name: string;
}

/** Adjacent brackets are one node; a parenthesis between them starts another. */
export interface Subscript extends Node {
  kind: 'Subscript';
  arg: Expression;
  indexes: Index[];
}

/** A plain `[i]` has only `upper`. */
export interface Index {
  slice: boolean;
  lower?: Expression;
  upper?: Expression;
}

export interface Default extends Node {
  kind: 'Default';
}

export interface SortItem extends Node {
  value: Expression;
  descending: boolean;
  nulls?: 'first' | 'last';
  /** The operator of `ORDER BY … USING`. */
  using?: string;
}

export interface WindowSpec extends Node {
  base?: string;
  /** `OVER w`, as against `OVER (w)`. */
  bare?: boolean;
  partitionBy: Expression[];
  orderBy: SortItem[];
  frame?: Frame;
}

export interface Frame extends Node {
  unit: 'rows' | 'range' | 'groups';
  start: FrameBound;
  end: FrameBound;
  exclude?: 'current row' | 'group' | 'ties';
}

export interface FrameBound extends Node {
  side: 'unbounded preceding' | 'preceding' | 'current row' | 'following' | 'unbounded following';
  offset?: Expression;
}
