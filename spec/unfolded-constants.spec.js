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
