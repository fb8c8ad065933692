-- case: rollback undoes every kind of write
CREATE TABLE stock (id int PRIMARY KEY, item text UNIQUE, tags text[], price numeric);
INSERT INTO stock VALUES (1, 'nail', '{steel}', 0.10), (2, 'screw', NULL, 0.25), (3, 'bolt', '{steel,hex}', NULL);
BEGIN;
UPDATE stock SET item = 'tack', tags = tags || '{brass}', price = price * 2 WHERE id = 1;
--> 1 changed
DELETE FROM stock WHERE id = 2;
--> 1 changed
INSERT INTO stock VALUES (2, 'nail', '{}', 9);
UPDATE stock SET id = id + 10;
--> 3 changed
SELECT * FROM stock ORDER BY id;
--> id: integer | item: text | tags: text[] | price: numeric
--> 11 | tack | {steel,brass} | 0.20
--> 12 | nail | {} | 9
--> 13 | bolt | {steel,hex} | ∅
TRUNCATE stock;
INSERT INTO stock VALUES (7, 'bolt');
ROLLBACK;
SELECT * FROM stock ORDER BY id;
--> id: integer | item: text | tags: text[] | price: numeric
--> 1 | nail | {steel} | 0.10
--> 2 | screw | ∅ | 0.25
--> 3 | bolt | {steel,hex} | ∅
INSERT INTO stock VALUES (2, 'rivet');
--> error 23505
INSERT INTO stock VALUES (4, 'nail');
--> error 23505
INSERT INTO stock VALUES (11, 'tack');

-- case: savepoints nest, and may share a name
CREATE TABLE t (n int);
BEGIN;
INSERT INTO t VALUES (1);
SAVEPOINT a;
INSERT INTO t VALUES (2);
SAVEPOINT b;
INSERT INTO t VALUES (3);
SAVEPOINT a;
INSERT INTO t VALUES (4);
ROLLBACK TO a;
SELECT n FROM t;
--> n: integer
--> 1
--> 2
--> 3
RELEASE a;
ROLLBACK TO SAVEPOINT a;
INSERT INTO t VALUES (5);
ROLLBACK TO b;
--> error 3B001
ROLLBACK TO a;
INSERT INTO t VALUES (6);
COMMIT;
SELECT n FROM t;
--> n: integer
--> 1
--> 6
SAVEPOINT a;
--> error 25P01
RELEASE a;
--> error 25P01
ROLLBACK TO a;
--> error 25P01

-- case: a failure aborts the transaction
CREATE TABLE t (n int PRIMARY KEY);
BEGIN;
INSERT INTO t VALUES (1);
INSERT INTO t VALUES (1);
--> error 23505
SELECT 1;
--> error 25P02
SELECT * FROM nowhere;
--> error 25P02
SAVEPOINT a;
--> error 25P02
BEGIN;
--> error 25P02
COMMIT;
SELECT n FROM t;
--> n: integer
BEGIN;
SELECT * FROM nowhere;
--> error 42P01
SELECT 1;
--> error 25P02
ROLLBACK;
BEGIN;
SELECT 1 / (n - 2) FROM generate_series(1, 3) n;
--> error 22012
SELECT 1;
--> error 25P02
END;
SELECT 1;
--> ?column?: integer
--> 1

-- case: a failed statement changes nothing
CREATE TABLE t (n int PRIMARY KEY, word text NOT NULL);
INSERT INTO t VALUES (1, 'a'), (2, 'b'), (1, 'c');
--> error 23505
INSERT INTO t VALUES (1, 'a'), (2, 'b'), (5, 'c');
UPDATE t SET word = nullif(word, 'c') || '!';
--> error 23502
UPDATE t SET n = least(n + 10, 12);
--> error 23505
DELETE FROM t RETURNING 1 / (n - 5);
--> error 22012
WITH gone AS (DELETE FROM t RETURNING n) SELECT 1 / (count(*) - 3) FROM gone;
--> error 22012
SELECT * FROM t;
--> n: integer | word: text
--> 1 | a
--> 2 | b
--> 5 | c
INSERT INTO t VALUES (11, 'd'), (12, 'e');
INSERT INTO t VALUES (2, 'f');
--> error 23505

