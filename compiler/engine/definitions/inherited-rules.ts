// The defaults, checks and keys that a table has because its parent does.
import type { ForeignKey } from '../../catalog/reactions.js';
import { sameExpr } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import { notSupported } from '../../../runtime/errors.js';
import type { Catalog } from '../../catalog/catalog.js';
import { familyOf, positionIn } from '../../catalog/family.js';
import type { ComputedKey, TableColumn, TableDefinition, TableKey } from '../../catalog/table.js';
import { columnForField } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import { addCheck, addKey } from './constraints.js';
import { indexNameFor } from './index-keys.js';

/** The stand-ins for the columns of `from`, in the order of those of `to`. */
function realigned(standIns: Column[], from: TableDefinition, to: TableDefinition): Column[] {
  return to.columns.map((column) => standIns[positionIn(from, column)] ?? columnForField(column));
}

/** The same for two keys, of related tables, that forbid the same rows. */
function signatureOf(table: TableDefinition, key: TableKey | ComputedKey): string {
  if ('primary' in key) return JSON.stringify([key.columns.map((i) => table.columns[i].name), key.nullsNotDistinct]);
  const { keys, where, operators } = key.source;
  return JSON.stringify([keys, where, operators, key.nullsNotDistinct], (name, part: unknown) =>
    name === 'at' ? undefined : part,
  );
}

function twinOf(
  key: TableKey | ComputedKey,
  of: TableDefinition,
  relative: TableDefinition,
): TableKey | ComputedKey | undefined {
  const signature = signatureOf(of, key);
  return [...relative.keys, ...relative.computedKeys].find((other) => signatureOf(relative, other) === signature);
}

export function inheritColumn(catalog: Catalog, parent: TableDefinition, child: TableDefinition, name: string): void {
  const { journal } = catalog;
  const [original, column] = [parent, child].map((table) => table.columns[positionIn(table, { name })]);
  const { notNull, generated, identity } = original;
  if (notNull) journal.assign(column, 'notNull', true);
  if (column.default || column.generated) return;
  // A copy, since DROP knows a default by its identity.
  if (!identity || parent.partitioning) journal.assign(column, 'default', original.default && { ...original.default });
  if (generated)
    journal.assign(column, 'generated', { ...generated, columns: realigned(generated.columns, parent, child) });
}

/** Gives `child` those checks of `parent` that it lacks, and the keys too if it is a partition. */
export function inheritRules(catalog: Catalog, parent: TableDefinition, child: TableDefinition, at: number): void {
  for (const check of parent.checks)
    if (!check.noInherit && !child.checks.some(({ name }) => name === check.name))
      addCheck(catalog, child, { ...check, columns: realigned(check.columns, parent, child) }, at);
  if (!parent.partitioning) return;
  for (const key of parent.keys.filter((own) => !twinOf(own, parent, child))) {
    const columns = key.columns.map((position) => child.columns[positionIn(child, parent.columns[position])]);
    addKey(catalog, child, columns, { ...key, name: undefined }, at);
  }
  for (const key of parent.computedKeys.filter((own) => !twinOf(own, parent, child))) {
    const copy = {
      ...key,
      name: indexNameFor(catalog, child, key.source),
      columns: realigned(key.columns, parent, child),
    };
    catalog.journal.assign(child, 'computedKeys', [...child.computedKeys, copy]);
  }
}

/** Each partition can then enforce the key alone. */
export function checkKeysCoverPartitioning({ name, keys, columns, partitioning }: TableDefinition, at: number): void {
  if (!partitioning) return;
  const covers = (key: TableKey): boolean =>
    partitioning.keys.every(
      (part) =>
        part.kind === 'Column' && key.columns.includes(columns.indexOf(partitioning.standIns.get(part.column)!)),
    );
  if (!keys.every(covers)) throw notSupported(`a unique key of "${name}" that does not include its partition key`, at);
}

/** What the descendants of a table have in the place of one of its columns, checks or keys. */
export function inheritedCopies(table: TableDefinition, part: object): { name: string }[] {
  const named = ({ name }: { name: string }): boolean => 'name' in part && name === part.name;
  const key = table.partitioning && [...table.keys, ...table.computedKeys].find((own) => own === part);
  const list = (['columns', 'checks'] as const).find((kind) => table[kind].some((own) => own === part));
  return familyOf(table)
    .slice(1)
    .flatMap((heir) => (key ? twinOf(key, table, heir) : list && [...heir[list]].find(named)) ?? []);
}

/** Whether a write to the partition has to do something that one to `root` does not. */
export function hasRulesBeyond({ strict }: Catalog, partition: TableDefinition, root: TableDefinition): boolean {
  const namesOf = ({ columns }: { columns: TableColumn[] }): string => JSON.stringify(columns.map(({ name }) => name));
  const hasEffect = ({ declared: { onDelete, onUpdate } }: ForeignKey): boolean =>
    strict || [onDelete, onUpdate].some(({ kind }) => kind !== 'no action' && kind !== 'restrict');
  const differs = (column: TableColumn): boolean => {
    const original = root.columns[positionIn(root, column)];
    if (column.notNull && !original.notNull) return true;
    return column.default !== undefined && !(original.default && sameDefault(column.default, original.default));
  };
  return (
    partition.columns.some(differs) ||
    partition.checks.some(({ name }) => !root.checks.some((check) => check.name === name)) ||
    [...partition.keys, ...partition.computedKeys].some((key) => !twinOf(key, partition, root)) ||
    (partition.triggers ?? []).length > 0 ||
    partition.foreignKeys.some(
      (key) => hasEffect(key) && !root.foreignKeys.some((other) => namesOf(other) === namesOf(key)),
    )
  );
}

/** Unlike `sameExpr`, it takes two calls of a volatile function for the same. */
function sameDefault(a: Expr, b: Expr): boolean {
  if (a.kind !== 'Call' || b.kind !== 'Call' || a.fn !== b.fn) return a === b || sameExpr(a, b);
  return a.args.length === b.args.length && a.args.every((arg, i) => sameDefault(arg, b.args[i]));
}
