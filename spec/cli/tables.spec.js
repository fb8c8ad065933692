import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { ended, inProject, printed } from './support.js';

const PEOPLE = 'ID,First Name,userId\n1,Al,007\n2,Bo,010\n';

function* repeated(piece, times) {
  for (let i = 0; i < times; i++) yield piece;
}

describe('setof run --table', () => {
  const context = inProject({
    'people.csv': PEOPLE,
    'people.csv.gz': gzipSync(PEOPLE),
    'pets.json': '[{"owner": 2, "pet": "cat"}]',
    'schema.sql': 'CREATE TABLE people (id bigint PRIMARY KEY, userid integer);',
    'bad.csv': 'id,userid\n1,2\n3,four\n',
    'empty.csv': '',
  });
  const csv = (sql, flags, options) => context.setof(['run', '-c', sql, '--format', 'csv', ...flags], options);

  it('spells a column as the query does, or else as the file does', async () => {
    const flags = ['--table', 'people.csv'];
    expect(await csv('SELECT * FROM people', flags)).to.deep.equal(printed(PEOPLE));
    expect(await csv('SELECT Id, first_name, "userId" FROM people LIMIT 1', flags)).to.deep.equal(
      printed('id,first_name,userId\n1,Al,007\n'),
    );
  });

  it('joins a gzipped file, standard input and itself', async () => {
    const sql = 'SELECT a.id, pet FROM p a JOIN p b ON b.id = a.id + 1 JOIN pets ON owner = b.id';
    const input = gzipSync('{"owner": 2, "pet": "cat"}');
    expect(await csv(sql, ['--table', 'p=people.csv.gz', '--table', 'pets=-'], { input })).to.deep.equal(
      printed('id,pet\n1,cat\n'),
    );
  });

  it('takes the types of a declared table, whose listed rows it replaces', async () => {
    const expected = printed('id,userid\n1,7\n2,10\n');
    expect(await csv('TABLE people', ['--schema', 'schema.sql', '--table', 'people.csv'])).to.deep.equal(expected);
    const script = 'CREATE TABLE t (id int, userid int); INSERT INTO t VALUES (9, 9); TABLE t';
    expect(await csv(script, ['--table', 't=-'], { input: PEOPLE })).to.deep.equal(expected);
  });

  it('loads a table that is changed, read twice, or read by a function', async () => {
    const run = (sql) => csv(sql, ['--table', 't=-'], { input: 'n\n1\n2\n' });
    expect(await run('INSERT INTO t VALUES (4); SELECT sum(n) FROM t; SELECT max(n) FROM t')).to.deep.equal(
      printed('sum\n7\nmax\n4\n'),
    );
    const total = "CREATE FUNCTION total() RETURNS bigint LANGUAGE sql AS 'SELECT sum(n) FROM t'";
    expect(await run(`${total}; SELECT n, total() FROM t`)).to.deep.equal(printed('n,total\n1,3\n2,3\n'));
  });

  it('takes flags for what it cannot tell', async () => {
    const flags = [
      '--table',
      't=-',
      '--columns',
      'a,b,c',
      '--delimiter',
      'tab',
      '--decimal',
      ',',
      '--date-order',
      'dmy',
      '--null',
      '-',
      '--skip',
      '1',
    ];
    expect(await csv('TABLE t', flags, { input: 'x\n1,234\t01/02/2024\t-\n' })).to.deep.equal(
      printed('a,b,c\n1.234,2024-02-01,\n'),
    );
  });

  it('reports a bad value in its file, with the line and a caret', async () => {
    const { status, stderr } = await csv('TABLE people', ['--schema', 'schema.sql', '--table', 'people=bad.csv']);
    expect(status).to.equal(1);
    expect(stderr).to.match(/^bad\.csv:3:3: error 22P02: column "userid": .*\n {2}3,four\n {4}\^\n$/);
    expect((await csv('TABLE t', ['--table', 't=empty.csv'])).stderr).to.match(
      /^empty\.csv: error 22P04: the file is empty/,
    );
  });

  it('reads nothing from empty input into a declared table', async () => {
    expect(await csv('CREATE TABLE t (n int); SELECT count(*) FROM t', ['--table', 't=-'])).to.deep.equal(
      printed('count\n0\n'),
    );
  });

  describe('on a stream', () => {
    const lines = `${JSON.stringify({ n: 1, note: 'x'.repeat(20) })}\n`.repeat(1000);

    it('passes three million lines through a small heap', async () => {
      const options = { input: repeated(lines, 3000), node: ['--max-old-space-size=48'] };
      expect(await csv('SELECT note, sum(n) FROM t GROUP BY note', ['--table', 't=-'], options)).to.deep.equal(
        printed(`note,sum\n${'x'.repeat(20)},3000000\n`),
      );
    }).timeout(180_000);

    it('ends at a LIMIT though the input does not', async () => {
      expect(
        await csv('SELECT n FROM t LIMIT 1', ['--table', 't=-'], { input: repeated(lines, Infinity) }),
      ).to.deep.equal(printed('n\n1\n'));
    });

    it('answers each line as it comes, and refuses one that does not fit the types so far', async () => {
      const child = context.project.start('run', '-c', 'SELECT n * 2 AS n FROM t', '--table', 't=-', '--format', 'csv');
      const result = ended(child);
      for (const input of ['n\n1\n', '3000000000\n']) {
        child.stdin.write(input);
        await once(child.stdout, 'data');
      }
      child.stdin.write('007\n');
      const { status, stdout, stderr } = await result;
      expect([status, stdout]).to.deep.equal([1, 'n\n2\n6000000000\n']);
      expect(stderr).to.match(/^<stdin>:4:1: error 22P02: column "n": "007" does not fit bigint[^]*CREATE TABLE/);
    });

    it('ends quietly when its reader does', async () => {
      const child = context.project.start('run', '-c', 'SELECT generate_series(1, 1000000000)');
      const result = ended(child);
      await once(child.stdout, 'data');
      child.stdout.destroy();
      expect(await result).to.include({ status: 0, stderr: '' });
    });
  });
});
