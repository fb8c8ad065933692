import { type Catalog, Schema } from '../../catalog/catalog.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from './errors.js';

export function checkSchemaNameFree(catalog: Catalog, name: string, at: number): void {
  if (name.startsWith('pg_')) throw errors.reservedSchemaName(name, at);
  if (catalog.schemas.has(name)) throw errors.duplicateSchema(name, at);
}

export function createSchema(catalog: Catalog, { name, ifNotExists, at }: ast.CreateSchema): void {
  if (ifNotExists && catalog.schemas.has(name)) return;
  checkSchemaNameFree(catalog, name, at);
  catalog.journal.put(catalog.schemas, name, new Schema(name));
}
