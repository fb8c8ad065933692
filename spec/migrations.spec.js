import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, Database } from 'setof';

const root = new URL('../', import.meta.url);
const cli = fileURLToPath(new URL(JSON.parse(readFileSync(new URL('package.json', root))).bin.setof, root));

async function compiled(sql, options) {
  const js = compile(sql, options).js.replace(/(?<=from )(['"])(setof\/.*?)\1/g, (_, __, name) =>
    JSON.stringify(import.meta.resolve(name)),
  );
  return import(`data:text/javascript,${encodeURIComponent(js)}`);
}

/** What `setof run` prints in a folder that holds these files. */
function runIn(files, ...args) {
  const cwd = mkdtempSync(join(tmpdir(), 'setof-'));
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
    return execFileSync(process.execPath, [cli, 'run', '--format', 'csv', ...args], {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

describe('migrations', () => {
  const MARKERS = {
    goose: ['-- +goose Up', '-- +goose Down'],
    dbmate: ['-- migrate:up transaction:false', '-- migrate:down'],
    'sql-migrate': ['-- +migrate Up', '-- +migrate Down notransaction'],
    tern: ['', '---- create above / drop below ----'],
  };
  for (const [tool, [up, down]] of Object.entries(MARKERS))
    it(`skips the down part of ${tool}`, async () => {
      const schema = `${up}\r\nCREATE TABLE pets (id int)\r\n${down}\r\nDROP TABLE pets;`;
      const { default: query } = await compiled('TABLE pets', { schema });
      assert.deepEqual([...query({ pets: [{ id: 1 }] })], [{ id: 1 }]);
    });

  it('takes a marker inside a string for text', async () => {
    const schema = "CREATE VIEW v AS SELECT '\n-- +goose Down\n' AS s;";
    assert.deepEqual([...(await compiled('TABLE v', { schema })).default({})], [{ s: '\n-- +goose Down\n' }]);
  });

  it('drops, renames and changes what an earlier migration had set aside', () => {
    const files = {
      'm/1.sql': `CREATE TABLE t (id int, shape geometry, CONSTRAINT valid CHECK (st_isvalid(shape)));
        CREATE UNIQUE INDEX once ON t (st_hash(id)); CREATE RULE quiet AS ON INSERT TO t DO INSTEAD NOTHING;
        CREATE VIEW areas AS SELECT st_area(shape) FROM t; CREATE VIEW ids AS SELECT id FROM t;
        CREATE FUNCTION f() RETURNS trigger LANGUAGE plperl AS ''; CREATE TRIGGER g BEFORE INSERT ON t EXECUTE FUNCTION f();`,
      'm/2.sql': `ALTER VIEW areas RENAME TO sizes; DROP VIEW sizes, ids; DROP INDEX once; DROP RULE quiet ON t;
        DROP TRIGGER g ON t; DROP FUNCTION f(); ALTER TABLE t DROP CONSTRAINT valid, ALTER shape TYPE text;
        CREATE TABLE ids ();`,
    };
    assert.equal(runIn(files, '--schema', 'm', '-c', "INSERT INTO t VALUES (1, 'a') RETURNING *"), 'id,shape\n1,a');
  });

  it('reads a folder or a pattern in the order of its numbers', () => {
    const files = {
      'm/1_a.up.sql': 'CREATE TABLE t (a int)',
      'm/1_a.down.sql': 'DROP TABLE t',
      'm/2_b/up.sql': 'ALTER TABLE t ADD b int',
      'm/2_b/down.sql': 'ALTER TABLE t DROP b',
      'm/10_c.up.sql': 'ALTER TABLE t ADD c int',
      'm/README.md': 'Not SQL',
    };
    assert.equal(runIn(files, '--schema', 'm', '-c', 'TABLE t'), 'a,b,c');
    assert.equal(runIn(files, '--schema', 'm/*.sql', '-c', 'TABLE t'), 'a,c');
  });

  it("reads an old dump's strings as they were meant", () => {
    const dump = String.raw`SET client_encoding = 'SQL_ASCII'; SET standard_conforming_strings = off;
      SET escape_string_warning = off; SET default_with_oids = false; SET search_path = public, pg_catalog;
      CREATE TABLE t (s text); INSERT INTO t VALUES ('a\\b'), (E'c\\d'), ($$'e\\f'$$);`;
    assert.equal(
      runIn({ dump }, '--load', 'dump', '-c', 'TABLE t'),
      String.raw`s|a\b|c\d|'e\\f'`.replaceAll('|', '\n'),
    );
  });
});

describe("sqlc's query files", () => {
  const schema = 'CREATE TABLE a (id int, a text); CREATE TABLE b (id int, owner int)';
  const tables = { a: [1, 2].map((id) => ({ id, a: `n${id}` })), b: [{ id: 7, owner: 1 }] };

  it('reads slices, embedded rows and block annotations', async () => {
    const { among, joined } = await compiled(
      `/* name: among :batchmany */ SELECT id FROM a WHERE id NOT IN (sqlc.slice('ids'));
       -- Name: joined :many
       SELECT sqlc.embed(a), sqlc.embed(x) FROM a LEFT JOIN b x ON owner = a.id ORDER BY a.id;`,
      { schema },
    );
    assert.deepEqual([...among(tables, { ids: [1, 3] })], [{ id: 2 }]);
    assert.equal([...among(tables, { ids: [] })].length, 2);
    assert.deepEqual(
      [...joined(tables)],
      [
        { a: tables.a[0], x: tables.b[0] },
        { a: tables.a[1], x: null },
      ],
    );
  });

  it('leaves the writes out, with one warning', async () => {
    const warnings = [];
    const module = await compiled(
      `-- name: add :one\nINSERT INTO a VALUES ($1, $2) RETURNING *;
       -- name: load :copyfrom\nINSERT INTO a VALUES ($1, $2);
       -- name: move :many\nWITH gone AS (DELETE FROM a RETURNING *) TABLE gone;
       -- name: lock :exec\nSELECT pg_advisory_lock(1);
       -- name: all :many\nTABLE a;`,
      { schema, onNotice: ({ message }) => warnings.push(message) },
    );
    assert.deepEqual(Object.keys(module), ['all']);
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /add, load, move, lock$/);
  });

  it('takes prose that starts with "name:" for a comment', async () => {
    assert.deepEqual(Object.keys(await compiled('-- name: what it is called\nSELECT 1')), ['default']);
  });
});

describe("psql's commands in a script given as text", () => {
  it('follows \\if and \\set', async () => {
    const script =
      '\\set n 2\n\\if false\nCREATE VIEW v AS SELECT 1 n;\n\\else\nCREATE VIEW v AS SELECT :n n;\n\\endif\n';
    const db = new Database();
    db.exec(script);
    assert.deepEqual(db.prepare('TABLE v').all(), [{ n: 2 }]);
    assert.deepEqual([...(await compiled(`${script}TABLE v`)).default({})], [{ n: 2 }]);
    assert.deepEqual([...(await compiled('TABLE v', { schema: script })).default({})], [{ n: 2 }]);
  });

  it('refuses those that read a file, and passes over those that only print', () => {
    const db = new Database();
    for (const command of ['\\i other.sql', '\\copy t from data.csv'])
      assert.throws(() => db.exec(command), { code: '0A000' });
    const script = "\\pset null '\\\\N'\n\\dt\n\\connect shop\nSELECT nope";
    assert.throws(() => db.exec(script.replace('\\\\', '\\')), { code: '42703' });
  });
});

describe('the header of an old dump', () => {
  it('runs, but no backslash is then read as a standard one', () => {
    const db = new Database();
    db.exec('SET standard_conforming_strings = off; CREATE OR REPLACE PROCEDURAL LANGUAGE plpgsql');
    assert.deepEqual(db.prepare("SELECT 'a' AS s").all(), [{ s: 'a' }]);
    assert.throws(() => db.prepare("SELECT 'a\\n'"), { code: '0A000' });
  });
});

describe('advisory locks', () => {
  it('cannot be released unless they are held', () => {
    const warnings = [];
    const db = new Database({ onNotice: ({ code }) => warnings.push(code) });
    db.exec('SELECT pg_advisory_lock(1); SELECT pg_advisory_unlock_all(); SELECT pg_advisory_lock(2)');
    const unlocking = db.prepare('SELECT pg_advisory_unlock(1) AS a, pg_advisory_unlock_shared(2) AS b');
    assert.deepEqual(unlocking.all(), [{ a: false, b: false }]);
    assert.deepEqual(warnings, ['01000', '01000']);
  });
});
