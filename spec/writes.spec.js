import { expect } from 'chai';
import { Database } from '../dist/compiler/index.js';
import { failure } from './support/failure.js';

const range = (length, make) => Array.from({ length }, (_, i) => make(i));
const rowsOf = (db, text) => db.query(text, [], { rowMode: 'array' }).rows;

function filled(count) {
  const db = new Database();
  db.exec(`CREATE TABLE t (id int PRIMARY KEY, word text, n int);
           INSERT INTO t SELECT i, 'w' || i, 0 FROM generate_series(1, ${count}) i`);
  return db;
}

describe('writes', () => {
  it('report their command and the rows that they changed', () => {
    const db = filled(3);
    const outcome = (text) => {
      const { command, rowCount } = db.query(text);
      return [command, rowCount];
    };
    expect(outcome('INSERT INTO t VALUES (3), (4) ON CONFLICT DO NOTHING')).to.deep.equal(['INSERT', 1]);
    expect(outcome('UPDATE t SET n = 1 FROM generate_series(1, 5) WHERE id < 3')).to.deep.equal(['UPDATE', 2]);
    expect(outcome('WITH gone AS (DELETE FROM t WHERE id < 3) SELECT 1')).to.deep.equal(['SELECT', 1]);
    expect(outcome('BEGIN')).to.deep.equal(['BEGIN', 0]);
    expect(outcome('COMMIT')).to.deep.equal(['COMMIT', 0]);
    db.exec('BEGIN');
    expect(failure(() => db.query('SELEC 1')).code).to.equal('42601');
    expect(failure(() => db.table('t', [])).code).to.equal('25P02');
    expect(outcome('COMMIT')).to.deep.equal(['ROLLBACK', 0]);
  });

  it('can be prepared, and take effect whether or not RETURNING is read', () => {
    const db = filled(3);
    const add = db.prepare('UPDATE t SET n = n + @by WHERE id >= @from RETURNING id, n');
    expect(add.all({ by: 1, from: 3 })).to.deep.equal([{ id: 3, n: 1 }]);
    const unread = add.iterate({ by: 10, from: 2 });
    expect(add.columns({ by: 100, from: 1 }).length).to.equal(3);
    expect([...unread].map(({ n }) => n)).to.deep.equal([10, 11]);
    expect(rowsOf(db, 'SELECT n FROM t').flat()).to.deep.equal([100, 110, 111]);
  });

  it("leave the caller's arrays alone", () => {
    const db = new Database();
    const data = { id: Int32Array.of(1, 2), list: [[1], [2]] };
    db.table('t', data, 'id int, list int[]');
    const given = [7];
    db.query('UPDATE t SET id = -id, list[2] = 0');
    db.query('INSERT INTO t VALUES (3, $1)', [given]);
    given[0] = 8;
    expect(data).to.deep.equal({ id: Int32Array.of(1, 2), list: [[1], [2]] });
    expect(rowsOf(db, 'SELECT list FROM t').flat()).to.deep.equal([[1, 0], [2, 0], [7]]);
  });

  it('do not show in a result that is being read, even when rolled back', () => {
    const db = filled(20_000);
    db.exec(`BEGIN; UPDATE t SET n = 1; INSERT INTO t VALUES (0, 'new', 1)`);
    const rows = db.prepare('SELECT word, n FROM t').iterate();
    rows.next();
    db.exec(
      `ROLLBACK; INSERT INTO t VALUES (0, NULL, NULL); UPDATE t SET n = 2, word = 'x'; DELETE FROM t WHERE id > 5`,
    );
    const rest = Array.from(rows, ({ word, n }) => `${word}:${n}`);
    expect(rest.join()).to.equal([...range(19_999, (i) => `w${i + 2}:1`), 'new:1'].join());
  });

  it('made by a function in a lazy query are all done when its first row is seen', () => {
    const db = filled(0);
    db.exec(`CREATE FUNCTION add(k int) RETURNS int LANGUAGE sql AS 'INSERT INTO t VALUES (k) RETURNING id'`);
    db.prepare('SELECT add(i) FROM generate_series(1, 10000) i').iterate().next();
    expect(rowsOf(db, 'SELECT count(*) FROM t')).to.deep.equal([[10_000]]);
  });

  it("made by a host's function belong to the statement that called it", () => {
    const db = filled(0);
    db.function('run(text) RETURNS int', (text) => db.query(text).rowCount);
    expect(failure(() => db.query(`SELECT 1 / (run('INSERT INTO t VALUES (1)') - 1)`)).code).to.equal('22012');
    expect(failure(() => db.query(`SELECT run('COMMIT')`)).code).to.equal('2D000');
    expect(failure(() => db.query(`INSERT INTO t VALUES (run('TRUNCATE t'))`)).code).to.equal('55006');
    expect(rowsOf(db, 'SELECT * FROM t')).to.deep.equal([]);
  });

  it('include db.table in a transaction', () => {
    const db = filled(1);
    db.exec('BEGIN');
    db.table('t', [{ id: 5 }, { id: 6 }]);
    db.table('other', [{ id: 5 }]);
    db.exec('ROLLBACK');
    expect(rowsOf(db, 'SELECT id FROM t')).to.deep.equal([[1]]);
    expect(failure(() => db.query('TABLE other')).code).to.equal('42P01');
  });

  it('point at a bad literal in a statement whose code is shared', () => {
    const script = `${range(5, (i) => `INSERT INTO t (id) VALUES ('${i}');`).join('')} INSERT INTO t (id) VALUES ('x')`;
    expect(failure(() => filled(0).exec(script))).to.include({ code: '22P02', position: script.indexOf("'x'") + 1 });
  });

  it('store a long VALUES list as they would each of its rows', () => {
    const cells = [
      ['1', '2.5', "'3'", 'DEFAULT', 'NULL', '12345678901'],
      ["'ab'", '7', 'DEFAULT', "'abc '", 'NULL', "upper('x')", 'true::int'],
      ["'2020-01-02'", "DATE '2021-03-04'", 'NULL'],
      ["'{1}'", 'ARRAY[2, NULL]', 'ARRAY[3.5]', "'[0:0]={4}'", 'NULL'],
    ];
    const rows = range(420, (i) => `(${cells.map((choices) => choices[i % choices.length]).join(', ')})`);
    const db = new Database();
    for (const name of ['together', 'apart'])
      db.exec(`CREATE TABLE ${name} (a bigserial, b varchar(3) DEFAULT 'd', c date, d int[]);
               ALTER TABLE ${name} ALTER a DROP NOT NULL`);
    const insert = `INSERT INTO together VALUES ${rows.join(', ')}`;
    expect(db.prepare(insert).explain()).to.include('Scan values (');
    db.exec(insert);
    for (const row of rows) db.exec(`INSERT INTO apart VALUES ${row}`);
    const textOf = (name) => db.query(`TABLE ${name}`, [], { rowMode: 'text' }).rows;
    expect(textOf('together')).to.have.length(420).and.deep.equal(textOf('apart'));
  });

  describe('of one row', () => {
    // Rebuilding an index or a column in each round would take minutes.
    const ROWS = 300_000;
    const ROUNDS = 2500;

    it('cost the same in a large table, in a transaction and after failures', () => {
      const db = filled(ROWS);
      db.exec('BEGIN');
      for (let i = 1; i <= ROUNDS; i++) {
        db.query('SAVEPOINT s');
        expect(failure(() => db.query('INSERT INTO t VALUES ($1), (0), (0)', [-i])).code).to.equal('23505');
        db.query('ROLLBACK TO s');
        db.query('INSERT INTO t VALUES ($1, NULL, 0)', [-i]);
        db.query('INSERT INTO t VALUES ($1) ON CONFLICT (id) DO UPDATE SET n = t.n + 1', [-i]);
        db.query(`UPDATE t SET n = n + 2 WHERE id = ${i}`);
        db.query('DELETE FROM t WHERE id = $1', [ROWS - i]);
      }
      expect(rowsOf(db, 'SELECT count(*), sum(n) FROM t')).to.deep.equal([[ROWS, 3 * ROUNDS]]);
      db.exec('ROLLBACK');
      expect(rowsOf(db, 'SELECT count(*), sum(n), min(id) FROM t')).to.deep.equal([[ROWS, 0, 1]]);
    });
  });
});
