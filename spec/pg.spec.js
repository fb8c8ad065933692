import { expect } from 'chai';
import { Database } from 'setof';
import { createPg } from 'setof/pg';

const failure = (promise) =>
  promise.then(
    () => expect.fail('it did not fail'),
    (error) => error,
  );

async function poolWithTable(options) {
  const pool = new (createPg(undefined, options).Pool)();
  await pool.query('CREATE TABLE t (id int PRIMARY KEY, name varchar(9) NOT NULL DEFAULT $$x$$)');
  return pool;
}

const ids = async (pool) => (await pool.query('SELECT id FROM t ORDER BY 1')).rows.map(({ id }) => id);

describe('setof/pg', () => {
  it('sends parameters as text, and parses results by their oids', async () => {
    const pool = await poolWithTable();
    const when = new Date(2024, 1, 3, 4, 5, 6, 7);
    const { rows, fields } = await pool.query(
      'SELECT $1::int8 a, $2::numeric(5,2) b, $3::jsonb c, $4::text[] d, $5::timestamptz e, $6::bytea f, $7 g, $8::bool h, $9::int i',
      [2n ** 60n, 1.5, '{"k": [1]}', [['"\\', null]], when, Buffer.from([0, 255]), 5, true, { toPostgres: () => 4 }],
    );
    expect(rows).to.deep.equal([
      {
        a: '1152921504606846976',
        b: '1.50',
        c: { k: [1] },
        d: [['"\\', null]],
        e: when,
        f: Buffer.from([0, 255]),
        g: '5',
        h: true,
        i: 4,
      },
    ]);
    expect(fields.map((field) => field.dataTypeID)).to.deep.equal([20, 1700, 3802, 1009, 1184, 17, 25, 16, 23]);
  });

  it('takes parsers for one createPg, client or query', async () => {
    const { Client, types } = createPg();
    types.setTypeParser(types.builtins.INT8, Number);
    const client = await new Client().connect();
    const query = { text: 'SELECT 1::int8, 2', rowMode: 'array' };
    client.setTypeParser(23, (text) => `<${text}>`);
    expect((await client.query(query)).rows).to.deep.equal([[1, '<2>']]);
    expect((await client.query({ ...query, types: { getTypeParser: () => String } })).rows).to.deep.equal([['1', '2']]);
    expect((await new (createPg().Pool)().query(query)).rows).to.deep.equal([['1', 2]]);
  });

  it('runs several statements as one transaction, with a result for each', async () => {
    const pool = await poolWithTable();
    const results = await pool.query('INSERT INTO t VALUES (1), (2); CREATE INDEX ON t (name); TABLE t');
    expect(results.map(({ command, rowCount }) => [command, rowCount])).to.deep.equal([
      ['INSERT', 2],
      ['CREATE', null],
      ['SELECT', 2],
    ]);
    await failure(pool.query('INSERT INTO t VALUES (3); COMMIT; INSERT INTO t VALUES (4); SELECT 1 / 0'));
    expect(await ids(pool)).to.deep.equal([1, 2, 3]);
    expect((await pool.query('-- nothing')).command).to.equal(null);
  });

  it('says what an error is about', async () => {
    const pool = await poolWithTable();
    const about = { severity: 'ERROR', schema: 'public', table: 't' };
    expect(await failure(pool.query('INSERT INTO t VALUES (1), (1)'))).to.include({
      ...about,
      code: '23505',
      constraint: 't_pkey',
    });
    expect(await failure(pool.query('INSERT INTO t VALUES (1, NULL)'))).to.include({
      ...about,
      code: '23502',
      column: 'name',
    });
    expect(await failure(pool.query('SELECT nope'))).to.include({ code: '42703', position: '8' });
    expect(await failure(pool.query('SELECT $1; SELECT 2', [1]))).to.include({ code: '42601' });
    expect(await failure(pool.query('SELECT $1', [1, 2]))).to.include({ code: '08P01' });
  });

  it('makes other connections wait for a transaction', async () => {
    const pool = await poolWithTable();
    const client = await pool.connect();
    await client.query('BEGIN; INSERT INTO t VALUES (1)');
    const [written, seen] = [pool.query('INSERT INTO t VALUES (2)'), ids(pool)];
    await new Promise((resolve) => setTimeout(resolve));
    await client.query('ROLLBACK');
    await written;
    expect(await seen).to.deep.equal([2]);
  });

  it('fails a query that would wait for ever, and never runs it', async () => {
    const pool = await poolWithTable({ waitMs: 5 });
    const client = await pool.connect();
    await client.query('BEGIN; INSERT INTO t VALUES (1)');
    expect(await failure(pool.query('INSERT INTO t VALUES (2)'))).to.include({ code: '55P03' });
    await client.query('COMMIT');
    expect(await ids(pool)).to.deep.equal([1]);
  });

  it('rolls back when a connection ends', async () => {
    const pool = await poolWithTable();
    const client = await pool.connect();
    await client.query('BEGIN; INSERT INTO t VALUES (1)');
    client.release(true);
    expect(await ids(pool)).to.deep.equal([]);
    await pool.end();
    expect((await failure(pool.query('SELECT'))).message).to.include('ended');
  });

  it("keeps each connection's settings and notices to itself", async () => {
    const db = new Database();
    const { Client } = createPg(db);
    const [first, second] = await Promise.all([
      new Client({ options: '-c app.who=first' }).connect(),
      new Client().connect(),
    ]);
    const heard = [];
    first.on('notice', ({ message }) => heard.push(message));
    await first.query("SET TIME ZONE 'Asia/Tokyo'");
    const text = "SELECT current_setting('app.who', true) AS who, current_setting('timezone') AS zone";
    expect((await second.query(text)).rows).to.deep.equal([{ who: null, zone: 'UTC' }]);
    expect((await first.query(text)).rows).to.deep.equal([{ who: 'first', zone: 'Asia/Tokyo' }]);
    expect(db.query(text).rows).to.deep.equal([{ who: null, zone: 'UTC' }]);
    await first.query("DO $$ BEGIN RAISE NOTICE 'mine'; END $$");
    await second.query("DO $$ BEGIN RAISE NOTICE 'theirs'; END $$");
    expect(heard).to.deep.equal(['mine']);
  });

  it('takes callbacks', (done) => {
    new (createPg().Pool)().connect((error, client, release) =>
      client.query('SELECT $1::int AS n', [1], (queryError, { rows }) => {
        release();
        done(error ?? queryError ?? (rows[0].n === 1 ? undefined : new Error('wrong row')));
      }),
    );
  });
});
