-- case: assignments read the old row
CREATE TABLE t (a int, b int DEFAULT 7, c varchar(3));
INSERT INTO t VALUES (1, 2, 'x'), (3, NULL, 'y');
UPDATE t SET a = b, b = a RETURNING *;
--> a: integer | b: integer | c: character varying
--> 2 | 1 | x
--> ∅ | 3 | y
UPDATE t AS u SET (b, c) = (DEFAULT, u.c || 'z') WHERE u.a IS NULL RETURNING u;
--> u: t
--> (,7,yz)
UPDATE t SET (a, b) = (SELECT max(a) + t.b, count(*) FROM t AS other WHERE other.b < t.b) RETURNING *;
--> a: integer | b: integer | c: character varying
--> 9 | 1 | yz
--> ∅ | 0 | x
UPDATE t SET (a, b) = (SELECT 1, 2 WHERE false) WHERE c = 'x' RETURNING *;
--> a: integer | b: integer | c: character varying
--> ∅ | ∅ | x
UPDATE t SET (a, b) = ROW(v.*) FROM (VALUES (8, 9.6)) v WHERE c = 'x' RETURNING t.*;
--> a: integer | b: integer | c: character varying
--> 8 | 10 | x
UPDATE t SET (a, b) = (SELECT a, b FROM t);
--> error 21000
UPDATE t SET c = 'long';
--> error 22001
UPDATE t SET a = 1, a = 2;
--> error 42601
UPDATE t SET (a, b) = (1, 2, 3);
--> error 42601
UPDATE t SET (a) = (1);
--> error 0A000
UPDATE t SET t.a = 1;
--> error 42703
UPDATE t SET a = 'x'::text;
--> error 42804
UPDATE t SET a = max(a);
--> error 42803
UPDATE t SET a = generate_series(1, 2);
--> error 0A000
UPDATE t SET a = row_number() OVER ();
--> error 42P20
UPDATE t SET a = 1 / 0 WHERE false;
--> error 22012
UPDATE t AS u SET a = t.a;
--> error 42P01

-- case: joined writes change a row once
CREATE TABLE account (id int PRIMARY KEY, balance numeric(8, 2));
CREATE TABLE payment (id int, amount int);
INSERT INTO account VALUES (1, 10), (2, 20), (3, 30);
INSERT INTO payment VALUES (1, 5), (1, 5), (3, 7), (9, 1);
UPDATE account a SET balance = balance + p.amount / 3.0 FROM payment p WHERE p.id = a.id RETURNING *;
--> id: integer | balance: numeric | id: integer | amount: integer
--> 1 | 11.67 | 1 | 5
--> 3 | 32.33 | 3 | 7
UPDATE account SET balance = richer.balance FROM account richer WHERE richer.id = account.id + 1 RETURNING account.*;
--> id: integer | balance: numeric
--> 1 | 20.00
--> 2 | 32.33
UPDATE account SET balance = 0 FROM account;
--> error 42712
UPDATE account a SET balance = x FROM LATERAL (SELECT a.id AS x) s;
--> error 42P10
UPDATE account a SET balance = x FROM (SELECT a.id AS x) s;
--> error 42P01
DELETE FROM account a USING payment p LEFT JOIN payment q ON q.id = p.id + 6 WHERE p.id = a.id RETURNING a.id, p.amount, q;
--> id: integer | amount: integer | q: payment
--> 1 | 5 | ∅
--> 3 | 7 | (9,1)
DELETE FROM payment WHERE id NOT IN (SELECT id FROM account) AND amount > 1 RETURNING amount;
--> amount: integer
--> 5
--> 5
--> 7
SELECT * FROM account, payment;
--> id: integer | balance: numeric | id: integer | amount: integer
--> 2 | 32.33 | 9 | 1

