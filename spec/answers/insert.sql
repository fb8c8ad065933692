-- case: sources of rows
CREATE TABLE t (a int DEFAULT 1, b text DEFAULT 'b', c date);
INSERT INTO t DEFAULT VALUES RETURNING *;
--> a: integer | b: text | c: date
--> 1 | b | ∅
INSERT INTO t VALUES (DEFAULT, 'x'), (2.6, DEFAULT) RETURNING *;
--> a: integer | b: text | c: date
--> 1 | x | ∅
--> 3 | b | ∅
INSERT INTO t VALUES (DEFAULT), (DEFAULT) RETURNING *;
--> a: integer | b: text | c: date
--> 1 | b | ∅
--> 1 | b | ∅
INSERT INTO t (c, a) SELECT '2020-02-29', max(a) FROM t RETURNING *;
--> a: integer | b: text | c: date
--> 3 | b | 2020-02-29
INSERT INTO t VALUES (generate_series(1, 3), unnest(ARRAY['p', 'q'])) RETURNING *;
--> a: integer | b: text | c: date
--> 1 | p | ∅
--> 2 | q | ∅
--> 3 | ∅ | ∅
INSERT INTO t VALUES (generate_series(1, 3)), (4);
--> error 0A000
INSERT INTO t VALUES (count(*));
--> error 42803
INSERT INTO t VALUES (a);
--> error 42703
INSERT INTO t (a, a) VALUES (1, 2);
--> error 42701
INSERT INTO t (a, b) VALUES (1);
--> error 42601
INSERT INTO t VALUES (1, 'b', NULL, 4);
--> error 42601
INSERT INTO t VALUES (1), (2, 'b');
--> error 42601

-- case: DO NOTHING
CREATE TABLE t (id int PRIMARY KEY, name text UNIQUE, n int NOT NULL DEFAULT 0);
INSERT INTO t VALUES (1, 'a'), (1, 'b'), (2, 'a'), (3, NULL), (4, NULL) ON CONFLICT DO NOTHING RETURNING *;
--> id: integer | name: text | n: integer
--> 1 | a | 0
--> 3 | ∅ | 0
--> 4 | ∅ | 0
INSERT INTO t VALUES (1, 'z') ON CONFLICT (id) DO NOTHING;
INSERT INTO t VALUES (9, 'a') ON CONFLICT (id) DO NOTHING;
--> error 23505
INSERT INTO t VALUES (9, 'a') ON CONFLICT ON CONSTRAINT t_name_key DO NOTHING;
INSERT INTO t VALUES (1, 'a', NULL) ON CONFLICT DO NOTHING;
--> error 23502
INSERT INTO t VALUES (1) ON CONFLICT (n) DO NOTHING;
--> error 42P10
INSERT INTO t VALUES (1) ON CONFLICT (id, name) DO NOTHING;
--> error 42P10
INSERT INTO t VALUES (1) ON CONFLICT (nothing_here) DO NOTHING;
--> error 42703
INSERT INTO t VALUES (1) ON CONFLICT ON CONSTRAINT missing DO NOTHING;
--> error 42704

