// Rewrites the answers in files of spec/answers with those of the PostgreSQL that PGHOST, PGPORT and PGUSER name.
import { readFileSync, writeFileSync } from 'node:fs';
import pg from 'pg';
import { describeOutcome, readAnswerFile, writeAnswerFile } from '../spec/support/answer-files.js';

const scratch = `setof_answers_${process.pid}`;
const asText = { getTypeParser: () => (text) => text };

async function connect(database) {
  const client = new pg.Client({ database, types: asText, options: '-c timezone=UTC' });
  await client.connect();
  return client;
}

async function typeName(client, oid) {
  const { rows } = await client.query('SELECT pg_catalog.format_type($1, NULL) AS name', [oid]);
  return rows[0].name;
}

async function outcomeOf(client, text) {
  const notices = [];
  // Only what a function raises: PostgreSQL's own notices are worded in its own way.
  client
    .removeAllListeners('notice')
    .on('notice', ({ message, routine }) => routine === 'exec_stmt_raise' && notices.push(message));
  try {
    const { rows, rowCount, fields: described } = await client.query({ text, rowMode: 'array' });
    const fields = [];
    for (const { name, dataTypeID } of described) fields.push({ name, type: await typeName(client, dataTypeID) });
    return { notices, fields, rows, rowCount };
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    return { error: error.code };
  }
}

const admin = await connect('postgres');
for (const file of process.argv.slice(2)) {
  const cases = readAnswerFile(readFileSync(file, 'utf8'));
  for (const { statements } of cases.filter((each) => each.statements.length > 0)) {
    await admin.query(
      `CREATE DATABASE ${scratch} TEMPLATE template0 ENCODING UTF8 LOCALE_PROVIDER builtin BUILTIN_LOCALE 'C.UTF-8'`,
    );
    const client = await connect(scratch);
    for (const statement of statements)
      statement.answer = describeOutcome(statement.sql, await outcomeOf(client, statement.sql));
    await client.end();
    await admin.query(`DROP DATABASE ${scratch} WITH (FORCE)`);
  }
  writeFileSync(file, writeAnswerFile(cases));
}
await admin.end();
