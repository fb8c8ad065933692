// How an oid is shown as a regclass, a regtype and their kin. One that stands for nothing is shown as its number.
import { printFunctionName } from '../../bind/routines/describe.js';
import type { Catalog } from '../../catalog/catalog.js';
import { postgresRelationName } from '../../catalog/postgres.js';
import { quoteIdentifier } from '../../syntax/index.js';
import { indexNumbered, qualified } from './indexes.js';
import { allFunctions, allSchemas, schemaOid, typeNumbered } from './objects.js';

const asNumber = (oid: number): string => (oid === 0 ? '-' : String(oid));

/** Of an index or a system relation. */
export function otherRelationName(catalog: Catalog, oid: number): string {
  const found = indexNumbered(catalog, oid);
  if (found) {
    const { name } = found.index;
    return catalog.findIndex([name])?.index === found.index
      ? quoteIdentifier(name)
      : qualified({ ...found.table, name });
  }
  return postgresRelationName(oid) ?? asNumber(oid);
}

export function nameOfOid(catalog: Catalog, type: string, oid: number): string {
  if (type === 'regtype') return typeNumbered(catalog, oid)?.name ?? asNumber(oid);
  if (type === 'regnamespace') {
    const schema = allSchemas(catalog).find(({ name }) => schemaOid(catalog, name) === oid);
    return schema ? quoteIdentifier(schema.name) : asNumber(oid);
  }
  const found = allFunctions(catalog).find(({ fn }) => fn === catalog.oids.objectOf(oid));
  return found ? printFunctionName(found.fn, type === 'regprocedure', catalog) : asNumber(oid);
}
