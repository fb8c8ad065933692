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
