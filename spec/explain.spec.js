import { expect } from 'chai';
import { Database, SqlError } from 'setof';

describe('EXPLAIN', () => {
  let db;
  beforeEach(() => {
    db = new Database();
    db.exec('CREATE TABLE t AS SELECT i AS id, i % 10 AS g FROM generate_series(1, 1000) i');
  });
  const lines = (sql, parameters) => db.query(sql, parameters).rows.map((row) => row['QUERY PLAN']);

  it('shows estimates, unless COSTS is off', () => {
    expect(lines('EXPLAIN SELECT id FROM t WHERE g = 3')).to.deep.equal([
      'Output id',
      '  Filter g = 3  (about 100 rows)',
      '    Scan t (id, g)  (about 1000 rows)',
    ]);
    expect(lines('EXPLAIN (COSTS OFF) SELECT id FROM t')).to.deep.equal(['Output id', '  Scan t (id)']);
  });

  it('counts rows and runs, and times pipelines, under ANALYZE', () => {
    const sql = 'SELECT n FROM t, generate_series(1, g) n WHERE id <= $1';
    const shown = lines(`EXPLAIN (ANALYZE, COSTS OFF) ${sql}`, [3]).join('\n');
    expect(shown).to.contain('Filter id <= $1  (gave 3 rows in 1 run)').and.contain('(gave 6 rows in 3 runs)');
    expect(shown).to.match(/^Pipeline scan t → .*: [\d.]+ ms\nExecution time: [\d.]+ ms$/m);
  });

  it('makes a write only under ANALYZE', () => {
    const count = () => db.query('SELECT count(*) FROM t').rows[0].count;
    db.query('EXPLAIN DELETE FROM t WHERE g = 0');
    expect(count()).to.equal(1000);
    expect(lines('EXPLAIN ANALYZE DELETE FROM t WHERE g = 0').join()).to.contain('gave 100 rows');
    expect(count()).to.equal(900);
  });

  it('gives JSON', () => {
    const [[{ Plan }]] = lines('EXPLAIN (FORMAT JSON, ANALYZE) SELECT id FROM t');
    expect(Plan.Plans[0]).to.include({ 'Node Type': 'Scan', 'Plan Rows': 1000, 'Actual Rows': 1000 });
  });

  it('refuses what it lacks', () => {
    const failure = (options) => expect(() => db.query(`EXPLAIN (${options}) SELECT 1`)).to.throw(SqlError);
    failure('FORMAT XML').with.property('code', '0A000');
    failure('SPEED').with.property('code', '42601');
  });
});
