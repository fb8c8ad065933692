-- Set-returning loops, and the rewrites that change them.

-- case: ordinals count from one, in storage order
SELECT * FROM unnest(ARRAY['p', NULL]) WITH ORDINALITY ORDER BY 2;
--> unnest: text | ordinality: bigint
--> p | 1
--> ∅ | 2
SELECT * FROM unnest('[0:1][5:6]={{1,2},{3,4}}'::int[]) WITH ORDINALITY AS u(x, n) WHERE n > 2;
--> x: integer | n: bigint
--> 3 | 3
--> 4 | 4
SELECT * FROM generate_subscripts('[-1:1]={7,8,9}'::int[], 1, true) WITH ORDINALITY AS s(i, n) WHERE n <> 2;
--> i: integer | n: bigint
--> -1 | 3
--> 1 | 1
SELECT * FROM ROWS FROM (generate_series(9, 1, -4), unnest(ARRAY[true]), lower('Z')) WITH ORDINALITY;
--> generate_series: integer | unnest: boolean | lower: text | ordinality: bigint
--> 1 | ∅ | ∅ | 3
--> 5 | ∅ | ∅ | 2
--> 9 | t | z | 1
SELECT generate_series(1, 2) AS a, generate_series(1, generate_series(1, 2)) AS b;
--> a: integer | b: integer
--> 1 | 1
--> 2 | 1
--> 2 | 2

-- case: a series is exact at the edge of its type
SELECT * FROM generate_series(9223372036854775803, 9223372036854775807, 2) WITH ORDINALITY AS g(i, n) WHERE n >= 2;
--> i: bigint | n: bigint
--> 9223372036854775805 | 2
--> 9223372036854775807 | 3
SELECT * FROM generate_series(-9223372036854775808, 9223372036854775807, 9223372036854775807);
--> generate_series: bigint
--> -1
--> -9223372036854775808
--> 9223372036854775806
SELECT i FROM generate_series(2147483645, 2147483647) i WHERE i % 2 = 1;
--> i: integer
--> 2147483645
--> 2147483647
SELECT i FROM generate_series(-9, 9) i WHERE i % 4 = -1;
--> i: integer
--> -1
--> -5
--> -9
SELECT i FROM generate_series(-9, 9) i WHERE i % 4 = 1 AND i < 6.5;
--> i: integer
--> 1
--> 5
SELECT i FROM generate_series(9007199254740990, 9007199254740994) i WHERE i > 9007199254740992;
--> i: bigint
--> 9007199254740993
--> 9007199254740994

-- case: bounds come from the outer row
CREATE TABLE r (id int PRIMARY KEY, k int, xs int[]);
INSERT INTO r VALUES (1, 2, '{10,20,30,40,50}'), (2, NULL, '{1}'), (3, -3, '{1,2,3,4,5,6,7}'), (4, 1, NULL);
SELECT id, x FROM r, unnest(xs) WITH ORDINALITY u(x, n) WHERE n % k = 1 AND n > 1;
--> id: integer | x: integer
--> 1 | 30
--> 1 | 50
--> 3 | 4
--> 3 | 7
SELECT id, x FROM r LEFT JOIN unnest(xs) WITH ORDINALITY u(x, n) ON n = cardinality(xs) - k;
--> id: integer | x: integer
--> 1 | 30
--> 2 | ∅
--> 3 | ∅
--> 4 | ∅
SELECT id, ARRAY(SELECT x FROM unnest(xs) WITH ORDINALITY u(x, n) WHERE n % 3 = 1 ORDER BY n DESC) FROM r;
--> id: integer | array: integer[]
--> 1 | {40,10}
--> 2 | {1}
--> 3 | {7,4,1}
--> 4 | {}
SELECT id, x FROM r, unnest(xs) WITH ORDINALITY u(x, n) WHERE n = ANY (ARRAY[k, 5, NULL]);
--> id: integer | x: integer
--> 1 | 20
--> 1 | 50
--> 3 | 5
SELECT id, x FROM r, unnest(xs) WITH ORDINALITY u(x, n) WHERE n < 'NaN'::float8 AND n >= k * 1.6;
--> id: integer | x: integer
--> 1 | 40
--> 1 | 50
--> 3 | 1
--> 3 | 2
--> 3 | 3
--> 3 | 4
--> 3 | 5
--> 3 | 6
--> 3 | 7
SELECT x FROM r, unnest(xs) WITH ORDINALITY u(x, n) WHERE n % (k - 2) = 0;
--> error 22012

