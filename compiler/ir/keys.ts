import { type Column, type ColumnSet, isSubset } from './column.js';
import type { Expr } from './expression.js';
import { notNullOf } from './nullability.js';
import type { Join, LookupKey, Plan, Scan, Window } from './plan.js';
import { asColumn, asEquality } from './predicates.js';
import { memoize } from './memoize.js';
import { columnsOf } from './references.js';

/** No two rows of one run of a plan agree on all of these columns. With none, there is at most one row. */
export interface Key {
  columns: Column[];
  /** Columns in which NULLs may still repeat, as they may under UNIQUE. */
  lax: Column[];
}

// Joins multiply keys; the shortest few are the ones that get asked for.
const MOST_KEYS = 8;

const strictKey = (columns: Column[]): Key => ({ columns, lax: [] });

function scanKeys({ table, columns }: Scan): Key[] {
  return table.keys.flatMap((key) => {
    const found = key.columns.flatMap((index) => columns.find((selected) => selected.index === index)?.column ?? []);
    return found.length === key.columns.length && !key.deferrable
      ? [{ columns: found, lax: key.nullsNotDistinct ? [] : found }]
      : [];
  });
}

/** A column that equals something fixed for the run tells no rows apart, so it leaves every key. */
function withoutFixed(keys: Key[], equalities: LookupKey[]): Key[] {
  const fixed = new Set(
    equalities.filter(({ nullsMatch, anyElement }) => !nullsMatch && !anyElement).map(({ inner }) => asColumn(inner)),
  );
  const varying = (columns: Column[]): Column[] => columns.filter((column) => !fixed.has(column));
  return keys.map(({ columns, lax }) => ({ columns: varying(columns), lax: varying(lax) }));
}

function filteredKeys(input: Plan, predicates: Expr[]): Key[] {
  return withoutFixed(
    keysOf(input),
    predicates.flatMap((predicate) => asEquality(predicate, columnsOf(input)) ?? []),
  );
}

function joinKeys({ type, left, right, on }: Join): Key[] {
  if (type === 'full') return [];
  const rightKeys = filteredKeys(right, on);
  return keysOf(left)
    .flatMap((outer) =>
      rightKeys.map((inner) => ({ columns: [...outer.columns, ...inner.columns], lax: [...outer.lax, ...inner.lax] })),
    )
    .sort((a, b) => a.columns.length - b.columns.length)
    .slice(0, MOST_KEYS);
}

export function rowNumbersOf(window: Window): Column[] {
  return window.calls
    .filter(({ fn }) => fn.kind === 'window' && fn.operation === 'row_number')
    .map(({ column }) => column);
}

function deriveKeys(plan: Plan): Key[] {
  switch (plan.kind) {
    case 'SingleRow':
      return [strictKey([])];
    case 'Values':
      return plan.rows.length <= 1 ? [strictKey([])] : [];
    case 'Scan':
      return scanKeys(plan);
    case 'FunctionScan':
      return [strictKey(plan.bounds.some(({ kind }) => kind === 'at') ? [] : [plan.ordinal])];
    case 'Filter':
      return filteredKeys(plan.input, plan.predicates);
    case 'Lookup':
      return withoutFixed(keysOf(plan.input), plan.keys);
    case 'Join':
      return joinKeys(plan);
    case 'Aggregate':
      return [strictKey(plan.keys.map(({ column }) => column))];
    case 'Distinct':
      return [...keysOf(plan.input), strictKey(plan.keys)];
    case 'Window':
      return [...keysOf(plan.input), ...rowNumbersOf(plan).map((number) => strictKey([...plan.partition, number]))];
    case 'Limit':
      return !plan.ties && plan.count?.kind === 'Const' && plan.count.value === 1
        ? [strictKey([])]
        : keysOf(plan.input);
    case 'Union':
    case 'CteScan':
    case 'Recursion':
      return [];
    default:
      return keysOf(plan.input);
  }
}

export const keysOf: (plan: Plan) => Key[] = memoize((plan) => {
  const notNull = notNullOf(plan);
  return deriveKeys(plan).map(({ columns, lax }) => ({ columns, lax: lax.filter((column) => !notNull.has(column)) }));
});

/** Whether rows differ on `columns`, with NULLs counted as equal. */
export function isUniqueOn(plan: Plan, columns: ColumnSet): boolean {
  return keysOf(plan).some((key) => key.lax.length === 0 && isSubset(key.columns, columns));
}

export function hasAtMostOneRow(plan: Plan): boolean {
  return keysOf(plan).some((key) => key.columns.length === 0);
}
