// A script may hold what only psql understands, so PostgreSQL and PGlite are sent it in parts.
import type { Dataset } from '../workloads.js';

/** Sends SQL to the engine. With `data`, the SQL is a COPY that ends in FROM, and wants a source for those rows. */
export type Send = (sql: string, data?: string) => Promise<unknown>;

async function sendStatements(text: string, send: Send): Promise<void> {
  const pieces = text.replace(/^\\.*$/gm, '').split(/^(CREATE INDEX .*;)\r?$/m);
  for (const [i, sql] of pieces.entries()) {
    // A dump of some tables may index them by a function that it leaves out. No answer depends on that.
    if (i % 2 === 1) await send(sql).catch((error: Error) => console.error(`An index was left out: ${error.message}`));
    else await send(sql);
  }
}

export async function sendScripts({ scripts, functions, csvFolder }: Dataset, send: Send): Promise<void> {
  if (csvFolder) throw new Error('only setof and DuckDB load a folder of CSV files');
  for (const script of [...scripts, ...functions]) {
    const pieces = script.split(/^(COPY .* FROM) stdin;\r?\n([^]*?)^\\\.\r?$/im);
    for (let i = 0; i < pieces.length; i += 3) {
      await sendStatements(pieces[i], send);
      if (i + 1 < pieces.length) await send(pieces[i + 1], pieces[i + 2]);
    }
  }
  await send('VACUUM ANALYZE');
}

/** Runs the whole plan and sends no rows. */
export function withoutTransfer(sql: string): string {
  return `EXPLAIN (ANALYZE, TIMING OFF, BUFFERS OFF) ${sql}`;
}
