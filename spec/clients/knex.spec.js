import { expect } from 'chai';
import knex from 'knex';
import { createPg } from 'setof/pg';

const migrations = {
  accounts: {
    up: (db) =>
      db.schema.createTable('accounts', (table) => {
        table.increments();
        table.string('name', 40).notNullable().unique().comment('as shown');
        table.enu('kind', ['cash', 'card']).defaultTo('cash');
        table.decimal('balance', 10, 2).defaultTo(0);
        table.jsonb('data');
        table.timestamps(true, true);
      }),
    down: (db) => db.schema.dropTable('accounts'),
  },
  widen: {
    up: (db) => db.schema.alterTable('accounts', (table) => table.text('name').notNullable().alter()),
    down: (db) => db.schema.alterTable('accounts', (table) => table.setNullable('name')),
  },
};

const migrationSource = {
  getMigrations: async () => Object.keys(migrations),
  getMigrationName: (name) => name,
  getMigration: (name) => migrations[name],
};

describe('Knex on setof/pg', () => {
  let db;

  before(async () => {
    db = knex({ client: 'pg', connectionPool: new (createPg().Pool)(), migrations: { migrationSource } });
    for (const step of ['latest', 'rollback', 'latest']) await db.migrate[step]();
    await db('accounts').insert([{ name: 'a', data: { limit: 5, tags: ['x'] } }, { name: 'b' }]);
  });

  after(() => db.destroy());

  it('introspects', async () => {
    expect(await db.schema.hasTable('accounts')).to.equal(true);
    expect(await db.schema.hasColumn('accounts', 'nothing')).to.equal(false);
    const { kind, created_at: created } = await db('accounts').columnInfo();
    expect(kind).to.deep.equal({ type: 'text', maxLength: null, nullable: true, defaultValue: "'cash'::text" });
    expect(created).to.include({ type: 'timestamp with time zone', defaultValue: 'CURRENT_TIMESTAMP' });
  });

  it('filters by jsonb', async () => {
    const found = db('accounts')
      .whereJsonSupersetOf('data', { tags: ['x'] })
      .whereJsonPath('data', '$.limit', '>', 4);
    expect(await found.pluck('name')).to.deep.equal(['a']);
  });

  it('loses no update among overlapping transactions', async () => {
    const pay = (amount) =>
      db.transaction(async (tx) => {
        const { balance } = await tx('accounts').where({ name: 'b' }).forUpdate().first();
        await tx('accounts')
          .where({ name: 'b' })
          .update({ balance: Number(balance) + amount });
        if (amount < 0) throw new Error('refused');
      });
    await Promise.allSettled([1, -5, 2.5].map(pay));
    expect(await db('accounts').where({ name: 'b' }).pluck('balance')).to.deep.equal(['3.50']);
  });
});