-- case: neighbours by number
CREATE TABLE w (g int, word text);
INSERT INTO w VALUES (1, 'a'), (1, NULL), (NULL, 'c'), (1, 'd'), (NULL, 'e'), (2, 'f');
WITH n AS (SELECT *, row_number() OVER () AS rn FROM w)
SELECT a.rn, b.rn, b.word, c.word FROM n a LEFT JOIN n b ON b.rn = a.rn + 1 AND b.g = 1 LEFT JOIN n c ON c.rn = b.rn + 2;
--> rn: bigint | rn: bigint | word: text | word: text
--> 1 | 2 | ∅ | d
--> 2 | ∅ | ∅ | ∅
--> 3 | 4 | d | f
--> 4 | ∅ | ∅ | ∅
--> 5 | ∅ | ∅ | ∅
--> 6 | ∅ | ∅ | ∅
WITH n AS (SELECT *, row_number() OVER (PARTITION BY g ORDER BY word) AS rn FROM w)
SELECT a.word, a.rn, b.word, b.rn FROM n a FULL JOIN n b ON b.g = a.g AND b.rn = a.rn + 1;
--> word: text | rn: bigint | word: text | rn: bigint
--> a | 1 | d | 2
--> c | 1 | ∅ | ∅
--> d | 2 | ∅ | 3
--> e | 2 | ∅ | ∅
--> f | 1 | ∅ | ∅
--> ∅ | 3 | ∅ | ∅
--> ∅ | ∅ | a | 1
--> ∅ | ∅ | c | 1
--> ∅ | ∅ | e | 2
--> ∅ | ∅ | f | 1
WITH n AS (SELECT *, row_number() OVER (PARTITION BY g ORDER BY word) AS rn FROM w)
SELECT a.word, b.word FROM n a JOIN n b ON b.g IS NOT DISTINCT FROM a.g AND b.rn = a.rn - 1;
--> word: text | word: text
--> d | a
--> e | c
--> ∅ | d
WITH n AS (SELECT *, row_number() OVER () AS rn FROM w)
SELECT a.rn, b.word FROM n a JOIN n b ON b.rn = a.rn + 5;
--> rn: bigint | word: text
--> 1 | f
WITH n AS (SELECT *, row_number() OVER () AS rn FROM w)
SELECT a.rn FROM n a JOIN n b ON b.rn = a.rn + 9223372036854775807;
--> error 22003
SELECT word, lead(word, 2, 'none') OVER (), lag(word) OVER (), lead(g) OVER ()
FROM (SELECT * FROM w UNION ALL SELECT 9, 'z' || g FROM w) s;
--> word: text | lead: text | lag: text | lead: integer
--> a | c | ∅ | 1
--> c | e | ∅ | 1
--> d | f | c | ∅
--> e | z1 | d | 2
--> f | z1 | e | 9
--> z1 | z1 | z1 | 9
--> z1 | z2 | ∅ | 9
--> z1 | ∅ | f | 9
--> z2 | none | ∅ | ∅
--> ∅ | d | a | ∅
--> ∅ | none | z1 | 9
--> ∅ | ∅ | z1 | 9

-- case: self-joins beside an inlined function
CREATE TABLE t (id int PRIMARY KEY, a int, b int, c int);
INSERT INTO t VALUES (1, 10, 20, 30), (2, 11, 21, 31);
CREATE FUNCTION f(x int) RETURNS int LANGUAGE sql IMMUTABLE RETURN x + 1;
SELECT x.c, f(y.a) FROM t x JOIN t y ON x.id = y.id;
--> c: integer | f: integer
--> 30 | 11
--> 31 | 12
WITH n AS (SELECT *, row_number() OVER () AS rn FROM t) SELECT f(x.a), y.b FROM n x JOIN n y ON y.rn = x.rn + 1;
--> f: integer | b: integer
--> 11 | 21
