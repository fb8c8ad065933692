// Moves rows between the partitions of a table and their pool, which catalog/family.ts describes.
import { failOutsidePartition } from '../../../runtime/partitions.js';
import type { Batch } from '../../../runtime/columns/column.js';
import { joinBatches } from '../../../runtime/columns/spec.js';
import { boundsOf, familyRow } from '../../bind/queries/partitions.js';
import { scannedColumns } from '../../bind/queries/from.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import { familyOf, isPooled, positionIn, rootOf } from '../../catalog/family.js';
import type { TableDefinition } from '../../catalog/table.js';
import { and, TRUE } from '../../ir/build.js';
import { specOf } from '../builders.js';
import type { DataContext } from '../context.js';
import { gather } from '../storage/gather.js';
import { hasRulesBeyond } from './inherited-rules.js';
import { setRows, valuesOver } from './rows.js';

/** The numbers of the rows that `holder` stores, by whether they are within the bounds of `partition`. */
function sortOut(
  context: DataContext,
  holder: TableDefinition,
  partition: TableDefinition,
  withHashes = true,
): number[][] {
  const { length } = context.stores.of(holder);
  const [outside, inside]: number[][] = [[], []];
  if (length === 0) return [outside, inside];
  const columns = scannedColumns(holder);
  const condition = and([TRUE, ...boundsOf(partition, familyRow(holder, columns), withHashes)]);
  const verdicts = valuesOver(context, holder, columns, condition);
  for (let row = 0; row < length; row++) (verdicts.get(row) ? inside : outside).push(row);
  return [outside, inside];
}

/** Some or all of the rows of `from`, with the columns in the order of `to`. */
function rowsFor(context: DataContext, from: TableDefinition, to: TableDefinition, rows?: number[]): Batch {
  const { length, columns } = context.stores.of(from).batch();
  const ordered = to.columns.map((column) => columns[positionIn(from, column)]);
  if (!rows) return { length, columns: ordered };
  const picked = Int32Array.from(rows);
  return { length: rows.length, columns: ordered.map((column) => gather(column, picked)) };
}

/** Takes the rows of a partition out of the pool, and gives them to the tables at its bottom. */
export function withdrawRows(context: DataContext, table: TableDefinition): void {
  const root = rootOf(table);
  if (!isPooled(root)) return;
  for (const leaf of familyOf(table).filter(({ partitioning }) => !partitioning)) {
    const [outside, inside] = sortOut(context, root, leaf);
    if (inside.length === 0) continue;
    setRows(context, leaf, rowsFor(context, root, leaf, inside));
    setRows(context, root, rowsFor(context, root, root, outside));
  }
}

/** Fails if the table, or a partition of it, stores a row that its bounds do not allow. */
export function checkBounds(context: DataContext, table: TableDefinition): void {
  for (const member of familyOf(table))
    if (sortOut(context, member, member, false)[0].length > 0) failOutsidePartition(member.name, false);
}

/** Puts the rows of the table's family in the pool, or takes them out, as its definitions now demand. */
export function settleRows(context: DataContext, table: TableDefinition): void {
  const { stores, catalog } = context;
  const root = rootOf(table);
  if (!root.partitioning) return;
  const partitions = familyOf(root).slice(1);
  const canPool = partitions.every(
    (member) => !member.partition!.keepsOwnRows && !hasRulesBeyond(catalog, member, root),
  );
  if (!canPool) withdrawRows(context, root);
  catalog.journal.assign(root.partitioning, 'isPooled', canPool);
  const holders = canPool ? partitions.filter((member) => stores.of(member).length > 0) : [];
  if (holders.length === 0) return;
  const batches = [root, ...holders].map((holder) => rowsFor(context, holder, root));
  setRows(context, root, joinBatches(batches, specOf(root)));
  for (const holder of holders) stores.of(holder).truncate();
}

/** For a partition that is about to be given rows from outside SQL. */
export function keepOwnRows(context: DataContext, table: TableDefinition): void {
  if (!table.partition || table.partition.keepsOwnRows) return;
  const keep = (target: DataContext, twin: TableDefinition): void => {
    target.catalog.journal.assign(twin.partition!, 'keepsOwnRows', true);
    target.catalog.changed();
    settleRows(target, twin);
  };
  const path = [table.schema, table.name];
  context.history.record(
    () => keep(context, table),
    (copy) => keep(copy, copy.catalog.findRelation(path)!),
  );
}

/** The tables that TRUNCATE is to empty. A partition's rows leave the pool for it. */
export function tablesToEmpty(
  context: DataContext,
  table: TableDefinition,
  only: boolean | undefined,
): TableDefinition[] {
  if (only && table.partitioning)
    throw wrongKindOfRelation(table.name, 'partitioned table', 'a table with rows of its own');
  if (table.partition) withdrawRows(context, table);
  return only ? [table] : familyOf(table);
}
