import { isArrowTable } from '../../runtime/columns/arrow.js';
import { badTableData } from '../../runtime/columns/errors.js';
import { wholeTable } from '../../runtime/columns/input.js';
import { Table } from '../../runtime/columns/table.js';
import { SqlError } from '../../runtime/errors.js';
import { withSession } from '../../runtime/session.js';
import type { Catalog, Schema } from '../catalog/catalog.js';
import { wrongKindOfRelation } from '../catalog/errors.js';
import type { TableDefinition } from '../catalog/table.js';
import { keepOwnRows } from '../engine/definitions/partition-rows.js';
import type { Field } from '../types/index.js';
import { hasNamesake } from '../emit/inputs/row-readers.js';
import { tableFromElements } from '../engine/definitions/create-table.js';
import { dropObjects } from '../engine/definitions/drop.js';
import { admitRows } from '../engine/definitions/incoming.js';
import { portableFields } from '../engine/definitions/portable.js';
import type { ScriptContext } from '../engine/context.js';
import type { Engine } from '../engine/engine.js';
import { specOf } from '../engine/builders.js';
import { parseScript } from '../syntax/index.js';
import { checkForeignKeysOf, linkForeignKeys } from '../engine/definitions/foreign-keys.js';
import { inferFields } from './infer.js';
import { defineTable } from '../engine/definitions/tables.js';

/** Tables whose columns came from their data, and so come from the next data too. */
const inferred = new WeakSet<TableDefinition>();
/** The list of columns that a table was last given with. */
const declarations = new WeakMap<TableDefinition, string>();

function declaredTable(catalog: Catalog, schema: Schema, name: string, columns: string): TableDefinition {
  const [statement, another] = parseScript(`CREATE TABLE t (${columns}\n)`);
  if (statement.kind !== 'CreateTable' || another)
    throw new SqlError('42601', `the columns of table "${name}" must be a list such as 'id bigint, tags text[]'`);
  const table = tableFromElements(catalog, schema, name, statement);
  declarations.set(table, columns);
  return table;
}

function inferredTable(catalog: Catalog, schema: Schema, name: string, fields: Field[]): TableDefinition {
  const table = defineTable(schema, name, fields);
  catalog.enterRelation(table);
  inferred.add(table);
  return table;
}

/** Puts the table that `define` makes in the place of any of that name, here and in a clone. */
function redefine(
  engine: Engine,
  schemaName: string,
  name: string,
  define: (catalog: Catalog, schema: Schema) => TableDefinition,
): TableDefinition {
  const replace = (context: ScriptContext): TableDefinition => {
    const schema = context.catalog.schema(schemaName);
    const old = schema.relations.get(name);
    if (old) dropObjects(context, [old], false);
    return define(context.catalog, schema);
  };
  return engine.history.record(() => replace(engine), replace, true);
}

function sameFields(left: Field[], right: Field[]): boolean {
  return (
    left.length === right.length && left.every(({ name, type }, i) => name === right[i].name && type === right[i].type)
  );
}

/** Gives a table new contents, creating it if need be. On an error it keeps those that it had. */
export function registerTable(engine: Engine, qualified: string, given: unknown, columns: string | undefined): void {
  const { catalog } = engine;
  if (typeof given !== 'object' || given === null) throw badTableData(qualified, 'is missing');
  const [first, ...rest] = qualified.split('.');
  const parts = rest.length > 0 && catalog.schemas.has(first) ? [first, rest.join('.')] : [qualified];
  const name = parts.at(-1)!;
  const existing = catalog.findRelation(parts);
  if (existing && existing.kind !== 'table') throw wrongKindOfRelation(name, existing.kind, 'a table');
  const schema = existing ? catalog.schema(existing.schema) : catalog.creationSchema(parts, false);

  let data = given;
  // A table whose columns stay the same keeps its identity, and so the views that read it.
  let table = existing;
  if (columns !== undefined) {
    if (!table || declarations.get(table) !== columns)
      table = redefine(engine, schema.name, name, (target, place) => declaredTable(target, place, name, columns));
  } else if (!table || inferred.has(table)) {
    if (Symbol.iterator in given && !(given instanceof Table) && !isArrowTable(given))
      data = Array.from(given as Iterable<unknown>);
    const fields = inferFields(name, data, catalog, table?.columns);
    if (!table || !sameFields(table.columns, fields)) {
      const fieldsIn = portableFields(fields, catalog);
      table = redefine(engine, schema.name, name, (target, place) =>
        inferredTable(target, place, name, fieldsIn(target)),
      );
    }
  }

  withSession(engine.session(), () => keepOwnRows(engine, table));
  const spec = specOf(table);
  spec.columns.forEach((column, i) => (column.hasNamesake = hasNamesake(table.columns[i], table.columns)));
  withSession(engine.session(), () => engine.stores.replace(table, wholeTable(data, spec)));
  withSession(engine.session(), () => {
    admitRows(engine, table);
    checkForeignKeysOf(engine, table);
    linkForeignKeys(engine);
  });
}
