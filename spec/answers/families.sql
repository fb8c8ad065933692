-- case: rows find their partitions, and move between them
CREATE TABLE m (id serial, day date NOT NULL, n int CHECK (n > 0), PRIMARY KEY (id, day)) PARTITION BY RANGE (day);
INSERT INTO m (day) VALUES ('2020-01-01');
--> error 23514
CREATE TABLE m0 PARTITION OF m FOR VALUES FROM (MINVALUE) TO ('2021-01-01');
CREATE TABLE m1 PARTITION OF m FOR VALUES FROM ('2021-01-01') TO ('2022-01-01');
CREATE TABLE bad PARTITION OF m FOR VALUES FROM ('2021-12-31') TO (MAXVALUE);
--> error 42P17
INSERT INTO m (day, n) VALUES ('2021-01-01', 1), ('2020-12-31', 2) RETURNING *;
--> id: integer | day: date | n: integer
--> 2 | 2021-01-01 | 1
--> 3 | 2020-12-31 | 2
INSERT INTO m (day) VALUES ('2022-01-01');
--> error 23514
INSERT INTO m0 (day) VALUES ('2021-01-01');
--> error 23514
INSERT INTO m0 (day) VALUES ('2019-01-01') RETURNING day;
--> day: date
--> 2019-01-01
UPDATE m SET day = day + 1 WHERE n = 2;
--> 1 changed
TABLE m1;
--> id: integer | day: date | n: integer
--> 2 | 2021-01-01 | 1
--> 3 | 2021-01-01 | 2
UPDATE m1 SET day = '2000-01-01';
--> error 23514
INSERT INTO m VALUES (2, '2021-01-01', 5) ON CONFLICT (id, day) DO UPDATE SET n = excluded.n RETURNING n;
--> n: integer
--> 5
SELECT count(*) FROM ONLY m;
--> count: bigint
--> 0
DELETE FROM m0 RETURNING day;
--> day: date
--> 2019-01-01
ALTER TABLE m ADD note text DEFAULT 'x';
ALTER TABLE m RENAME day TO since;
ALTER TABLE m DROP since;
--> error 42P16
ALTER TABLE m DETACH PARTITION m1;
TABLE m;
--> id: integer | since: date | n: integer | note: text
TABLE m1;
--> id: integer | since: date | n: integer | note: text
--> 2 | 2021-01-01 | 5 | x
--> 3 | 2021-01-01 | 2 | x
INSERT INTO m1 SELECT * FROM m1;
--> error 23505
ALTER TABLE m ATTACH PARTITION m1 FOR VALUES FROM ('2030-01-01') TO (MAXVALUE);
--> error 23514
ALTER TABLE m ATTACH PARTITION m1 DEFAULT;
TABLE m;
--> id: integer | since: date | n: integer | note: text
--> 2 | 2021-01-01 | 5 | x
--> 3 | 2021-01-01 | 2 | x
CREATE TABLE m2 PARTITION OF m FOR VALUES FROM ('2021-01-01') TO ('2022-01-01');
--> error 23514
INSERT INTO m (since) VALUES ('1999-01-01');
TRUNCATE m1;
SELECT since FROM m;
--> since: date
--> 1999-01-01
DROP TABLE m0;
TABLE m;
--> id: integer | since: date | n: integer | note: text
DROP TABLE m;
TABLE m1;
--> error 42P01

