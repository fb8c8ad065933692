-- Enough rows to reach each method of sorting, hashing and searching. Long results are digested.

-- case: sorts of every layout are stable and in order
CREATE TABLE s AS
SELECT i, nullif((i * 7919) % 101, 7) AS small, (i::bigint * 48271 % 9973) * 500000000000000 AS wide,
  CASE i % 97 WHEN 0 THEN 'NaN' WHEN 1 THEN '-Infinity' WHEN 2 THEN 'Infinity' WHEN 3 THEN NULL ELSE (2::float8 ^ (i * 31 % 900 - 450)) END AS f,
  nullif(repeat('ab', i % 7) || (ARRAY['', '😀', 'ﬀ', 'é', 'z'])[i % 5 + 1] || i * 13 % 50, 'z2') AS word,
  (i * 37 % 1000 / 8.0)::numeric(8, 3) AS money, round(i * 37 % 1000 / 8.0, i % 3) AS ragged, i % 3 = 0 AS flag
FROM generate_series(1, 9000) i;
SELECT md5(string_agg(i::text, ',')) FROM (SELECT i FROM s ORDER BY small DESC NULLS LAST, flag, i DESC) q;
--> md5: text
--> cd99038734c31458aeba326748ded239
SELECT md5(string_agg(i::text, ',')) FROM (SELECT i FROM s ORDER BY wide, i) q;
--> md5: text
--> 473c0fdc81ec904f785d3677f8f30571
SELECT md5(string_agg(i::text, ',')) FROM (SELECT i FROM s ORDER BY f, i) q;
--> md5: text
--> 309fc52ccf4a844107b2c36641201686
SELECT md5(string_agg(i::text, ',')) FROM (SELECT i FROM s WHERE i > 5 ORDER BY f DESC, i) q;
--> md5: text
--> 08b64400502a75cff888fc0141fe58cc
SELECT md5(string_agg(i::text, ',')) FROM (SELECT i FROM s WHERE f BETWEEN 0 AND 1e300 ORDER BY f DESC, i) q;
--> md5: text
--> c9e27e5eb9e9eeb094897347bd49738e
SELECT md5(string_agg(i::text, ',')) FROM (SELECT i FROM s ORDER BY word, i) q;
--> md5: text
--> 3a3b64c677987d078deaede7f827c60c
SELECT md5(string_agg(i::text, ',')) FROM (SELECT i FROM s ORDER BY word || 'x' DESC, money, i) q;
--> md5: text
--> 6c3ada3bc4f76ae577725aea2ca18ccc
SELECT md5(string_agg(i::text, ',')) FROM (SELECT i FROM s ORDER BY ragged DESC, ARRAY[small], i) q;
--> md5: text
--> c2b2b0ce817289870d77367a3fc756a9
SELECT i, word FROM s ORDER BY word DESC NULLS LAST, f, i LIMIT 4 OFFSET 2;
--> i: integer | word: text
--> 266 | 😀8
--> 6566 | 😀8
--> 616 | 😀8
--> 6916 | 😀8
SELECT count(*) FROM (SELECT 1 FROM s ORDER BY small FETCH FIRST 100 ROWS WITH TIES) q;
--> count: bigint
--> 178
SELECT sum(i) FROM (SELECT i, rank() OVER (PARTITION BY flag, word ORDER BY money DESC) AS k FROM s) q WHERE k <= 2;
--> sum: bigint
--> 6255194
SELECT sum(i) FROM (SELECT DISTINCT ON (small) i FROM s ORDER BY small, f DESC, i) q;
--> sum: bigint
--> 469953

-- case: keys that are dense, scattered, or both
SELECT count(*), sum(k), max(c) FROM (SELECT i % 5000 - 2500 AS k, count(*) AS c FROM generate_series(1, 12000) i GROUP BY 1) q;
--> count: bigint | sum: bigint | max: bigint
--> 5000 | -2500 | 3
SELECT count(DISTINCT 9000 - i), count(DISTINCT i::bigint * i * 1000003), count(DISTINCT i % 100 / 4::float8) FROM generate_series(1, 9000) i;
--> count: bigint | count: bigint | count: bigint
--> 9000 | 9000 | 100
SELECT count(DISTINCT CASE WHEN i % 50 = 0 THEN 9007199254740000 + i ELSE i % 700 END) FROM generate_series(1, 9000) i;
--> count: bigint
--> 866
SELECT count(DISTINCT x) FROM unnest('{0,-0,NaN,NaN,1,2,3,4,5,1e-300,Infinity,5.000000000000001,5}'::float8[]) x;
--> count: bigint
--> 10
SELECT count(*) FROM (SELECT DISTINCT i % 91, nullif(i % 7, 0), (i % 11)::text FROM generate_series(1, 9000) i) q;
--> count: bigint
--> 1001
SELECT count(*), max(c) FROM (
  SELECT w, count(*) AS c FROM generate_series(1, 3000) i, string_to_table(i % 700 || ',,' || repeat('x', i % 40), ',') w GROUP BY w) q;
--> count: bigint | max: bigint
--> 740 | 3075

