import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Row } from '../answers.js';
import { requirePeer } from '../peers.js';
import type { Dataset } from '../workloads.js';
import { sendScripts, withoutTransfer } from './dump.js';
import type { Engine, Runnable } from './engine.js';
import { type Server, startServer } from './postgres-server.js';

interface Client {
  connect(): Promise<void>;
  query(query: string | { text: string; rowMode: 'array' }): Promise<{ rows: Row[] }>;
}

interface Api {
  Client: new (connection: Server['connection']) => Client;
  types: { setTypeParser(oid: number, parse: (text: string) => string): void };
}

// date, timestamp and interval, which the other engines give as text.
const TYPES_KEPT_AS_TEXT = [1082, 1114, 1186];

export async function openPostgres(dataset: Dataset, timeoutMs: number): Promise<Engine> {
  const { Client, types } = requirePeer<Api>('postgres', 'pg');
  for (const oid of TYPES_KEPT_AS_TEXT) types.setTypeParser(oid, (text) => text);
  const { connection, folder } = await startServer();
  const client = new Client(connection);
  await client.connect();
  const rowsOf = async (text: string): Promise<Row[]> => (await client.query({ text, rowMode: 'array' })).rows;

  const copyPath = join(folder, 'copy');
  await sendScripts(dataset, (sql, data) => {
    if (data === undefined) return client.query(sql);
    writeFileSync(copyPath, data);
    return client.query(`${sql} '${copyPath}'`);
  });
  // The server gives up just before the harness would, which saves loading everything again.
  await client.query(`SET statement_timeout = ${Math.ceil(timeoutMs * 0.9)}`);

  const [[version, pid]] = await rowsOf("SELECT current_setting('server_version'), pg_backend_pid()");
  return {
    version: String(version),
    pid: Number(pid),
    prepare: ({ sql }): Runnable<Row[]> => ({
      run: () => rowsOf(sql),
      rows: (rows) => rows,
      runInPlace: () => client.query(withoutTransfer(sql)),
    }),
  };
}
