import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { compile, SqlError } from 'setof';
import { importCompiled } from './support/modules.js';

const SQL = `
  CREATE TABLE list (entry text, unread int);
  CREATE TABLE ways (id bigint PRIMARY KEY, nodes bigint[], code varchar(2));

  -- name: before :many
  WITH n AS (SELECT row_number() OVER () AS row, entry FROM list)
  SELECT a.entry FROM n a JOIN n b ON a.row = b.row - 1 AND b.entry = @role;

  -- name: firstEntries :many
  SELECT entry FROM list LIMIT 3;

  -- name: pairs :one
  SELECT count(*) FROM list a, list b;

  -- name: totals :many
  SELECT id, code, sum(node) FROM ways, unnest(nodes) node GROUP BY id;`;

describe('compiled queries', () => {
  let module;
  before(async () => (module = await importCompiled(SQL)));

  function* entries(count, seen = {}) {
    try {
      for (seen.count = 0; seen.count < count; seen.count++)
        yield { entry: seen.count % 4 === 0 ? 'role' : `m${seen.count}` };
    } finally {
      seen.closed = true;
    }
  }

  it('give the same rows from objects, columns and iterables, across batches', () => {
    const rows = [...entries(20000)];
    const expected = rows.filter((_, i) => rows[i + 1]?.entry === 'role');
    for (const list of [rows, entries(20000), { entry: rows.map(({ entry }) => entry) }]) {
      expect([...module.before({ list }, { role: 'role' })]).to.deep.equal(expected);
    }
    expect([...module.before.columns({ list: rows }, { role: 'role' })]).to.deep.equal(expected);
  });

  it('read plain documents where they lie, convert the others, and keep none in a result', async () => {
    const { prices, whole } = await importCompiled(`
      CREATE TABLE orders (doc jsonb);
      -- name: prices :many
      SELECT doc ->> 'price' AS price, doc::text AS text FROM orders;
      -- name: whole :many
      SELECT doc FROM orders;`);
    const inherits = Object.assign(Object.create({ price: 1 }), { own: true });
    const docs = [{ price: 1e21, b: null }, { price: -0 }, { price: 2n, gone: undefined }, [0.5, null], inherits];
    expect(prices.all({ orders: docs.map((doc) => ({ doc })) }).map(Object.values)).to.deep.equal([
      ['1000000000000000000000', '{"b": null, "price": 1000000000000000000000}'],
      ['0', '{"price": 0}'],
      ['2', '{"price": 2}'],
      [null, '[0.5, null]'],
      [null, '{"own": true}'],
    ]);

    const cycle = {};
    cycle.next = cycle;
    for (const doc of [{ unread: NaN }, { unread: ['\0'] }, { '\0': 1 }, { unread: () => 1 }, cycle]) {
      expect(() => prices.all({ orders: [{ doc }] })).to.throw(SqlError, 'row 1, column "doc"');
    }

    const doc = { price: 1 };
    const result = whole.columns({ orders: [{ doc }] });
    doc.price = 2;
    expect(result.at(0)).to.deep.equal({ doc: { price: 1 } });
  });

  it("keep none of the caller's arrays in a result", async () => {
    const { default: query } = await importCompiled(
      'CREATE TABLE t (words text[]); SELECT words, word FROM t, unnest(words) word;',
    );
    const words = ['before'];
    const result = query.columns({ t: [{ words }] });
    words[0] = 'after';
    expect(result.at(0)).to.deep.equal({ words: ['before'], word: 'before' });
  });

  it('take little from an endless input, and close it', () => {
    const seen = {};
    expect(module.firstEntries.all({ list: entries(Infinity, seen) })).to.have.length(3);
    expect(seen.count).to.be.below(100);
    expect(seen.closed).to.equal(true);
  });

  it('read an iterable once, however often the query reads its table', () => {
    expect(module.pairs({ list: entries(30) })).to.deep.equal({ count: 900 });
  });

  it('read only the properties that the query uses', () => {
    const row = {
      entry: 'x',
      get unread() {
        throw new Error('it was read');
      },
    };
    expect(module.firstEntries.all({ list: [row] })).to.deep.equal([{ entry: 'x' }]);
  });

  it('take arrays flat, nested, typed or as text', () => {
    const ways = [
      { id: 1, nodes: [1, null, 2n ** 60n] },
      { id: 2, nodes: [[1], [2]] },
      { id: 3, nodes: Int32Array.of(4) },
      { id: 4, nodes: '{5}' },
      { id: 5 },
    ];
    expect(module.totals.all({ ways }).map(({ sum }) => sum)).to.deep.equal(['1152921504606846977', '3', '4', '5']);
  });

  it('check keys and values, and say where the fault is', () => {
    const valid = Array.from({ length: 5000 }, (_, id) => ({ id, nodes: [] }));
    const failure = (last) =>
      expect(() => module.totals.all({ ways: [...valid, last] })).to.throw(SqlError, 'table "ways", row 5001');
    failure({ id: 7 }).with.property('code', '23505');
    failure({ nodes: [] }).with.property('code', '23502');
    failure({ id: -1, nodes: [1, 0.5] }).with.property('code', '42804');
    failure({ id: -1, code: 'long' }).with.property('code', '22001');
    expect(() => module.totals.all({})).to.throw(SqlError, 'no data was given');
  });

  it("use the file's own rows by default, but not the schema's", async () => {
    const schema =
      "SELECT pg_catalog.set_config('search_path', '', false); CREATE TABLE public.b (y int); INSERT INTO public.b VALUES (1);";
    const { default: query } = await importCompiled('CREATE TABLE a AS SELECT 1.50 AS x; SELECT * FROM a, b;', {
      schema,
    });
    expect(query.all({ b: [{ y: 2 }] })).to.deep.equal([{ x: '1.50', y: 2 }]);
    expect(query.all({ a: [], b: [{ y: 2 }] })).to.deep.equal([]);
    expect(() => query.all()).to.throw(SqlError, '"b"');
  });

  const snapshots = new URL('snapshots/', import.meta.url);
  const sources = { routes: '../../examples/routes.sql', join: 'join.sql', group: 'group.sql', window: 'window.sql' };
  for (const [name, source] of Object.entries(sources)) {
    it(`read as they did: ${name}`, () => {
      const { js } = compile(readFileSync(new URL(source, snapshots), 'utf8'));
      const snapshot = new URL(`${name}.js`, snapshots);
      if (process.env.UPDATE) writeFileSync(snapshot, js);
      expect(js).to.equal(readFileSync(snapshot, 'utf8'));
      expect(js.split('\n').filter((line) => line.length > 120)).to.deep.equal([]);
    });
  }

  it('keep the text of their SQL out of the code and the page around them', async () => {
    const text = '*/ </script> <!-- \u2028 throw 1; //# sourceMappingURL=x';
    const { js, dts } = compile(`-- name: q :one\n-- ${text}\nSELECT '${text}' AS a`);
    expect(js + dts).not.to.match(/<\/script|<!--|^\s*\/\/# /m);
    expect(dts.match(/\*\//g)).to.have.length(1);
    expect((await importCompiled(`-- name: q :one\nSELECT '${text}' AS a`)).q()).to.deep.equal({ a: text });
  });
});
