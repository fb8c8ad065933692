import { carriedType, type SqlType } from '../../types/index.js';
import { citext } from './citext/index.js';
import type { Extension } from './extension.js';
import { fuzzystrmatch } from './fuzzystrmatch/index.js';
import { hstore } from './hstore/index.js';
import { pgTrgm } from './pg-trgm/index.js';
import { pgcrypto } from './pgcrypto/index.js';
import { tablefunc } from './tablefunc/index.js';
import { unaccent } from './unaccent/index.js';
import { uuidOssp } from './uuid-ossp/index.js';

/** For an extension that only serves indexes. */
const nothing: Extension = () => ({});

export const BUILT_EXTENSIONS = new Map<string, Extension>([
  ['btree_gin', nothing],
  ['btree_gist', nothing],
  ['citext', citext],
  ['fuzzystrmatch', fuzzystrmatch],
  ['hstore', hstore],
  ['pg_trgm', pgTrgm],
  ['pgcrypto', pgcrypto],
  ['tablefunc', tablefunc],
  ['unaccent', unaccent],
  ['uuid-ossp', uuidOssp],
]);

/** The types of well-known extensions that are not built. */
const CARRIED_TYPES = new Map([
  ['cube', ['cube']],
  ['earthdistance', ['earth']],
  ['intarray', ['query_int']],
  ['ltree', ['ltree', 'lquery', 'ltxtquery']],
  ['pg_stat_statements', []],
  ['postgis', ['geometry', 'geography', 'box2d', 'box3d', 'spheroid']],
  ['vector', ['vector', 'halfvec', 'sparsevec']],
]);

/** Undefined where even the names of its types are not known. */
export function carriedTypesOf(extension: string): SqlType[] | undefined {
  return CARRIED_TYPES.get(extension)?.map(carriedType);
}
