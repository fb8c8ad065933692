// A catalog view is a loop over a list of objects, with one call for each column. Only the columns in use are computed.
import type { Value } from '../../../runtime/values.js';
import { functionScan } from '../../bind/queries/stages.js';
import { opaque } from '../../bind/routines/late.js';
import { type External, setOf } from '../../builtins/entry.js';
import type { Catalog } from '../../catalog/catalog.js';
import { compute, inline, ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { type Relation, WHOLE_ELEMENT } from '../../ir/plan.js';
import type { SqlType } from '../../types/index.js';

/** Undefined is NULL too. */
export type Columns<Row> = Record<string, [type: SqlType, read: (row: Row) => Value | undefined]>;

/** By name. Each is made when it is first used. */
export type Views = Record<string, (catalog: Catalog) => Relation>;

/** The one database, and the one role that owns everything in it. */
export const DATABASE = 'postgres';
export const OWNER = { name: 'postgres', oid: 10 };

export function readingCatalog(value: unknown): { volatility: 'stable'; reads: ['tables']; external: External } {
  return { volatility: 'stable', reads: ['tables'], external: { value, needsEngine: () => 'the system catalogs' } };
}

export function view<Row extends object>(rows: () => Row[], columns: Columns<Row>): Relation {
  const row = new Column('row', opaque);
  const loop = { open: '$external()', length: '$source.length', element: '$source[$i]' };
  const fn = setOf('catalog_rows', [], opaque, loop, { ...readingCatalog(rows), neverNull: true });
  const scan = functionScan([{ fn, args: [], type: opaque, columns: [{ column: row, index: WHOLE_ELEMENT }] }]);
  const items = Object.entries(columns).map(([name, [type, read]]) => ({
    column: new Column(name, type),
    value: inline(
      name,
      '$external($1)',
      [ref(row)],
      type,
      readingCatalog((object: Row) => read(object) ?? null),
    ),
  }));
  return { plan: compute(scan, items), columns: items.map(({ column }) => column) };
}

/** Columns that have the same value in every row. */
export function fixed(type: SqlType, value: Value, names: string): Columns<object> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, [type, () => value]]));
}
