-- How often an operand is evaluated, and on which rows.

-- case: volatile operands
CREATE SEQUENCE s;
CREATE TABLE t (v int);
INSERT INTO t VALUES (1);
SELECT nextval('s') BETWEEN 0 AND 1000 AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> t | 3
SELECT nextval('s') BETWEEN 1000 AND 2000 AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> f | 5
SELECT nextval('s') BETWEEN SYMMETRIC 1000 AND 0 AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> t | 9
SELECT v BETWEEN SYMMETRIC nextval('s') AND 0 AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> t | 12
SELECT nextval('s') IN (-1, -2, -3) AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> f | 14
SELECT nextval('s') IN (-v, -v - 1, -2, -3) AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> f | 18
SELECT (nextval('s'), 1) IN ((-1, 1), (-2, 1)) AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> f | 21
SELECT (nextval('s'), v) < (1000, 2) AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> t | 23
SELECT (v, v, v) < (1, nextval('s'), 2) AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> t | 25
SELECT (v, nextval('s')) < (2, 2) AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> t | 26
SELECT (nextval('s'), v) BETWEEN (0, 0) AND (1000, 0) AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> t | 29
SELECT (nextval('s'), v) IS NULL AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> f | 31
SELECT nextval('s') IS DISTINCT FROM v AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> t | 33
SELECT nullif(nextval('s'), v) AS result, nextval('s') AS next FROM t;
--> result: bigint | next: bigint
--> 34 | 35
SELECT greatest(nextval('s'), v, 0) AS result, nextval('s') AS next FROM t;
--> result: bigint | next: bigint
--> 36 | 37
SELECT coalesce(nextval('s'), v) AS result, nextval('s') AS next FROM t;
--> result: bigint | next: bigint
--> 38 | 39
SELECT CASE nextval('s') WHEN -1 THEN 1 WHEN -2 THEN 2 END AS result, nextval('s') AS next FROM t;
--> result: integer | next: bigint
--> ∅ | 41
SELECT nextval('s') = ANY (ARRAY[-v, -2]) AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> f | 43
SELECT (nextval('s') > 0) IS TRUE AS result, nextval('s') AS next FROM t;
--> result: boolean | next: bigint
--> t | 45
SELECT abs(nextval('s')) AS result, nextval('s') AS next FROM t;
--> result: bigint | next: bigint
--> 46 | 47

-- case: large operands
CREATE TABLE t (v int, w text);
INSERT INTO t VALUES (0, 'a'), (1, 'B'), (2, 'c'), (NULL, NULL);
SELECT v, ((((v BETWEEN SYMMETRIC 1 AND v)::int BETWEEN SYMMETRIC 0 AND v - 1)::int BETWEEN SYMMETRIC v AND 1)::int NOT BETWEEN SYMMETRIC 1 AND v)::int FROM t;
--> v: integer | int4: integer
--> 0 | 0
--> 1 | 1
--> 2 | 0
--> ∅ | ∅
SELECT v, (SELECT v + 1) BETWEEN 2 AND 3, (SELECT v + 1) IN (v, 2, 7), ((SELECT v), w) < (1, 'a'), (w, (SELECT v)) IN (('a', 0), ('c', 1)) FROM t;
--> v: integer | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> 0 | f | f | t | t
--> 1 | t | t | t | f
--> 2 | t | f | f | f
--> ∅ | ∅ | ∅ | ∅ | ∅
SELECT w, (SELECT w) COLLATE "C" BETWEEN 'A' AND 'Z' FROM t;
--> w: text | ?column?: boolean
--> B | t
--> a | f
--> c | f
--> ∅ | ∅
SELECT (SELECT v) BETWEEN 1 AND 2 AS inside, count(*) FROM t GROUP BY 1;
--> inside: boolean | count: bigint
--> f | 1
--> t | 2
--> ∅ | 1
SELECT v, (SELECT v) + count(*) BETWEEN 2 AND 3 FROM t GROUP BY v;
--> v: integer | ?column?: boolean
--> 0 | f
--> 1 | t
--> 2 | t
--> ∅ | ∅
SELECT v, (v, (SELECT 1 / v), 1) < (1, 5, 1) FROM t;
--> v: integer | ?column?: boolean
--> 0 | t
--> 1 | t
--> 2 | f
--> ∅ | ∅
SELECT v, (SELECT v) BETWEEN 1 AND 2 / v FROM t;
--> v: integer | ?column?: boolean
--> 0 | f
--> 1 | t
--> 2 | f
--> ∅ | ∅