-- case: DO UPDATE
CREATE TABLE tally (word text PRIMARY KEY, n int, code int UNIQUE);
INSERT INTO tally VALUES ('a', 1, 1), ('b', 1, 2);
INSERT INTO tally VALUES ('b', 5), ('c', 7), ('a', 9) ON CONFLICT (word) DO UPDATE SET n = tally.n + excluded.n RETURNING *;
--> word: text | n: integer | code: integer
--> a | 10 | 1
--> b | 6 | 2
--> c | 7 | ∅
INSERT INTO tally AS t VALUES ('a', 3), ('b', 30) ON CONFLICT (word) DO UPDATE SET n = excluded.n WHERE excluded.n > t.n RETURNING *;
--> word: text | n: integer | code: integer
--> b | 30 | 2
INSERT INTO tally VALUES ('a', 0), ('a', 99) ON CONFLICT (word) DO UPDATE SET n = excluded.n WHERE excluded.n > tally.n RETURNING *;
--> word: text | n: integer | code: integer
--> a | 99 | 1
INSERT INTO tally VALUES ('a', 0), ('a', 0) ON CONFLICT (word) DO UPDATE SET n = 0;
--> error 21000
INSERT INTO tally VALUES ('x', 0), ('x', 0) ON CONFLICT (word) DO UPDATE SET n = 0;
--> error 21000
INSERT INTO tally VALUES ('a', 0), ('a', 4) ON CONFLICT (word) DO UPDATE SET word = 'moved' RETURNING *;
--> word: text | n: integer | code: integer
--> a | 4 | ∅
--> moved | 99 | 1
INSERT INTO tally VALUES ('b') ON CONFLICT (word) DO UPDATE SET code = 1;
--> error 23505
INSERT INTO tally VALUES ('b') ON CONFLICT (word) DO UPDATE SET (n, code) = (SELECT count(*), max(code) + 1 FROM tally) RETURNING *;
--> word: text | n: integer | code: integer
--> b | 4 | 3
INSERT INTO tally VALUES ('b') ON CONFLICT (word) DO UPDATE SET n = n + 1;
--> error 42702
INSERT INTO tally VALUES ('b') ON CONFLICT DO UPDATE SET n = 1;
--> error 42601
INSERT INTO tally VALUES ('b') ON CONFLICT (word) DO UPDATE SET n = 1 RETURNING excluded.n;
--> error 42P01
SELECT * FROM tally;
--> word: text | n: integer | code: integer
--> a | 4 | ∅
--> b | 4 | 3
--> c | 7 | ∅
--> moved | 99 | 1

-- case: NULLS NOT DISTINCT
CREATE TABLE t (a int, b text, n int, UNIQUE NULLS NOT DISTINCT (a, b));
INSERT INTO t VALUES (1, NULL, 0), (NULL, NULL, 0);
INSERT INTO t VALUES (1, NULL, 5), (NULL, 'x', 5) ON CONFLICT (b, a) DO UPDATE SET n = excluded.n RETURNING *;
--> a: integer | b: text | n: integer
--> 1 | ∅ | 5
--> ∅ | x | 5
UPDATE t SET b = NULL;
--> error 23505

-- case: writes in WITH share one snapshot
CREATE TABLE inbox (id int PRIMARY KEY, n int);
CREATE TABLE archive (id int, n int);
INSERT INTO inbox SELECT n, n * 10 FROM generate_series(1, 5) n;
WITH moved AS (DELETE FROM inbox WHERE id < 3 RETURNING *) INSERT INTO archive SELECT * FROM moved RETURNING *;
--> id: integer | n: integer
--> 1 | 10
--> 2 | 20
WITH up AS (UPDATE inbox SET n = 0 WHERE id = 3 RETURNING n) SELECT up.n, inbox.n FROM up, inbox WHERE id = 3;
--> n: integer | n: integer
--> 0 | 30
WITH unread AS (INSERT INTO archive VALUES (9, 9)) SELECT count(*) FROM archive;
--> count: bigint
--> 2
WITH everything AS (UPDATE archive SET n = -n RETURNING id) SELECT 1 AS one FROM everything LIMIT 1;
--> one: integer
--> 1
SELECT * FROM archive;
--> id: integer | n: integer
--> 1 | -10
--> 2 | -20
--> 9 | -9
WITH loser AS (UPDATE inbox SET n = 1) UPDATE inbox SET n = 2 WHERE id = 4;
SELECT * FROM inbox;
--> id: integer | n: integer
--> 3 | 1
--> 4 | 2
--> 5 | 1
WITH gone AS (DELETE FROM inbox WHERE id = 4 RETURNING id) INSERT INTO inbox SELECT id, 44 FROM gone RETURNING *;
--> id: integer | n: integer
--> 4 | 44
WITH gone AS (DELETE FROM inbox WHERE id = 4) INSERT INTO inbox VALUES (4, 0);
--> error 23505
WITH first AS (INSERT INTO inbox VALUES (7, 0) RETURNING id) INSERT INTO inbox SELECT id, 1 FROM first ON CONFLICT (id) DO UPDATE SET n = 2;
--> error 21000
WITH RECURSIVE copied (k) AS (INSERT INTO archive SELECT n, n FROM counted RETURNING id), counted (n) AS (SELECT 20 UNION ALL SELECT n + 1 FROM counted WHERE n < 22) SELECT sum(k) FROM copied;
--> sum: bigint
--> 63
WITH limits AS (SELECT 5 AS top) UPDATE inbox SET n = (SELECT top FROM limits) WHERE id = 5 RETURNING n + (SELECT top FROM limits) AS twice;
--> twice: integer
--> 10
WITH dice AS (SELECT (random() * 1e9)::int AS n), kept AS (INSERT INTO archive SELECT 0, n FROM dice RETURNING n) SELECT dice.n = kept.n AS same FROM dice, kept;
--> same: boolean
--> t
WITH silent AS (DELETE FROM inbox) SELECT * FROM silent;
--> error 0A000
SELECT * FROM (WITH inside AS (DELETE FROM inbox RETURNING id) SELECT * FROM inside) s;
--> error 0A000
WITH RECURSIVE again AS (INSERT INTO archive SELECT * FROM again RETURNING *) SELECT 1;
--> error 42P19
WITH inbox AS (SELECT 100 AS id) INSERT INTO inbox SELECT id FROM inbox RETURNING *;
--> id: integer | n: integer
--> 100 | ∅