-- case: a key finds the row
CREATE TABLE cell (x bigint, y text, n numeric UNIQUE, v int, PRIMARY KEY (x, y));
INSERT INTO cell VALUES (1, 'a', 1.0, 0), (1, 'b', NULL, 0), (9007199254740993, 'a', 2.50, 0);
UPDATE cell SET v = v + 1 WHERE y = 'a' AND 1 = x RETURNING *;
--> x: bigint | y: text | n: numeric | v: integer
--> 1 | a | 1.0 | 1
UPDATE cell SET v = v + 1 WHERE x = 9007199254740992 + 1 AND y = lower('A') RETURNING *;
--> x: bigint | y: text | n: numeric | v: integer
--> 9007199254740993 | a | 2.50 | 1
UPDATE cell SET v = v + 1 WHERE x = 1.0 AND y = 'b' RETURNING *;
--> x: bigint | y: text | n: numeric | v: integer
--> 1 | b | ∅ | 1
UPDATE cell SET v = v + 1 WHERE n = 2.5 RETURNING *;
--> x: bigint | y: text | n: numeric | v: integer
--> 9007199254740993 | a | 2.50 | 2
UPDATE cell SET v = v + 1 WHERE n = 1 AND v > 5 RETURNING *;
--> x: bigint | y: text | n: numeric | v: integer
UPDATE cell SET v = v + 1 WHERE n = NULL RETURNING *;
--> x: bigint | y: text | n: numeric | v: integer
UPDATE cell SET v = v + 1 WHERE n IS NOT DISTINCT FROM NULL RETURNING *;
--> x: bigint | y: text | n: numeric | v: integer
--> 1 | b | ∅ | 2
UPDATE cell SET y = 'c' WHERE x = 1 AND y = 'b';
--> 1 changed
DELETE FROM cell WHERE x = 1 AND y = 'b' RETURNING *;
--> x: bigint | y: text | n: numeric | v: integer
DELETE FROM cell WHERE x = 1 AND y = 'c' RETURNING *;
--> x: bigint | y: text | n: numeric | v: integer
--> 1 | c | ∅ | 2
DELETE FROM cell WHERE x = 1 AND y = 'c' RETURNING *;
--> x: bigint | y: text | n: numeric | v: integer

-- case: keys are checked a row at a time
CREATE TABLE t (n int UNIQUE);
INSERT INTO t VALUES (1), (2), (3), (NULL), (NULL);
UPDATE t SET n = n + 1;
--> error 23505
UPDATE t SET n = n - 1 RETURNING n;
--> n: integer
--> 0
--> 1
--> 2
--> ∅
--> ∅
UPDATE t SET n = n;
--> 5 changed

-- case: assignment to elements, slices, fields and jsonb
CREATE TABLE pair (x int, ys varchar(2)[]);
CREATE TABLE t (ns int[], p pair, ps pair[], doc jsonb);
INSERT INTO t (ns[2], ns[3], p.x, ps[1].ys[2], doc['a']['b']) VALUES (20, 30.4, 1, 'q', '5') RETURNING *;
--> ns: integer[] | p: pair | ps: pair[] | doc: jsonb
--> [2:3]={20,30} | (1,) | {"(,[2:2]={q})"} | {"a": {"b": 5}}
UPDATE t SET ns[5] = 50, ns[1] = ns[2] + 1, p.ys[1:2] = '{a,b}', ps[1].x = 9, doc['list'][2] = '"z"' RETURNING *;
--> ns: integer[] | p: pair | ps: pair[] | doc: jsonb
--> {21,20,30,NULL,50} | (1,"{a,b}") | {"(9,[2:2]={q})"} | {"a": {"b": 5}, "list": [null, null, "z"]}
UPDATE t SET ns[:2] = ARRAY[7, 8], ps[2] = ROW(3, '{c}'), p.x = NULL, doc['a'] = NULL RETURNING *;
--> ns: integer[] | p: pair | ps: pair[] | doc: jsonb
--> {7,8,30,NULL,50} | (,"{a,b}") | {"(9,[2:2]={q})","(3,{c})"} | {"a": null, "list": [null, null, "z"]}
INSERT INTO t (ns[1:2], p.ys) VALUES ('{1,2}', '{a}'), (NULL, NULL) RETURNING ns, p;
--> ns: integer[] | p: pair
--> {1,2} | (,{a})
--> {} | (,)
INSERT INTO t (ns[1], ns[2]) SELECT n, -n FROM generate_series(1, 2) n RETURNING ns;
--> ns: integer[]
--> {1,-1}
--> {2,-2}
UPDATE t SET p.ys[1] = 'long';
--> error 22001
UPDATE t SET ns[NULL] = 1;
--> error 22004
UPDATE t SET ns[1] = DEFAULT;
--> error 0A000
UPDATE t SET ns[1] = 1, ns = '{}';
--> error 42601
UPDATE t SET ns[1] = now();
--> error 42804
UPDATE t SET ns.x = 1;
--> error 42804
UPDATE t SET p.z = 1;
--> error 42703
UPDATE t SET p[1] = 1;
--> error 42804
INSERT INTO t (p, p.x) VALUES (NULL, 1);
--> error 42701

