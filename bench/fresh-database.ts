// What one test of an application costs: a fresh migrated database, and twenty small statements.
import { deepStrictEqual } from 'node:assert';
import { Database } from 'setof';
import { createPg } from 'setof/pg';
import { createPglite } from './engines/pglite.js';
import { ensurePeer } from './peers.js';
import { timed, timingOf } from './timing.js';

const MIGRATIONS = [
  `CREATE TYPE order_state AS ENUM ('open', 'paid', 'sent');
   CREATE TABLE customers (
     id serial PRIMARY KEY, email text NOT NULL UNIQUE, profile jsonb NOT NULL DEFAULT '{}',
     created_at timestamptz NOT NULL DEFAULT now());
   CREATE TABLE products (id serial PRIMARY KEY, name varchar(80) NOT NULL, price numeric(10, 2) CHECK (price > 0))`,
  `CREATE TABLE orders (
     id serial PRIMARY KEY, customer_id int NOT NULL REFERENCES customers ON DELETE CASCADE,
     state order_state NOT NULL DEFAULT 'open');
   CREATE TABLE order_lines (
     order_id int REFERENCES orders ON DELETE CASCADE, product_id int REFERENCES products, quantity int NOT NULL,
     PRIMARY KEY (order_id, product_id));
   CREATE INDEX ON orders (customer_id)`,
  `ALTER TABLE products ADD tags text[] NOT NULL DEFAULT '{}';
   CREATE VIEW order_totals AS
     SELECT order_id, sum(quantity * price) AS total FROM order_lines JOIN products p ON p.id = product_id GROUP BY 1`,
];

const STATEMENTS: [text: string, ...values: unknown[]][] = [
  ['INSERT INTO customers (email, profile) VALUES ($1, $2) RETURNING id', 'a@example.com', { plan: 'pro' }],
  ['INSERT INTO customers (email) VALUES ($1) RETURNING id', 'b@example.com'],
  ['INSERT INTO products (name, price, tags) VALUES ($1, $2, $3) RETURNING id', 'Kettle', '24.50', ['kitchen']],
  ['INSERT INTO products (name, price) VALUES ($1, $2), ($3, $4)', 'Mug', '4.00', 'Tray', '9.99'],
  ['SELECT id, email FROM customers WHERE email = $1', 'a@example.com'],
  ['BEGIN'],
  ['INSERT INTO orders (customer_id) VALUES ($1) RETURNING id, state', 1],
  ['INSERT INTO order_lines VALUES ($1, $2, $3), ($1, $4, $5)', 1, 1, 1, 2, 6],
  ['UPDATE orders SET state = $1 WHERE id = $2', 'paid', 1],
  ['COMMIT'],
  ['SELECT total FROM order_totals WHERE order_id = $1', 1],
  ['SELECT email FROM customers WHERE profile @> $1', { plan: 'pro' }],
  ['SELECT name FROM products WHERE $1 = ANY (tags)', 'kitchen'],
  ['SELECT name, price FROM products ORDER BY price DESC LIMIT $1', 2],
  ['SELECT email, count(o.id)::int FROM customers c LEFT JOIN orders o ON customer_id = c.id GROUP BY 1 ORDER BY 1'],
  ['INSERT INTO customers (email) VALUES ($1) ON CONFLICT (email) DO NOTHING', 'b@example.com'],
  ['UPDATE products SET price = price * $1 WHERE id = $2 RETURNING price', '1.1', 2],
  ['SELECT json_agg(quantity ORDER BY product_id) FROM order_lines WHERE order_id = $1', 1],
  ['DELETE FROM products WHERE id = $1 RETURNING name', 3],
  ['SELECT count(*)::int FROM products'],
];

const RUNS = 7;

interface Connection {
  query(text: string, values: unknown[]): Promise<{ rows: unknown[] }>;
}

async function runStatements(connection: Connection): Promise<unknown[]> {
  const results = [];
  for (const [text, ...values] of STATEMENTS) results.push((await connection.query(text, values)).rows);
  return results;
}

function migrated(): Database {
  const db = new Database({ strict: true });
  for (const migration of MIGRATIONS) db.exec(migration);
  return db;
}

const onSetof = (db: Database): Promise<unknown[]> => runStatements(new (createPg(db).Client)());

async function onPglite(): Promise<unknown[]> {
  const db = createPglite();
  for (const migration of MIGRATIONS) await db.exec(migration);
  const results = await runStatements(db);
  await db.close();
  return results;
}

if (!ensurePeer('pglite')) throw new Error('PGlite could not be installed');
let template: Database | undefined;
const ways = {
  'setof, migrated anew': () => onSetof(migrated()),
  'setof, cloned': () => onSetof((template ??= migrated()).clone()),
  'PGlite, started anew': onPglite,
};

// Each first run is kept apart, since it also pays for loading and warming its engine.
const measured = [];
let expected: unknown;
for (const [way, run] of Object.entries(ways)) {
  const samples = [];
  for (let i = 0; i <= RUNS; i++) {
    const [milliseconds, results] = await timed(run);
    deepStrictEqual(results, (expected ??= results), `${way} gave other answers`);
    samples.push(milliseconds);
  }
  measured.push({ way, first: samples[0], median: timingOf(samples.slice(1)).medianMs });
}

const pglite = measured.at(-1)!.median;
console.log('| Database | First run, ms | Median, ms | Against PGlite |\n|---|--:|--:|--:|');
for (const { way, first, median } of measured)
  console.log(`| ${way} | ${first.toFixed(1)} | ${median.toFixed(1)} | ${(pglite / median).toFixed(1)}× |`);
