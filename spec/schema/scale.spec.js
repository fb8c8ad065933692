import assert from 'node:assert/strict';
import { Engine } from '../../dist/compiler/engine/engine.js';

function script(count, statement) {
  return Array.from({ length: count }, (_, i) => statement(i)).join(';');
}

const create = (i) => `CREATE TABLE t${i} (id serial PRIMARY KEY, n int UNIQUE); CREATE VIEW v${i} AS TABLE t${i}`;

describe('a large catalog', () => {
  it('leaves the other tables unread when one is created or dropped', () => {
    const engine = new Engine();
    engine.exec(`${script(20, create)}; DROP TABLE t0 CASCADE`);
    const bystander = engine.catalog.findRelation(['t1']);
    const { keys } = bystander;
    let reads = 0;
    Object.defineProperty(bystander, 'keys', { get: () => (reads++, keys) });
    engine.exec(`${create(20)}; DROP TABLE t2 CASCADE`);
    assert.equal(reads, 0);
    assert.equal(engine.catalog.findRelation(['v2']), undefined);
  });

  it('keeps no record of what has come and gone', () => {
    const engine = new Engine();
    engine.exec(create('_kept'));
    engine.exec(script(50, () => `DROP TABLE IF EXISTS t0; ${create(0)}; ${create(1)}; DROP TABLE t0, t1 CASCADE`));
    assert.equal(engine.history.steps.length, 2);
  });

  it('knows what depends on what after a rollback', () => {
    const engine = new Engine();
    engine.exec(`${create(0)}; BEGIN; DROP VIEW v0; ALTER INDEX t0_pkey RENAME TO k; DROP TABLE t0; ROLLBACK`);
    assert.throws(() => engine.exec('DROP TABLE t0'), { code: '2BP01' });
    assert.throws(() => engine.exec('CREATE TABLE t0_pkey ()'), { code: '42P07' });
  });
});
