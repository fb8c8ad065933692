-- case: ranks and neighbours
CREATE TABLE t (id int, g text, v int);
INSERT INTO t VALUES (1, 'a', 10), (2, 'a', 10), (3, 'a', 13), (4, 'a', NULL), (5, NULL, 1), (6, NULL, 2);
SELECT id, rank() OVER w, dense_rank() OVER w, percent_rank() OVER w, cume_dist() OVER w FROM t WINDOW w AS (PARTITION BY g ORDER BY v);
--> id: integer | rank: bigint | dense_rank: bigint | percent_rank: double precision | cume_dist: double precision
--> 1 | 1 | 1 | 0 | 0.5
--> 2 | 1 | 1 | 0 | 0.5
--> 3 | 3 | 2 | 0.6666666666666666 | 0.75
--> 4 | 4 | 3 | 1 | 1
--> 5 | 1 | 1 | 0 | 0.5
--> 6 | 2 | 2 | 1 | 1
SELECT id, row_number() OVER w, ntile(4) OVER w, lag(v) OVER w, lead(v, 2, -1) OVER w, lag(id, id % 3 - 1) OVER w, lag(v, NULL) OVER w FROM t WINDOW w AS (ORDER BY id);
--> id: integer | row_number: bigint | ntile: integer | lag: integer | lead: integer | lag: integer | lag: integer
--> 1 | 1 | 1 | ∅ | 13 | 1 | ∅
--> 2 | 2 | 1 | 10 | ∅ | 1 | ∅
--> 3 | 3 | 2 | 10 | 1 | 4 | ∅
--> 4 | 4 | 2 | 13 | 2 | 4 | ∅
--> 5 | 5 | 3 | ∅ | -1 | 4 | ∅
--> 6 | 6 | 4 | 1 | -1 | ∅ | ∅
SELECT id, first_value(v) OVER w, last_value(v) OVER w, nth_value(v, 3) OVER w FROM t WINDOW p AS (PARTITION BY g), w AS (p ORDER BY id);
--> id: integer | first_value: integer | last_value: integer | nth_value: integer
--> 1 | 10 | 10 | ∅
--> 2 | 10 | 10 | ∅
--> 3 | 10 | 13 | 13
--> 4 | 10 | ∅ | 13
--> 5 | 1 | 1 | ∅
--> 6 | 1 | 2 | ∅
SELECT g, sum(v), sum(sum(v)) OVER (), count(*) FILTER (WHERE g = 'a') OVER () FROM t GROUP BY g;
--> g: text | sum: bigint | sum: numeric | count: bigint
--> a | 33 | 36 | 1
--> ∅ | 3 | 36 | 1
SELECT * FROM (SELECT id, rank() OVER (PARTITION BY g ORDER BY v) AS r FROM t) s WHERE r <= 1;
--> id: integer | r: bigint
--> 1 | 1
--> 2 | 1
--> 5 | 1
SELECT ntile(0) OVER () FROM t;
--> error 22014
SELECT nth_value(v, 0) OVER () FROM t;
--> error 22016

