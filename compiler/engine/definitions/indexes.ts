import { SqlError } from '../../../runtime/errors.js';
import { locating } from '../../bind/errors.js';
import type { Catalog } from '../../catalog/catalog.js';
import { indexesOf, type InertPart, type TableDefinition } from '../../catalog/table.js';
import { Uses } from '../../catalog/uses.js';
import type * as ast from '../../syntax/ast/index.js';
import { notComputable } from '../../types/index.js';
import type { DataContext } from '../context.js';
import { indexLayouts, plainIndexKeys } from '../system/indexes.js';
import { addKey } from './constraints.js';
import { relationOfKind } from './drop.js';
import * as errors from './errors.js';
import { rowScope } from './expressions.js';
import { passRulesDown } from './families.js';
import { bindIndex, indexNameFor } from './index-keys.js';
import { settleRows } from './partition-rows.js';

/** An index that is not unique changes no answer, so it may be built on what setof lacks. */
function addPlainIndex(catalog: Catalog, table: TableDefinition, name: string, statement: ast.CreateIndex): void {
  const { scope, columns } = rowScope(catalog, table, 'an index');
  const uses = new Uses(catalog);
  const index: InertPart = { name, columns: [] };
  try {
    const { values, conditions } = bindIndex(statement, scope);
    plainIndexKeys.set(index, { values, conditions, standIns: columns, columns: table.columns });
    for (const expr of [...values, ...conditions]) uses.add(expr);
  } catch (error) {
    if (!(error instanceof SqlError) || error.code !== '0A000') throw error;
  }
  index.columns = uses.among(table.columns, columns);
  catalog.journal.assign(table, 'indexes', [...table.indexes, index]);
}

function addUniqueIndex(catalog: Catalog, table: TableDefinition, name: string, source: ast.CreateIndex): void {
  const { nullsNotDistinct, at } = source;
  const { scope, columns } = rowScope(catalog, table, 'an index');
  const { values, conditions } = bindIndex(source, scope);
  const plain = values.flatMap((value) =>
    value.kind === 'Column' ? table.columns[columns.indexOf(value.column)] : [],
  );
  if (conditions.length === 0 && plain.length === values.length)
    return addKey(catalog, table, plain, { name, primary: false, nullsNotDistinct, isIndex: true }, at);

  const incomparable = values.find(({ type }) => !type.code.key);
  if (incomparable) throw notComputable([incomparable.type], at) ?? errors.keyNotComparable(incomparable.type.name, at);
  const key = { name, nullsNotDistinct, columns, values, conditions, source };
  catalog.journal.assign(table, 'computedKeys', [...table.computedKeys, key]);
}

export function createIndex(context: DataContext, statement: ast.CreateIndex): void {
  const { catalog } = context;
  const isMaterialized = catalog.findRelation(statement.table.parts)?.materialized;
  const table = relationOfKind(catalog, statement.table, isMaterialized ? 'materialized view' : 'table');
  const { name = indexNameFor(catalog, table, statement), at } = statement;
  if (catalog.schema(table.schema).hasRelationNamed(name)) {
    if (statement.ifNotExists) return;
    throw errors.duplicateRelation(name, at);
  }
  context.stores.of(table).checkIdle();
  (statement.unique ? addUniqueIndex : addPlainIndex)(catalog, table, name, statement);
  if (statement.layout)
    indexLayouts.set(
      indexesOf(table).find((index) => index.name === name)!,
      statement.layout,
    );
  if (!statement.unique) return;
  locating(at, () => context.stores.of(table).recheck());
  passRulesDown(context, table, at, statement.table.only ? [] : undefined);
  settleRows(context, table);
}
