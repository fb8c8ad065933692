import { expect } from 'chai';
import { compile, SqlError } from '../../dist/compiler/index.js';
import { Project } from '../support/project.js';

describe("a compiled module's functions", () => {
  let project;
  beforeEach(() => (project = new Project()));
  afterEach(() => project.remove());

  function load(text, options) {
    project.write({ 'a.js': compile(text, options).js });
    return project.load('a.js');
  }

  it('are plain functions, or generators for sets', async () => {
    const { half, split, pairs, single, evens } = await load(`
      CREATE FUNCTION half(n numeric) RETURNS numeric RETURN round(n / 2, 1);
      CREATE FUNCTION split(n int, OUT low int, OUT high int) LANGUAGE sql AS 'SELECT n % 10, n / 10';
      CREATE FUNCTION pairs(list text[]) RETURNS TABLE (k text, v text) LANGUAGE sql
        AS 'SELECT list[i], list[i + 1] FROM generate_series(1, cardinality(list), 2) i';
      CREATE FUNCTION single() RETURNS TABLE (n int) LANGUAGE sql AS 'SELECT 1';
      CREATE FUNCTION evens() RETURNS SETOF bigint LANGUAGE sql AS 'SELECT generate_series(0, 1000000000000, 2)';`);
    expect([half(3), half(null), split(42)]).to.eql(['1.5', null, { low: 2, high: 4 }]);
    expect([...pairs(['a', 'b', 'c'])]).to.eql([
      { k: 'a', v: 'b' },
      { k: 'c', v: null },
    ]);
    expect([...single()]).to.eql([{ n: 1 }]);
    const [first, second] = evens();
    expect([first, second]).to.eql([0, 2]);
  });

  it('check their arguments, and take defaults for those that are undefined', async () => {
    const { pad, most } = await load(`
      CREATE FUNCTION pad(word text, width int DEFAULT 3, filler text DEFAULT '.') RETURNS text
        RETURN lpad(word, width, filler);
      CREATE FUNCTION most(VARIADIC list int[]) RETURNS int RETURN (SELECT max(n) FROM unnest(list) n);`);
    expect([pad('a'), pad('a', 2), pad('a', undefined, '-'), pad('a', null)]).to.eql(['..a', '.a', '--a', null]);
    expect([most([1, 3, 2]), [[4], [5]].map(most)]).to.eql([3, [4, 5]]);
    expect(() => pad()).to.throw(SqlError, 'required');
    expect(() => pad('a', 1.5)).to.throw(SqlError, '$2');
  });

  it('take tables among their options', async () => {
    const { priced } = await load(`
      CREATE TABLE items (name text, price int);
      INSERT INTO items VALUES ('tea', 3);
      CREATE FUNCTION priced(wanted text) RETURNS int RETURN (SELECT price FROM items WHERE name = wanted);`);
    expect([priced('tea'), priced('tea', { tables: { items: [{ name: 'tea', price: 4 }] } })]).to.eql([3, 4]);
  });

  it('enforce the domains of their arguments and their tables', async () => {
    const { same, total, looped } = await load(`
      CREATE DOMAIN positive AS int CHECK (VALUE > 0);
      CREATE TABLE t (n positive);
      CREATE FUNCTION same(n positive) RETURNS int RETURN n;
      CREATE FUNCTION total() RETURNS bigint RETURN (SELECT sum(n) FROM t);
      CREATE FUNCTION looped() RETURNS int LANGUAGE plpgsql
        AS 'DECLARE k int; BEGIN FOR k IN SELECT n FROM t LOOP END LOOP; RETURN k; END';`);
    const withTable = (fn) => (n) => fn({ tables: { t: [{ n }] } });
    for (const fn of [same, withTable(total), withTable(looped)]) {
      expect(fn(2)).to.equal(2);
      expect(() => fn(0)).to.throw(SqlError, 'positive');
    }
  });

  it('pass notices to the caller', async () => {
    const { greet } = await load(
      "CREATE FUNCTION greet(who text) RETURNS void LANGUAGE plpgsql AS $$ BEGIN RAISE NOTICE 'hi %', who; END $$",
    );
    const heard = [];
    expect(greet('you', { onNotice: ({ message }) => heard.push(message) })).to.equal(undefined);
    expect(heard).to.eql(['hi you']);
  });

  it('cannot use EXECUTE', () => {
    const text = "SELECT 1; CREATE FUNCTION f() RETURNS void LANGUAGE plpgsql AS $$ BEGIN EXECUTE 'SELECT 1'; END $$";
    expect(() => compile(text))
      .to.throw(SqlError, 'EXECUTE')
      .that.includes({ code: '0A000', position: 11 });
  });

  it('are named by their types where they share a name, unless annotated', async () => {
    const module = await load(
      `CREATE SCHEMA other;
      CREATE FUNCTION size(text) RETURNS int RETURN 1;
      CREATE FUNCTION size(int[], float8) RETURNS int RETURN 2;
      CREATE FUNCTION other.size(text) RETURNS int RETURN 3;
      -- name: sizeOfDay
      CREATE FUNCTION size(date) RETURNS int RETURN 4;
      CREATE FUNCTION "new"() RETURNS int RETURN 0;
      CREATE OR REPLACE FUNCTION "new"() RETURNS int RETURN declared();
      CREATE FUNCTION reverse(text) RETURNS int RETURN 6;
      CREATE FUNCTION same(anyelement) RETURNS anyelement LANGUAGE sql AS 'SELECT $1';
      CREATE FUNCTION gone() RETURNS int RETURN 0;
      DROP FUNCTION gone;`,
      { schema: 'CREATE FUNCTION declared() RETURNS int RETURN 5' },
    );
    const results = Object.entries(module).map(([name, fn]) => [name, fn(null, null)]);
    expect(Object.fromEntries(results)).to.eql({
      size_text: 1,
      size_integer_array_double_precision: 2,
      other_size_text: 3,
      sizeOfDay: 4,
      new: 5,
      reverse: 6,
    });
  });

  it('cannot be polymorphic', () => {
    const text = "-- name: same\nCREATE FUNCTION same(anyelement) RETURNS anyelement LANGUAGE sql AS 'SELECT $1'";
    expect(() => compile(text)).to.throw(SqlError, 'cannot be exported');
  });

  it('run in the time zone that the file or the call sets, as queries do', async () => {
    const { before, after, given, shown } = await load(`
      -- name: before :one
      SELECT to_timestamp(0)::text AS t;
      SET TIME ZONE 'Asia/Tokyo';
      -- name: after :one
      SELECT to_timestamp(0)::text AS t;
      -- name: given :one
      SELECT to_timestamp(@seconds)::text AS t;
      CREATE FUNCTION shown(t timestamptz) RETURNS text RETURN t::text;`);
    const options = { timeZone: '-3' };
    expect([before().t, after().t, shown(new Date(0))]).to.eql([
      '1970-01-01 00:00:00+00',
      '1970-01-01 09:00:00+09',
      '1970-01-01 09:00:00+09',
    ]);
    expect([after({}, options).t, given.all({}, { seconds: 0 }, options)[0].t, shown(new Date(0), options)]).to.eql(
      Array(3).fill('1969-12-31 21:00:00-03'),
    );
    expect(() => after({}, { timeZone: 'Nowhere' })).to.throw(SqlError, 'Nowhere');
  });
});
