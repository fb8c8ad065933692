// The ways in which a filter's predicates could search an index of the table beneath it.
import type { TableDefinition } from '../../catalog/table.js';
import { type Column, overlaps } from '../../ir/column.js';
import { canMove } from '../../ir/effects.js';
import type { Expr } from '../../ir/expression.js';
import type { LookupBound, LookupKey, Scan } from '../../ir/plan.js';
import { asColumn, asEquality } from '../../ir/predicates.js';
import { columnsOf, referencesOf } from '../../ir/references.js';
import { baseOf } from '../../types/index.js';

/** A predicate that compares a column of the table with something that does not come from the table. */
export interface Search<T> {
  predicate: Expr;
  column: Column;
  /** That something depends on an outer row. */
  varies: boolean;
  use: T;
}

/** The value is evaluated before any row is tested, so no other predicate can guard it. */
function isSearchable(value: Expr, isFirst: boolean): boolean {
  return canMove(value, isFirst ? { over: new Set() } : { despiteOverflow: true });
}

export function keysAmong(predicates: Expr[], scan: Scan): Search<LookupKey>[] {
  return predicates.flatMap((predicate, i) => {
    const key = asEquality(predicate, columnsOf(scan));
    const column = key && !key.nullsMatch ? asColumn(key.inner) : undefined;
    if (!key || !column || !isSearchable(key.outer, i === 0)) return [];
    return { predicate, column, varies: referencesOf(key.outer).size > 0, use: key };
  });
}

/** Only integers, dates and times, which JavaScript compares as SQL does. */
export function isSeekable({ type }: Column): boolean {
  const { nativeOrder, layout } = baseOf(type);
  return nativeOrder === true && ['int32', 'wide', 'float64'].includes(layout);
}

export function boundsAmong(predicates: Expr[], scan: Scan): Search<LookupBound>[] {
  return predicates.flatMap((predicate, i) => {
    const meaning = predicate.kind === 'Call' ? predicate.fn.meaning : undefined;
    if (!meaning || !['<', '<=', '>', '>='].includes(meaning)) return [];
    const side = overlaps(referencesOf(predicate.args[0]), columnsOf(scan)) ? 0 : 1;
    const [column, value] = [asColumn(predicate.args[side]), predicate.args[1 - side]];
    if (!column || !columnsOf(scan).has(column) || !isSeekable(column)) return [];
    if (overlaps(referencesOf(value), columnsOf(scan)) || !isSearchable(value, i === 0)) return [];
    // One limit often guards the other, as in `lo >= p AND lo <= p + 5`, unless PostgreSQL too would search an index.
    if (i > 0 && !canMove(value) && !isDeclared(scan, [column])) return [];
    const use = { value, isUpper: meaning.startsWith('<') === (side === 0), inclusive: meaning.endsWith('=') };
    return { predicate, column, varies: referencesOf(value).size > 0, use };
  });
}

function declaredIndexes({ keys, indexes, columns }: TableDefinition): number[][] {
  return [...keys.map((key) => key.columns), ...indexes.map((index) => index.columns.map((c) => columns.indexOf(c)))];
}

/** Whether the table has a key or an index that holds all these columns of the scan. */
export function isDeclared({ table, columns }: Scan, wanted: Column[]): boolean {
  const positions = wanted.map((column) => columns.find((selected) => selected.column === column)?.index ?? -1);
  return declaredIndexes(table).some((index) => positions.every((position) => index.includes(position)));
}
