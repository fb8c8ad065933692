import { expect } from 'chai';
import { compile, Database } from 'setof';
import { importCompiled } from '../support/modules.js';
import { failure } from '../support/failure.js';

const SCHEMA = `
  CREATE TYPE size AS ENUM ('small', 'large');
  CREATE DOMAIN price AS numeric(5, 2) CHECK (VALUE >= 0);
  CREATE DOMAIN code AS varchar(3) NOT NULL;
  CREATE TABLE items (code code, size size, prices price[], n integer CHECK (n < 10),
                      twice integer GENERATED ALWAYS AS (n * 2) STORED);`;

describe('a schema and values from JavaScript', () => {
  let db;
  beforeEach(() => {
    db = new Database();
    db.exec(SCHEMA);
  });

  it('fits table data to its domains, and computes generated columns', () => {
    db.table('items', [{ code: 'a', size: 'large', prices: [1.005, null], n: 4 }]);
    expect(db.sql`SELECT * FROM items`).to.deep.equal([
      { code: 'a', size: 'large', prices: ['1.01', null], n: 4, twice: 8 },
    ]);
  });

  for (const [row, code, place] of [
    [{ code: null }, '23502', 'row 2, column "code"'],
    [{ code: 'long' }, '22001', 'row 2, column "code"'],
    [{ code: 'b', size: 'huge' }, '22P02', 'row 2, column "size"'],
    [{ code: 'b', prices: [-1] }, '23514', 'row 2, column "prices"'],
    [{ code: 'b', n: 10 }, '23514', 'row 2'],
  ]) {
    it(`refuses the row ${JSON.stringify(row)}, and keeps the old ones`, () => {
      db.table('items', [{ code: 'old' }]);
      const error = failure(() => db.table('items', [{ code: 'a' }, row]));
      expect(error.code).to.equal(code);
      expect(error.message).to.include(`table "items", ${place}`);
      expect(db.sql`SELECT code FROM items`).to.deep.equal([{ code: 'old' }]);
    });
  }

  it('checks parameters', () => {
    const insert = db.prepare('INSERT INTO items (code, prices) VALUES ($1, $2) RETURNING prices');
    expect(insert.all(['a', [2]])).to.deep.equal([{ prices: ['2.00'] }]);
    expect(failure(() => insert.all(['long', []])).code).to.equal('22001');
    expect(failure(() => insert.all([null, []])).code).to.equal('23502');
    expect(failure(() => insert.all(['a', [-2]])).code).to.equal('23514');
  });

  it('checks what COPY reads', () => {
    expect(failure(() => db.exec('COPY items (code, prices) FROM stdin;\na\t{-1}\n\\.\n')).code).to.equal('23514');
  });

  it("checks a function's results, lazily for a set", () => {
    db.function('discount(n integer) RETURNS price', (n) => 1 - n);
    db.function('falling() RETURNS SETOF price', function* () {
      for (let n = 1; ; n--) yield n;
    });
    expect(failure(() => db.sql`SELECT discount(2)`).code).to.equal('23514');
    expect(db.sql`SELECT * FROM falling() p LIMIT 2`).to.deep.equal([{ p: '1.00' }, { p: '0.00' }]);
    expect(failure(() => db.sql`SELECT * FROM falling() LIMIT 3`).code).to.equal('23514');
  });

  it('keeps a view on a table that is given new data of the same shape', () => {
    for (const columns of [undefined, 'n integer']) {
      db.table('counts', [{ n: 1 }], columns);
      db.exec('CREATE VIEW total AS SELECT sum(n)::integer FROM counts');
      db.table('counts', [{ n: 2 }, { n: 3 }], columns);
      expect(db.sql`SELECT * FROM total`).to.deep.equal([{ sum: 5 }]);
      expect(failure(() => db.table('counts', [{ n: 'x' }], columns && 'n text')).code).to.equal('2BP01');
      expect(failure(() => db.table('total', [])).code).to.equal('42809');
      db.exec('DROP TABLE counts CASCADE');
    }
  });

  it('makes a prepared query follow the catalog', () => {
    const query = db.prepare('SELECT enum_range(NULL::size) AS sizes');
    expect(query.all()).to.deep.equal([{ sizes: ['small', 'large'] }]);
    db.exec("ALTER TYPE size ADD VALUE 'medium' AFTER 'small'");
    expect(query.all()).to.deep.equal([{ sizes: ['small', 'medium', 'large'] }]);
  });

  it('refuses to compile a module that draws from a sequence', () => {
    expect(failure(() => compile("CREATE SEQUENCE s; SELECT nextval('s')")).code).to.equal('0A000');
  });

  it("enforces domains on a compiled module's tables and arguments", async () => {
    const { codes, echo, fewest } = await importCompiled(
      `CREATE VIEW listed AS SELECT code FROM items;
       CREATE FUNCTION echo(p price) RETURNS price RETURN p;
       CREATE FUNCTION fewest() RETURNS text RETURN (SELECT min(code) FROM items);
       -- name: codes :many
       SELECT * FROM listed;`,
      { schema: SCHEMA },
    );
    expect(codes.all({ items: [{ code: 'a' }] })).to.deep.equal([{ code: 'a' }]);
    expect(failure(() => codes.all({ items: [{ code: null }] })).code).to.equal('23502');
    expect(failure(() => fewest({ tables: { items: [{ code: 'long' }] } })).code).to.equal('22001');
    expect(echo(1)).to.equal('1.00');
    expect(failure(() => echo(-1)).code).to.equal('23514');
  });
});
