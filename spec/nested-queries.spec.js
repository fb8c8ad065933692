// A rule that copies a subquery must not do so at every level of a nest.
import { expect } from 'chai';
import { Database } from '../dist/compiler/index.js';

const BOTH = 'SELECT a FROM t UNION ALL SELECT b FROM t';
const CONDITIONS = [
  '(#) IN (SELECT a FROM t)',
  `(#) IN (${BOTH})`,
  `a IN (SELECT a FROM (${BOTH}) u WHERE a IN (#))`,
  '((#), b) < ANY (SELECT a, b FROM t)',
  '(a, b) NOT IN (SELECT (#), b FROM t)',
  'a = ANY (ARRAY(#))',
];

const nested = (condition, depth) =>
  `SELECT max(a) FROM t WHERE ${depth === 0 ? 'true' : condition.replace('#', nested(condition, depth - 1))}`;

describe('queries nested through WHERE', () => {
  const [db, plain] = [[], ['testByExistence', 'pushFilterDown', 'hashRowMembership', 'hashLongList']].map(
    (disabledRules) => new Database({ disabledRules }),
  );
  before(() => {
    for (const each of [db, plain]) each.exec('CREATE TABLE t (a int, b int); INSERT INTO t VALUES (1, 1), (2, 2)');
  });

  for (const condition of CONDITIONS) {
    it(condition, () => {
      const sizeAt = (depth) => db.prepare(nested(condition, depth)).source.replace(/\s+/g, '').length;
      expect(sizeAt(8)).to.be.below(2.5 * sizeAt(4));
      expect(db.query(nested(condition, 4)).rows).to.deep.equal(plain.query(nested(condition, 4)).rows);
    });
  }
});
