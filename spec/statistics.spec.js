// A prepared query relies on what was true of its tables. These change the tables under it.
import { expect } from 'chai';
import { Database } from 'setof';

function database(options) {
  const db = new Database(options);
  db.exec(`
    CREATE TABLE t (id int PRIMARY KEY, n bigint, price numeric, xs bigint[], label text);
    CREATE INDEX ON t (n);
    INSERT INTO t SELECT i, i, 1.50, ARRAY[i, 1], 'a' FROM generate_series(1, 1000) i;`);
  return db;
}

const firstRow = (query) => query.all(undefined, { rowMode: 'text' })[0];

describe('a prepared query', () => {
  const CHANGES = [
    ['a NULL', 'count(n), sum(n + 1)', 'n = NULL'],
    ['a number too large for a double', 'sum(n * 3), max(n - 1)', 'n = 3000000000000000001'],
    ['a negative number', 'sum(n % 7), min(n * 0)', 'n = -20'],
    ['another scale', 'sum(price * 2), max(price)', 'price = 2.125'],
    ['NaN', 'sum(price), count(*) FILTER (WHERE price > 1)', "price = 'NaN'"],
    ['a NULL element', 'sum((SELECT count(x) FROM unnest(xs) x))', "xs = '{NULL,2}'"],
    ['an array with other bounds', 'sum(xs[1])', "xs = '[0:1]={7,8}'"],
    ['a repeat in a rising column', '(SELECT count(*) FROM (SELECT FROM t GROUP BY n, label) g)', "n = 4, label = 'b'"],
    [
      'a row that an index has not seen',
      '(SELECT count(*) FROM t WHERE n = 77), (SELECT min(n) FROM t WHERE n > 4)',
      'n = 77',
    ],
  ];
  for (const [what, results, change] of CHANGES) {
    it(`sees ${what}`, () => {
      const [db, plain] = [database(), database({ disabledRules: ['assumeFacts', 'useIndex'] })];
      const sql = `SELECT ${results} FROM t LIMIT 1`;
      const query = db.prepare(sql);
      firstRow(query);
      for (const each of [db, plain]) each.exec(`UPDATE t SET ${change} WHERE id = 5`);
      expect(firstRow(query)).to.deep.equal(firstRow(plain.prepare(sql)));
    });
  }

  it('is planned again when its table has grown', () => {
    const db = new Database();
    db.exec('CREATE TABLE t (id int PRIMARY KEY)');
    const query = db.prepare('SELECT id FROM t WHERE id = 7');
    expect(query.explain()).not.to.contain('by key');
    db.exec('INSERT INTO t SELECT generate_series(1, 1000)');
    expect(query.explain()).to.contain('by key');
  });

  it('builds no index of a table that is written between its runs, until that stops', () => {
    const db = database();
    const query = db.prepare('SELECT id FROM t WHERE n = 7');
    const usesIndex = () => query.all().length === 1 && query.explain().includes('Index lookup');
    expect(usesIndex()).to.equal(true);
    for (let i = 0; i < 5; i++) db.exec(`UPDATE t SET n = n + 1000 WHERE id = 100; SELECT sum(n) FROM t`);
    expect(usesIndex()).to.equal(false);
    for (let i = 0; i < 30; i++) query.all();
    expect(usesIndex()).to.equal(true);
  });

  it('reads and writes by lists of keys, in the order of the table', () => {
    const db = database();
    db.query('DELETE FROM t WHERE id = ANY ($1)', [[2, 2, null, 4000]]);
    db.query('UPDATE t SET n = 0 WHERE id IN ($1, $2)', [3, 2]);
    const { rows } = db.query('SELECT id, n FROM t WHERE id = ANY ($1)', [[3, 2, 1, 3]], { rowMode: 'array' });
    expect(rows).to.deep.equal([
      [1, 1],
      [3, 0],
    ]);
  });
});
