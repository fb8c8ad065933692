-- case: parameters by position, by name and by default
CREATE FUNCTION price(net numeric, rate numeric DEFAULT 0.2, places int DEFAULT 1 + 1) RETURNS numeric
  LANGUAGE sql IMMUTABLE RETURN round(net * (1 + rate), places);
SELECT price(10), price(10, 0.055), price(10, places => 0), price(rate => 0, net => 3);
--> price: numeric | price: numeric | price: numeric | price: numeric
--> 12.00 | 10.55 | 12 | 3.00
SELECT price(rate => 0.1);
--> error 42883
SELECT price(1, net => 2);
--> error 42883
CREATE FUNCTION total(label text, VARIADIC amounts int[] DEFAULT '{}') RETURNS text
  AS $$ SELECT label || coalesce(sum(a), 0) FROM unnest(amounts) a $$ LANGUAGE sql;
SELECT total('a'), total('b', 1, 2, 3), total('c', VARIADIC ARRAY[4, 5]);
--> total: text | total: text | total: text
--> a0 | b6 | c9
SELECT pg_get_function_arguments('total'::regproc), pg_get_function_result('total(text, int[])'::regprocedure), 'total(text, int[])'::regprocedure;
--> pg_get_function_arguments: text | pg_get_function_result: text | regprocedure: regprocedure
--> label text, VARIADIC amounts integer[] DEFAULT '{}'::integer[] | text | total(text,integer[])

-- case: declarations that are refused
CREATE FUNCTION f(a int, a int) RETURNS int RETURN 1;
--> error 42P13
CREATE FUNCTION f(a int DEFAULT 1, b int) RETURNS int RETURN 1;
--> error 42P13
CREATE FUNCTION f(VARIADIC a int) RETURNS int RETURN 1;
--> error 42P13
CREATE FUNCTION f(VARIADIC a int[], b int) RETURNS int RETURN 1;
--> error 42P13
CREATE FUNCTION f(OUT a int DEFAULT 1) RETURN 1;
--> error 42P13
CREATE FUNCTION f(a int DEFAULT true) RETURNS int RETURN 1;
--> error 42804
CREATE FUNCTION f(a int DEFAULT (SELECT 1)) RETURNS int RETURN 1;
--> error 0A000
CREATE FUNCTION f(OUT a int) RETURNS text RETURN 1;
--> error 42P13
CREATE FUNCTION f(a int) RETURN 1;
--> error 42P13
CREATE FUNCTION f(a anyelement) RETURNS anycompatible AS 'SELECT a' LANGUAGE sql;
--> error 42P13
CREATE FUNCTION f() RETURNS int AS 'SELECT 1';
--> error 42P13
CREATE FUNCTION f() RETURNS int AS 'SELECT 1' LANGUAGE cobol;
--> error 42704
CREATE FUNCTION f(record) RETURNS int AS 'SELECT 1' LANGUAGE sql;
--> error 42P13
CREATE FUNCTION f() RETURNS int AS 'SELECT true' LANGUAGE sql;
--> error 42P13
CREATE FUNCTION f() RETURNS int AS '' LANGUAGE sql;
--> error 42P13
CREATE FUNCTION f() RETURNS TABLE (a int, b int) AS 'SELECT 1' LANGUAGE sql;
--> error 42P13
CREATE FUNCTION f() RETURNS int AS 'SELECT a FROM nowhere' LANGUAGE sql;
--> error 42P01
SELECT f();
--> error 42883

-- case: replacing and dropping
CREATE FUNCTION f(a int, b int DEFAULT 1) RETURNS int RETURN a + b;
CREATE VIEW v AS SELECT f(1);
CREATE FUNCTION f(a int, b int) RETURNS int RETURN 0;
--> error 42723
CREATE OR REPLACE FUNCTION f(a int, b int DEFAULT 1) RETURNS bigint RETURN 0;
--> error 42P13
CREATE OR REPLACE FUNCTION f(x int, b int DEFAULT 1) RETURNS int RETURN 0;
--> error 42P13
CREATE OR REPLACE FUNCTION f(a int, b int) RETURNS int RETURN 0;
--> error 42P13
CREATE OR REPLACE FUNCTION f(a int, b int DEFAULT 1) RETURNS int AS 'SELECT nothing' LANGUAGE sql;
--> error 42703
SELECT * FROM v;
--> f: integer
--> 2
CREATE OR REPLACE FUNCTION f(a int, b int DEFAULT 1) RETURNS int AS 'BEGIN RETURN a * 100 + b; END' LANGUAGE plpgsql;
SELECT * FROM v;
--> f: integer
--> 101
CREATE FUNCTION f(a int) RETURNS int RETURN 7;
SELECT f(1);
--> error 42725
DROP FUNCTION f;
--> error 42725
DROP FUNCTION f(text);
--> error 42883
DROP FUNCTION IF EXISTS f(text), f(int);
DROP FUNCTION f;
--> error 2BP01
DROP FUNCTION f CASCADE;
SELECT * FROM v;
--> error 42P01

