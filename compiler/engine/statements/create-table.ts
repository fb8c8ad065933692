import { notSupported } from '../../../runtime/errors.js';
import * as bindErrors from '../../bind/errors.js';
import { requireTable } from '../../bind/queries/from.js';
import { rootScope } from '../../bind/scope.js';
import { resolveTypeName } from '../../bind/typing/type-name.js';
import { type Catalog, Schema } from '../../catalog/catalog.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { baseOf, compositeType, type Field } from '../../catalog/types/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { quoteIdentifier } from '../../syntax/index.js';
import type { Engine } from '../engine.js';
import * as errors from '../errors.js';
import { bindStatementQuery, compileQuery } from '../query.js';
import { addConstraint } from './constraints.js';

const MOST_COLUMNS = 1600;

/** A definition that is not yet in the catalog. */
export function defineTable(schema: Schema, name: string, fields: Field[], at?: number): TableDefinition {
  if (fields.length > MOST_COLUMNS) throw bindErrors.tooManyColumns(MOST_COLUMNS, at);
  const names = new Set<string>();
  for (const field of fields) {
    if (names.has(field.name)) throw bindErrors.duplicateColumn(field.name, at);
    if (['pseudo', 'unknown'].includes(baseOf(field.type.element ?? field.type).category))
      throw bindErrors.pseudoTypeColumn(field.name, field.type, at);
    names.add(field.name);
  }
  const columns = fields.map((field): TableColumn => ({ ...field, notNull: false }));
  const rowType = Object.assign(compositeType(name, columns), { name: quoteIdentifier(name) });
  return { kind: 'table', name, schema: schema.name, columns, keys: [], checks: [], rowType };
}

export function enterTable(catalog: Catalog, table: TableDefinition): void {
  const schema = catalog.schema(table.schema);
  schema.relations.set(table.name, table);
  schema.types.set(table.name, table.rowType);
  catalog.version++;
}

/** Where a new table goes, or undefined if IF NOT EXISTS finds it there. */
function freeSchema(
  catalog: Catalog,
  { name: { parts, at }, temporary, ifNotExists }: ast.CreateTable | ast.CreateTableAs,
): Schema | undefined {
  const schema = catalog.creationSchema(parts, temporary, at);
  const name = parts.at(-1)!;
  if (schema.relations.has(name)) {
    if (ifNotExists) return undefined;
    throw errors.duplicateRelation(name, at);
  }
  if (schema.types.has(name)) throw errors.duplicateType(name, at);
  return schema;
}

export function tableFromElements(
  catalog: Catalog,
  schema: Schema,
  name: string,
  { elements, at }: ast.CreateTable,
): TableDefinition {
  const definitions = elements.filter((element) => element.kind === 'Column');
  const table = defineTable(
    schema,
    name,
    definitions.map((column) => ({ name: column.name, ...resolveTypeName(column.type, catalog) })),
    at,
  );
  for (const element of elements) {
    if (element.kind === 'Like') throw notSupported('CREATE TABLE … LIKE', element.at);
    if (element.kind !== 'Column') addConstraint(catalog, table, element);
    else
      for (const constraint of element.constraints)
        addConstraint(catalog, table, constraint, table.columns[definitions.indexOf(element)]);
  }
  return table;
}

export function createTable({ catalog }: Engine, statement: ast.CreateTable): void {
  const schema = freeSchema(catalog, statement);
  if (schema) enterTable(catalog, tableFromElements(catalog, schema, statement.name.parts.at(-1)!, statement));
}

export function createTableAs(engine: Engine, statement: ast.CreateTableAs): number {
  const { catalog } = engine;
  const { columns: names = [], at } = statement;
  const query = bindStatementQuery(catalog, statement.query);
  if (query.parameters.length > 0) throw notSupported('parameters in CREATE TABLE AS', at);
  const schema = freeSchema(catalog, statement);
  if (!schema) return 0;
  if (names.length > query.columns.length) throw errors.tooManyColumnNames(at);

  const fields = query.columns.map(({ type, modifiers }, i) => ({ name: names[i] ?? query.names[i], type, modifiers }));
  const table = defineTable(schema, statement.name.parts.at(-1)!, fields, at);
  if (statement.withData) engine.storeOf(table).load(compileQuery(engine, query).batch([]));
  enterTable(catalog, table);
  return engine.storeOf(table).length;
}

export function createSchema({ catalog }: Engine, { name, ifNotExists, at }: ast.CreateSchema): void {
  if (!catalog.schemas.has(name)) catalog.schemas.set(name, new Schema(name));
  else if (!ifNotExists) throw errors.duplicateSchema(name, at);
}

export function drop({ catalog }: Engine, { object, names, ifExists, at }: ast.Drop): void {
  if (object !== 'table') throw notSupported(`DROP ${object.toUpperCase()}`, at);
  const tables = names
    .filter(({ parts }) => !ifExists || catalog.findRelation(parts))
    .map((name) => requireTable(name.parts, rootScope({ catalog }), name.at));
  const others = [...catalog.schemas.values()]
    .flatMap((schema) => [...schema.relations.values()])
    .filter((table) => !tables.includes(table));
  for (const table of tables) {
    const user = others.find(({ columns }) => columns.some(({ type }) => (type.element ?? type) === table.rowType));
    if (user) throw errors.stillInUse(table.name, user.name, at);
  }
  for (const { schema, name } of tables) {
    catalog.schema(schema).relations.delete(name);
    catalog.schema(schema).types.delete(name);
  }
}
