-- case: each kind of join, with NULL keys and duplicates
CREATE TABLE l (k int, x text);
CREATE TABLE r (k bigint, y text);
INSERT INTO l VALUES (1, 'a'), (2, 'b'), (2, 'c'), (NULL, 'd');
INSERT INTO r VALUES (2, 'p'), (2, 'q'), (3, 'r'), (NULL, 's');
SELECT * FROM l JOIN r ON l.k = r.k;
--> k: integer | x: text | k: bigint | y: text
--> 2 | b | 2 | p
--> 2 | b | 2 | q
--> 2 | c | 2 | p
--> 2 | c | 2 | q
SELECT * FROM l LEFT JOIN r ON l.k = r.k AND y > 'p';
--> k: integer | x: text | k: bigint | y: text
--> 1 | a | ∅ | ∅
--> 2 | b | 2 | q
--> 2 | c | 2 | q
--> ∅ | d | ∅ | ∅
SELECT * FROM l LEFT JOIN r ON l.k = r.k WHERE r.k IS NULL;
--> k: integer | x: text | k: bigint | y: text
--> 1 | a | ∅ | ∅
--> ∅ | d | ∅ | ∅
SELECT * FROM l RIGHT JOIN r ON l.k = r.k AND x = 'b';
--> k: integer | x: text | k: bigint | y: text
--> 2 | b | 2 | p
--> 2 | b | 2 | q
--> ∅ | ∅ | 3 | r
--> ∅ | ∅ | ∅ | s
SELECT * FROM l FULL JOIN r ON l.k = r.k AND x = 'b' AND y = 'q';
--> k: integer | x: text | k: bigint | y: text
--> 1 | a | ∅ | ∅
--> 2 | b | 2 | q
--> 2 | c | ∅ | ∅
--> ∅ | d | ∅ | ∅
--> ∅ | ∅ | 2 | p
--> ∅ | ∅ | 3 | r
--> ∅ | ∅ | ∅ | s
SELECT x, y FROM l JOIN r ON l.k IS NOT DISTINCT FROM r.k;
--> x: text | y: text
--> b | p
--> b | q
--> c | p
--> c | q
--> d | s
SELECT x, y FROM l LEFT JOIN r ON r.k BETWEEN l.k + 1 AND l.k + 1;
--> x: text | y: text
--> a | p
--> a | q
--> b | r
--> c | r
--> d | ∅
SELECT x, y FROM l FULL JOIN r ON false;
--> x: text | y: text
--> a | ∅
--> b | ∅
--> c | ∅
--> d | ∅
--> ∅ | p
--> ∅ | q
--> ∅ | r
--> ∅ | s
SELECT x, s.* FROM l LEFT JOIN (SELECT k, 7 AS seven, coalesce(y, '?') FROM r WHERE y = 'p') s ON l.k = s.k;
--> x: text | k: bigint | seven: integer | coalesce: text
--> a | ∅ | ∅ | ∅
--> b | 2 | 7 | p
--> c | 2 | 7 | p
--> d | ∅ | ∅ | ∅
SELECT l, r, r IS NULL FROM l FULL JOIN r ON l.k = r.k AND y = 'p';
--> l: l | r: r | ?column?: boolean
--> (,d) | ∅ | t
--> (1,a) | ∅ | t
--> (2,b) | (2,p) | f
--> (2,c) | (2,p) | f
--> ∅ | (,s) | f
--> ∅ | (2,q) | f
--> ∅ | (3,r) | f
SELECT l.x, m.x, y FROM l LEFT JOIN (r JOIN l m ON m.k = r.k - 1) ON l.k = r.k;
--> x: text | x: text | y: text
--> a | ∅ | ∅
--> b | a | p
--> b | a | q
--> c | a | p
--> c | a | q
--> d | ∅ | ∅

