import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { Database } from 'setof';
import { resultOf } from '../io/support.js';
import { inProject, printed } from './support.js';

const numbers = (count) => Array.from({ length: count }, (_, i) => `${i},${i}\n`).join('');

describe('setof run with files', () => {
  const context = inProject({
    'late.csv': `a,b\n${numbers(60_000)}1.5,x\n`,
    'late.ndjson': `${'{"a":1}\n'.repeat(60_000)}{"a":2,"b":3}\n`,
    'logs/1.csv': 'id,N,note\n1,2,\n',
    'logs/2.csv': 'n,id,note,extra\n2.5,2,7,x\n',
    'odd.csv': 'a\nn/a\n',
    'dump.sql.gz': gzipSync("CREATE TABLE t AS SELECT 1 AS a;\nSELECT pg_catalog.lo_create('7');"),
    'latin.sql': Buffer.from("SET client_encoding = 'LATIN1';\nCREATE TABLE t AS SELECT 'caf\xe9' AS a;", 'latin1'),
    'sub/main.sql': `\\set least 2\n\\ir table.sql\n\\copy t from 'n.txt'\n\\if false\nDELETE FROM t;\n\\else\nSELECT ':least' AS a, :'least' AS b, sum(n) FROM t WHERE n >= :least;\n\\endif\n`,
    'sub/table.sql': 'CREATE TABLE t (n int)',
    'n.txt': '1\n2\n3',
    'custom.dump': 'PGDMP\x01',
  });
  const csv = (sql, ...args) => context.setof(['run', '--format', 'csv', '-c', sql, ...args]);

  it('gives the types of the whole file, though its start suggests others', async () => {
    const answers = await Promise.all([
      csv('SELECT sum(a) FROM late', '--table', 'late.csv'),
      csv('SELECT a / 2 AS half FROM late OFFSET 1 LIMIT 1', '--table', 'late.csv'),
      csv('SELECT max(length(b)) FROM late', '--table', 'late.csv'),
      csv('SELECT * FROM late LIMIT 1', '--table', 'late.ndjson'),
    ]);
    expect(answers.map(({ stdout }) => stdout)).to.deep.equal([
      'sum\n1799970001.5\n',
      'half\n0.50000000000000000000\n',
      'max\n5\n',
      'a,b\n1,\n',
    ]);
  });

  it('makes one table of a folder, a pattern or several files', async () => {
    for (const args of [['t=logs'], ['t=l*/?.{csv,tsv}'], ['t=logs/1.csv', '--table', 't=logs/2.csv']]) {
      const { stdout, stderr } = await csv('SELECT id, n * 2 AS n, note + 1 AS note, extra FROM t', '--table', ...args);
      expect(stdout).to.equal('id,n,note,extra\n1,4,,\n2,5.0,8,x\n');
      expect(stderr).to.match(/1\.csv: there is no column "extra"/);
    }
  });

  it('takes an option for one table', async () => {
    const tables = ['--table', 't=odd.csv', '--table', 'u=odd.csv', '--table-option', 't.null=n/a'];
    expect(await csv('SELECT t.a, u.a FROM t, u', ...tables)).to.deep.equal(printed('a,a\n,n/a\n'));
  });

  it('writes Parquet that it reads back, a row group at a time', async () => {
    const rows = `SELECT i, i * 1.25 AS n, nullif(i % 3, 0)::text AS s, date '2024-01-01' + i / 1000 AS d, i % 2 = 0 AS b,
      timestamp '2024-01-01' + i * interval '1.5 s' AS t,
      CASE i % 4 WHEN 0 THEN NULL WHEN 1 THEN '{}' ELSE ARRAY['w' || i, NULL] END AS l FROM generate_series(1, 101000) AS i`;
    expect(await context.setof(['run', '-c', rows, '-o', 'out.parquet'])).to.deep.equal(printed(''));
    for (const test of ['i <= 9', '100000 <= i', "d > '2024-04-10'"]) {
      const query = `SELECT count(*), md5(string_agg(r::text, '')) FROM r WHERE ${test}`;
      const [read, made] = await Promise.all([
        csv(query, '--table', 'r=out.parquet'),
        csv(`WITH r AS (${rows}) ${query}`),
      ]);
      expect(read).to.deep.equal(printed(made.stdout));
    }
  });

  it("carries out psql's commands, and refuses those that it lacks", async () => {
    expect(await context.setof(['run', '--format', 'csv', 'sub/main.sql'])).to.deep.equal(
      printed('a,b,sum\n:least,2,5\n'),
    );
    expect((await csv('\\gexec')).stderr).to.match(/0A000.*\\gexec/);
    expect((await csv('CREATE TABLE t (n int);\n\\copy t from odd.csv csv header')).stderr).to.match(
      /^odd\.csv:2:1: error 22P02/,
    );
  });

  it('writes gzipped TSV', async () => {
    await context.setof(['run', '-c', "SELECT 'a,b' AS x, e'c\\td' AS y", '-o', 'out.tsv.gz']);
    expect(String(gunzipSync(readFileSync(join(context.project.folder, 'out.tsv.gz'))))).to.equal(
      'x\ty\na,b\t"c\td"\n',
    );
  });

  it('loads a dump that is gzipped or in another encoding, and names what is not SQL', async () => {
    expect((await csv('TABLE t', '--load', 'dump.sql.gz')).stdout).to.equal('a\n1\n');
    expect(await csv('TABLE t', '--load', 'latin.sql')).to.deep.equal(printed('a\ncafé\n'));
    expect((await csv('TABLE t', '--load', 'custom.dump')).stderr).to.include('pg_restore -f -');
    expect((await context.setof(['run', 'odd.csv'])).stderr).to.include('--table');
  });
});

describe('COPY', () => {
  const copied = (options, data) => {
    const db = new Database();
    db.exec(`CREATE TABLE t (a text, b text); COPY t FROM stdin ${options};\n${data}\\.\n`);
    return resultOf(db).rows;
  };

  it('reads quotes, escapes and NULLs', () => {
    expect(copied('CSV', '"a""b", c \n,""\n')).to.deep.equal(['a"b| c ', '∅|']);
    expect(copied('CSV', 'a"b,"c,d\n')).to.deep.equal(['ab,c|d']);
    expect(copied("(FORMAT csv, NULL 'x')", 'x,"x"\n,y\n')).to.deep.equal(['∅|x', '|y']);
    expect(copied('(FORMAT csv, FORCE_NOT_NULL (a), FORCE_NULL (b))', ',""\n')).to.deep.equal(['|∅']);
    expect(copied('', '\\N\t\n\\\\N\ta\\nb\n')).to.deep.equal(['∅|', '\\N|a\nb']);
    expect(copied('', 'a\\\nb\tc\n')).to.deep.equal(['a\nb|c']);
  });

  it('checks a header that is to match', () => {
    expect(copied('(FORMAT csv, HEADER match)', 'a,b\n1,2\n')).to.deep.equal(['1|2']);
    expect(() => copied('(FORMAT csv, HEADER match)', 'b,a\n1,2\n')).to.throw(/the header has/);
  });
});
