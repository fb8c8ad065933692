import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tableFromIPC } from 'apache-arrow';
import { expect } from 'chai';
import { Database } from 'setof';
import { inProject, printed } from './support.js';

describe('what a script writes', () => {
  const context = inProject({
    't.csv': 'n,s\n1,=a\n2,b\n',
    'old.csv': 'old\n',
    'dump.sql': '\\copy (SELECT 1) to old.csv\n',
  });
  const run = (sql, ...flags) => context.setof(['run', '-c', sql, '--table', 't.csv', ...flags]);
  const read = (name) => readFileSync(join(context.project.folder, name));

  // Recorded from PostgreSQL 18 by `psql -qXf copy-to.sql > copy-to.txt`.
  it('is from COPY … TO STDOUT what PostgreSQL writes', async () => {
    const path = (extension) => fileURLToPath(new URL(`files/copy-to.${extension}`, import.meta.url));
    expect(await context.setof(['run', path('sql')])).to.deep.equal(printed(readFileSync(path('txt'), 'utf8')));
  });

  it('goes to the file that \\copy names', async () => {
    const sql = "\\copy t to 'a b.csv' csv header\nSELECT 1 AS one";
    expect(await run(sql, '--format', 'csv', '--spreadsheet-safe')).to.deep.equal(printed('one\n1\n'));
    expect(String(read('a b.csv'))).to.equal("n,s\n1,'=a\n2,b\n");
  });

  for (const [sql, code, ...flags] of [
    ['\\copy (SELECT 1 / (n - 2) FROM t) to old.csv', '22012'],
    ['\\copy t to old.csv (force_quote *)', '22023'],
    ['\\copy t to old.csv (format binary)', '0A000'],
    ["\\copy t to program 'true'", '0A000'],
    ["COPY t TO 'old.csv'", '0A000'],
    ["COPY (SELECT 1) TO 'old.csv'", '0A000'],
    ['SELECT 1', '0A000', '--load', 'dump.sql'],
  ]) {
    it(`leaves the old file after ${[sql, ...flags].join(' ')}`, async () => {
      expect((await run(sql, ...flags)).stderr).to.include(`error ${code}`);
      expect(String(read('old.csv'))).to.equal('old\n');
    });
  }

  it('is refused by a Database, which has no output', () => {
    expect(() => new Database().exec('COPY (SELECT 1) TO STDOUT'))
      .to.throw()
      .with.property('code', '0A000');
  });

  it('has what \\d finds at that point, but not among CSV', async () => {
    const sql = '\\d u\nCREATE TABLE u ("A" date);\n\\d public.U\n\\dt';
    const described = 'There is no table u.\nu ("A" date)\nt (n integer, s text)\nu ("A" date)\n';
    expect(await run(sql)).to.deep.equal(printed(described));
    expect(await run(sql, '--format', 'csv')).to.deep.equal({ status: 0, stdout: '', stderr: described });
  });

  for (const count of [0, 20_000]) {
    it(`is an Arrow stream of ${count} rows`, async () => {
      const sql = `SELECT i, ARRAY[i::text] AS a, round(1, i / 10000) AS d FROM generate_series(1, ${count}) i`;
      expect(await run(sql, '-o', 'out.arrows')).to.deep.equal(printed(''));
      const table = tableFromIPC(read('out.arrows'));
      expect(table.schema.fields.map(String)).to.deep.equal(['i: Int32', 'a: List<Utf8>', 'd: Utf8']);
      expect(table.numRows).to.equal(count);
      if (count === 0) return;
      expect(table.batches).to.have.length.above(1);
      expect(JSON.stringify(table.get(count - 1))).to.equal('{"i":20000,"a":["20000"],"d":"1.00"}');
    });
  }
});
