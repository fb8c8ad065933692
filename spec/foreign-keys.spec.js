import { expect } from 'chai';
import { Database } from '../dist/compiler/index.js';
import { failure } from './support/failure.js';

const SCHEMA = `CREATE TABLE p (id int PRIMARY KEY);
  CREATE TABLE c (id int REFERENCES p ON DELETE CASCADE);
  INSERT INTO p VALUES (1), (2);
  INSERT INTO c VALUES (1), (2)`;

function database(script, options) {
  const db = new Database(options);
  db.exec(script);
  return db;
}

const idsOf = (db, table) => db.query(`SELECT id FROM ${table} ORDER BY id`).rows.map(({ id }) => id);

describe('foreign keys', () => {
  describe('without strict', () => {
    it('run their actions, and check nothing', () => {
      const db = database(`${SCHEMA}; INSERT INTO c VALUES (9); DELETE FROM p WHERE id = 1; UPDATE p SET id = 3`);
      expect(idsOf(db, 'c')).to.deep.equal([2, 9]);
    });

    it('may refer to a table that comes later', () => {
      const db = database(`CREATE TABLE c (id int REFERENCES p ON DELETE CASCADE); INSERT INTO c VALUES (1), (2);
        CREATE TABLE p (id int PRIMARY KEY); INSERT INTO p VALUES (1); DELETE FROM p`);
      expect(idsOf(db, 'c')).to.deep.equal([2]);
    });

    it('outlast the table that they refer to', () => {
      const db = database(`${SCHEMA}; TRUNCATE p; DROP TABLE p; ALTER TABLE c DROP CONSTRAINT c_id_fkey`);
      expect(idsOf(db, 'c')).to.deep.equal([1, 2]);
    });
  });

  describe('under strict', () => {
    it('check the rows that db.table gives to either end', () => {
      const db = database(SCHEMA, { strict: true });
      expect(failure(() => db.table('c', [{ id: 9 }]))).to.include({ code: '23503', constraint: 'c_id_fkey' });
      expect(failure(() => db.table('p', [{ id: 1 }])).code).to.equal('23503');
      expect([idsOf(db, 'p'), idsOf(db, 'c')]).to.deep.equal([
        [1, 2],
        [1, 2],
      ]);
    });

    it('go on in a clone, as triggers do', () => {
      const copy = database(
        `${SCHEMA}; CREATE TABLE log (id int);
        CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO log VALUES (OLD.id); RETURN NULL; END';
        CREATE TRIGGER note AFTER DELETE ON c FOR EACH ROW EXECUTE FUNCTION note()`,
        { strict: true },
      ).clone();
      copy.exec('DELETE FROM p WHERE id = 2');
      expect(idsOf(copy, 'log')).to.deep.equal([2]);
      expect(failure(() => copy.exec('INSERT INTO c VALUES (2)')).code).to.equal('23503');
    });

    it('are set aside with the table that they refer to, when a dump is loaded', () => {
      const db = database(
        `--\n-- PostgreSQL database dump\n
        CREATE FOREIGN TABLE far (id int) SERVER elsewhere;
        CREATE TABLE c (id int REFERENCES far);
        CREATE TABLE other (id int);
        CREATE TRIGGER unknown AFTER DELETE ON other EXECUTE FUNCTION missing();
        ALTER TABLE other DISABLE TRIGGER unknown;
        DROP TRIGGER unknown ON other;
        INSERT INTO other VALUES (1)`,
        { strict: true },
      );
      expect(failure(() => db.exec('INSERT INTO c VALUES (1)')).code).to.equal('0A000');
      expect(idsOf(db, 'other')).to.deep.equal([1]);
    });

    it('keep a deferred conflict in view while old rows are cleared away', () => {
      const db = database(
        `CREATE TABLE t (id int UNIQUE INITIALLY DEFERRED); BEGIN;
        INSERT INTO t SELECT generate_series(1, 2000); INSERT INTO t VALUES (2000); DELETE FROM t WHERE id < 2000`,
        { strict: true },
      );
      expect(failure(() => db.exec('COMMIT')).code).to.equal('23505');
      expect(idsOf(db, 't')).to.deep.equal([]);
    });
  });
});
