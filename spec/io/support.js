import { expect } from 'chai';
import { Database } from 'setof';
import { readTable } from 'setof/io';
import { importCompiled } from '../support/modules.js';

/** Reads a file as table `t`. Rows are PostgreSQL's text, joined by `|`, with `∅` for NULL. */
export async function load(input, { declared, sql = 'SELECT * FROM t', ...options } = {}) {
  const notices = [];
  const db = new Database();
  const table = await readTable(input, { name: 'f', onNotice: ({ message }) => notices.push(message), ...options });
  db.table('t', table, declared);
  return { ...resultOf(db, sql), notices };
}

export function resultOf(db, sql = 'SELECT * FROM t') {
  const { rows, fields } = db.query(sql, [], { rowMode: 'text' });
  return {
    columns: fields.map(({ name, type }) => `${name} ${type}`).join(', '),
    rows: rows.map((row) => row.map((cell) => cell ?? '∅').join('|')),
  };
}

export async function failureOf(promise) {
  const error = await promise.then(
    () => expect.fail('it did not fail'),
    (thrown) => thrown,
  );
  if (error.name !== 'SqlError') throw error;
  return error;
}

export async function* inPieces(data, size) {
  const bytes = Buffer.from(data);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export async function collect(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

/** The default export of a compiled module. */
export async function compiled(sql) {
  return (await importCompiled(sql)).default;
}
