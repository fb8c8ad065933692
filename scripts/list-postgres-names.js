// Rewrites compiler/catalog/postgres-names.ts from the PostgreSQL that PGHOST, PGPORT and PGUSER name. Build first.
import { writeFileSync } from 'node:fs';
import pg from 'pg';
import { VIEWS } from '../dist/compiler/engine/system/index.js';

const client = new pg.Client({ database: 'template1' });
await client.connect();
const list = async (text) => (await client.query({ text: `${text} ORDER BY 1`, rowMode: 'array' })).rows.flat();
const relationsIn = (schema, item) =>
  list(`SELECT ${item} FROM pg_class WHERE relnamespace = '${schema}'::regnamespace AND relkind IN ('r', 'v')`);

// SQL cannot call a function that takes an `internal`, and has no use for those that only read or print a type,
// serve an operator, an index or an aggregate, or belong to pg_upgrade, foreign keys or the statistics views.
const functions = await list(`
  SELECT DISTINCT proname FROM pg_proc
  WHERE pronamespace = 'pg_catalog'::regnamespace
    AND NOT (proargtypes::oid[] || prorettype) && '{internal,cstring,_cstring}'::regtype[]::oid[]
    AND oid NOT IN (SELECT amproc FROM pg_amproc)
    AND coalesce(obj_description(oid, 'pg_proc'), '') !~ '^(aggregate (transition|final|combine|inverse)|implementation of)'
    AND proname !~ '^(binary_upgrade_|RI_FKey_|pg_stat_get_)'`);
const built = Object.values(VIEWS).flatMap(Object.keys);
const columns = await list(`
  SELECT DISTINCT attname FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
  WHERE attnum > 0 AND relname = ANY ('{${built}}')`);
const lists = {
  FUNCTIONS: ['Those that are meant to be called from SQL.', functions],
  CATALOG_RELATIONS: ['With their oids.', await relationsIn('pg_catalog', "relname || ':' || oid")],
  INFORMATION_RELATIONS: ['With their oids.', await relationsIn('information_schema', "relname || ':' || oid")],
  COLUMNS: ['Of the relations that setof has.', columns],
  TYPES: [
    "With their oids, their arrays' oids and their sizes.",
    await list(`
      SELECT concat_ws(':', typname, oid, typarray, typlen) FROM pg_type
      WHERE typnamespace = 'pg_catalog'::regnamespace AND typrelid = 0 AND typname !~ '^_'`),
  ],
  ZONE_NAMES: [
    'Intl lists only one name for each zone.',
    await list("SELECT name FROM pg_timezone_names WHERE name ~ '^[A-Z]'"),
  ],
  SETTINGS: ['In lower case.', await list('SELECT lower(name) FROM pg_settings')],
};
await client.end();

const wrapped = (words) => `${words.join(' ')} `.replace(/(.{1,116}) /g, '\n  $1');
const constants = Object.entries(lists).map(
  ([name, [comment, words]]) => `/** ${comment} */\nexport const ${name} = \`${wrapped(words)}\`;\n`,
);
const heading = '// The names that PostgreSQL 18 defines. Written by scripts/list-postgres-names.js: do not edit.\n';
writeFileSync(new URL('../compiler/catalog/postgres-names.ts', import.meta.url), [heading, ...constants].join('\n'));