-- case: checks, identity and generated columns
CREATE TABLE t (id int GENERATED ALWAYS AS IDENTITY, other int GENERATED BY DEFAULT AS IDENTITY, n int CHECK (n > 0), twice int GENERATED ALWAYS AS (n * 2) STORED UNIQUE, CHECK (twice < 100));
INSERT INTO t (n) VALUES (1), (NULL) RETURNING *;
--> id: integer | other: integer | n: integer | twice: integer
--> 1 | 1 | 1 | 2
--> 2 | 2 | ∅ | ∅
INSERT INTO t VALUES (DEFAULT, 70, 2, DEFAULT), (DEFAULT, DEFAULT, 3, DEFAULT) RETURNING *;
--> id: integer | other: integer | n: integer | twice: integer
--> 3 | 70 | 2 | 4
--> 4 | 3 | 3 | 6
INSERT INTO t OVERRIDING SYSTEM VALUE VALUES (80, 81, 4) RETURNING *;
--> id: integer | other: integer | n: integer | twice: integer
--> 80 | 81 | 4 | 8
INSERT INTO t OVERRIDING USER VALUE VALUES (90, 91, 5) RETURNING *;
--> id: integer | other: integer | n: integer | twice: integer
--> 5 | 4 | 5 | 10
INSERT INTO t VALUES (1);
--> error 428C9
INSERT INTO t (twice) VALUES (1);
--> error 428C9
INSERT INTO t (n) VALUES (6), (0);
--> error 23514
INSERT INTO t (n) VALUES (50);
--> error 23514
INSERT INTO t (n) VALUES (1), (0);
--> error 23505
UPDATE t SET n = n + 10 WHERE id = 1 RETURNING *;
--> id: integer | other: integer | n: integer | twice: integer
--> 1 | 1 | 11 | 22
UPDATE t SET n = 2 WHERE id = 1;
--> error 23505
UPDATE t SET n = 60 WHERE id = 1;
--> error 23514
UPDATE t SET twice = DEFAULT, other = 0 WHERE id = 1 RETURNING *;
--> id: integer | other: integer | n: integer | twice: integer
--> 1 | 0 | 11 | 22
UPDATE t SET id = 5;
--> error 428C9
UPDATE t SET twice = 5;
--> error 428C9
INSERT INTO t (n) VALUES (2) ON CONFLICT (twice) DO UPDATE SET n = excluded.twice + 20 RETURNING n, twice;
--> n: integer | twice: integer
--> 24 | 48

