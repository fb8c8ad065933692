// How an oid is shown as a regclass, a regtype and their kin. One that stands for nothing is shown as its number.
import { printFunctionName } from '../../bind/routines/describe.js';
import type { Catalog } from '../../catalog/catalog.js';
import { FIRST_RELATION_OID } from '../../catalog/oids.js';
import { SYSTEM_SCHEMA } from '../../catalog/postgres.js';
import type { TableDefinition } from '../../catalog/table.js';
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
  const object = oid < FIRST_RELATION_OID ? catalog.oids.objectOf(oid) : undefined;
  if (!object || !('rowType' in object)) return asNumber(oid);
  const relation = object as TableDefinition;
  return relation.schema === SYSTEM_SCHEMA ? relation.name : qualified(relation);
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
