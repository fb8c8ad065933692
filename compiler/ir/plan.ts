/**
 * Plans are trees of these nodes, never changed once made. Two things set them apart from the textbook:
 * - No node narrows a row. All but Aggregate and Union pass their input's columns on, and the statement says which it wants.
 * - Any node may name columns of the loops around it. So a lateral join, a correlated subquery and a hash join are one
 *   mechanism: an inner plan that runs once for each outer row.
 */
import type { AggregateFunction, SetFunction, WindowFunction } from '../builtins/entry.js';
import type { TableDefinition } from '../catalog/table.js';
import type { SqlType } from '../types/index.js';
import type { Column } from './column.js';
import type { Expr } from './expression.js';
import type { Facts } from './statistics.js';

export type Plan =
  | Scan
  | SingleRow
  | Values
  | FunctionScan
  | Filter
  | Compute
  | Join
  | Lookup
  | Aggregate
  | Distinct
  | Window
  | Sort
  | Top
  | Limit
  | Union
  | With
  | CteScan
  | Recursion
  | Fence;

export type PlanOf<K extends Plan['kind']> = Extract<Plan, { kind: K }>;

/** A plan with the columns that are wanted of it, in order. */
export interface Relation {
  plan: Plan;
  columns: Column[];
}

/** The column at `index` of some source. */
export interface Selected {
  column: Column;
  index: number;
  /** What the code may assume of its values. */
  facts?: Facts;
  /** It holds only the digits of a table's numerics. */
  isDigits?: boolean;
}

export interface Computed {
  column: Column;
  value: Expr;
}

export interface SortKey {
  column: Column;
  descending: boolean;
  nullsFirst: boolean;
}

export interface Scan {
  kind: 'Scan';
  /** In a stored query: the rows of the table's descendants are not wanted. */
  only?: boolean;
  table: TableDefinition;
  columns: Selected[];
}

/** One row of no columns. */
export interface SingleRow {
  kind: 'SingleRow';
}

export interface Values {
  kind: 'Values';
  columns: Column[];
  rows: Expr[][];
}

/** Set-returning functions in lockstep: as long as the longest, the others padded with NULL. */
export interface FunctionScan {
  kind: 'FunctionScan';
  calls: SetCall[];
  ordinal: Column;
  /** The loop visits only ordinals that meet all of these, which are evaluated in order while any ordinal is left. */
  bounds: OrdinalBound[];
  backward: boolean;
}

export interface SetCall {
  fn: SetFunction;
  args: Expr[];
  /** The type of one element. */
  type: SqlType;
  /** Fields of a composite element by position, and the whole element at WHOLE_ELEMENT. */
  columns: Selected[];
}

export const WHOLE_ELEMENT = -1;

/** A NULL value keeps nothing. */
export type OrdinalBound =
  /** The ordinal is at least, at most or exactly `value + shift`, a whole number or an infinity. */
  | { kind: 'from' | 'to' | 'at'; value: Expr; shift: number }
  /** The ordinal differs from `value + shift` by a multiple of `step`. */
  | { kind: 'stride'; value: Expr; shift: number; step: Expr }
  /** The ordinal is an element of an integer array. */
  | { kind: 'among'; value: Expr };

/** Predicates are tested in order, so an earlier one may shield a later one from rows that would make it fail. */
export interface Filter {
  kind: 'Filter';
  input: Plan;
  predicates: Expr[];
}

/** Adds columns. No item refers to another. */
export interface Compute {
  kind: 'Compute';
  input: Plan;
  items: Computed[];
}

/** Runs `right` for each row of `left`, in order. The optimiser leaves no full join, and in `on` only what is volatile. */
export interface Join {
  kind: 'Join';
  type: 'inner' | 'left' | 'full';
  left: Plan;
  right: Plan;
  on: Expr[];
}

/** Stores its input once, hashed on the `inner` keys, and gives the rows that match the `outer` ones, in order. */
export interface Lookup {
  kind: 'Lookup';
  input: Plan;
  keys: LookupKey[];
  /** Instead of keys: two conditions that every wanted row meets. */
  range?: RangeKey[];
  /** The input is a Scan and each `inner` one of its columns. An index of the table finds the rows, and none is stored. */
  indexed?: boolean;
  /** Of an index: the order of the rows that match. */
  order?: SortKey[];
  /** Limits on the first column of `order`. */
  bounds?: LookupBound[];
  /** The order serves only the bounds, and the rows come in the table's. */
  inTableOrder?: boolean;
}

