-- case: a view is bound when it is made
CREATE TABLE pets (id integer PRIMARY KEY, name text, age integer);
INSERT INTO pets VALUES (1, 'Rex', 3), (2, 'Tom', 9);
CREATE VIEW everything AS SELECT * FROM pets;
CREATE VIEW old (who, twice) AS SELECT name, name FROM everything WHERE age > 5;
ALTER TABLE pets ADD COLUMN legs integer DEFAULT 4;
ALTER TABLE pets RENAME COLUMN name TO called;
ALTER TABLE pets RENAME TO animals;
SELECT * FROM everything ORDER BY id;
--> id: integer | name: text | age: integer
--> 1 | Rex | 3
--> 2 | Tom | 9
SELECT a.who, b, public.old.twice FROM old a, old b, old;
--> who: text | b: old | twice: text
--> Tom | (Tom,Tom) | Tom
SELECT id, (SELECT count(*) FROM everything i WHERE i.age < o.age) FROM everything o ORDER BY id;
--> id: integer | count: bigint
--> 1 | 0
--> 2 | 1
ALTER VIEW old RENAME COLUMN who TO name;
SELECT * FROM old;
--> name: text | twice: text
--> Tom | Tom

-- case: a view outlives the columns that it does not use
CREATE TABLE t (a integer, b text, c integer CHECK (c > 0), d integer UNIQUE);
INSERT INTO t VALUES (1, 'x', 3, 4);
CREATE VIEW v AS SELECT c, (SELECT max(d) FROM t) FROM t;
ALTER TABLE t DROP COLUMN a, ALTER COLUMN b TYPE integer USING length(b);
SELECT * FROM v;
--> c: integer | max: integer
--> 3 | 4
INSERT INTO t VALUES (1, 0, 5);
--> error 23514
INSERT INTO t VALUES (1, 1, 4);
--> error 23505
ALTER TABLE t DROP COLUMN d;
--> error 2BP01
ALTER TABLE t ALTER COLUMN c TYPE bigint;
--> error 0A000
CREATE VIEW whole AS SELECT t FROM t;
ALTER TABLE t ADD COLUMN e text DEFAULT 'new';
SELECT * FROM whole;
--> t: t
--> (1,3,4,new)
ALTER TABLE t DROP COLUMN d CASCADE;
SELECT * FROM v;
--> error 42P01
SELECT * FROM whole;
--> t: t
--> (1,3,new)

-- case: OR REPLACE may only add columns
CREATE VIEW base AS SELECT 1 AS a;
CREATE VIEW top AS SELECT a + 1 AS b FROM base;
CREATE OR REPLACE VIEW base AS SELECT 10 AS a, 'x' AS extra;
SELECT * FROM top, base;
--> b: integer | a: integer | extra: text
--> 11 | 10 | x
CREATE OR REPLACE VIEW base AS SELECT 10 AS a;
--> error 42P16
CREATE OR REPLACE VIEW base AS SELECT 10 AS z, 'x' AS extra;
--> error 42P16
CREATE OR REPLACE VIEW base AS SELECT 1.5 AS a, 'x' AS extra;
--> error 42P16
CREATE VIEW base AS SELECT 1;
--> error 42P07
CREATE VIEW same AS SELECT 1 AS a, 2 AS a;
--> error 42701
CREATE VIEW many (a, b) AS SELECT 1;
--> error 42601
CREATE OR REPLACE VIEW base AS SELECT b AS a, 'x' AS extra FROM top;
SELECT * FROM top;
--> error 42P17

-- case: views with CTEs, windows and sets can be read twice
CREATE RECURSIVE VIEW countdown (n) AS SELECT 3 UNION ALL SELECT n - 1 FROM countdown WHERE n > 1;
CREATE VIEW steps AS SELECT n, i, lag(i) OVER (ORDER BY n, i) FROM countdown, generate_series(1, n) i;
SELECT a.n, b.lag FROM steps a JOIN steps b USING (n, i) WHERE i = 2 ORDER BY 1;
--> n: integer | lag: integer
--> 2 | 1
--> 3 | 1

-- case: temporary objects come first
CREATE TABLE t AS SELECT 'kept' AS which;
CREATE VIEW early AS SELECT * FROM t;
CREATE TEMP TABLE t AS SELECT 'temporary' AS which;
CREATE VIEW late AS SELECT * FROM t;
SELECT * FROM early, t, pg_temp.late;
--> which: text | which: text | which: text
--> kept | temporary | temporary
SELECT * FROM public.late;
--> error 42P01
CREATE VIEW public.wrong AS SELECT * FROM t;
--> error 42P16
DROP TABLE t CASCADE;
SELECT * FROM t;
--> which: text
--> kept

-- case: DROP minds what depends on it
CREATE SCHEMA app;
CREATE TYPE app.size AS ENUM ('s', 'l');
CREATE SEQUENCE app.numbers;
CREATE TABLE shirts (id bigint DEFAULT nextval('app.numbers'), size app.size, sizes app.size[], note text);
CREATE VIEW notes AS SELECT note FROM shirts;
CREATE VIEW large AS SELECT id FROM shirts WHERE size = 'l';
CREATE VIEW larger AS SELECT * FROM large;
INSERT INTO shirts VALUES (DEFAULT, 'l', '{s}', 'blue');
DROP VIEW large;
--> error 2BP01
DROP TYPE app.size;
--> error 2BP01
DROP SEQUENCE app.numbers;
--> error 2BP01
DROP SCHEMA app;
--> error 2BP01
DROP TABLE shirts;
--> error 2BP01
DROP SCHEMA app CASCADE;
INSERT INTO shirts DEFAULT VALUES;
SELECT * FROM shirts;
--> id: bigint | note: text
--> 1 | blue
--> ∅ | ∅
SELECT * FROM notes;
--> note: text
--> blue
--> ∅
SELECT * FROM larger;
--> error 42P01
DROP TABLE IF EXISTS nothing, nowhere.nothing;
DROP TYPE IF EXISTS app.size;
DROP TYPE int4;
--> error 2BP01