-- case: a quoted body binds late, and one without quotes holds on to what it uses
CREATE TABLE t AS SELECT 1 AS a;
CREATE FUNCTION late() RETURNS int AS 'SELECT a FROM t' LANGUAGE sql;
CREATE FUNCTION early() RETURNS int BEGIN ATOMIC SELECT a FROM t; END;
CREATE FUNCTION pinned() RETURNS int AS 'SELECT late()' LANGUAGE sql SET search_path = public, pg_temp;
CREATE TEMP TABLE t AS SELECT 2 AS a;
SELECT late(), early(), pinned();
--> late: integer | early: integer | pinned: integer
--> 2 | 1 | 1
DROP TABLE t;
DROP TABLE t;
--> error 2BP01
DROP TABLE t CASCADE;
SELECT early();
--> error 42883
SELECT late();
--> error 42P01
SET check_function_bodies = off;
CREATE FUNCTION unchecked() RETURNS int AS 'SELECT b FROM u' LANGUAGE sql;
CREATE TABLE u AS SELECT 3 AS b;
SELECT unchecked();
--> unchecked: integer
--> 3

-- case: inlining keeps arguments single, STRICT and the first row
CREATE SEQUENCE s;
CREATE FUNCTION twice(n bigint) RETURNS bigint RETURN n + n;
SELECT twice(nextval('s')), nextval('s');
--> twice: bigint | nextval: bigint
--> 2 | 2
CREATE FUNCTION firm(n int) RETURNS int STRICT RETURN coalesce(n, 5);
CREATE FUNCTION firm_set(n int) RETURNS SETOF int STRICT AS 'VALUES (1), (n)' LANGUAGE sql;
SELECT n, firm(n), ARRAY(SELECT firm_set(n)) FROM unnest(ARRAY[2, NULL]) n ORDER BY 1;
--> n: integer | firm: integer | array: integer[]
--> 2 | 2 | {1,2}
--> ∅ | ∅ | {}
CREATE FUNCTION top(n int) RETURNS int AS 'SELECT i FROM generate_series(1, n) i ORDER BY i DESC' LANGUAGE sql;
SELECT top(3), top(0);
--> top: integer | top: integer
--> 3 | ∅
CREATE FUNCTION drawn() RETURNS bigint AS $$ SELECT nextval('s') FROM generate_series(1, 5) $$ LANGUAGE sql;
SELECT drawn() FROM generate_series(1, 3);
--> drawn: bigint
--> 3
--> 4
--> 5
CREATE FUNCTION ratio(a int, b int) RETURNS int RETURN a / b;
CREATE FUNCTION share(n int, parts int) RETURNS int AS 'SELECT 10 / parts FROM generate_series(1, n)' LANGUAGE sql;
SELECT CASE WHEN n > 5 THEN share(n, 0) ELSE n END FROM generate_series(1, 2) n;
--> n: integer
--> 1
--> 2
SELECT ratio(1, 0);
--> error 22012
SELECT ratio(n, 2), count(*) FROM generate_series(1, 5) n GROUP BY ratio(n, 2) ORDER BY 1;
--> ratio: integer | count: bigint
--> 0 | 1
--> 1 | 2
--> 2 | 2

-- case: sets in FROM and in the select list
CREATE FUNCTION pairs(items text[]) RETURNS TABLE (key text, value text) IMMUTABLE
  AS 'SELECT items[i], items[i + 1] FROM generate_series(1, cardinality(items), 2) i' LANGUAGE sql;