/** A NULL value keeps nothing. */
export interface LookupBound {
  value: Expr;
  isUpper: boolean;
  inclusive: boolean;
}

/** `inner <= outer`, in doubles. */
export interface RangeKey {
  inner: Expr;
  outer: Expr;
}

export interface LookupKey {
  inner: Expr;
  outer: Expr;
  nullsMatch: boolean;
  /** `outer` is an array, any element of which may match. Such a key is the only one. */
  anyElement?: boolean;
}

/** Without keys there is exactly one group, even of no rows. */
export interface Aggregate {
  kind: 'Aggregate';
  input: Plan;
  keys: GroupKey[];
  calls: AggregateCall[];
  /** The rows of each group come one after another. */
  inRuns?: boolean;
}

export interface GroupKey extends Computed {
  /** The other keys decide its value, so it need not be hashed. */
  follows?: boolean;
}

export interface AggregateCall {
  column: Column;
  fn: AggregateFunction;
  args: Expr[];
  distinct: boolean;
  filter?: Expr;
  order: { value: Expr; descending: boolean; nullsFirst: boolean }[];
}

/** Keeps the first row of each key. */
export interface Distinct {
  kind: 'Distinct';
  input: Plan;
  keys: Column[];
}

/** Its input arrives with each partition together and in `order`; a Sort beneath it sees to that. */
export interface Window {
  kind: 'Window';
  input: Plan;
  partition: Column[];
  order: SortKey[];
  calls: WindowCall[];
}

export interface WindowCall {
  column: Column;
  fn: WindowFunction | AggregateFunction;
  args: Expr[];
  filter?: Expr;
  frame: Frame;
}

export interface Frame {
  unit: 'rows' | 'range' | 'groups';
  start: FrameBound;
  end: FrameBound;
  exclude?: 'current row' | 'group' | 'ties';
  /** For RANGE with an offset: the ordering value, in the type of the bounds' `offset`. */
  key?: Expr;
}

export interface FrameBound {
  side: 'unbounded preceding' | 'preceding' | 'current row' | 'following' | 'unbounded following';
  /** A count for ROWS and GROUPS. For RANGE, the value of `key` at which the current row's frame ends. */
  offset?: Expr;
  /** Fails if the offset is NULL or negative. Evaluated once, before any row. */
  check?: Expr;
}

/** Stable. */
export interface Sort {
  kind: 'Sort';
  input: Plan;
  keys: SortKey[];
}

/** Passes on at least the first `count` rows of each partition by `keys`, in their own order, and usually few others. */
export interface Top {
  kind: 'Top';
  input: Plan;
  partition: Column[];
  keys: SortKey[];
  count: Expr;
  keepsTies: boolean;
}

/** With `ties`, rows equal to the last one on those columns are kept too. */
export interface Limit {
  kind: 'Limit';
  input: Plan;
  count?: Expr;
  offset?: Expr;
  ties?: Column[];
}

/** UNION ALL. */
export interface Union {
  kind: 'Union';
  inputs: Relation[];
  columns: Column[];
}

/**
 * Names a relation for the CteScans in `input`. `handle` is a column in name only: it lets a plan depend on the
 * relation just as it would on an outer row.
 */
export interface With {
  kind: 'With';
  handle: Column;
  definition: Relation;
  input: Plan;
  materialized?: boolean;
}

export interface CteScan {
  kind: 'CteScan';
  handle: Column;
  columns: Selected[];
}

/** `step` reads the rows of the round before through `handle`. */
export interface Recursion {
  kind: 'Recursion';
  handle: Column;
  seed: Relation;
  step: Relation;
  columns: Column[];
  distinct: boolean;
}

/** Marks where PostgreSQL would have stored a CTE's rows: nothing that can fail on them moves beneath it. */
export interface Fence {
  kind: 'Fence';
  input: Plan;
}
