import { expect } from 'chai';
import { eq, relations, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import { integer, jsonb, pgEnum, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import { createPg } from 'setof/pg';
import { Project } from '../support/project.js';

const role = pgEnum('role', ['admin', 'member']);
const users = pgTable('users', {
  id: serial().primaryKey(),
  name: text().notNull().unique(),
  role: role().default('member'),
  profile: jsonb(),
  joined: timestamp({ withTimezone: true }),
  visits: integer().default(0),
});
const posts = pgTable('posts', { id: serial().primaryKey(), author: integer(), tags: text().array() });
const schema = {
  users,
  posts,
  ofUsers: relations(users, ({ many }) => ({ posts: many(posts) })),
  ofPosts: relations(posts, ({ one }) => ({ by: one(users, { fields: [posts.author], references: [users.id] }) })),
};

const MIGRATION = `
CREATE TYPE "public"."role" AS ENUM('admin', 'member');--> statement-breakpoint
CREATE TABLE "users" ("id" serial PRIMARY KEY NOT NULL, "name" text NOT NULL, "role" "role" DEFAULT 'member',
  "profile" jsonb, "joined" timestamp with time zone, "visits" integer DEFAULT 0,
  CONSTRAINT "users_name_unique" UNIQUE("name"));--> statement-breakpoint
CREATE TABLE "posts" ("id" serial PRIMARY KEY NOT NULL, "author" integer, "tags" text[]);--> statement-breakpoint
DO $$ BEGIN
  ALTER TABLE "posts" ADD CONSTRAINT "posts_author_fk" FOREIGN KEY ("author") REFERENCES "public"."users"("id")
    ON DELETE cascade ON UPDATE no action;
EXCEPTION WHEN duplicate_object THEN null;
END $$;`;

describe('Drizzle on setof/pg', () => {
  const joined = new Date('2024-05-06T07:08:09.010Z');
  let db;

  before(async () => {
    const project = new Project();
    const journal = { entries: [{ idx: 0, when: 1, tag: '0000_start', breakpoints: true }] };
    project.write({ 'drizzle/0000_start.sql': MIGRATION, 'drizzle/meta/_journal.json': JSON.stringify(journal) });
    db = drizzle(new (createPg().Pool)(), { schema });
    for (let run = 0; run < 2; run++) await migrate(db, { migrationsFolder: project.path('drizzle') });
    await db.insert(users).values([{ name: 'a', role: 'admin', profile: { likes: ['tea'] }, joined }, { name: 'b' }]);
    await db.insert(posts).values([{ author: 1, tags: ['x', 'y "z"'] }, { author: 1 }]);
  });

  it('runs relational queries', async () => {
    const found = await db.query.users.findMany({
      columns: { name: true, role: true },
      with: {
        posts: { columns: { tags: true }, with: { by: { columns: { joined: true } } }, orderBy: posts.id, limit: 1 },
      },
      orderBy: users.id,
    });
    expect(found).to.deep.equal([
      { name: 'a', role: 'admin', posts: [{ tags: ['x', 'y "z"'], by: { joined } }] },
      { name: 'b', role: 'member', posts: [] },
    ]);
  });

  it('filters by jsonb', async () => {
    const found = await db
      .select({ profile: users.profile })
      .from(users)
      .where(sql`${users.profile} @> ${{ likes: ['tea'] }}`);
    expect(found).to.deep.equal([{ profile: { likes: ['tea'] } }]);
  });

  it('names the constraint that a row breaks', async () => {
    const { cause } = await db
      .insert(users)
      .values({ name: 'a' })
      .catch((error) => error);
    expect(cause).to.include({ code: '23505', constraint: 'users_name_unique' });
  });

  it('loses no update among overlapping transactions', async () => {
    const visit = (keep) =>
      db.transaction(
        async (tx) => {
          const [{ visits }] = await tx.select().from(users).where(eq(users.id, 2)).for('update');
          await tx.transaction((inner) =>
            inner
              .update(users)
              .set({ visits: visits + 1 })
              .where(eq(users.id, 2)),
          );
          if (!keep) tx.rollback();
        },
        { isolationLevel: 'serializable' },
      );
    await Promise.allSettled([true, false, true, true].map(visit));
    expect(await db.query.users.findFirst({ where: eq(users.id, 2) })).to.include({ visits: 3 });
  });
});
