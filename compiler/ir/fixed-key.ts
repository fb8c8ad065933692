import type { TableDefinition, TableKey } from '../catalog/table.js';
import { arrayOf } from '../types/index.js';
import type { Column } from './column.js';
import { canMove } from './effects.js';
import type { Expr } from './expression.js';
import { asListKey } from './list-keys.js';
import type { Selected } from './plan.js';
import { asColumn, asEquality } from './predicates.js';
import { referencesOf } from './references.js';
import { hasSubquery } from './traverse.js';

/** Every wanted row has, in each column of the key, an element of the array at the same place in `candidates`. */
export interface FixedKey {
  key: TableKey;
  /** They depend on no row, and at most one is longer than a single element. */
  candidates: Expr[];
}

/** Those rows of a table that a fixed key leads to. The engine finds them before the query runs. */
export interface KeyedTable extends TableDefinition {
  whole: TableDefinition;
  fixed: FixedKey;
}

let keyedTables = 0;

export function keyedTable(whole: TableDefinition, fixed: FixedKey): KeyedTable {
  // A query is given its tables by schema and name, and may read one table by several keys.
  return { ...whole, schema: `pg_keyed_${keyedTables++}`, whole, fixed };
}

export function isKeyedTable(table: TableDefinition): table is KeyedTable {
  return 'fixed' in table;
}

/** The key of a table that conditions fix, by equalities and at most one IN list, before any row is read. */
export function fixedKey(table: TableDefinition, selected: Selected[], conditions: Expr[]): FixedKey | undefined {
  if (table.keys.length === 0) return undefined;
  const own = new Set(selected.map(({ column }) => column));
  const [single, listed] = [new Map<Column | undefined, Expr>(), new Map<Column | undefined, Expr>()];
  for (const condition of conditions) {
    const match = asEquality(condition, own) ?? asListKey(condition, own);
    if (!match || match.nullsMatch || !isKnownAhead(match.outer)) continue;
    const { inner, outer, anyElement } = match;
    if (anyElement) listed.set(asColumn(inner), outer);
    else if (!outer.type.element)
      single.set(asColumn(inner), { kind: 'Array', args: [outer], type: arrayOf(outer.type) });
  }
  for (const key of table.keys) {
    if (key.deferrable) continue;
    const columns = key.columns.flatMap((position) => selected.find(({ index }) => index === position)?.column ?? []);
    const open = columns.filter((column) => !single.has(column));
    if (columns.length === key.columns.length && open.length <= 1 && open.every((column) => listed.has(column)))
      return { key, candidates: columns.map((column) => single.get(column) ?? listed.get(column)!) };
  }
  return undefined;
}

/** PostgreSQL too evaluates it before searching an index, whether it can fail or not. */
function isKnownAhead(value: Expr): boolean {
  return referencesOf(value).size === 0 && !hasSubquery(value) && canMove(value, { over: new Set() });
}