-- case: lists, levels and hashes
CREATE TABLE t (k text, n int) PARTITION BY LIST (lower(k));
CREATE TABLE a PARTITION OF t FOR VALUES IN ('a', NULL) PARTITION BY RANGE (n);
CREATE TABLE a1 PARTITION OF a FOR VALUES FROM (0) TO (2 * 5);
CREATE TABLE z (n int, k text);
ALTER TABLE t ATTACH PARTITION z DEFAULT;
INSERT INTO t VALUES ('A', 1), (NULL, 9), ('b', 50);
INSERT INTO t VALUES ('a', 10);
--> error 23514
INSERT INTO z VALUES (3, 'c');
CREATE VIEW v AS TABLE z;
UPDATE v SET n = n + 1;
--> 2 changed
TABLE v;
--> n: integer | k: text
--> 4 | c
--> 51 | b
TABLE a1;
--> k: text | n: integer
--> A | 1
--> ∅ | 9
CREATE UNIQUE INDEX ON z (n);
INSERT INTO z VALUES (4, 'd');
--> error 23505
TABLE t;
--> k: text | n: integer
--> A | 1
--> b | 51
--> c | 4
--> ∅ | 9
DROP INDEX z_n_idx;
INSERT INTO t VALUES ('d', 4);
TABLE z;
--> n: integer | k: text
--> 4 | c
--> 4 | d
--> 51 | b
CREATE TABLE h (id int PRIMARY KEY) PARTITION BY HASH (id);
CREATE TABLE h0 PARTITION OF h FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE h1 PARTITION OF h FOR VALUES WITH (MODULUS 2, REMAINDER 1);
INSERT INTO h VALUES (1), (2), (3);
TABLE h;
--> id: integer
--> 1
--> 2
--> 3

-- case: a parent shows the rows of its heirs
CREATE TABLE p (id int PRIMARY KEY, n int DEFAULT 7 CHECK (n > 0));
CREATE VIEW own AS SELECT id FROM ONLY p;
CREATE VIEW every AS SELECT id FROM p;
CREATE TABLE c (extra text) INHERITS (p);
INSERT INTO p VALUES (1);
INSERT INTO c (id) VALUES (1), (1);
INSERT INTO c VALUES (2, 0);
--> error 23514
SELECT DISTINCT id FROM p;
--> id: integer
--> 1
TABLE own;
--> id: integer
--> 1
TABLE every;
--> id: integer
--> 1
--> 1
--> 1
ALTER TABLE p ADD b bool DEFAULT true, ALTER n TYPE bigint;
TABLE c;
--> id: integer | n: bigint | extra: text | b: boolean
--> 1 | 7 | ∅ | t
--> 1 | 7 | ∅ | t
ALTER TABLE c DROP n;
--> error 42P16
UPDATE ONLY p SET n = 1;
--> 1 changed
TABLE p;
--> id: integer | n: bigint | b: boolean
--> 1 | 1 | t
--> 1 | 7 | t
--> 1 | 7 | t
DROP TABLE p;
--> error 2BP01
ALTER TABLE c NO INHERIT p;
TABLE p;
--> id: integer | n: bigint | b: boolean
--> 1 | 1 | t

-- case: a materialized view keeps its rows until it is refreshed
CREATE TABLE t (n int);
INSERT INTO t VALUES (1);
CREATE MATERIALIZED VIEW s AS SELECT sum(n) FROM t;
INSERT INTO t VALUES (2);
TABLE s;
--> sum: bigint
--> 1
REFRESH MATERIALIZED VIEW s;
TABLE s;
--> sum: bigint
--> 3
DELETE FROM s;
--> error 42809
DROP TABLE t;
--> error 2BP01
DROP TABLE s;
--> error 42809
REFRESH MATERIALIZED VIEW s WITH NO DATA;
TABLE s;
--> error 55000
DROP MATERIALIZED VIEW s;

-- case: a schema's elements, and policies, which do not bind the owner
CREATE SCHEMA s CREATE VIEW v AS SELECT id FROM t CREATE TABLE t (id int) GRANT SELECT ON t TO PUBLIC CREATE INDEX ON t (id);
ALTER TABLE s.t ENABLE ROW LEVEL SECURITY;
CREATE POLICY nobody ON s.t USING (false);
INSERT INTO s.t VALUES (1);
TABLE s.v;
--> id: integer
--> 1
DROP POLICY nobody ON s.t;
