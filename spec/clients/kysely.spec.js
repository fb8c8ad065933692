import { expect } from 'chai';
import { Kysely, Migrator, PostgresDialect, sql } from 'kysely';
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import { createPg } from 'setof/pg';

const migrations = {
  '1_owners': {
    up: async (db) => {
      await db.schema
        .createTable('owner')
        .addColumn('id', 'serial', (column) => column.primaryKey())
        .addColumn('data', 'jsonb')
        .addColumn('count', 'integer', (column) => column.notNull().defaultTo(0))
        .execute();
      await sql`COMMENT ON COLUMN owner.data IS 'anything'`.execute(db);
    },
  },
  '2_pets': {
    up: (db) =>
      db.schema
        .createTable('pet')
        .addColumn('owner', 'integer', (column) => column.references('owner.id').onDelete('cascade'))
        .addColumn('name', 'varchar(20)')
        .execute(),
    down: (db) => db.schema.dropTable('pet').execute(),
  },
};

describe('Kysely on setof/pg', () => {
  let db;

  before(async () => {
    db = new Kysely({ dialect: new PostgresDialect({ pool: new (createPg().Pool)() }) });
    const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } });
    for (const step of ['migrateToLatest', 'migrateDown', 'migrateToLatest']) {
      const { error } = await migrator[step]();
      if (error) throw error;
    }
    await db
      .insertInto('owner')
      .values([{ data: { city: 'Oslo' } }, { data: { city: 'Lima' } }])
      .execute();
    await db.insertInto('pet').values({ owner: 1, name: 'Rex' }).execute();
  });

  after(() => db.destroy());

  it('introspects', async () => {
    const tables = await db.introspection.getTables();
    expect(tables.map(({ name }) => name)).to.deep.equal(['owner', 'pet']);
    const [id, data] = tables[0].columns;
    expect(id).to.include({ dataType: 'int4', isAutoIncrementing: true, isNullable: false, hasDefaultValue: true });
    expect(data).to.include({ dataType: 'jsonb', isAutoIncrementing: false, comment: 'anything' });
    expect(await db.introspection.getSchemas()).to.deep.include({ name: 'public' });
  });

  it('nests rows, and filters by jsonb', async () => {
    const found = await db
      .selectFrom('owner')
      .select((eb) => [
        'id',
        jsonArrayFrom(eb.selectFrom('pet').select('name').whereRef('owner', '=', 'owner.id')).as('pets'),
      ])
      .where('data', '@>', { city: 'Oslo' })
      .where((eb) => eb(eb.ref('data', '->>').key('city'), 'in', ['Oslo', 'Lima']))
      .execute();
    expect(found).to.deep.equal([{ id: 1, pets: [{ name: 'Rex' }] }]);
  });

  it('loses no update among overlapping transactions', async () => {
    const add = () =>
      db.transaction().execute(async (tx) => {
        const { count } = await tx.selectFrom('owner').select('count').where('id', '=', 1).executeTakeFirst();
        await tx
          .updateTable('owner')
          .set({ count: count + 1 })
          .where('id', '=', 1)
          .execute();
        return count;
      });
    expect(await Promise.all([add(), add(), add()])).to.have.members([0, 1, 2]);
  });
});
