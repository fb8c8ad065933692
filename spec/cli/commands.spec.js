import { readdirSync, readFileSync } from 'node:fs';
import { tableFromIPC } from 'apache-arrow';
import { expect } from 'chai';
import { inProject, printed } from './support.js';

describe('the command line', () => {
  const context = inProject({
    'queries.sql': `CREATE TABLE list (entry text);
INSERT INTO list VALUES ('a'), ('b'), ('c');
-- name: after :many
SELECT entry FROM list WHERE entry > @entry;
-- name: first :one
SELECT entry FROM list;
`,
    'dump.sql': 'CREATE TABLE t (n integer);\r\nINSERT INTO t VALUES (1), (2);\r\n',
    'utf16.sql': Buffer.from("\ufeffSELECT 'é' AS e", 'utf16le'),
    'bad.sql': "SELECT 1;\nSELECT '名前',\tnme FROM (VALUES (1)) AS v(name);\n",
    'old.csv': 'old',
  });
  const { setof } = context;
  const sql = (text, ...flags) => setof(['run', '-c', text, ...flags]);

  it('prints its help and its version', async () => {
    const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
    expect(await setof(['--version'])).to.deep.equal(printed(`${version}\n`));
    for (const args of [['--help'], ['run', '-h']]) expect((await setof(args)).stdout).to.include('Examples');
  });

  describe('run', () => {
    it('stops at its memory limit', async () => {
      const distinct = 'SELECT count(DISTINCT i) AS n FROM generate_series(1, 100000) i';
      expect((await sql(distinct, '--memory-limit', '1')).stderr).to.include('53200');
      expect((await sql(distinct, '--memory-limit', 'none')).stdout).to.include('100000');
      expect((await sql(distinct, '--memory-limit', 'lots')).stderr).to.include('whole number');
    });

    it('chooses a query and gives it parameters', async () => {
      const csv = (...flags) => setof(['run', 'queries.sql', '--format', 'csv', ...flags]);
      expect(await csv('--query', 'after', '--param', 'entry=a')).to.deep.equal(printed('entry\nb\nc\n'));
      expect(await csv('--query', 'first')).to.deep.equal(printed('entry\na\n'));
    });

    it('loads a dump, and takes SQL that starts with a comment', async () => {
      const flags = ['--load', 'dump.sql', '--param', '1=10', '--format', 'csv'];
      expect(await sql('-- total\nSELECT sum(n) + $1 AS n FROM t', ...flags)).to.deep.equal(printed('n\n13\n'));
    });

    it('takes SQL from a pipe, or from a file in UTF-16', async () => {
      expect(await setof(['run', '--format', 'csv'], { input: 'SELECT 1 AS n' })).to.deep.equal(printed('n\n1\n'));
      expect(await setof(['run', 'utf16.sql', '--format', 'csv'])).to.deep.equal(printed('e\né\n'));
    });
  });

  describe('formats', () => {
    it('aligns a table by the width of its characters, and lets no control character through', async () => {
      const values = `('名前', 1), ('👩‍🔬', 22), (U&'e\\0301', NULL), (E'\\x1b[\\n', 3)`;
      const lines = [
        ' s      |  n',
        '--------+----',
        ' 名前   |  1',
        ' 👩‍🔬     | 22',
        ' e\u0301      |',
        ' \\x1b[↵ |  3',
        '(4 rows)',
        '',
      ];
      expect(await sql(`SELECT * FROM (VALUES ${values}) AS v(s, n)`)).to.deep.equal(printed(lines.join('\n')));
    });

    it("writes psql's CSV, or one that is safe in a spreadsheet", async () => {
      const query = `SELECT '=A1' AS "@a", -1.5 AS b, '' AS c, NULL AS d, 'x,"y"' AS e, ARRAY[1, 2] AS f, true AS g`;
      expect(await sql(query, '--format', 'csv')).to.deep.equal(
        printed('@a,b,c,d,e,f,g\n=A1,-1.5,,,"x,""y""","{1,2}",t\n'),
      );
      expect((await sql(query, '--format', 'csv', '--spreadsheet-safe')).stdout).to.match(/^'@a,b.*\n'=A1,-1.5,/);
    });

    it('writes JSON with every digit', async () => {
      const query = `SELECT 9007199254740993 AS i, 1.50 AS n, 'NaN'::float8 AS f, ARRAY[ROW(1, 'a')] AS r, E'[1,\\n2]'::json AS j`;
      const object = '{"i":9007199254740993,"n":1.50,"f":"NaN","r":[{"f1":1,"f2":"a"}],"j":[1, 2]}';
      expect(await sql(query, '--format', 'ndjson')).to.deep.equal(printed(`${object}\n`));
      expect(await sql(query, '--format', 'json')).to.deep.equal(printed(`[\n  ${object}\n]\n`));
      expect(await sql('SELECT 1 WHERE false', '--format', 'json')).to.deep.equal(printed('[]\n'));
    });

    it('writes a file in the format of its extension', async () => {
      expect(await sql(`SELECT ROW(1, ARRAY['a']) AS r, 2::bigint AS n`, '-o', 'out.arrow')).to.deep.equal(printed(''));
      const row = tableFromIPC(readFileSync(context.project.path('out.arrow'))).get(0);
      expect([row.r.f1, [...row.r.f2], row.n]).to.deep.equal([1, ['a'], 2n]);
    });

    it('replaces a file only by a complete one', async () => {
      const { project } = context;
      expect(
        (await sql('SELECT 1 / (n - 90000) FROM generate_series(1, 100000) AS n', '-o', 'old.csv')).status,
      ).to.equal(1);
      expect(project.read('old.csv')).to.equal('old');
      await sql('SELECT 1 AS n', '-o', 'old.csv');
      expect(project.read('old.csv')).to.equal('n\n1\n');
      expect(readdirSync(project.folder).filter((name) => name.startsWith('old'))).to.deep.equal(['old.csv']);
    });
  });

  it('explains a query by its plan and rules, or by its code', async () => {
    const args = ['explain', '-c', 'SELECT x FROM unnest($1::int[]) WITH ORDINALITY AS u(x, n) WHERE n <= 2'];
    expect((await setof(args)).stdout).to.match(/Loop unnest[^]*\nRules: .*boundLoopByOrdinal/);
    expect((await setof([...args, '--js'])).stdout).to.include('function*');
  });

  describe('fails with status 1', () => {
    it('showing the place, the line and a caret', async () => {
      const { status, stdout, stderr } = await setof(['run', 'bad.sql', '--format', 'csv']);
      const [heading, line, caret] = stderr.split('\n');
      expect([status, stdout]).to.deep.equal([1, '?column?\n1\n']);
      expect(heading).to.match(/^bad\.sql:2:14: error 42703: /);
      expect([line, caret]).to.deep.equal(["  SELECT '名前', nme FROM (VALUES (1)) AS v(name);", `${' '.repeat(17)}^`]);
    });

    const cases = [
      [['run', '-c', 'SELEC 1'], /^<command>:1:1: error 42601/],
      [['run', '-c', 'SELECT 1 / n FROM generate_series(0, 1) AS n', '--format', 'csv'], /^<command>:1:1: error 22012/],
      [['run', '-c', 'SELECT 1', '--load', 'bad.sql'], /^bad\.sql:2:14: /],
      [['run', 'queries.sql', '--query', 'after'], /^queries\.sql:4:1: error 42P02/],
      [['run', 'queries.sql', '--query', 'nope'], /no query named "nope"; it has after, first/],
      [['run', 'nope.sql'], /cannot read nope\.sql: there is no such file/],
      [['run', '-c', 'SELECT 1', '--table', 't=none*.csv'], /no data file that matches/],
      [['run', '-c', 'SELECT 1', '-o', 'nope/out.csv'], /cannot write nope\/out\.csv/],
      [['run', '-c', 'SELECT 1; SELECT 2', '-o', 'two.arrow'], /holds one result/],
      [['explain', '-c', 'SELECT nope'], /^<command>:1:8: error 42703/],
      [['compile', 'bad.sql'], /^bad\.sql:2:\d+: error /],
    ];
    for (const [args, message] of cases) {
      it(args.join(' '), async () => {
        const { status, stdout, stderr } = await setof(args);
        expect(stderr).to.match(message);
        expect([status, stdout]).to.deep.equal([1, '']);
      });
    }
  });

  describe('fails with status 2', () => {
    const cases = [
      [[], /give a command/],
      [['fly'], /no command "fly"/],
      [['run'], /give one SQL file/],
      [['run', 'a.sql', '-c', 'SELECT 1'], /give one SQL file/],
      [['run', '--bogus'], /no flag --bogus/],
      [['run', '-c'], /-c needs a value/],
      [['run', '-c', 'SELECT 1', '--format', 'xml'], /--format takes one of/],
      [['run', '-c', 'SELECT 1', '-o', 'out.xlsx'], /extension of out\.xlsx/],
      [['run', '-c', 'SELECT 1', '--param', 'x'], /NAME=VALUE/],
      [['run', '-c', 'SELECT 1', '--table', 't='], /NAME=FILE/],
      [['run', '-c', 'SELECT 1', '--date-order', 'ymd'], /^setof: --date-order takes one of/],
      [['run', '-', '--table', 't=-'], /only once/],
      [['compile'], /at least one SQL file/],
    ];
    for (const [args, message] of cases) {
      it(args.join(' ') || 'without a command', async () => {
        const { status, stdout, stderr } = await setof(args);
        expect(stderr).to.match(message);
        expect([status, stdout]).to.deep.equal([2, '']);
      });
    }
  });
});
