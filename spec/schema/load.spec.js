import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { compile } from 'setof';
import { Engine } from '../../dist/compiler/engine/engine.js';
import { Statement } from '../../dist/compiler/jit/statement.js';
import { parseScript } from '../../dist/compiler/syntax/index.js';
import { importModule } from '../support/modules.js';

const DUMP = readFileSync(new URL('shop.sql', import.meta.url), 'utf8');

function loaded(...scripts) {
  const notices = [];
  const engine = new Engine({ onNotice: (notice) => notices.push(notice) });
  for (const script of scripts) engine.load(script);
  const rows = (sql) => new Statement(engine, sql, parseScript(sql)[0]).execute([], 'text', (run) => run.all());
  return { notices, rows };
}

function expectRefusal(work, what) {
  expect(work).to.throw(what).with.property('code', '0A000');
}

describe('loading a dump', () => {
  it('gives one warning for all that it sets aside', () => {
    const { notices } = loaded(DUMP);
    expect(notices.map(({ severity }) => severity)).to.deep.equal(['WARNING']);
    expect(notices[0].message).to.include('function public.raw_add');
    expect(notices[0].detail).to.include('column customers.search: setof does not support the function to_tsvector');
    expect(loaded('CREATE TABLE t (a integer)').notices).to.deep.equal([]);
  });

  it('keeps the rest usable', () => {
    const { rows } = loaded(DUMP);
    expect(rows('SELECT name, total, settled, spent(id) FROM totals ORDER BY id')).to.deep.equal([
      ['Ann', '12.50', '1', '12.50'],
      ['Bo', '3.00', '1', '3.00'],
    ]);
    expect(rows('SELECT (home).city FROM (SELECT * FROM customers) c WHERE id = 1')).to.deep.equal([['Leeds']]);
    expect(rows('INSERT INTO orders (customer) VALUES (2) RETURNING id, status')).to.deep.equal([['4', 'new']]);
    expect(rows('DELETE FROM customers WHERE id = 2 RETURNING name')).to.deep.equal([['Bo']]);
  });

  for (const [sql, what] of [
    ['SELECT * FROM customers', 'column customers.search'],
    ["SELECT name FROM customers WHERE search = 'ann'", 'column customers.search'],
    ['SELECT to_json(c) FROM customers c', 'column customers.search'],
    ['SELECT raw_add(1, 2)', 'function public.raw_add'],
  ]) {
    it(`refuses ${sql}`, () => expectRefusal(() => loaded(DUMP).rows(sql), what));
  }

  it('reads partitions and heirs through their parents', () => {
    const { rows } = loaded(DUMP);
    expect(rows('TABLE audit.events')).to.deep.equal(rows('TABLE audit.events_2020')).and.not.to.have.length(0);
    expect(rows('SELECT id FROM items')).to.include.deep.members(rows('SELECT id FROM books'));
  });

  it('has the extensions and the exclusion constraints of the dump', () => {
    const { rows } = loaded(DUMP);
    expect(rows("SELECT name, ip FROM customers WHERE mail = 'A@X'")).to.deep.equal([['Ann', '10.0.0.1']]);
    expect(() => rows("INSERT INTO bookings VALUES (1, '[2020-01-01 12:00,)')"))
      .to.throw()
      .with.property('code', '23P01');
  });

  it('sets aside a domain, a view and a constraint that need what it lacks', () => {
    const { rows } = loaded(`
      CREATE DOMAIN spot AS geometry;
      CREATE TABLE t (n integer, a geometry, area box, CONSTRAINT apart EXCLUDE USING gist (area WITH &&));
      CREATE VIEW v AS SELECT a FROM t`);
    expectRefusal(() => rows("SELECT 'x'::spot"), 'domain spot');
    expectRefusal(() => rows('SELECT * FROM v'), 'view v');
    expectRefusal(() => rows('INSERT INTO t (n) VALUES (1)'), 'constraint apart');
  });

  it('needs a default only when it is used', () => {
    const { rows } = loaded('BEGIN; CREATE TABLE t (id uuid DEFAULT uuid_generate_v4(), n integer); COMMIT;');
    expect(rows('INSERT INTO t VALUES (NULL, 1) RETURNING n')).to.deep.equal([['1']]);
    expectRefusal(() => rows('INSERT INTO t (n) VALUES (1)'), 'the default of t.id');
  });

  it("takes a later file's rows despite a trigger", () => {
    const schema = 'CREATE TABLE t (n integer); CREATE TRIGGER log AFTER INSERT OR DELETE ON t EXECUTE FUNCTION f()';
    const { rows } = loaded(schema, 'INSERT INTO t VALUES (1)');
    expect(rows('UPDATE t SET n = n + 1 RETURNING n')).to.deep.equal([['2']]);
    expectRefusal(() => rows('TRUNCATE t'), 'trigger log');
  });

  it('still fails on mistakes, and on rows that it cannot read', () => {
    const codeOf = (script) =>
      expect(() => loaded(script))
        .to.throw()
        .with.property('code');
    codeOf('CREATE TABLE t (spot geometry, a integer, a text)').that.equals('42701');
    codeOf('CREATE VIEW v AS SELECT * FROM missing').that.equals('42P01');
    codeOf('CREATE TABLE t (a text); ALTER TABLE t DROP CONSTRAINT missing').that.equals('42704');
    codeOf("CREATE TABLE t (a text); INSERT INTO t VALUES (to_tsvector('a'))").that.equals('0A000');
    codeOf("SET client_encoding = 'LATIN1'; SELECT 'caf\ufffd'").that.equals('0A000');
  });

  it('serves as the schema of a compiled module', async () => {
    const notices = [];
    const { js, dts } = compile(
      "SELECT name, status FROM customers c JOIN orders ON customer = c.id WHERE status > 'new'",
      {
        schema: DUMP,
        onNotice: (notice) => notices.push(notice),
      },
    );
    const orders = [
      { id: 1, customer: 1, status: 'sent' },
      { id: 2, customer: 1, status: 'new' },
    ];
    const query = (await importModule(js)).default;
    expect(query.all({ customers: [{ id: 1, name: 'Ann' }], orders })).to.deep.equal([{ name: 'Ann', status: 'sent' }]);
    expect(dts).to.include('"new" | "paid" | "sent"');
    expect(notices).to.have.length(1);
  });
});
