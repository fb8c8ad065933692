// What the compiler may know of the rows that a table holds. Only the JIT has any of it.
import type { TableDefinition } from '../catalog/table.js';
import type { Range } from '../types/index.js';

/** True of every value in a column. Code that relies on them is valid only while they hold. */
export interface Facts {
  notNull: boolean;
  /** Of integers, or of the digits of numerics. Both ends are safe integers. */
  range?: Range;
  /** Of integers: each is greater than the one before, and none is NULL. */
  isRising?: boolean;
  /** Of numerics that all have the same scale, and a `range`. */
  scale?: number;
  /** Of arrays that all have one dimension, counted from 1. */
  lists?: ListFacts;
}

export interface ListFacts {
  longest: number;
  items: Facts;
}

/** Guesses, which affect only speed. */
export interface ColumnStatistics {
  distinct: number;
  /** From 0 to 1. */
  nullShare: number;
  /** Of numbers, dates and times. */
  span?: Range;
  /** Of arrays. */
  meanLength?: number;
}

export interface TableStatistics {
  rows: number;
  /** The engine can find its rows by a declared key. */
  findsByKey: boolean;
  /** It is stored and seldom written, so an index that one query builds will serve the next. */
  isSettled: boolean;
  column(position: number): ColumnStatistics | undefined;
  /** Asking for facts is relying on them. */
  facts(position: number): Facts | undefined;
}

export type Statistics = (table: TableDefinition) => TableStatistics | undefined;

/** Whether a column of which `actual` is true is also one of which `assumed` is. */
export function implies(actual: Facts, assumed: Facts): boolean {
  const { range, scale, lists } = assumed;
  if ((assumed.notNull && !actual.notNull) || (assumed.isRising && !actual.isRising)) return false;
  if (range && !(actual.range && actual.range.min >= range.min && actual.range.max <= range.max)) return false;
  if (scale !== undefined && actual.scale !== scale) return false;
  return (
    !lists || (!!actual.lists && actual.lists.longest <= lists.longest && implies(actual.lists.items, lists.items))
  );
}

/** Weaker facts, which still hold after a table has grown a little. */
export function loosened({ range, lists, ...others }: Facts): Facts {
  const above = (size: number): number =>
    size <= 0 ? 0 : Math.min(2 ** Math.ceil(Math.log2(size + 1) + 0.5) - 1, Number.MAX_SAFE_INTEGER);
  return {
    ...others,
    range: range && { min: 0 - above(-range.min), max: above(range.max) },
    lists: lists && { longest: above(lists.longest), items: loosened(lists.items) },
  };
}
