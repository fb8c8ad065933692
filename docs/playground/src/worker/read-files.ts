import { type FileTable, readTable } from 'setof-internal/runtime/io/index.js';
import type { DataFile } from '../messages.js';

/** It has either its rows or an error, which harms only the queries that need it. */
export interface ReadFile {
  name: string;
  notices: string[];
  rows?: FileTable;
  error?: unknown;
}

/** By the name of the table. */
export type ReadFiles = Map<string, ReadFile>;

/** By the file's id. A file is read once, not at each keystroke. */
const read = new Map<number, ReadFile>();

async function readFile({ file, options }: DataFile): Promise<ReadFile> {
  const result: ReadFile = { name: file.name, notices: [] };
  try {
    result.rows = await readTable(file, { ...options, onNotice: ({ message }) => result.notices.push(message) });
  } catch (error) {
    result.error = error;
  }
  return result;
}

export async function readFiles(files: DataFile[]): Promise<ReadFiles> {
  for (const id of read.keys()) if (!files.some((file) => file.id === id)) read.delete(id);
  for (const file of files) if (!read.has(file.id)) read.set(file.id, await readFile(file));
  return new Map(files.map(({ id, table }) => [table, read.get(id)!]));
}