CREATE TABLE tagged (id int, tags text[]);
INSERT INTO tagged VALUES (1, '{a,b,c,d,e}'), (2, '{}'), (3, NULL), (4, '{x,y}');
SELECT id, p.* FROM tagged, pairs(tags) WITH ORDINALITY p ORDER BY 1, 4;
--> id: integer | key: text | value: text | ordinality: bigint
--> 1 | a | b | 1
--> 1 | c | d | 2
--> 1 | e | ∅ | 3
--> 4 | x | y | 1
SELECT id, p FROM tagged LEFT JOIN pairs(tags) p ON true ORDER BY 1, 2;
--> id: integer | p: record
--> 1 | (a,b)
--> 1 | (c,d)
--> 1 | (e,)
--> 2 | ∅
--> 3 | ∅
--> 4 | (x,y)
SELECT id, key FROM tagged, pairs(tags) WITH ORDINALITY p WHERE ordinality = 2;
--> id: integer | key: text
--> 1 | c
SELECT id, pairs(tags), generate_series(1, 2) FROM tagged WHERE id < 3 ORDER BY 1, 2, 3;
--> id: integer | pairs: record | generate_series: integer
--> 1 | (a,b) | 1
--> 1 | (c,d) | 2
--> 1 | (e,) | ∅
--> 2 | ∅ | 1
--> 2 | ∅ | 2
SELECT * FROM ROWS FROM (pairs('{a,b}'), generate_series(1, 2), pairs(NULL)) WITH ORDINALITY;
--> key: text | value: text | generate_series: integer | key: text | value: text | ordinality: bigint
--> a | b | 1 | ∅ | ∅ | 1
--> ∅ | ∅ | 2 | ∅ | ∅ | 2
SELECT (pairs('{a,b,c,d}')).value;
--> value: text
--> b
--> d
SELECT ARRAY(SELECT ordinality FROM pairs(tags) WITH ORDINALITY) FROM tagged ORDER BY id;
--> array: bigint[]
--> {1,2,3}
--> {}
--> {}
--> {1}
CREATE FUNCTION nonzero() RETURNS SETOF int AS 'SELECT DISTINCT i FROM generate_series(0, 2) i EXCEPT SELECT 0' LANGUAGE sql;
SELECT * FROM nonzero() n WHERE 2 / n = 1;
--> n: integer
--> 2
CREATE FUNCTION named(n int, OUT doubled int) RETURN n * 2;
SELECT *, x FROM named(2) x;
--> doubled: integer | x: integer
--> 4 | 4

-- case: rows and records
CREATE TYPE spot AS (x int, y numeric(4, 1));
CREATE FUNCTION by_columns() RETURNS spot AS 'SELECT 1.6, 2.26' LANGUAGE sql;
CREATE FUNCTION as_whole() RETURNS spot AS 'SELECT ROW(1, 2)::spot' LANGUAGE sql;
CREATE FUNCTION no_row() RETURNS spot AS 'SELECT 1, 2 WHERE false' LANGUAGE sql;
SELECT by_columns(), as_whole(), no_row(), (by_columns()).y;
--> by_columns: spot | as_whole: spot | no_row: spot | y: numeric
--> (2,2.3) | (1,2.0) | ∅ | 2.3
SELECT * FROM no_row();
--> x: integer | y: numeric
--> ∅ | ∅
CREATE FUNCTION loose(n int) RETURNS record AS $$ SELECT n, 'x' $$ LANGUAGE sql;
SELECT loose(1);
--> loose: record
--> (1,x)
SELECT * FROM loose(1) AS t(a bigint, b varchar);
--> a: bigint | b: character varying
--> 1 | x
SELECT * FROM loose(1) AS t(a date, b text);
--> error 42P13
CREATE FUNCTION norm(s spot) RETURNS numeric AS 'SELECT s.x + norm.s.y + ($1).x' LANGUAGE sql;
SELECT s.norm FROM by_columns() s;
--> norm: numeric
--> 6.3
CREATE FUNCTION shadowed(x int) RETURNS int[] AS 'SELECT ARRAY[x, shadowed.x] FROM by_columns()' LANGUAGE sql;
SELECT shadowed(9);
--> shadowed: integer[]
--> {2,9}
CREATE FUNCTION both_ends(a anyarray, OUT first anyelement, OUT last anyelement) AS 'SELECT a[1], a[cardinality(a)]' LANGUAGE sql;
SELECT both_ends(ARRAY[1, 2, 3]), both_ends(ARRAY['p', 'q']);
--> both_ends: record | both_ends: record
--> (1,3) | (p,q)

-- case: recursion
CREATE FUNCTION factorial_of(n int) RETURNS numeric AS 'SELECT CASE WHEN n < 2 THEN 1 ELSE n * factorial_of(n - 1) END' LANGUAGE sql IMMUTABLE;
SELECT factorial_of(25);
--> factorial_of: numeric
--> 15511210043330985984000000
CREATE TABLE tree (id int, parent int);
INSERT INTO tree VALUES (1, NULL), (2, 1), (3, 1), (4, 2), (5, 4), (6, 3);
CREATE FUNCTION size_of(root int) RETURNS numeric STABLE
  AS 'SELECT 1 + (SELECT coalesce(sum(size_of(id)), 0) FROM tree WHERE parent = root)' LANGUAGE sql;
SELECT id, size_of(id) FROM tree ORDER BY 1;
--> id: integer | size_of: numeric
--> 1 | 6
--> 2 | 3
--> 3 | 2
--> 4 | 2
--> 5 | 1
--> 6 | 1
CREATE FUNCTION forever(n int) RETURNS int AS 'SELECT forever(n) + 1' LANGUAGE sql;
SELECT forever(1);
--> error 54001

