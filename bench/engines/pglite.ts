import type { Row } from '../answers.js';
import { packageVersion, requirePeer } from '../peers.js';
import type { Dataset } from '../workloads.js';
import { sendScripts, withoutTransfer } from './dump.js';
import type { Engine, Runnable } from './engine.js';

export interface PGlite {
  exec(sql: string, options?: { blob: Blob }): Promise<unknown>;
  query(sql: string, parameters?: unknown[], options?: { rowMode: 'array' }): Promise<{ rows: Row[] }>;
  close(): Promise<void>;
}

export function createPglite(): PGlite {
  const { PGlite } = requirePeer<{ PGlite: new () => PGlite }>('pglite', '@electric-sql/pglite');
  return new PGlite();
}

export async function openPglite(dataset: Dataset): Promise<Engine> {
  const db = createPglite();
  await db.exec("SET work_mem = '256MB'");
  await sendScripts(dataset, (sql, data) =>
    data === undefined ? db.exec(sql) : db.exec(`${sql} '/dev/blob'`, { blob: new Blob([data]) }),
  );
  return {
    version: packageVersion('pglite', '@electric-sql/pglite'),
    prepare: ({ sql }): Runnable<{ rows: Row[] }> => ({
      run: () => db.query(sql, [], { rowMode: 'array' }),
      rows: ({ rows }) => rows,
      runInPlace: () => db.exec(withoutTransfer(sql)),
    }),
  };
}