-- case: the wrong kind of object
CREATE TABLE t (a integer PRIMARY KEY);
CREATE VIEW v AS SELECT 1 AS a;
CREATE SEQUENCE s;
CREATE INDEX i ON t (a);
CREATE TYPE e AS ENUM ();
DROP TABLE v;
--> error 42809
DROP VIEW IF EXISTS t;
--> error 42809
DROP SEQUENCE t;
--> error 42809
DROP INDEX t;
--> error 42809
DROP TABLE i;
--> error 42809
DROP DOMAIN e;
--> error 42809
DROP INDEX t_pkey;
--> error 2BP01
ALTER TABLE v ADD COLUMN b integer;
--> error 42809
ALTER SEQUENCE t RESTART;
--> error 42809
CREATE OR REPLACE VIEW t AS SELECT 1 AS a;
--> error 42809
CREATE INDEX ON v (a);
--> error 42809
CREATE TABLE i ();
--> error 42P07
CREATE TABLE e ();
--> error 42710
SELECT nextval('t');
--> error 42809
INSERT INTO s VALUES (1, 1, true);
--> error 42809
TRUNCATE v;
--> error 42809

-- case: schemas, renamed and searched
CREATE SCHEMA a;
CREATE SCHEMA b;
CREATE TABLE a.t (id serial, v text DEFAULT 'a');
CREATE VIEW reader AS SELECT * FROM a.t;
SET search_path = b, a;
CREATE TABLE t (v text DEFAULT 'b');
INSERT INTO t DEFAULT VALUES RETURNING *;
--> v: text
--> b
ALTER TABLE a.t SET SCHEMA b;
--> error 42P07
ALTER TABLE a.t SET SCHEMA public;
ALTER SCHEMA public RENAME TO c;
INSERT INTO c.t DEFAULT VALUES;
SELECT *, pg_get_serial_sequence('c.t', 'id') FROM c.reader;
--> id: integer | v: text | pg_get_serial_sequence: text
--> 1 | a | c.t_id_seq
DROP SCHEMA a;
CREATE TABLE a.t ();
--> error 3F000
CREATE SCHEMA b;
--> error 42P06
CREATE SCHEMA pg_mine;
--> error 42939

-- case: a rollback undoes definitions
CREATE TABLE t (a integer, b text);
INSERT INTO t VALUES (1, 'x');
CREATE VIEW v AS SELECT b FROM t;
BEGIN;
ALTER TABLE t DROP COLUMN a, ADD COLUMN c serial PRIMARY KEY;
ALTER TABLE t RENAME TO u;
SELECT * FROM u, v;
--> b: text | c: integer | b: text
--> x | 1 | x
DROP TABLE u CASCADE;
ROLLBACK;
SELECT * FROM t, v;
--> a: integer | b: text | b: text
--> 1 | x | x
CREATE TABLE broken (id serial, a integer CHECK (missing > 0));
--> error 42703
CREATE SEQUENCE broken_id_seq;

-- case: views and functions depend on each other
CREATE TYPE pair AS (a integer, b integer);
CREATE FUNCTION twice(n integer) RETURNS integer LANGUAGE sql IMMUTABLE AS 'SELECT n * 2';
CREATE FUNCTION pairs() RETURNS SETOF pair LANGUAGE sql AS 'SELECT 1, 2';
CREATE VIEW v AS SELECT twice(a) FROM pairs();
CREATE TABLE t (n integer CHECK (twice(n) < 10), m integer DEFAULT twice(1));
CREATE OR REPLACE FUNCTION twice(n integer) RETURNS integer LANGUAGE sql IMMUTABLE AS 'SELECT n * 3';
ALTER FUNCTION twice(integer) RENAME TO thrice;
SELECT *, thrice(2) FROM v;
--> twice: integer | thrice: integer
--> 3 | 6
INSERT INTO t VALUES (4);
--> error 23514
DROP FUNCTION pairs();
--> error 2BP01
DROP FUNCTION thrice CASCADE;
INSERT INTO t VALUES (4) RETURNING *;
--> n: integer | m: integer
--> 4 | ∅
SELECT * FROM v;
--> error 42P01
DROP TYPE pair;
--> error 2BP01
DROP TYPE pair CASCADE;
SELECT pairs();
--> error 42883
CREATE FUNCTION total() RETURNS bigint LANGUAGE sql RETURN (SELECT sum(n) FROM t);
DROP TABLE t;
--> error 2BP01
DROP TABLE t CASCADE;
SELECT total();
--> error 42883

-- case: a whole row gains its table's new columns, and a built one does not
CREATE TABLE t (a integer, b integer, CHECK (t::text <> '(1,2,0)'));
INSERT INTO t VALUES (1, 2);
CREATE VIEW v AS SELECT t::text AS whole, ROW(a, 5)::t::text AS built FROM t;
ALTER TABLE t ADD c integer;
UPDATE t SET c = 3;
--> 1 changed
SELECT * FROM v;
--> whole: text | built: text
--> (1,2,3) | (1,5,)
UPDATE t SET c = 0;
--> error 23514
