import { expect } from 'chai';
import { Database } from 'setof';

describe('a NULL constant that is not folded away', () => {
  const db = new Database({ disabledRules: ['foldConstants'] });
  const list = 'unnest(ARRAY[5, 6, 7]) WITH ORDINALITY';

  for (const source of [
    `${list} a(x, n) WHERE n = 1 + NULL::int`,
    `${list} a(x, n) WHERE n > NULL::int`,
    `${list} a(x, n) JOIN ${list} b(x, n) ON a.n = b.n + NULL::int`,
    `${list} a(x, n) JOIN ${list} b(x, n) ON a.n + 1 = b.n - NULL::smallint`,
    'generate_series(NULL::int, 3) i WHERE i < 2',
  ]) {
    it(`is not zero in ${source}`, () => {
      expect(db.query(`SELECT count(*) FROM ${source}`).rows).to.deep.equal([{ count: 0 }]);
    });
  }
});

describe('an OR with an arm that all the others repeat', () => {
  const db = new Database({ disabledRules: ['foldConstants'] });

  for (const [condition, count] of [
    ['false OR false', 0],
    ['true OR true', 3],
    ['i > 1 OR i > 1', 2],
    ['i > 1 OR (i > 1 AND i < 3)', 2],
  ]) {
    it(`is factored only once in ${condition}`, () => {
      expect(db.query(`SELECT count(*) FROM generate_series(1, 3) i WHERE ${condition}`).rows).to.deep.equal([
        { count },
      ]);
    });
  }
});