-- case: RETURNING sees the old and the new row, but the table as it was
CREATE TABLE t (id int PRIMARY KEY, n int NOT NULL);
INSERT INTO t VALUES (1, 10), (2, 20) RETURNING old, new, old.n, old IS NULL AS fresh, (SELECT count(*) FROM t);
--> old: t | new: t | n: integer | fresh: boolean | count: bigint
--> ∅ | (1,10) | ∅ | t | 0
--> ∅ | (2,20) | ∅ | t | 0
UPDATE t SET n = n + 1 RETURNING old.n, new.n, t.n, (SELECT sum(n) FROM t), 'literal';
--> n: integer | n: integer | n: integer | sum: bigint | ?column?: text
--> 10 | 11 | 11 | 30 | literal
--> 20 | 21 | 21 | 30 | literal
INSERT INTO t VALUES (2, 0), (3, 30) ON CONFLICT (id) DO UPDATE SET n = 0 RETURNING old.*, new.*;
--> id: integer | n: integer | id: integer | n: integer
--> 2 | 21 | 2 | 0
--> ∅ | ∅ | 3 | 30
DELETE FROM t WHERE id = 1 RETURNING *, old.n, new.n, new;
--> id: integer | n: integer | n: integer | n: integer | new: t
--> 1 | 11 | 11 | ∅ | ∅
UPDATE t AS old SET n = 5 WHERE id = 3 RETURNING old.n, new.n;
--> n: integer | n: integer
--> 5 | 5
DELETE FROM t WHERE false RETURNING id;
--> id: integer
DELETE FROM t RETURNING count(*);
--> error 42803
DELETE FROM t RETURNING unnest(ARRAY[id]);
--> error 0A000

-- case: TRUNCATE
CREATE TABLE a (n int PRIMARY KEY);
CREATE TABLE b (n int);
INSERT INTO a VALUES (1);
INSERT INTO b VALUES (1);
TRUNCATE a, nowhere;
--> error 42P01
SELECT * FROM a;
--> n: integer
--> 1
TRUNCATE TABLE a, b;
INSERT INTO a VALUES (1);
SELECT (SELECT count(*) FROM a) AS a, (SELECT count(*) FROM b) AS b;
--> a: bigint | b: bigint
--> 1 | 0

-- case: most of a table is deleted, and comes back
CREATE TABLE t (id int PRIMARY KEY, word text, list int[]);
INSERT INTO t SELECT n, 'w' || n % 7, ARRAY[n, n % 3] FROM generate_series(1, 2000) n;
BEGIN;
UPDATE t SET word = NULL WHERE id % 200 = 0;
--> 10 changed
DELETE FROM t WHERE id % 100 <> 0;
--> 1980 changed
UPDATE t SET list[3] = 1 WHERE id = 300;
--> 1 changed
INSERT INTO t VALUES (1, 'again');
SELECT count(*), count(word), sum(cardinality(list)) FROM t;
--> count: bigint | count: bigint | sum: bigint
--> 21 | 11 | 41
ROLLBACK;
SELECT count(*), count(word), sum(cardinality(list)) FROM t;
--> count: bigint | count: bigint | sum: bigint
--> 2000 | 2000 | 4000
INSERT INTO t VALUES (1999);
--> error 23505

-- case: a deferrable key is checked when all the rows have changed
CREATE TABLE t (n int PRIMARY KEY DEFERRABLE, word text);
INSERT INTO t VALUES (1, 'a'), (2, 'b'), (3, 'c');
UPDATE t SET n = n + 1;
--> 3 changed
UPDATE t SET n = 5 - n WHERE n < 4;
--> 2 changed
UPDATE t SET n = least(n + 1, 4);
--> error 23505
UPDATE t SET word = word || '!' WHERE n = 3 RETURNING *;
--> n: integer | word: text
--> 3 | a!
INSERT INTO t VALUES (2);
--> error 23505
INSERT INTO t VALUES (2) ON CONFLICT DO NOTHING;
--> error 55000
SELECT * FROM t;
--> n: integer | word: text
--> 2 | b
--> 3 | a!
--> 4 | c
