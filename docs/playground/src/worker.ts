// Everything that can take long happens here, where the page can end it.
import { SqlError } from 'setof-internal/runtime/errors.js';
import { type FileTable, readTable } from 'setof-internal/runtime/io/index.js';
import { evaluate } from './evaluate.js';
import type { DataFile, Failure, Reply, Request } from './messages.js';

// A loop that raises notices must not keep the page too busy to stop it.
const MOST_NOTICES = 100;
let notices = 0;

function send(reply: Reply): void {
  if (reply.kind !== 'notice' || ++notices <= MOST_NOTICES) postMessage(reply);
}

/** By the file's id. A file is read once, not at each keystroke. */
const read = new Map<number, FileTable>();

async function tablesOf(files: DataFile[]): Promise<Map<string, FileTable>> {
  for (const id of read.keys()) if (!files.some((file) => file.id === id)) read.delete(id);
  for (const { id, file } of files) {
    if (!read.has(id))
      read.set(id, await readTable(file, { onNotice: ({ message }) => send({ kind: 'notice', message }) }));
  }
  return new Map(files.map(({ id, table }) => [table, read.get(id)!]));
}

function failureOf(error: unknown): Failure {
  if (!(error instanceof SqlError)) return { message: String(error) };
  const { message, code, detail, hint, at } = error;
  return { message, code, detail, hint, at };
}

addEventListener('message', async ({ data: { sql, files } }: MessageEvent<Request>) => {
  notices = 0;
  try {
    evaluate(sql, await tablesOf(files), send);
  } catch (error) {
    send({ kind: 'failure', ...failureOf(error) });
  }
});
