-- case: the names of result columns
CREATE TABLE t (a int, b text, xs int[]);
INSERT INTO t VALUES (1, 'x', '{1,2}');
SELECT a, t.b, a + 1, -a, (a), a::text, 1::int8, 'x'::varchar(2), NULL, true, xs[1], xs[1:1], t, (t).a, ROW(a), (a, b), ARRAY[a] FROM t;
--> a: integer | b: text | ?column?: integer | ?column?: integer | a: integer | a: text | int8: bigint | varchar: character varying | ?column?: text | ?column?: boolean | xs: integer | xs: integer[] | t: t | a: integer | row: record | row: record | array: integer[]
--> 1 | x | 2 | -1 | 1 | 1 | 1 | x | ∅ | t | 1 | {1} | (1,x,"{1,2}") | 1 | (1) | (1,x) | {1}
SELECT CASE WHEN true THEN a END, CASE WHEN true THEN 1 ELSE a END, (CASE WHEN true THEN 1 END)::text, coalesce(a), nullif(a, 2), least(a) FROM t;
--> case: integer | a: integer | text: text | coalesce: integer | nullif: integer | least: integer
--> 1 | 1 | 1 | 1 | 1 | 1
SELECT (SELECT b), (SELECT 1), (SELECT 1 AS z)::text, EXISTS (SELECT), ARRAY(SELECT 1), a IN (SELECT 1), (SELECT * FROM (VALUES (1)) v), (VALUES (1)) FROM t;
--> b: text | ?column?: integer | z: text | exists: boolean | array: integer[] | ?column?: boolean | column1: integer | column1: integer
--> x | 1 | 1 | t | {1} | t | 1 | 1
SELECT trim(b), substring(b FROM 1), position('x' IN b), extract(day FROM date '2020-01-02'), interval '1 day', date '2020-01-02' AT TIME ZONE 'UTC', b COLLATE "C", b LIKE 'x' FROM t;
--> btrim: text | substring: text | position: integer | extract: numeric | interval: interval | timezone: timestamp without time zone | b: text | ?column?: boolean
--> x | x | 1 | 2 | 1 day | 2020-01-02 00:00:00 | x | t
SELECT CAST(1 AS double precision), CAST(1 AS decimal), '{1}'::int[], 1::boolean, 'a'::char, count(*), row_number() OVER ();
--> float8: double precision | numeric: numeric | int4: integer[] | bool: boolean | bpchar: character | count: bigint | row_number: bigint
--> 1 | 1 | {1} | t | a | 1 | 1
SELECT * FROM generate_series(1, 1), unnest('{a}'::text[]) u, abs(-1) WITH ORDINALITY, ROWS FROM (lower('A'), upper('a')) r;
--> generate_series: integer | u: text | abs: integer | ordinality: bigint | lower: text | upper: text
--> 1 | a | 1 | 1 | a | A
SELECT nullif(a::bigint, 2), nullif(a, 2::bigint), nullif(a, 2.5) FROM t;
--> nullif: bigint | nullif: integer | nullif: numeric
--> 1 | 1 | 1
SELECT FROM t;

-- case: how names are looked up
CREATE TABLE t (a int, b int);
CREATE TABLE u (a int, c int);
INSERT INTO t VALUES (1, 20), (2, 10);
INSERT INTO u VALUES (1, 5);
SELECT a AS b, b AS a FROM t ORDER BY a;
--> b: integer | a: integer
--> 2 | 10
--> 1 | 20
SELECT a AS b, b AS a FROM t ORDER BY a + 0;
--> b: integer | a: integer
--> 1 | 20
--> 2 | 10
SELECT a, a FROM t ORDER BY a;
--> a: integer | a: integer
--> 1 | 1
--> 2 | 2
SELECT public.t.a, (SELECT a FROM u), (SELECT t.a FROM u), (SELECT b FROM u) FROM t;
--> a: integer | a: integer | a: integer | b: integer
--> 1 | 1 | 1 | 20
--> 2 | 1 | 2 | 10
SELECT x, b FROM t AS s(x);
--> x: integer | b: integer
--> 1 | 20
--> 2 | 10
SELECT a FROM t, u;
--> error 42702
SELECT a AS z, b AS z FROM t ORDER BY z;
--> error 42702
SELECT t.a FROM t s;
--> error 42P01
SELECT t.c FROM t;
--> error 42703
SELECT a AS z FROM t WHERE z = 1;
--> error 42703
SELECT a AS z FROM t ORDER BY z + 1;
--> error 42703
SELECT * FROM t, t;
--> error 42712
SELECT * FROM t s(x, y, z);
--> error 42P10
SELECT * FROM t, (SELECT b) s;
--> error 42703
SELECT * FROM t, (SELECT t.b) s;
--> error 42P01
SELECT s.a FROM (SELECT 1 AS a, 2 AS a) s;
--> error 42702
SELECT (s).a FROM (SELECT 1 AS a, 2 AS a) s;
--> error 42702
SELECT *;
--> error 42601
SELECT a.b.c.d.e FROM t;
--> error 42601
SELECT a FROM t ORDER BY 2;
--> error 42P10
SELECT a FROM t ORDER BY 'a';
--> error 42601
SELECT a FROM t ORDER BY NULL;
--> error 42601

