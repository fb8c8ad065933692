import { isArrowTable } from '../../runtime/columns/arrow.js';
import { badTableData } from '../../runtime/columns/errors.js';
import { wholeTable } from '../../runtime/columns/input.js';
import { Table } from '../../runtime/columns/table.js';
import { SqlError } from '../../runtime/errors.js';
import { withSession } from '../../runtime/session.js';
import type { Catalog, Schema } from '../catalog/catalog.js';
import type { TableDefinition } from '../catalog/table.js';
import type { Engine } from '../engine/engine.js';
import { defineTable, enterTable, tableFromElements } from '../engine/statements/create-table.js';
import { specOf, TableStore } from '../engine/store.js';
import { parseScript } from '../syntax/index.js';
import { inferFields } from './infer.js';

/** Tables whose columns came from their data, and so come from the next data too. */
const inferred = new WeakSet<TableDefinition>();

function declaredTable(catalog: Catalog, schema: Schema, name: string, columns: string): TableDefinition {
  const [statement, another] = parseScript(`CREATE TABLE t (${columns}\n)`);
  if (statement.kind !== 'CreateTable' || another)
    throw new SqlError('42601', `the columns of table "${name}" must be a list such as 'id bigint, tags text[]'`);
  return tableFromElements(catalog, schema, name, statement);
}

/** Gives a table new contents, creating it if need be. On an error it keeps those that it had. */
export function registerTable(engine: Engine, qualified: string, given: unknown, columns: string | undefined): void {
  const { catalog } = engine;
  if (typeof given !== 'object' || given === null) throw badTableData(qualified, 'is missing');
  const [first, ...rest] = qualified.split('.');
  const parts = rest.length > 0 && catalog.schemas.has(first) ? [first, rest.join('.')] : [qualified];
  const name = parts.at(-1)!;
  const existing = catalog.findRelation(parts);
  const schema = existing ? catalog.schema(existing.schema) : catalog.creationSchema(parts, false);

  let data = given;
  let table = columns === undefined ? existing : declaredTable(catalog, schema, name, columns);
  if (!table || inferred.has(table)) {
    if (Symbol.iterator in given && !(given instanceof Table) && !isArrowTable(given))
      data = Array.from(given as Iterable<unknown>);
    table = defineTable(schema, name, inferFields(name, data, catalog));
    inferred.add(table);
  }

  const store = new TableStore(table, engine);
  withSession(engine.session(), () => store.load(wholeTable(data, specOf(store.table))));
  engine.replaceStore(store);
  if (table !== existing) enterTable(catalog, table);
}
