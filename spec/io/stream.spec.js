import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { build } from 'esbuild';
import { Database } from 'setof';
import { openTable, readTable, streamQuery, writeCsv, writeJson, writeNdjson } from 'setof/io';
import { collect, compiled, failureOf } from './support.js';

const TABLES = 'CREATE TABLE t (n integer); CREATE TABLE u (n integer PRIMARY KEY);';

/** Rows numbered from 1, and what has become of them. */
function counter(limit) {
  const state = { taken: 0, isClosed: false };
  async function* rows() {
    try {
      while (state.taken < limit) yield { n: ++state.taken };
    } finally {
      state.isClosed = true;
    }
  }
  return [rows(), state];
}

describe('streamQuery', () => {
  const run = async (sql, tables, parameters) => collect(streamQuery(await compiled(TABLES + sql), tables, parameters));

  it('gives the rows that arrays would, however the query reads its tables', async () => {
    const numbers = (length) => Array.from({ length }, (_, i) => ({ n: i + 1 }));
    const queries = [
      'SELECT sum(n), count(*) FROM t WHERE n > $1',
      'SELECT n % 3 AS k, max(n) FROM t GROUP BY 1 ORDER BY 1',
      'SELECT n, lag(n) OVER () FROM t',
      'SELECT count(*) FROM t a JOIN t b ON a.n = b.n + 2',
      'SELECT t.n FROM t JOIN u ON t.n = 2 * u.n',
      'SELECT n, (SELECT max(n) FROM u) FROM t WHERE n NOT IN (SELECT n FROM u)',
      'SELECT n FROM t UNION ALL SELECT n FROM u',
      'SELECT * FROM t FULL JOIN u USING (n) ORDER BY 1 DESC',
      'WITH RECURSIVE r AS (SELECT n FROM u UNION SELECT t.n FROM r JOIN t ON t.n = r.n * 7) SELECT count(*) FROM r',
    ];
    for (const sql of queries) {
      const query = await compiled(TABLES + sql);
      for (const length of [0, 500]) {
        const streamed = await collect(streamQuery(query, { t: counter(length)[0], u: counter(40)[0] }, [7]));
        expect(streamed, sql).to.deep.equal(query.all({ t: numbers(length), u: numbers(40) }, [7]));
      }
    }
  });

  it('reads timestamps in the time zone of the call', async () => {
    for (const from of ['t', 't JOIN t AS other USING (at)']) {
      const query = await compiled(`CREATE TABLE t (at timestamptz); SELECT at FROM ${from}`);
      const rows = streamQuery(query, { t: openTable('at\n2024-01-01 09:00') }, { timeZone: 'Asia/Tokyo' });
      expect(await collect(rows)).to.deep.equal([{ at: new Date('2024-01-01T00:00Z') }]);
    }
  });

  it('stops taking rows at a LIMIT, and closes the source', async () => {
    const [t, state] = counter(Infinity);
    expect(await run('SELECT n FROM t LIMIT 2', { t })).to.deep.equal([{ n: 1 }, { n: 2 }]);
    expect(state.taken).to.be.below(100);
    expect(state.isClosed).to.equal(true);
  });

  it('reads no faster than it is read', async () => {
    const [t, state] = counter(Infinity);
    const rows = streamQuery(await compiled(`${TABLES} SELECT n FROM t`), { t });
    await rows.next();
    await sleep(30);
    expect(state.taken).to.be.below(100);
    await rows.return();
    expect(state.isClosed).to.equal(true);
  });

  it('gives a row without waiting for the next to arrive', async () => {
    const source = new Readable({ objectMode: true, read() {} });
    const rows = streamQuery(await compiled(`${TABLES} SELECT n * 2 AS n FROM t`), { t: source });
    for (const n of [1, 2, 3]) {
      source.push({ n });
      expect((await rows.next()).value).to.deep.equal({ n: n * 2 });
    }
    await rows.return();
  });

  it("passes on a source's own error, and names a bad row", async () => {
    async function* broken(last) {
      yield* counter(100)[0];
      if (last instanceof Error) throw last;
      yield last;
    }
    const cause = new Error('the line dropped');
    expect(await run('SELECT count(*) FROM t', { t: broken(cause) }).catch((error) => error)).to.equal(cause);
    expect((await failureOf(run('SELECT sum(n) FROM t', { t: broken({ n: 'x' }) }))).message).to.match(
      /row 101, column "n"/,
    );
    expect((await failureOf(run('SELECT n FROM u', { u: broken({ n: 1 }) }))).code).to.equal('23505');
    expect((await failureOf(run('SELECT n FROM u', { u: openTable('n\n1\n1\n') }))).message).to.match(/^<input>:3:1: /);
  });

  it('reads a web stream once, and a Blob as often as it is asked', async () => {
    const blob = new Blob(['n\n1\n2\n']);
    const sum = (t) => run('SELECT sum(n) FROM t', { t });
    const [once, often] = [openTable(blob.stream()), openTable(blob)];
    for (const t of [once, often, often, await readTable(blob.stream())])
      expect(await sum(t)).to.deep.equal([{ sum: 3 }]);
    expect((await failureOf(sum(once))).code).to.equal('55000');
  });

  it('says how it is to be called', async () => {
    const query = await compiled(`${TABLES} SELECT n FROM t`);
    expect(() => query.all({ t: openTable('n\n1') })).to.throw(/streamQuery/);
    expect((await failureOf(collect(streamQuery(new Database().prepare('SELECT 1'), {})))).code).to.equal('22023');
    expect((await failureOf(readTable(42))).code).to.equal('22023');
    expect((await failureOf(readTable('n', { decimal: ';' }))).code).to.equal('22023');
  });
});