-- case: a window function's argument is evaluated only on the rows that it reads
CREATE TABLE c (g int, n int, cell text);
INSERT INTO c VALUES (1, 1, 'head'), (1, 2, '8'), (1, 3, NULL), (1, 4, '9'), (2, 5, 'head'), (2, 6, '3');
SELECT n, lead(cell::int) OVER (PARTITION BY g ORDER BY n) FROM c;
--> n: integer | lead: integer
--> 1 | 8
--> 2 | ∅
--> 3 | 9
--> 4 | ∅
--> 5 | 3
--> 6 | ∅
SELECT n, lead(cell::int + n, 2, -n) OVER w, lead(cell::int) OVER w, lead(cell) OVER w FROM c WINDOW w AS (PARTITION BY g ORDER BY n);
--> n: integer | lead: integer | lead: integer | lead: text
--> 1 | ∅ | 8 | 8
--> 2 | 13 | ∅ | ∅
--> 3 | -3 | 9 | 9
--> 4 | -4 | ∅ | ∅
--> 5 | -5 | 3 | 3
--> 6 | -6 | ∅ | ∅
SELECT n, lag(cell::int) OVER (PARTITION BY g ORDER BY n DESC) FROM c;
--> n: integer | lag: integer
--> 1 | 8
--> 2 | ∅
--> 3 | 9
--> 4 | ∅
--> 5 | 3
--> 6 | ∅
SELECT n, lag(cell::int * n, 2, 0) OVER (ORDER BY n DESC) FROM c WHERE g = 1;
--> n: integer | lag: integer
--> 1 | ∅
--> 2 | 36
--> 3 | 0
--> 4 | 0
SELECT n, lag(cell::int) OVER (ORDER BY n DESC) FROM c WHERE g = 1;
--> n: integer | lag: integer
--> 1 | 8
--> 2 | ∅
--> 3 | 9
--> 4 | ∅
SELECT n, lead(cell::int, g) OVER (PARTITION BY g ORDER BY n) FROM c;
--> n: integer | lead: integer
--> 1 | 8
--> 2 | ∅
--> 3 | 9
--> 4 | ∅
--> 5 | ∅
--> 6 | ∅
SELECT n, lag(cell::int, CASE WHEN cell <> 'head' THEN 0 END, 1 / (n - n)) OVER (ORDER BY n) FROM c;
--> n: integer | lag: integer
--> 1 | ∅
--> 2 | 8
--> 3 | ∅
--> 4 | 9
--> 5 | ∅
--> 6 | 3
SELECT n, lag(n, 1, 10 / (n - 2)) OVER w, lead(n, 1, 10 / (n - 2)) OVER w FROM c WINDOW w AS (ORDER BY n);
--> n: integer | lag: integer | lead: integer
--> 1 | -10 | 2
--> 2 | 1 | 3
--> 3 | 2 | 4
--> 4 | 3 | 5
--> 5 | 4 | 6
--> 6 | 5 | 2
SELECT n, first_value(cell::int) OVER (PARTITION BY g ORDER BY n DESC) FROM c;
--> n: integer | first_value: integer
--> 1 | 9
--> 2 | 9
--> 3 | 9
--> 4 | 9
--> 5 | 3
--> 6 | 3
SELECT n, first_value(cell::int) OVER (PARTITION BY g ORDER BY n ROWS BETWEEN 1 FOLLOWING AND 2 FOLLOWING) FROM c;
--> n: integer | first_value: integer
--> 1 | 8
--> 2 | ∅
--> 3 | 9
--> 4 | ∅
--> 5 | 3
--> 6 | ∅
SELECT n, last_value(cell::int) OVER (PARTITION BY g ORDER BY n ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) FROM c;
--> n: integer | last_value: integer
--> 1 | 9
--> 2 | 9
--> 3 | 9
--> 4 | 9
--> 5 | 3
--> 6 | 3
SELECT n, nth_value(cell::int, 2) OVER (PARTITION BY g ORDER BY n) FROM c;
--> n: integer | nth_value: integer
--> 1 | ∅
--> 2 | 8
--> 3 | 8
--> 4 | 8
--> 5 | ∅
--> 6 | 3
SELECT n, ntile(cell::int) OVER (PARTITION BY g ORDER BY n DESC) FROM c;
--> n: integer | ntile: integer
--> 1 | 4
--> 2 | 3
--> 3 | 2
--> 4 | 1
--> 5 | 2
--> 6 | 1
SELECT n, lead((SELECT c.cell::int + max(d.n) FROM c d WHERE d.g = c.g)) OVER (PARTITION BY g ORDER BY n) FROM c;
--> n: integer | lead: integer
--> 1 | 12
--> 2 | ∅
--> 3 | 13
--> 4 | ∅
--> 5 | 9
--> 6 | ∅
SELECT k, x FROM generate_series(1, 2) k, LATERAL (SELECT lead(cell::int * k) OVER (ORDER BY n) AS x FROM c WHERE g = k) q;
--> k: integer | x: integer
--> 1 | 8
--> 1 | 9
--> 1 | ∅
--> 1 | ∅
--> 2 | 6
--> 2 | ∅
SELECT n, lag(cell::int) OVER (PARTITION BY g ORDER BY n) FROM c;
--> error 22P02
SELECT n, last_value(cell::int) OVER (PARTITION BY g ORDER BY n) FROM c;
--> error 22P02

