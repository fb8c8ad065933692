// The lists that the catalog's views are made from, and the oids of what is in them.
import { notSupported } from '../../../runtime/errors.js';
import { FIRST_RELATION_OID } from '../../catalog/oids.js';
import type { Builtin } from '../../builtins/entry.js';
import { builtins } from '../../builtins/index.js';
import { type Catalog, Schema, TEMPORARY_SCHEMA } from '../../catalog/catalog.js';
import { INFORMATION_SCHEMA, postgresType, SYSTEM_SCHEMA } from '../../catalog/postgres.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { arrayOf, isPseudoType, type SqlType } from '../../types/index.js';
import { allIndexes, type IndexInfo } from './indexes.js';
import { printerOver, unconverted } from './print-expression.js';

/** It holds nothing but views that are made on demand, so it is in no catalog's list. */
const informationSchema = new Schema(INFORMATION_SCHEMA);
const SCHEMA_OIDS = new Map([
  [SYSTEM_SCHEMA, 11],
  ['public', 2200],
]);

export function allSchemas({ schemas }: Catalog): Schema[] {
  const isUnused = ({ name, relations }: Schema): boolean => name === TEMPORARY_SCHEMA && relations.size === 0;
  return [...schemas.values(), informationSchema].filter((schema) => !isUnused(schema));
}

export function schemaOid(catalog: Catalog, name = SYSTEM_SCHEMA): number {
  const schema = name === INFORMATION_SCHEMA ? informationSchema : catalog.schema(name);
  return catalog.oids.of(schema, SCHEMA_OIDS.get(name));
}

/** A row of pg_class. For an index, `table` is the one that it is on. */
export interface ClassInfo {
  oid: number;
  name: string;
  table: TableDefinition;
  index?: IndexInfo;
}

export function allClasses(catalog: Catalog): ClassInfo[] {
  return [
    ...catalog.allRelations().map((table) => ({ oid: catalog.numberOf(table), name: table.name, table })),
    ...allIndexes(catalog).map((index) => ({
      oid: catalog.oids.of(index.index),
      name: index.index.name,
      table: index.table,
      index,
    })),
  ];
}

const RELATION_KINDS = { table: 'r', view: 'v', sequence: 'S', 'composite type': 'c' };

export function relationKind(table: TableDefinition): string {
  return table.materialized ? 'm' : table.partitioning ? 'p' : RELATION_KINDS[table.kind];
}

export interface ColumnInfo {
  table: TableDefinition;
  column: TableColumn;
  /** Counted from 1. */
  position: number;
}

export function columnsOf(table: TableDefinition): ColumnInfo[] {
  return table.columns.map((column, i) => ({ table, column, position: i + 1 }));
}

/** A generated column's expression counts as a default, and an identity does not. */
export function hasDefault({ column }: ColumnInfo): boolean {
  const { generated, identity, default: value } = column;
  const isNull = value?.kind === 'Const' && value.value === null;
  return generated !== undefined || (value !== undefined && !isNull && !identity);
}

export function defaultText({ table, column: { generated, default: value } }: ColumnInfo): string {
  return printerOver(generated?.columns ?? [], table.columns).print(unconverted(generated?.value ?? value!));
}

export function isArrayType({ element, base, catalogName }: SqlType): boolean {
  return element !== undefined && !base && catalogName.startsWith('_');
}

export function schemaOfType(type: SqlType): string {
  return (isArrayType(type) ? type.element! : type).schema ?? SYSTEM_SCHEMA;
}

export function hasArrayType(type: SqlType): boolean {
  return !isArrayType(type) && (!isPseudoType(type) || !!postgresType(type.catalogName)?.arrayOid);
}

export function allTypes(catalog: Catalog): SqlType[] {
  const relations = catalog.allRelations();
  const ofSequences = new Set(relations.flatMap(({ sequence, rowType }) => (sequence ? rowType : [])));
  const named = [...catalog.schemas.values()].flatMap(({ types }) => [...types.values()]);
  // A type that is only carried is in no schema.
  const carried = relations.flatMap(({ columns }) =>
    columns.map(({ type }) => (isArrayType(type) ? type.element! : type)),
  );
  const types = [...new Set([...named, ...carried])].filter((type) => !ofSequences.has(type));
  return [...types, ...types.filter(hasArrayType).map(arrayOf)];
}

export function typeNumbered(catalog: Catalog, oid: number): SqlType | undefined {
  const type = allTypes(catalog).find((each) => catalog.oids.ofType(each) === oid);
  if (!type && oid > 0 && oid < FIRST_RELATION_OID) throw notSupported(`the type whose oid is ${oid}`);
  return type;
}

export interface FunctionInfo {
  fn: Builtin;
  schema: string;
}

export function allFunctions(catalog: Catalog): FunctionInfo[] {
  const own = builtins.filter((fn) => fn.kind !== 'scalar' || fn.notation === 'function');
  return [
    ...own.map((fn) => ({ fn, schema: SYSTEM_SCHEMA })),
    ...catalog
      .userSchemas()
      .flatMap(({ name, functions }) => [...functions.values()].flat().map((fn) => ({ fn, schema: name }))),
  ];
}