-- case: a join on inequalities
CREATE TABLE span AS SELECT i, nullif(i * 37 % 500, 74) AS lo, i * 37 % 500 + i % 9 AS hi FROM generate_series(1, 400) i;
SELECT count(*), sum(p * i) FROM generate_series(1, 500, 3) p JOIN span ON p >= lo AND p < hi;
--> count: bigint | sum: bigint
--> 531 | 26111175
SELECT count(*), sum(a.i * b.i) FROM span a LEFT JOIN span b ON b.lo BETWEEN a.hi - 1.5 AND a.hi + 1.5;
--> count: bigint | sum: bigint
--> 1009 | 41275806
SELECT count(*) FROM span a WHERE NOT EXISTS (SELECT FROM span b WHERE b.lo < a.hi AND b.hi > a.lo AND b.i <> a.i);
--> count: bigint
--> 89
SELECT x, y FROM unnest('{NaN,1,Infinity}'::float8[]) x JOIN (VALUES ('NaN'::float8), (1), ('Infinity')) v(y) ON y >= x AND y <= x;
--> x: double precision | y: double precision
--> 1 | 1
--> Infinity | Infinity
--> NaN | NaN
SELECT count(*) FROM (VALUES (2147483647), (3)) a(p) JOIN span ON lo >= p AND lo <= p + 5;
--> count: bigint
--> 5

-- case: a correlated aggregate is remembered by group
CREATE TABLE m AS SELECT nullif(i % 4, 0) AS g, i AS v FROM generate_series(1, 40) i;
SELECT g, count(*) FROM m a WHERE v > (SELECT avg(v) FROM m b WHERE b.g = a.g) GROUP BY g;
--> g: integer | count: bigint
--> 1 | 5
--> 2 | 5
--> 3 | 5
SELECT DISTINCT g, (SELECT count(*) FROM m b WHERE b.g = a.g), (SELECT v FROM m b WHERE b.g = a.g ORDER BY v DESC LIMIT 1) FROM m a;
--> g: integer | count: bigint | v: integer
--> 1 | 10 | 37
--> 2 | 10 | 38
--> 3 | 10 | 39
--> ∅ | 0 | ∅

-- case: sliding frames across partitions and chunks
SELECT sum(a), sum(b), sum(c), md5(string_agg(d::text, ',' ORDER BY i)) FROM (
  SELECT i, sum(v) OVER (PARTITION BY i % 3 ORDER BY i ROWS BETWEEN 50 PRECEDING AND 2 FOLLOWING) AS a,
    min(v) OVER (PARTITION BY i % 3 ORDER BY i ROWS BETWEEN 3 FOLLOWING AND 30 FOLLOWING) AS b,
    count(v) OVER (ORDER BY i / 4 RANGE BETWEEN 9 PRECEDING AND 1 PRECEDING) AS c,
    max(v::text) OVER (ORDER BY i / 3 GROUPS BETWEEN CURRENT ROW AND 2 FOLLOWING) AS d
  FROM generate_series(1, 9000) i, LATERAL (SELECT nullif(i * 31 % 17, 3) AS v) x) q;
--> sum: numeric | sum: bigint | sum: numeric | md5: text
--> 3702360 | 98 | 304278 | c6fe0e6d7c59008fec36fed1255bc78b

-- case: lists and rows as keys
CREATE TABLE p (a int, b bigint, xs int[]);
INSERT INTO p VALUES (3, 1, '{2,1,2,NULL}'), (1, NULL, '{}'), (NULL, 2, NULL), (2, 2, '{{3},{9}}'), (2, 5, '{NULL}'), (7, 7, '{7}');
SELECT xs, ARRAY(SELECT q.b FROM p q WHERE q.a = ANY (p.xs)) FROM p;
--> xs: integer[] | array: bigint[]
--> {2,1,2,NULL} | {NULL,2,5}
--> {7} | {7}
--> {NULL} | {}
--> {{3},{9}} | {1}
--> {} | {}
--> ∅ | {}
SELECT p.a, q.a FROM p LEFT JOIN p q ON q.b = ANY (p.xs) AND q.a > 1;
--> a: integer | a: integer
--> 1 | ∅
--> 2 | ∅
--> 2 | ∅
--> 3 | 2
--> 3 | 3
--> 7 | 7
--> ∅ | ∅
SELECT p.b, q.b FROM p JOIN p q ON q.a IN (p.a, p.a + 0, 7);
--> b: bigint | b: bigint
--> 1 | 1
--> 1 | 7
--> 2 | 2
--> 2 | 5
--> 2 | 7
--> 2 | 7
--> 5 | 2
--> 5 | 5
--> 5 | 7
--> 7 | 7
--> ∅ | 7
--> ∅ | ∅
SELECT p.b, q.b FROM p JOIN p q ON q.b = p.a OR q.b = p.b;
--> b: bigint | b: bigint
--> 1 | 1
--> 2 | 2
--> 2 | 2
--> 2 | 2
--> 2 | 2
--> 5 | 2
--> 5 | 2
--> 5 | 5
--> 7 | 7
--> ∅ | 1
SELECT a, b, (a, b) IN (SELECT b, a FROM p), (a, b) NOT IN (SELECT a, b + 1 FROM p WHERE a > 1), (a, b) IN (SELECT a, b FROM p WHERE false) FROM p;
--> a: integer | b: bigint | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> 1 | ∅ | ∅ | t | f
--> 2 | 2 | t | t | f
--> 2 | 5 | ∅ | t | f
--> 3 | 1 | ∅ | t | f
--> 7 | 7 | t | t | f
--> ∅ | 2 | ∅ | ∅ | f
SELECT a, a = ANY (ARRAY(SELECT b FROM p)), a = ANY ((SELECT xs FROM p WHERE a IS NULL)::int[]) FROM p;
--> a: integer | ?column?: boolean | ?column?: boolean
--> 1 | t | ∅
--> 2 | t | ∅
--> 2 | t | ∅
--> 3 | ∅ | ∅
--> 7 | t | ∅
--> ∅ | ∅ | ∅
SELECT a FROM p WHERE (a = 2 AND b = 5) OR a = 2 OR (b > 1 AND a = 2);
--> a: integer
--> 2
--> 2
