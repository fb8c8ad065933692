import { expect } from 'chai';
import { Database } from 'setof';
import { importCompiled } from './support/modules.js';

describe("a function's SET clause in a compiled module", () => {
  it('holds until the function returns or fails', async () => {
    const module = await importCompiled(`
      CREATE FUNCTION inner_who(d int) RETURNS text LANGUAGE plpgsql SET app.who = 'inner' AS $$
      BEGIN RETURN current_setting('app.who') || 1 / d; END $$;
      CREATE FUNCTION outer_who(d int) RETURNS text LANGUAGE plpgsql SET app.who = 'outer' AS $$
      BEGIN
        RETURN inner_who(d) || current_setting('app.who');
      EXCEPTION WHEN division_by_zero THEN RETURN current_setting('app.who');
      END $$;
      -- name: who :many
      SELECT outer_who(d) AS who FROM generate_series(0, 1) d;`);
    expect(module.who.all()).to.deep.equal([{ who: 'outer' }, { who: 'inner1outer' }]);
  });
});

describe('timeoutMs', () => {
  it('stops the binding of views that double at every level', () => {
    const db = new Database({ timeoutMs: 500 });
    db.exec('CREATE VIEW v0 AS SELECT 1 AS n');
    for (let i = 1; i <= 30; i++) db.exec(`CREATE VIEW v${i} AS SELECT a.n FROM v${i - 1} a, v${i - 1} b`);
    db.exec('CREATE FUNCTION f() RETURNS int LANGUAGE plpgsql AS $$ BEGIN RETURN 1; END $$');
    for (const sql of ['SELECT * FROM v30', 'DO $$ BEGIN IF f() = 0 THEN PERFORM FROM v30; END IF; END $$'])
      expect(() => db.query(sql))
        .to.throw()
        .with.property('code', '57014');
  });
});
