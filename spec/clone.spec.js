import { expect } from 'chai';
import { Database } from 'setof';

const rows = (db, text) => db.query(text, [], { rowMode: 'array' }).rows;

function shop(options) {
  const db = new Database(options);
  db.exec(`
    CREATE TYPE size AS ENUM ('s', 'm');
    CREATE TABLE items (id serial PRIMARY KEY, name text UNIQUE, size size, tags text[], price numeric CHECK (price > 0));
    CREATE VIEW names AS SELECT name FROM items;
    CREATE FUNCTION stock(text) RETURNS int LANGUAGE plpgsql AS $$
      BEGIN INSERT INTO items (name) VALUES ($1); RETURN lastval(); END $$;
    INSERT INTO items (name, size, tags, price) VALUES ('hat', 's', '{a,b}', 1.50), ('cap', 'm', NULL, 2)`);
  return db;
}

describe('db.clone', () => {
  it('gives a copy that neither side can change for the other', () => {
    const db = shop();
    const copy = db.clone();
    db.exec("INSERT INTO items (name) VALUES ('sock'); UPDATE items SET tags = '{z}' WHERE id = 1");
    expect(rows(copy, "SELECT stock('tie')")).to.deep.equal([[3]]);
    copy.exec("DELETE FROM items WHERE id = 2; ALTER TYPE size RENAME VALUE 's' TO 'xs'");
    expect(rows(db, 'SELECT name, size, tags FROM items')).to.deep.equal([
      ['hat', 's', ['z']],
      ['cap', 'm', null],
      ['sock', null, null],
    ]);
    expect(rows(copy, 'SELECT name, size, tags FROM items')).to.deep.equal([
      ['hat', 'xs', ['a', 'b']],
      ['tie', null, null],
    ]);
    expect(rows(copy.clone(), 'TABLE names')).to.deep.equal([['hat'], ['tie']]);
  });

  it('keeps the constraints, through a failure and a rollback', () => {
    const copy = shop().clone();
    const repeat = () => copy.exec("INSERT INTO items (name) VALUES ('hat')");
    expect(repeat)
      .to.throw()
      .that.includes({ code: '23505', schema: 'public', table: 'items', constraint: 'items_name_key' });
    copy.exec('BEGIN; DELETE FROM items; ROLLBACK');
    expect(repeat).to.throw().with.property('code', '23505');
    expect(rows(copy, 'SELECT name FROM items WHERE id = 2')).to.deep.equal([['cap']]);
  });

  it('has triggers and foreign keys that act on the copy', () => {
    const db = shop({ strict: true });
    db.exec(`
      CREATE TABLE log (item int REFERENCES items ON DELETE CASCADE);
      CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO log VALUES (NEW.id); RETURN NEW; END';
      CREATE TRIGGER noted AFTER UPDATE ON items FOR EACH ROW EXECUTE FUNCTION note();
      UPDATE items SET price = 3 WHERE id = 1`);
    const copy = db.clone();
    copy.exec('UPDATE items SET price = 4 WHERE id = 2; DELETE FROM items WHERE id = 1');
    expect(() => copy.exec('INSERT INTO log VALUES (9)'))
      .to.throw()
      .that.includes({ code: '23503', constraint: 'log_item_fkey' });
    expect([rows(db, 'TABLE log'), rows(copy, 'TABLE log')]).to.deep.equal([[[1]], [[2]]]);
  });

  it('has partitions and materialized views', () => {
    const db = new Database();
    db.exec(`
      CREATE TABLE t (n int) PARTITION BY RANGE (n);
      CREATE TABLE low PARTITION OF t FOR VALUES FROM (0) TO (10);
      INSERT INTO t VALUES (1), (2);
      CREATE MATERIALIZED VIEW share AS SELECT 6 / count(*)::int FROM t`);
    const copy = db.clone();
    copy.exec('INSERT INTO low VALUES (3)');
    expect(rows(copy, 'TABLE share')).to.deep.equal([[3]]);
    copy.exec('REFRESH MATERIALIZED VIEW share');
    expect([rows(db, 'TABLE share'), rows(copy, 'TABLE share')]).to.deep.equal([[[3]], [[2]]]);
  });

  it('has what functions defined, and not what was rolled back', () => {
    const db = shop();
    db.exec(`
      BEGIN; CREATE TABLE undone (); ROLLBACK;
      DO $$ DECLARE n int := 6; BEGIN
        IF (SELECT count(*) FROM items) = 2 THEN CREATE TABLE made AS SELECT n / count(*) AS n, min(size) FROM items; END IF;
      END $$;
      CREATE TABLE refs AS SELECT 'made'::regclass AS r`);
    const copy = db.clone();
    expect(rows(copy, "SELECT *, min < 'm', to_regclass('undone') FROM made, refs")).to.deep.equal([
      [3, 's', 'made', true, null],
    ]);
  });

  it('has the settings, the options, and what JavaScript registered', () => {
    const notices = [];
    const db = new Database({ types: { numeric: 'number' }, onNotice: ({ message }) => notices.push(message) });
    db.exec(
      "CREATE SCHEMA app; SET search_path = app; CREATE TABLE t (at timestamptz DEFAULT 'now'); SET app.who = 'me'",
    );
    db.table('given', [{ n: 1 }]);
    db.table('declared', [{ n: 2 }], 'n numeric');
    db.function('twice(int) RETURNS int', (n) => 2 * n);
    const copy = db.clone();
    expect(
      rows(copy, "SELECT twice(g.n::int), d.n, current_setting('app.who') FROM app.given g, declared d"),
    ).to.deep.equal([[2, 2, 'me']]);
    const stamp = 'INSERT INTO t DEFAULT VALUES RETURNING at';
    expect(rows(copy, stamp)).to.deep.equal(rows(db, stamp));
    copy.table('given', [{ word: 'other columns' }]);
    copy.exec("DO $$ BEGIN RAISE NOTICE 'heard'; END $$");
    expect(notices).to.deep.equal(['heard']);
  });

  it('copies a dump with its rows', () => {
    const db = new Database();
    db.exec('--\n-- PostgreSQL database dump\nCREATE TABLE public.t (n int);\nCOPY public.t (n) FROM stdin;\n7\n\\.\n');
    expect(rows(db.clone(), 'TABLE t')).to.deep.equal([[7]]);
  });
});