describe('writing rows', () => {
  const text = async (pieces) => (await collect(pieces)).join('');
  const rows = [{ id: 2n ** 63n, note: '=1+1, "x"', at: new Date(0), list: [1, null], x: -1.5 }, { x: NaN }];

  it('as CSV, faithfully unless it is to be safe in a spreadsheet', async () => {
    const expected =
      'id,note,at,list,x\n9223372036854775808,"=1+1, ""x""",1970-01-01T00:00:00.000Z,"[1,null]",-1.5\n,,,,NaN\n';
    expect(await text(writeCsv(rows))).to.equal(expected);
    expect(await text(writeCsv(Readable.from(rows), { spreadsheetSafe: true }))).to.equal(
      expected.replace('"=', `"'=`),
    );
    expect(await text(writeCsv(new Database().prepare('SELECT 1 AS n WHERE false').columns()))).to.equal('n\n');
  });

  it('as JSON, with every digit', async () => {
    const first =
      '{"id":9223372036854775808,"note":"=1+1, \\"x\\"","at":"1970-01-01T00:00:00.000Z","list":[1,null],"x":-1.5}';
    expect(await text(writeNdjson(rows))).to.equal(`${first}\n{"x":"NaN"}\n`);
    expect(await text(writeJson(rows))).to.equal(`[\n  ${first},\n  {"x":"NaN"}\n]\n`);
    expect(await text(writeJson([]))).to.equal('[]\n');
  });
});

describe('setof/io in a bundle', () => {
  const bundle = (entry) =>
    build({
      entryPoints: [fileURLToPath(new URL(`../../dist/runtime/${entry}`, import.meta.url))],
      ...{
        bundle: true,
        splitting: true,
        format: 'esm',
        platform: 'browser',
        outdir: 'out',
        write: false,
        metafile: true,
      },
    });

  it('needs nothing of Node, and loads its libraries only on demand', async () => {
    const { outputs } = (await bundle('io/index.js')).metafile;
    const eager = (name) => [
      ...Object.keys(outputs[name].inputs),
      ...outputs[name].imports.filter(({ kind }) => kind === 'import-statement').flatMap(({ path }) => eager(path)),
    ];
    expect(eager('out/index.js').filter((file) => file.includes('node_modules'))).to.deep.equal([]);
  });

  it('is no part of setof/runtime', async () => {
    const { inputs } = (await bundle('index.js')).metafile;
    expect(Object.keys(inputs).filter((file) => /runtime\/io\/|node_modules/.test(file))).to.deep.equal([]);
  });
});
