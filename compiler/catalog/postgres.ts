// What PostgreSQL has under a name. Where setof lacks it, the error is 0A000, which no handler takes for a typo.
import type { Builtin } from '../builtins/entry.js';
import { CATALOG_RELATIONS, COLUMNS, FUNCTIONS, INFORMATION_RELATIONS, SETTINGS, TYPES } from './postgres-names.js';

import type { TableDefinition } from './table.js';

export const SYSTEM_SCHEMA = 'pg_catalog';
export const INFORMATION_SCHEMA = 'information_schema';

/** What setof has of those two schemas, beyond the built-in types and entries. */
export interface SystemObjects {
  relation(schema: string, name: string): TableDefinition | undefined;
  functions(name: string): Builtin[];
}

export function isSystemRelation({ schema }: TableDefinition): boolean {
  return schema === SYSTEM_SCHEMA || schema === INFORMATION_SCHEMA;
}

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
const columns = lookUpIn(COLUMNS);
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

/** A system relation has a row type. */
export function isPostgresType(parts: string[]): boolean {
  const [name, schema = SYSTEM_SCHEMA] = parts.toReversed();
  if (schema !== SYSTEM_SCHEMA) return false;
  return (types(name.replace(/^_/, '')) ?? postgresRelationOid(schema, name)) !== undefined;
}

export function isPostgresSetting(name: string): boolean {
  return settings(name.toLowerCase()) !== undefined;
}

export function isSystemColumn(name: string): boolean {
  return SYSTEM_COLUMNS.includes(name);
}

/** Whether a system relation may have such a column in PostgreSQL. They are listed all together. */
export function isPostgresColumn(relation: TableDefinition, name: string): boolean {
  return isSystemRelation(relation) && (columns(name) !== undefined || isSystemColumn(name));
}

export function postgresRelationOid(schema: string, name: string): number | undefined {
  return relations.get(schema)?.(name)?.[0];
}

/** As a regclass shows it. */
export function postgresRelationName(oid: number): string | undefined {
  const nameIn = (list: string): string | undefined => new RegExp(`(\\w+):${oid}\\b`).exec(list)?.[1];
  const standard = nameIn(INFORMATION_RELATIONS);
  return standard ? `${INFORMATION_SCHEMA}.${standard}` : nameIn(CATALOG_RELATIONS);
}

export function postgresType(name: string): { oid: number; arrayOid: number; size: number } | undefined {
  const numbers = types(name);
  return numbers && { oid: numbers[0], arrayOid: numbers[1], size: numbers[2] };
}
