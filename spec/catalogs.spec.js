// The catalogs' answers are in answers/catalogs.sql. These are the refusals, which PostgreSQL cannot record.
import { expect } from 'chai';
import { compile, Database } from 'setof';

describe('the system catalogs', () => {
  const db = new Database({ strict: true });
  db.exec('CREATE TABLE t (a int)');

  const lacking = {
    function: 'SELECT pg_wal_replay_pause()',
    overload: "SELECT has_schema_privilege('postgres', 'public', 'usage')",
    view: 'SELECT * FROM pg_stat_activity',
    'view of information_schema': 'SELECT * FROM information_schema.role_table_grants',
    'column of a view': 'SELECT relfilenode FROM pg_class',
    type: 'SELECT NULL::aclitem',
    setting: "SELECT current_setting('wal_buffers', true)",
    'system column': 'SELECT cmin FROM t',
  };
  for (const [kind, text] of Object.entries(lacking))
    it(`refuse a ${kind} that only PostgreSQL has, past any handler`, () => {
      const guarded = `DO $$ BEGIN EXECUTE $q$${text}$q$; EXCEPTION WHEN OTHERS THEN NULL; END $$`;
      expect(() => db.exec(guarded))
        .to.throw()
        .with.property('code', '0A000');
    });

  it('cannot be written', () => {
    for (const text of ['DELETE FROM pg_class', 'ALTER TABLE pg_catalog.pg_type ADD x int'])
      expect(() => db.exec(text), text)
        .to.throw()
        .with.property('code', '42501');
  });

  it('take a comment on a missing object only without strict', () => {
    const text = "COMMENT ON TABLE missing IS 'x'";
    expect(() => db.exec(text))
      .to.throw()
      .with.property('code', '42P01');
    expect(new Database().query(text).command).to.equal('COMMENT');
  });

  it('describe a clone, and not its original', () => {
    db.exec("CREATE VIEW mine AS SELECT tablename FROM pg_tables; COMMENT ON TABLE t IS 'kept'");
    const copy = db.clone();
    copy.exec('CREATE TABLE u ()');
    expect(copy.query("SELECT count(*)::int AS n, obj_description('t'::regclass) AS d FROM mine").rows).to.deep.equal([
      { n: 2, d: 'kept' },
    ]);
  });

  it('are not in a compiled module', () => {
    expect(() => compile('SELECT relname FROM pg_class'))
      .to.throw()
      .with.property('code', '0A000');
  });
});
