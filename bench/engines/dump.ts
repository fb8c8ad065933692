// A script may hold what only psql understands, so PostgreSQL and PGlite are sent it in parts.

export interface ScriptPart {
  sql: string;
  /** The rows of a COPY. Its `sql` ends in FROM, and wants a source. */
  data?: string;
}

export function scriptParts(script: string): ScriptPart[] {
  const pieces = script.split(/^(COPY .* FROM) stdin;\r?\n([^]*?)^\\\.\r?$/im);
  const parts: ScriptPart[] = [];
  for (let i = 0; i < pieces.length; i += 3) {
    parts.push({ sql: pieces[i].replace(/^\\.*$/gm, '') });
    if (i + 1 < pieces.length) parts.push({ sql: pieces[i + 1], data: pieces[i + 2] });
  }
  return parts;
}

/** Runs the whole plan and sends no rows. */
export function withoutTransfer(sql: string): string {
  return `EXPLAIN (ANALYZE, TIMING OFF, BUFFERS OFF) ${sql}`;
}