-- case: what may stand where
CREATE TABLE t (a int, j json);
SELECT 1 FROM t WHERE a;
--> error 42804
SELECT 1 FROM t WHERE count(*) > 0;
--> error 42803
SELECT 1 FROM t WHERE row_number() OVER () = 1;
--> error 42P20
SELECT 1 FROM t WHERE generate_series(1, 2) = 1;
--> error 0A000
SELECT 1 FROM t LIMIT a;
--> error 42P10
SELECT 1 FROM t LIMIT count(*);
--> error 42803
SELECT 1 LIMIT -1;
--> error 2201W
SELECT 1 OFFSET -1;
--> error 2201X
SELECT 1 ORDER BY 1 FETCH FIRST NULL ROWS WITH TIES;
--> error 2201W
SELECT NOT generate_series(1, 2) = 1;
--> error 42804
SELECT 1 LIMIT 'x'::text;
--> error 42804
SELECT count(*) FILTER (WHERE max(a) > 0) OVER () FROM t;
--> error 42803
SELECT sum(sum(a)) FROM t;
--> error 42803
SELECT sum(generate_series(1, a)) FROM t;
--> error 0A000
SELECT coalesce(generate_series(1, 2), 1);
--> error 0A000
SELECT DISTINCT a FROM t ORDER BY -a;
--> error 42P10
SELECT DISTINCT ON (a) a FROM t ORDER BY -a;
--> error 42P10
SELECT DISTINCT j FROM t;
--> error 42883
SELECT a FROM t ORDER BY j;
--> error 42883
SELECT abs(DISTINCT a) FROM t;
--> error 42809
SELECT row_number();
--> error 42809
SELECT (SELECT 1, 2);
--> error 42601
VALUES (1), (1, 2);
--> error 42601
VALUES (1), (true);
--> error 42804

-- case: a call whose types do not decide it
SELECT unnest(NULL);
--> error 42725
SELECT * FROM unnest('{1}');
--> error 42725
SELECT generate_series('1', '2');
--> error 42725
SELECT cardinality('{1}');
--> error 42804
SELECT array_agg('a');
--> error 42725
SELECT '1' + '2';
--> error 42725
SELECT no_such_function(1);
--> error 42883

-- case: rows compare field by field, and records as a whole
SELECT (1, NULL) = (2, NULL), (1, NULL) = (1, NULL), (1, NULL) <> (2, 1), (1, NULL) < (2, 0), (1, NULL) < (1, 0), (1, 2) <= (1.0, 2.5);
--> ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> f | ∅ | t | t | ∅ | t
SELECT a = b, a < b, a IS DISTINCT FROM b FROM (SELECT ROW(1, NULL::int), ROW(1, NULL::int)) s(a, b);
--> ?column?: boolean | ?column?: boolean | ?column?: boolean
--> t | f | f
SELECT ROW(NULL, NULL) IS NULL, ROW(1, NULL) IS NULL, ROW(1, NULL) IS NOT NULL, ROW(ROW(NULL)) IS NULL, ROW() IS NULL, ROW() IS NOT NULL;
--> ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> t | f | f | f | t | t
SELECT (1, 2) IN ((1, 2), (3, NULL)), (3, 4) IN ((1, 2), (3, NULL)), (1, 2) BETWEEN (1, 1) AND (2, 0), (1, 2) IS DISTINCT FROM (1, NULL);
--> ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> t | ∅ | t | t
SELECT (ROW(1, 'a'::text)).f2, (ROW(1, 2)).*, ROW(s.*, 3), ROW(1, 2) = ANY (ARRAY[ROW(1, 2)]) FROM (SELECT 1, 2) s;
--> f2: text | f1: integer | f2: integer | row: record | ?column?: boolean
--> a | 1 | 2 | (1,2,3) | t
SELECT (1, 2) = (1, 2, 3);
--> error 42601
SELECT a = b FROM (SELECT ROW(1), ROW('x'::text)) s(a, b);
--> error 42804
SELECT (ROW(1)).f2;
--> error 42703
SELECT min(s), max(ROW(b, a)) FROM (VALUES (1, 'z'), (2, 'y')) s(a, b);
--> min: record | max: record
--> (1,z) | (z,1)
SELECT ('a', 'z') ~<~ ('b', 'a');
--> ?column?: boolean
--> t