-- case: a window function's volatile argument is evaluated at each read
CREATE SEQUENCE s;
SELECT n, lag(nextval('s')) OVER (ORDER BY n) FROM generate_series(1, 4) n;
--> n: integer | lag: bigint
--> 1 | ∅
--> 2 | 1
--> 3 | 2
--> 4 | 3
SELECT n, lead(nextval('s'), 2) OVER (ORDER BY n) FROM generate_series(1, 4) n;
--> n: integer | lead: bigint
--> 1 | 4
--> 2 | 5
--> 3 | ∅
--> 4 | ∅
SELECT n, lag(nextval('s'), n % 2) OVER (ORDER BY n) FROM generate_series(1, 4) n;
--> n: integer | lag: bigint
--> 1 | ∅
--> 2 | 6
--> 3 | 7
--> 4 | 8
SELECT n, lag(n::bigint, 1, nextval('s')) OVER (ORDER BY n) FROM generate_series(1, 4) n;
--> n: integer | lag: bigint
--> 1 | 9
--> 2 | 1
--> 3 | 2
--> 4 | 3
SELECT n, first_value(nextval('s')) OVER (ORDER BY n) FROM generate_series(1, 4) n;
--> n: integer | first_value: bigint
--> 1 | 10
--> 2 | 11
--> 3 | 12
--> 4 | 13
SELECT n, last_value(nextval('s')) OVER (ORDER BY n) FROM generate_series(1, 4) n;
--> n: integer | last_value: bigint
--> 1 | 14
--> 2 | 15
--> 3 | 16
--> 4 | 17
SELECT n, nth_value(nextval('s'), 3) OVER (ORDER BY n) FROM generate_series(1, 4) n;
--> n: integer | nth_value: bigint
--> 1 | ∅
--> 2 | ∅
--> 3 | 18
--> 4 | 19
SELECT n, ntile(nextval('s')::int) OVER (ORDER BY n) FROM generate_series(1, 4) n;
--> n: integer | ntile: integer
--> 1 | 1
--> 2 | 2
--> 3 | 3
--> 4 | 4
SELECT nextval('s');
--> nextval: bigint
--> 21
