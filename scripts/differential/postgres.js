import pg from 'pg';
import { scriptOf } from './data.js';

const TYPE_NAMES = {
  16: 'boolean',
  20: 'bigint',
  23: 'integer',
  25: 'text',
  701: 'double precision',
  1007: 'integer[]',
  1009: 'text[]',
  1082: 'date',
  1114: 'timestamp without time zone',
  1700: 'numeric',
};
const SETTINGS = [
  '-c timezone=UTC -c jit=off -c statement_timeout=1000 -c max_parallel_workers_per_gather=0',
  // With this on, PostgreSQL 18.7 confuses the two sides' columns under GROUPING SETS, and disagrees with itself.
  '-c enable_self_join_elimination=off',
].join(' ');

async function connect(database, options) {
  const client = new pg.Client({ database, options, types: { getTypeParser: () => (text) => text } });
  await client.connect();
  return client;
}

/** A scratch database on the server that the PG* variables name. */
export async function openPostgres() {
  const name = `setof_differential_${process.pid}`;
  const admin = await connect('postgres');
  await admin.query(
    `CREATE DATABASE ${name} TEMPLATE template0 ENCODING UTF8 LOCALE_PROVIDER builtin BUILTIN_LOCALE 'C.UTF-8'`,
  );
  const client = await connect(name, SETTINGS);
  let loaded;
  return {
    async query(tables, text) {
      if (loaded !== tables) {
        const script = scriptOf(tables).replaceAll('CREATE TABLE', 'CREATE TEMP TABLE');
        const names = tables.map((table) => table.name);
        await client.query(`SET LOCAL statement_timeout = 0; DISCARD TEMP; ${script} ANALYZE ${names}`);
        loaded = tables;
      }
      const { fields, rows } = await client.query({ text, rowMode: 'array' });
      return { fields: fields.map((field) => ({ name: field.name, type: TYPE_NAMES[field.dataTypeID] })), rows };
    },
    /** Starts again from a schema, and returns a function that gives a statement's rows. */
    async begin(schema) {
      await client.query(`SET statement_timeout = 0; DROP SCHEMA public CASCADE; CREATE SCHEMA public; ${schema}`);
      return async (text) => (await client.query({ text, rowMode: 'array' })).rows;
    },
    async close() {
      await client.end();
      await admin.query(`DROP DATABASE ${name} WITH (FORCE)`);
      await admin.end();
    },
  };
}
