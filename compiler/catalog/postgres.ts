// What PostgreSQL has under a name. Where setof lacks it, the error is 0A000, which no handler takes for a typo.
import { CATALOG_RELATIONS, FUNCTIONS, INFORMATION_RELATIONS, SETTINGS, TYPES } from './postgres-names.js';

export const SYSTEM_SCHEMA = 'pg_catalog';
export const INFORMATION_SCHEMA = 'information_schema';

/** Reads the list when it is first asked for a name, and gives that name's numbers. */
function lookUpIn(list: string): (name: string) => number[] | undefined {
  let entries: Map<string, number[]> | undefined;
  const read = (word: string): [string, number[]] => {
    const [name, ...numbers] = word.split(':');
    return [name, numbers.map(Number)];
  };
  return (name) => (entries ??= new Map(list.trim().split(/\s+/).map(read))).get(name);
}

const functions = lookUpIn(FUNCTIONS);
const settings = lookUpIn(SETTINGS);
const types = lookUpIn(TYPES);
const relations = new Map([
  [SYSTEM_SCHEMA, lookUpIn(CATALOG_RELATIONS)],
  [INFORMATION_SCHEMA, lookUpIn(INFORMATION_RELATIONS)],
]);

/** Keywords that are called like functions, and so are not in pg_proc. */
const KEYWORD_FUNCTIONS = ['current_catalog', 'current_role', 'user', 'xmlconcat'];
const SYSTEM_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];

export function isPostgresFunction(name: string): boolean {
  return functions(name) !== undefined || KEYWORD_FUNCTIONS.includes(name);
}

export function isPostgresSetting(name: string): boolean {
  return settings(name.toLowerCase()) !== undefined;
}

export function isSystemColumn(name: string): boolean {
  return SYSTEM_COLUMNS.includes(name);
}

export function postgresRelationOid(schema: string, name: string): number | undefined {
  return relations.get(schema)?.(name)?.[0];
}

export function postgresType(name: string): { oid: number; arrayOid: number; size: number } | undefined {
  const numbers = types(name);
  return numbers && { oid: numbers[0], arrayOid: numbers[1], size: numbers[2] };
}
