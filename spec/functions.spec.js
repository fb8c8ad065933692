// What spec/answers cannot show of SQL and PL/pgSQL functions: plans, positions, limits and compiled modules.
import { expect } from 'chai';
import { compile, Database } from 'setof';
import { importCompiled } from './support/modules.js';
import { failure } from './support/failure.js';

function database(script, options) {
  const db = new Database(options);
  db.exec(script);
  return db;
}

describe('functions', () => {
  it('are inlined where the body is one query, so that rewrites reach inside', () => {
    const db = database(`
      CREATE TABLE t (xs int[]);
      CREATE FUNCTION next(n int) RETURNS int RETURN n + 1;
      CREATE FUNCTION items(xs int[]) RETURNS SETOF int IMMUTABLE AS 'SELECT next(x) FROM unnest(xs) x' LANGUAGE sql;`);
    const plan = db.prepare('SELECT v FROM t, items(xs) WITH ORDINALITY i(v, n) WHERE n <= 2').explain();
    expect(plan).to.match(/Loop unnest\(xs\).* over .*<= 2/);
    expect(plan).to.not.match(/items\(|next\(|Window/);
  });

  it('follow a replacement in a query that is already prepared', () => {
    const db = database(`
      CREATE FUNCTION inner_one() RETURNS int RETURN 1;
      CREATE FUNCTION outer_one() RETURNS int AS 'BEGIN RETURN inner_one(); END' LANGUAGE plpgsql;`);
    const query = db.prepare('SELECT outer_one() AS n');
    expect(query.all()).to.deep.equal([{ n: 1 }]);
    db.exec('CREATE OR REPLACE FUNCTION inner_one() RETURNS int RETURN 2');
    expect(query.all()).to.deep.equal([{ n: 2 }]);
  });

  it('hash a table once for all their calls', () => {
    const db = database(
      `CREATE TABLE t AS SELECT i AS id, i % 7 AS v FROM generate_series(1, 200000) i;
       CREATE FUNCTION v_of(wanted int) RETURNS int AS $$
         DECLARE result int; BEGIN SELECT v INTO result FROM t WHERE id = wanted; RETURN result; END
       $$ LANGUAGE plpgsql;`,
      { timeoutMs: 8000 },
    );
    expect(db.query('SELECT count(*) FROM t WHERE v_of(id) = v').rows).to.deep.equal([{ count: 200000 }]);
  });

  it('point into the body while it is being defined, and nowhere when it runs', () => {
    const db = new Database();
    const sql = 'CREATE FUNCTION f() RETURNS int AS $$ SELECT nothing $$ LANGUAGE sql';
    expect(failure(() => db.exec(sql)).position).to.equal(sql.indexOf('nothing') + 1);
    const block = 'DO $$ BEGIN nothing := 1; END $$';
    expect(failure(() => db.exec(block)).position).to.equal(block.indexOf('nothing') + 1);
    expect(
      failure(() => db.exec("CREATE FUNCTION f() RETURNS int AS 'SELECT ''a'', nothing' LANGUAGE sql")).position,
    ).to.equal(undefined);

    db.exec(`
      CREATE TABLE t (a int);
      CREATE FUNCTION reads() RETURNS int AS 'BEGIN RETURN nothing; END' LANGUAGE plpgsql;
      CREATE FUNCTION writes() RETURNS void AS 'BEGIN INSERT INTO t VALUES (nothing); END' LANGUAGE plpgsql;`);
    for (const query of ['SELECT reads()', 'SELECT writes()'])
      expect(failure(() => db.query(query)))
        .to.include({ code: '42703' })
        .and.not.have.property('position');
  });

  it('stop at the time limit, whatever they catch', () => {
    const db = new Database({ timeoutMs: 30 });
    db.exec(
      "CREATE FUNCTION both_ways(n int) RETURNS int AS 'SELECT CASE n WHEN 0 THEN 0 ELSE both_ways(n - 1) + both_ways(n - 1) END' LANGUAGE sql",
    );
    for (const sql of [
      'DO $$ BEGIN LOOP END LOOP; END $$',
      'DO $$ BEGIN LOOP BEGIN LOOP END LOOP; EXCEPTION WHEN OTHERS THEN NULL; END; END LOOP; END $$',
      'SELECT both_ways(60)',
    ])
      expect(failure(() => db.exec(sql)).code, sql).to.equal('57014');
  });

  it('never let a handler hide a feature that is missing', () => {
    const sql = "DO $$ BEGIN PERFORM to_tsvector('a'); EXCEPTION WHEN OTHERS THEN NULL; END $$";
    expect(failure(() => new Database().exec(sql)).code).to.equal('0A000');
  });

  it('give the severity and the details of a notice', () => {
    const notices = [];
    database("DO $$ BEGIN RAISE WARNING 'low: %', 3 USING HINT = 'refill'; END $$", {
      onNotice: (notice) => notices.push(notice),
    });
    expect(notices).to.deep.equal([{ severity: 'WARNING', code: '01000', message: 'low: 3', hint: 'refill' }]);
  });

  describe('ahead of time', () => {
    it('read the tables of the query that calls them, even from an iterator', async () => {
      const { depths } = await importCompiled(`
        CREATE TABLE node (id int, parent int);
        CREATE FUNCTION depth(wanted int) RETURNS int AS $$
          DECLARE r record;
          BEGIN
            SELECT * INTO STRICT r FROM node WHERE id = wanted;
            RETURN 1 + depth(r.parent);
          EXCEPTION WHEN no_data_found THEN RETURN 0;
          END $$ LANGUAGE plpgsql;
        -- name: depths :many
        SELECT depth(id) FROM node;`);
      const node = [null, 1, 2, 1].map((parent, i) => ({ id: i + 1, parent })).values();
      expect(depths.all({ node }).map(({ depth }) => depth)).to.deep.equal([1, 2, 3, 2]);
    });

    it('say why a write or EXECUTE cannot be compiled', () => {
      const calling = (statement) => () =>
        compile(`
          CREATE TABLE t (a int);
          CREATE FUNCTION f() RETURNS int AS $$ BEGIN PERFORM FROM t; ${statement}; RETURN 1; END $$ LANGUAGE plpgsql;
          -- name: q :one
          SELECT f();`);
      expect(failure(calling('INSERT INTO t VALUES (1)')).message).to.include('INSERT in function f');
      expect(failure(calling("EXECUTE 'SELECT 1'"))).to.include({ code: '0A000' });
    });
  });
});
