import { notSupported, SqlError } from '../../../runtime/errors.js';
import { type Catalog, Schema } from '../../catalog/catalog.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from './errors.js';

export function checkSchemaNameFree(catalog: Catalog, name: string, at: number): void {
  if (name.startsWith('pg_')) throw errors.reservedSchemaName(name, at);
  if (catalog.schemas.has(name)) throw errors.duplicateSchema(name, at);
}

type Element = NonNullable<ast.CreateSchema['elements']>[number];

/** Elements are made in this order, however they are written. */
const ORDER: Element['kind'][] = ['CreateSequence', 'CreateTable', 'CreateView', 'CreateIndex'];

export function createSchema(
  catalog: Catalog,
  { name, ifNotExists, elements, at }: ast.CreateSchema,
  define: (element: Element) => unknown,
): void {
  if (ifNotExists && elements) throw notSupported('CREATE SCHEMA IF NOT EXISTS with elements', at);
  if (ifNotExists && catalog.schemas.has(name)) return;
  checkSchemaNameFree(catalog, name, at);
  catalog.journal.put(catalog.schemas, name, new Schema(name, catalog.indexNames));
  const { searchPath, journal } = catalog;
  journal.assign(catalog, 'searchPath', [name, ...searchPath]);
  for (const element of elements?.toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind)) ?? []) {
    const { parts } = element.kind === 'CreateIndex' ? element.table : element.name;
    if (parts.length > 1 && parts[0] !== name)
      throw new SqlError('42P15', `an element of schema "${name}" cannot be in "${parts[0]}"`, { at: element.at });
    define(element);
  }
  journal.assign(catalog, 'searchPath', searchPath);
}
