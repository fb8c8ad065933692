import type { Catalog } from '../../catalog/catalog.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { Column } from '../../ir/column.js';
import type * as ast from '../../syntax/ast/index.js';
import { addCheck, addKey } from './constraints.js';
import { indexNameFor } from './index-keys.js';
import { addIdentity, sequencesOwnedBy } from './sequences.js';

function optionsOf(catalog: Catalog, column: TableColumn): ast.SequenceOptions {
  const { increment, min, max, start, cycle } = sequencesOwnedBy(catalog, [column])[0].sequence!;
  return { increment: String(increment), min: String(min), max: String(max), start: String(start), cycle };
}

/** Gives `table`, which already has the columns of `model`, the rest of what LIKE asks for. */
export function copyLike(
  catalog: Catalog,
  model: TableDefinition,
  table: TableDefinition,
  { including, at }: ast.LikeTable,
): void {
  if (model.sequence) throw wrongKindOfRelation(model.name, model.kind, 'a table, view or composite type', at);
  const copies = model.columns.map(({ name }) => table.columns.find((column) => column.name === name)!);
  const widened = (standIns: Column[]): Column[] =>
    table.columns.map(
      (column) => standIns[copies.indexOf(column)] ?? new Column(column.name, column.type, column.modifiers),
    );

  model.columns.forEach((original, i) => {
    const { notNull, identity, generated } = original;
    copies[i].notNull = notNull;
    if (!identity && including.includes('defaults')) copies[i].default = original.default && { ...original.default };
    if (generated && including.includes('generated'))
      copies[i].generated = { ...generated, columns: widened(generated.columns) };
    if (identity && including.includes('identity'))
      addIdentity(
        catalog,
        table,
        copies[i],
        { always: identity === 'always', options: optionsOf(catalog, original) },
        at,
      );
  });
  if (including.includes('constraints'))
    for (const check of model.checks) addCheck(catalog, table, { ...check, columns: widened(check.columns) }, at);
  if (!including.includes('indexes')) return;
  for (const key of model.computedKeys) {
    const copy = { ...key, name: indexNameFor(catalog, table, key.source), columns: widened(key.columns) };
    catalog.journal.assign(table, 'computedKeys', [...table.computedKeys, copy]);
  }
  for (const key of model.keys) {
    const columns = key.columns.map((position) => copies[position]);
    addKey(catalog, table, columns, { ...key, name: undefined }, at);
  }
}