-- case: frames
CREATE TABLE t (id int, v int);
INSERT INTO t VALUES (1, 10), (2, 10), (3, 11), (4, 14), (5, NULL), (6, NULL);
SELECT id, array_agg(id) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING), min(v) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND 1 FOLLOWING) FROM t;
--> id: integer | array_agg: integer[] | min: integer
--> 1 | {1,2} | ∅
--> 2 | {1,2,3} | ∅
--> 3 | {2,3,4} | ∅
--> 4 | {3,4,5} | ∅
--> 5 | {4,5,6} | ∅
--> 6 | {5,6} | ∅
SELECT id, sum(id) OVER (ORDER BY v), sum(id) OVER (ORDER BY v RANGE 1 PRECEDING), sum(id) OVER (ORDER BY v DESC RANGE BETWEEN 1 FOLLOWING AND 3 FOLLOWING) FROM t;
--> id: integer | sum: bigint | sum: bigint | sum: bigint
--> 1 | 3 | 3 | ∅
--> 2 | 3 | 3 | ∅
--> 3 | 6 | 6 | 3
--> 4 | 10 | 4 | 3
--> 5 | 21 | 11 | 11
--> 6 | 21 | 11 | 11
SELECT id, sum(id) OVER (w GROUPS 1 PRECEDING EXCLUDE TIES), sum(id) OVER (w GROUPS 1 PRECEDING EXCLUDE GROUP), sum(id) OVER (w GROUPS 1 PRECEDING EXCLUDE CURRENT ROW) FROM t WINDOW w AS (ORDER BY v);
--> id: integer | sum: bigint | sum: bigint | sum: bigint
--> 1 | 1 | ∅ | 2
--> 2 | 2 | ∅ | 1
--> 3 | 6 | 3 | 3
--> 4 | 7 | 3 | 3
--> 5 | 9 | 4 | 10
--> 6 | 10 | 4 | 9
SELECT d, count(*) OVER (ORDER BY d RANGE '1 month' PRECEDING) FROM unnest('{2024-01-31,2024-02-29,2024-03-31,infinity}'::date[]) d;
--> d: date | count: bigint
--> 2024-01-31 | 1
--> 2024-02-29 | 2
--> 2024-03-31 | 2
--> infinity | 1
SELECT x, count(*) OVER (ORDER BY x RANGE BETWEEN 'inf' PRECEDING AND 'inf' PRECEDING), count(*) OVER (ORDER BY x::numeric DESC RANGE BETWEEN 'inf' FOLLOWING AND 'inf' FOLLOWING) FROM unnest('{-inf,0,inf,NaN}'::float8[]) x;
--> x: double precision | count: bigint | count: bigint
--> -Infinity | 1 | 1
--> 0 | 1 | 1
--> Infinity | 3 | 3
--> NaN | 1 | 1
SELECT x, count(*) OVER (ORDER BY x RANGE BETWEEN CURRENT ROW AND 9223372036854775807 FOLLOWING) FROM unnest('{-5,9223372036854775806}'::int8[]) x;
--> x: bigint | count: bigint
--> -5 | 1
--> 9223372036854775806 | 1
SELECT sum(v) OVER (ROWS -1 PRECEDING) FROM t;
--> error 22013
SELECT sum(v) OVER (ROWS NULL PRECEDING) FROM t;
--> error 22004
SELECT sum(v) OVER (ROWS id PRECEDING) FROM t;
--> error 42P10
SELECT sum(v) OVER (ORDER BY id, v RANGE 1 PRECEDING) FROM t;
--> error 42P20
SELECT sum(v) OVER (ORDER BY id::text RANGE 1 PRECEDING) FROM t;
--> error 0A000
SELECT sum(v) OVER (w) FROM t WINDOW w AS (ROWS 1 PRECEDING);
--> error 42P20
SELECT sum(v) OVER nowhere FROM t;
--> error 42704
SELECT x, count(*) OVER (ORDER BY x RANGE '1 day 1 hour' PRECEDING) FROM unnest('{01:00,02:00,23:00}'::time[]) x;
--> x: time without time zone | count: bigint
--> 01:00:00 | 1
--> 02:00:00 | 2
--> 23:00:00 | 1

-- case: a repeated partition key makes another window
SELECT b, sum(v) OVER (PARTITION BY a, b), sum(v) OVER (PARTITION BY a, a) FROM (VALUES (1, 1, 1), (1, 2, 2)) t(a, b, v) ORDER BY b;
--> b: integer | sum: bigint | sum: bigint
--> 1 | 1 | 3
--> 2 | 2 | 3

-- case: a default and a sum go beyond the values of their column
CREATE TABLE small AS SELECT i AS n FROM generate_series(1, 3) i;
SELECT lag(n, 1, 2147483647) OVER (ORDER BY n) + 1 FROM small;
--> error 22003
SELECT lag(n::bigint, 1, 4611686018427387905) OVER (ORDER BY n) + 2 FROM small ORDER BY n;
--> ?column?: bigint
--> 4611686018427387907
--> 3
--> 4
