import { expect } from 'chai';
import { Database, SqlError } from '../dist/compiler/index.js';

describe('db.function', () => {
  let db;
  const rows = (text) => db.query(text, [], { rowMode: 'array' }).rows;
  const failure = (text) => expect(() => db.query(text)).to.throw(SqlError).that;

  /** An endless set, which logs what is asked of it. */
  function counter() {
    const log = [];
    db.function('naturals() RETURNS SETOF int', function* () {
      try {
        for (let n = 1; ; n++) yield (log.push(n), n);
      } finally {
        log.push('closed');
      }
    });
    return log;
  }

  beforeEach(() => (db = new Database()));

  it('converts arguments as it does results', () => {
    let seen;
    db.function('spy(int, numeric, timestamptz, text[], jsonb, text) RETURNS void', (...args) => void (seen = args));
    db.query(`SELECT spy(1, 2.50, '2024-01-01 00:00Z', '{a,NULL}', '{"k": [1]}', NULL)`);
    expect(seen).to.eql([1, '2.50', new Date('2024-01-01'), ['a', null], { k: [1] }, null]);
  });

  it('follows STRICT, defaults, names, VARIADIC and overloads', () => {
    db.function('size(a text, times int DEFAULT 1) RETURNS int STRICT', (a, times) => a.length * times);
    db.function('size(VARIADIC int[]) RETURNS int', (list) => list.length);
    expect(rows("SELECT size('ab'::text), size(times => 3, a => 'ab'), size(NULL::text), size(7, 8, 9)")).to.eql([
      [2, 6, null, 3],
    ]);
  });

  it('specialises polymorphic functions', () => {
    db.function('twice(anyelement) RETURNS anyarray', (value) => [value, value]);
    expect(rows("SELECT twice(1.50)::text, twice(DATE '2024-02-29')::text")).to.eql([
      ['{1.50,1.50}', '{2024-02-29,2024-02-29}'],
    ]);
  });

  it('calls a function for every row unless it is declared otherwise', () => {
    let calls = 0;
    db.function('tick() RETURNS int', () => ++calls);
    expect(rows('SELECT tick() FROM generate_series(1, 3)')).to.eql([[1], [2], [3]]);
  });

  it('takes composite results as objects or arrays', () => {
    db.function('halves(n int, OUT low int, OUT high int)', (n) => ({ low: n >> 1, high: n - (n >> 1) }));
    db.function('pairs() RETURNS TABLE (k text, v int)', () => new Map(Object.entries({ a: 1, b: 2 })));
    db.function('loose() RETURNS SETOF record', () => [{ x: 1 }, null]);
    db.function('single() RETURNS TABLE (k text)', () => ['a', { k: 'b' }]);
    expect(rows('SELECT *, (halves(9)).high FROM halves(5)')).to.eql([[2, 3, 5]]);
    expect(rows('SELECT * FROM pairs() WITH ORDINALITY')).to.eql([
      ['a', 1, 1],
      ['b', 2, 2],
    ]);
    expect(rows('SELECT * FROM loose() AS t(x int)')).to.eql([[1], [null]]);
    expect(rows('SELECT k FROM single()')).to.eql([['a'], ['b']]);
  });

  it('runs sets laterally and in the select list', () => {
    db.function('letters(text) RETURNS SETOF text', (word) => word && [...word]);
    const words = "(VALUES ('ab'), (NULL), ('c')) t(w)";
    expect(rows(`SELECT l FROM ${words} LEFT JOIN letters(w) l ON true`).flat()).to.eql(['a', 'b', null, 'c']);
    expect(rows(`SELECT letters(w) FROM ${words}`).flat()).to.eql(['a', 'b', 'c']);
  });

  for (const text of [
    'SELECT * FROM naturals() LIMIT 2',
    'SELECT naturals() LIMIT 2',
    'SELECT n FROM naturals() WITH ORDINALITY t(n, i) WHERE i <= 2',
    'SELECT n FROM generate_series(1, 1), LATERAL (SELECT * FROM naturals() n LIMIT 2) t',
  ]) {
    it(`closes the set of ${text}`, () => {
      const log = counter();
      expect(rows(text)).to.eql([[1], [2]]);
      expect(log).to.eql([1, 2, 'closed']);
    });
  }

  it('takes no more than the caller does, and closes the set then', () => {
    const log = counter();
    const [first] = db.prepare('SELECT n FROM naturals() n WHERE n > 1').iterate();
    expect([first, log]).to.eql([{ n: 2 }, [1, 2, 'closed']]);
  });

  it('closes the set when the query fails', () => {
    const log = counter();
    failure('SELECT 1 / (n - 2) FROM naturals() n').includes({ code: '22012' });
    expect(log).to.eql([1, 2, 'closed']);
  });

  it('reports a thrown error as 38000, with its cause', () => {
    const cause = new TypeError('no luck');
    const fail = () => {
      throw cause;
    };
    db.function('f() RETURNS int', fail);
    db.function('g() RETURNS SETOF int', function* () {
      yield fail();
    });
    for (const text of ['SELECT f()', 'SELECT g()']) failure(text).includes({ code: '38000', cause });
  });

  it('lets a function choose its SQLSTATE', () => {
    db.function('f() RETURNS int', () => {
      throw new SqlError('22023', 'not that');
    });
    failure('SELECT f()').includes({ code: '22023', message: 'not that' });
  });

  for (const [returns, fn, code] of [
    ['int', () => 'one', '22P02'],
    ['smallint', () => 1e6, '22003'],
    ['SETOF text', () => 'abc', '42804'],
    ['SETOF int', () => [1, {}], '42804'],
    ['jsonb', async () => 1, '0A000'],
    ['void', () => Promise.reject(new Error('unheard')), '0A000'],
    ['SETOF int', async function* () {}, '0A000'],
  ]) {
    it(`refuses ${fn} as ${returns}`, () => {
      db.function(`odd() RETURNS ${returns}`, fn);
      failure('SELECT * FROM odd()').includes({ code }).and.has.property('message').that.includes('odd');
    });
  }

  it('enforces the domains in a result', () => {
    db.exec('CREATE DOMAIN positive AS int CHECK (VALUE > 0)');
    db.function('one(int) RETURNS positive', (n) => n);
    db.function('many(int) RETURNS TABLE (a positive, b text)', (n) => [[n, 'b']]);
    expect(rows('SELECT one(1), * FROM many(2)')).to.eql([[1, 2, 'b']]);
    for (const text of ['SELECT one(0)', 'SELECT b FROM many(0)', 'SELECT many(0)'])
      failure(text).includes({ code: '23514' });
  });

  it('replaces a function for queries that are already prepared', () => {
    db.function('f() RETURNS int', () => 1);
    const query = db.prepare('SELECT f()');
    expect(query.all()).to.eql([{ f: 1 }]);
    db.function('f() RETURNS int', () => 2);
    expect(query.all()).to.eql([{ f: 2 }]);
  });

  it('lets a function run queries of its own', () => {
    db.function('square(int) RETURNS int', (n) => db.sql`SELECT ${n}::int * ${n}::int AS s`[0].s);
    expect(rows('SELECT square(n) FROM generate_series(2, 3) n')).to.eql([[4], [9]]);
  });

  it('points at the fault in a signature', () => {
    expect(() => db.function('f(a nope) RETURNS int', Number))
      .to.throw(SqlError)
      .that.includes({ code: '42704', position: 5 });
    expect(() => db.function("f() RETURNS int AS 'SELECT 1'", Number)).to.throw(SqlError, 'no body');
    expect(() => db.function('f() RETURNS int')).to.throw(SqlError, 'a function');
  });

  it('refuses LANGUAGE js in SQL text', () => {
    failure("CREATE FUNCTION f() RETURNS int AS './f.js', 'f' LANGUAGE js").includes({ code: '0A000' });
  });
});
