// Types that are not built. A value is carried as the text that it came in, and nothing can be computed from it.
import { AS_STRING, speltCode } from './spelt.js';
import type { SqlType } from './type.js';

export function carriedType(name: string): SqlType {
  return {
    name,
    catalogName: name,
    category: 'other',
    layout: 'text',
    carried: true,
    code: speltCode(name, { parse: 'identity', format: 'identity' }),
    typescript: AS_STRING,
    fit: () => '$1',
  };
}

const SYSTEM_NAMES = `money macaddr8 xml tsvector tsquery point line lseg box path polygon circle
  xid xid8 cid tid pg_lsn pg_snapshot txid_snapshot regconfig regdictionary`;

const made = new Map<string, SqlType>();

/** One of PostgreSQL's own. These are not in the catalog, so a type of the user's may have the same name. */
export function carriedSystemType(name: string): SqlType | undefined {
  if (!made.has(name) && SYSTEM_NAMES.split(/\s+/).includes(name)) made.set(name, carriedType(name));
  return made.get(name);
}