-- case: writes, and who sees them
CREATE TABLE log (n int PRIMARY KEY);
CREATE FUNCTION note(n int) RETURNS bigint AS 'INSERT INTO log VALUES (n); SELECT count(*) FROM log' LANGUAGE sql;
CREATE FUNCTION seen_now() RETURNS bigint AS 'SELECT count(*) FROM log' LANGUAGE sql;
CREATE FUNCTION seen_at_start() RETURNS bigint AS 'SELECT count(*) FROM log' LANGUAGE sql STABLE;
SELECT note(i), seen_now(), seen_at_start(), (SELECT count(*) FROM log) FROM generate_series(1, 3) i;
--> note: bigint | seen_now: bigint | seen_at_start: bigint | count: bigint
--> 1 | 1 | 0 | 0
--> 2 | 2 | 0 | 0
--> 3 | 3 | 0 | 0
SELECT note(i) FROM unnest(ARRAY[4, 1]) i;
--> error 23505
SELECT count(*) FROM log;
--> count: bigint
--> 3
CREATE FUNCTION take(above int) RETURNS SETOF log AS 'DELETE FROM log WHERE n > above RETURNING *' LANGUAGE sql;
CREATE FUNCTION put(n int) RETURNS text AS 'INSERT INTO log VALUES (n), (n + 1) RETURNING log.n' LANGUAGE sql;
SELECT * FROM take(1) ORDER BY 1;
--> n: integer
--> 2
--> 3
SELECT put(10);
--> put: text
--> 10
CREATE FUNCTION sneaky() RETURNS void AS 'DELETE FROM log' LANGUAGE sql STABLE;
SELECT sneaky();
--> error 0A000
SELECT * FROM log ORDER BY 1;
--> n: integer
--> 1
--> 10
--> 11

-- case: a function's own settings
CREATE FUNCTION in_tokyo(t timestamptz) RETURNS text AS 'SELECT t::text' LANGUAGE sql SET timezone = 'Asia/Tokyo';
SELECT in_tokyo(t), t::text FROM (VALUES (timestamptz '2020-01-01 00:00+00')) v(t);
--> in_tokyo: text | t: text
--> 2020-01-01 09:00:00+09 | 2020-01-01 00:00:00+00
CREATE FUNCTION mood() RETURNS text AS $$ SELECT current_setting('app.mood') $$ LANGUAGE sql SET app.mood = 'calm';
SET app.mood = 'wild';
SELECT mood(), current_setting('app.mood');
--> mood: text | current_setting: text
--> calm | wild

-- case: functions in defaults, checks and domains
CREATE FUNCTION is_even(n int) RETURNS boolean IMMUTABLE AS 'BEGIN RETURN n % 2 = 0; END' LANGUAGE plpgsql;
CREATE FUNCTION start() RETURNS int RETURN 4;
CREATE DOMAIN even AS int CHECK (is_even(VALUE));
CREATE TABLE t (a int DEFAULT start() CHECK (is_even(a)), b even, c boolean GENERATED ALWAYS AS (is_even(a / 2)) STORED);
INSERT INTO t (b) VALUES (2);
INSERT INTO t VALUES (3, 2);
--> error 23514
INSERT INTO t VALUES (2, 3);
--> error 23514
CREATE OR REPLACE FUNCTION start() RETURNS int RETURN 6;
INSERT INTO t (b) VALUES (4), (6);
UPDATE t SET b = start() WHERE is_even(b / 2);
--> 1 changed
SELECT * FROM t ORDER BY a, b;
--> a: integer | b: integer | c: boolean
--> 4 | 2 | t
--> 6 | 6 | f
--> 6 | 6 | f
SELECT '2'::even, pg_input_is_valid('3', 'even'), '{2,4}'::even[];
--> even: integer | pg_input_is_valid: boolean | even: even[]
--> 2 | f | {2,4}

-- case: a volatile set runs for each row in the select list, and once in FROM
CREATE SEQUENCE s;
CREATE FUNCTION drawn() RETURNS SETOF bigint AS $$ SELECT nextval('s') $$ LANGUAGE sql;
CREATE FUNCTION twice(n bigint) RETURNS SETOF bigint AS 'VALUES (n), (n)' LANGUAGE sql;
SELECT drawn() FROM generate_series(1, 3);
--> drawn: bigint
--> 1
--> 2
--> 3
SELECT d FROM generate_series(1, 3), drawn() d;
--> d: bigint
--> 4
--> 4
--> 4
SELECT twice(nextval('s')) FROM generate_series(1, 2);
--> twice: bigint
--> 5
--> 5
--> 6
--> 6
SELECT * FROM (SELECT i, unnest(ARRAY[nextval('s')]) AS n FROM generate_series(1, 3) i) t WHERE n > 7;
--> i: integer | n: bigint
--> 2 | 8
--> 3 | 9
SELECT i, twice(i) FROM generate_series(1, 2) i;
--> i: integer | twice: bigint
--> 1 | 1
--> 1 | 1
--> 2 | 2
--> 2 | 2