-- case: USING and NATURAL merge their columns
CREATE TABLE l (x text, k int);
CREATE TABLE r (k numeric, y text);
INSERT INTO l VALUES ('a', 1), ('b', 2);
INSERT INTO r VALUES (2.0, 'p'), (3.0, 'q');
SELECT * FROM l JOIN r USING (k);
--> k: numeric | x: text | y: text
--> 2.0 | b | p
SELECT * FROM l NATURAL LEFT JOIN r;
--> k: numeric | x: text | y: text
--> 1 | a | ∅
--> 2 | b | p
SELECT * FROM l NATURAL RIGHT JOIN r;
--> k: numeric | x: text | y: text
--> 2.0 | b | p
--> 3.0 | ∅ | q
SELECT k, l.k, r.k, u.* FROM l FULL JOIN r USING (k) AS u;
--> k: numeric | k: integer | k: numeric | k: numeric
--> 1 | 1 | ∅ | 1
--> 2 | 2 | 2.0 | 2
--> 3.0 | ∅ | 3.0 | 3.0
SELECT * FROM l FULL JOIN r USING (k) FULL JOIN (VALUES (3), (4)) v(k) USING (k);
--> k: numeric | x: text | y: text
--> 1 | a | ∅
--> 2 | b | p
--> 3.0 | ∅ | q
--> 4 | ∅ | ∅
SELECT j, j.n FROM (l JOIN r USING (k)) j(n);
--> j: record | n: numeric
--> (2.0,b,p) | 2.0
SELECT * FROM l NATURAL JOIN (VALUES (0)) v;
--> x: text | k: integer | column1: integer
--> a | 1 | 0
--> b | 2 | 0
SELECT k, count(*) FROM l FULL JOIN r USING (k) GROUP BY k;
--> k: numeric | count: bigint
--> 1 | 1
--> 2 | 1
--> 3.0 | 1
SELECT l.x FROM (l JOIN r USING (k)) j;
--> error 42P01
SELECT * FROM l JOIN r USING (x);
--> error 42703
SELECT * FROM l JOIN r USING (k, k);
--> error 42701
SELECT * FROM (l CROSS JOIN r) JOIN l m USING (k);
--> error 42702
SELECT * FROM l JOIN (SELECT true AS k) s USING (k);
--> error 42883
SELECT * FROM l, r JOIN l m ON l.k = m.k;
--> error 42P01

-- case: LATERAL sees the items before it
CREATE TABLE t (n int);
INSERT INTO t VALUES (0), (2), (NULL);
SELECT * FROM t, generate_series(1, n) g;
--> n: integer | g: integer
--> 2 | 1
--> 2 | 2
SELECT * FROM t LEFT JOIN generate_series(1, n) g ON g > 1;
--> n: integer | g: integer
--> 0 | ∅
--> 2 | 2
--> ∅ | ∅
SELECT * FROM t, LATERAL (SELECT count(*), max(u.n) FROM t u WHERE u.n < t.n) s;
--> n: integer | count: bigint | max: integer
--> 0 | 0 | ∅
--> 2 | 1 | 0
--> ∅ | 0 | ∅
SELECT * FROM t LEFT JOIN LATERAL (SELECT u.n, t.n FROM t u WHERE u.n <= t.n ORDER BY 1 DESC LIMIT 1) s(m, o) ON true;
--> n: integer | m: integer | o: integer
--> 0 | 0 | 0
--> 2 | 2 | 2
--> ∅ | ∅ | ∅
SELECT * FROM t, LATERAL (VALUES (n), (n + 1) UNION SELECT 1) v;
--> n: integer | column1: integer
--> 0 | 0
--> 0 | 1
--> 2 | 1
--> 2 | 2
--> 2 | 3
--> ∅ | 1
--> ∅ | ∅
SELECT * FROM t, LATERAL (SELECT n + 1) a(x) FULL JOIN LATERAL (SELECT n * 2 - 1) b(y) ON x = y;
--> n: integer | x: integer | y: integer
--> 0 | 1 | ∅
--> 0 | ∅ | -1
--> 2 | 3 | 3
--> ∅ | ∅ | ∅
--> ∅ | ∅ | ∅
SELECT * FROM t RIGHT JOIN LATERAL (SELECT n) s ON true;
--> error 42P10
SELECT * FROM t, LATERAL (SELECT max(n)) s;
--> error 42803
