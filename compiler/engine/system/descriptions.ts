import type { Catalog } from '../../catalog/catalog.js';
import { allConstraints } from './constraints.js';
import { allClasses, columnsOf, schemaOid } from './objects.js';

export interface Description {
  /** The view that lists the object. */
  listedIn: string;
  oid: number;
  /** Of a column, and otherwise 0. */
  position: number;
  text: string;
}

/** The comments on all that still exists. */
export function allDescriptions(catalog: Catalog): Description[] {
  const { comments, oids } = catalog;
  const found: Description[] = [];
  const add = (listedIn: string, object: object, oid: () => number, position = 0): void => {
    if (comments.has(object)) found.push({ listedIn, oid: oid(), position, text: comments.get(object)! });
  };
  if (comments.size === 0) return found;
  for (const { oid, table, index } of allClasses(catalog)) {
    add('pg_class', index?.index ?? table, () => oid);
    if (!index) for (const { column, position } of columnsOf(table)) add('pg_class', column, () => oid, position);
  }
  for (const schema of catalog.userSchemas()) add('pg_namespace', schema, () => schemaOid(catalog, schema.name));
  for (const type of catalog.userTypes()) add('pg_type', type, () => oids.ofType(type));
  for (const fn of catalog.userFunctions()) add('pg_proc', fn, () => oids.of(fn));
  for (const { identity } of allConstraints(catalog)) add('pg_constraint', identity, () => oids.of(identity));
  return found;
}