-- case: settings follow the transaction
BEGIN;
SET LOCAL TIME ZONE 'Asia/Tokyo';
SELECT timestamptz '2020-01-01 00:00Z';
--> timestamptz: timestamp with time zone
--> 2020-01-01 09:00:00+09
COMMIT;
SHOW timezone;
--> TimeZone: text
--> UTC
BEGIN;
SET app.colour = 'red';
SET LOCAL app.colour = 'green';
SAVEPOINT s;
SET app.colour = 'blue';
ROLLBACK TO s;
SHOW app.colour;
--> app.colour: text
--> green
COMMIT;
SHOW app.colour;
--> app.colour: text
--> red
BEGIN;
SET LOCAL app.colour = 'green';
SET app.colour = 'black';
COMMIT;
SELECT set_config('app.colour', 'white', true);
--> set_config: text
--> white
SHOW app.colour;
--> app.colour: text
--> black
BEGIN;
SET TIME ZONE 'Europe/Oslo';
ROLLBACK;
SHOW timezone;
--> TimeZone: text
--> UTC

-- case: now() stands still in a transaction
CREATE TABLE seen (moment timestamptz);
BEGIN;
INSERT INTO seen VALUES (now());
SELECT count(*) FROM generate_series(1, 300000) n WHERE n::text LIKE '%77%';
--> count: bigint
--> 11073
SELECT moment = now() AS same FROM seen;
--> same: boolean
--> t
COMMIT;

-- case: rollback undoes definitions
CREATE TABLE kept (n int PRIMARY KEY);
INSERT INTO kept VALUES (1);
BEGIN;
CREATE TABLE added (n int);
ALTER TABLE kept DROP CONSTRAINT kept_pkey;
INSERT INTO kept VALUES (1);
ALTER TABLE kept ADD COLUMN word text DEFAULT 'w';
SELECT * FROM kept;
--> n: integer | word: text
--> 1 | w
--> 1 | w
SELECT * FROM added;
--> n: integer
ROLLBACK;
SELECT * FROM kept;
--> n: integer
--> 1
SELECT * FROM added;
--> error 42P01
INSERT INTO kept VALUES (1);
--> error 23505

-- case: READ ONLY
CREATE TABLE t (n int);
CREATE TEMP TABLE scratch (n int);
BEGIN READ ONLY;
INSERT INTO scratch SELECT count(*) FROM t;
SAVEPOINT s;
DELETE FROM t;
--> error 25006
ROLLBACK TO s;
TRUNCATE t;
--> error 25006
ROLLBACK TO s;
DROP TABLE t;
--> error 25006
ROLLBACK;
INSERT INTO t VALUES (1);

-- case: a statement's failure undoes what its functions wrote
CREATE TABLE log (n int);
CREATE TABLE t (n int PRIMARY KEY);
CREATE FUNCTION logged(k int) RETURNS int LANGUAGE sql AS 'INSERT INTO log VALUES (k) RETURNING n';
CREATE FUNCTION meddle(k int) RETURNS int LANGUAGE sql AS 'DELETE FROM t WHERE n = k RETURNING n';
SELECT 10 / (logged(n) - 9000) FROM generate_series(1, 9000) n;
--> error 22012
INSERT INTO t SELECT logged(n) % 3 FROM generate_series(1, 4) n;
--> error 23505
SELECT count(*) FROM log;
--> count: bigint
--> 0
INSERT INTO t SELECT logged(n) FROM generate_series(1, 3) n RETURNING logged(-n);
--> logged: integer
--> -1
--> -2
--> -3
SELECT count(*), sum(n) FROM log;
--> count: bigint | sum: bigint
--> 6 | 0
UPDATE t SET n = meddle(n) + 10;
--> error 27000
SELECT n FROM t;
--> n: integer
--> 1
--> 2
--> 3

-- case: a setting of the user's own is empty once its value has gone
SELECT current_setting('app.tenant', true);
--> current_setting: text
--> ∅
BEGIN;
SET LOCAL app.tenant = 'north';
COMMIT;
SELECT current_setting('app.tenant');
--> current_setting: text
--> ""
SHOW datestyle;
--> DateStyle: text
--> ISO, MDY