-- case: a domain is checked once its parts are in place
CREATE TYPE span AS (low int, high int);
CREATE DOMAIN ordered AS span CHECK ((VALUE).low <= (VALUE).high);
CREATE DOMAIN code AS varchar(2) NOT NULL;
CREATE TABLE t (s ordered, c code);
INSERT INTO t (s.low, s.high, c) VALUES (1, 2, 'ab') RETURNING *;
--> s: span | c: character varying
--> (1,2) | ab
UPDATE t SET s.low = 5, s.high = 6 RETURNING *;
--> s: span | c: character varying
--> (5,6) | ab
UPDATE t SET s.low = 7;
--> error 23514
UPDATE t SET c = DEFAULT;
--> error 23502
INSERT INTO t (s) VALUES (NULL);
--> error 23502
INSERT INTO t (c) VALUES ('a');
INSERT INTO t (c) VALUES ('b');
INSERT INTO t (c) VALUES ('abc');
--> error 22001
INSERT INTO t (c) VALUES (NULL);
--> error 23502

-- case: statements that differ only in their literals
CREATE TABLE t (n smallint, word char(3), span interval year, moment timestamptz, price numeric(4, 1));
INSERT INTO t (n, word, moment, price) VALUES (1, 'a', '2020-01-01 10:00', 1.25) RETURNING *;
--> n: smallint | word: character | span: interval | moment: timestamp with time zone | price: numeric
--> 1 | "a  " | ∅ | 2020-01-01 10:00:00+00 | 1.3
INSERT INTO t (n, word, moment, price) VALUES (2, 'b', '2020-01-02 10:00', 2.35) RETURNING *;
--> n: smallint | word: character | span: interval | moment: timestamp with time zone | price: numeric
--> 2 | "b  " | ∅ | 2020-01-02 10:00:00+00 | 2.4
SET TIME ZONE 'Asia/Tokyo';
INSERT INTO t (n, word, moment, price) VALUES (3, NULL, '2020-01-03 10:00', 3.0) RETURNING *;
--> n: smallint | word: character | span: interval | moment: timestamp with time zone | price: numeric
--> 3 | ∅ | ∅ | 2020-01-03 10:00:00+09 | 3.0
INSERT INTO t (n, word, moment, price) VALUES (40000, 'b', '2020-01-02 10:00', 2.35);
--> error 22003
INSERT INTO t (n, word, moment, price) VALUES (4, 'long', '2020-01-02 10:00', 2.35);
--> error 22001
INSERT INTO t (n, word, moment, price) VALUES (4, 'b', 'never', 2.35);
--> error 22007
INSERT INTO t (n, word, moment, price) VALUES ('5', 6, NULL, '7') RETURNING *;
--> n: smallint | word: character | span: interval | moment: timestamp with time zone | price: numeric
--> 5 | "6  " | ∅ | ∅ | 7.0
INSERT INTO t (span) VALUES ('1') RETURNING span;
--> span: interval
--> 1 year
INSERT INTO t (span) VALUES ('2') RETURNING span;
--> span: interval
--> 2 years
INSERT INTO t (word) VALUES ('first'::char(2)) RETURNING word;
--> word: character
--> "fi "
INSERT INTO t (word) VALUES ('second'::char(2)) RETURNING word;
--> word: character
--> "se "
INSERT INTO t (word) VALUES ('third'::char(3)) RETURNING word;
--> word: character
--> thi
UPDATE t SET word = 'x' WHERE n = 1 RETURNING word, 1;
--> word: character | ?column?: integer
--> "x  " | 1
UPDATE t SET word = 'y' WHERE n = 2 RETURNING word, 1;
--> word: character | ?column?: integer
--> "y  " | 1
UPDATE t SET word = 'z' WHERE n = 2 RETURNING word, 2;
--> word: character | ?column?: integer
--> "z  " | 2
UPDATE t SET word = 'long' WHERE n = 99 RETURNING word, 1;
--> error 22001
DELETE FROM t WHERE word = 'x ';
--> 1 changed
DELETE FROM t WHERE word = 'z  ';
--> 1 changed
