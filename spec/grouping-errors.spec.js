import { expect } from 'chai';
import { Database } from 'setof';

describe('the error for a column that is not grouped', () => {
  for (const source of ['(VALUES (1), (2)) t(name)', '(SELECT 1 AS a) t(name)', 'pets t(name)']) {
    it(`calls it by its alias in ${source}`, () => {
      const db = new Database();
      db.exec('CREATE TABLE pets (a integer)');
      expect(() => db.query(`SELECT name, count(*) FROM ${source}`)).to.throw('column "name"');
    });
  }
});
