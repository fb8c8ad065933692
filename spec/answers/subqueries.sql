-- case: NULL and the empty set
CREATE TABLE a (x int);
CREATE TABLE b (y int, g int);
INSERT INTO a VALUES (1), (2), (NULL);
INSERT INTO b VALUES (1, 1), (NULL, 1), (5, 2);
SELECT x, x IN (SELECT y FROM b), x NOT IN (SELECT y FROM b WHERE y > 0), x NOT IN (SELECT y FROM b WHERE false) FROM a;
--> x: integer | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> 1 | t | f | t
--> 2 | ∅ | t | t
--> ∅ | ∅ | ∅ | t
SELECT x, x IN (SELECT y FROM b WHERE g = x), x < ALL (SELECT y FROM b WHERE g = x), x >= ANY (SELECT y FROM b) FROM a;
--> x: integer | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> 1 | t | f | t
--> 2 | f | t | t
--> ∅ | f | t | ∅
SELECT x, (SELECT count(*) FROM b WHERE g = x), (SELECT sum(y) FROM b WHERE g = x), (SELECT count(*) FROM b WHERE g = x GROUP BY g) FROM a;
--> x: integer | count: bigint | sum: bigint | count: bigint
--> 1 | 2 | 1 | 2
--> 2 | 1 | 5 | 1
--> ∅ | 0 | ∅ | ∅
SELECT x, EXISTS (SELECT FROM b WHERE g = x), EXISTS (SELECT max(y) FROM b WHERE g = x), EXISTS (SELECT FROM b WHERE g = x OFFSET 1) FROM a;
--> x: integer | exists: boolean | exists: boolean | exists: boolean
--> 1 | t | t | t
--> 2 | t | t | f
--> ∅ | f | t | f
SELECT x, ARRAY(SELECT y FROM b WHERE g = x ORDER BY y DESC), ARRAY(SELECT ARRAY[y, x] FROM b ORDER BY y) FROM a;
--> x: integer | array: integer[] | array: integer[]
--> 1 | {NULL,1} | {{1,1},{5,1},{NULL,1}}
--> 2 | {5} | {{1,2},{5,2},{NULL,2}}
--> ∅ | {} | {{1,NULL},{5,NULL},{NULL,NULL}}
SELECT x, (x, 1) IN (SELECT y, g FROM b), (x, 2) NOT IN (SELECT y, g FROM b), (x, 0) < (SELECT y, g FROM b WHERE g = 2) FROM a;
--> x: integer | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> 1 | t | t | t
--> 2 | ∅ | t | t
--> ∅ | ∅ | ∅ | ∅
SELECT (1, 1) = (SELECT y, g FROM b WHERE false);
--> ?column?: boolean
--> ∅
SELECT x, (SELECT y FROM b WHERE g = x) FROM a;
--> error 21000
SELECT x FROM a WHERE x IN (SELECT y, g FROM b);
--> error 42601
SELECT CASE WHEN x > 5 THEN (SELECT y FROM b) END FROM a;
--> case: integer
--> ∅
--> ∅
--> ∅

-- case: EXISTS does not evaluate its select list (optimised)
SELECT EXISTS (SELECT 1 / (y - y) FROM generate_series(1, 2) y);
--> exists: boolean
--> t

-- case: an aggregate belongs to the query whose columns it reads
CREATE TABLE a (x int, g int);
INSERT INTO a VALUES (1, 1), (2, 1), (4, 2);
SELECT (SELECT sum(x)) FROM a;
--> sum: bigint
--> 7
SELECT g, (SELECT count(*) FROM a b WHERE b.x < sum(a.x)) FROM a GROUP BY g;
--> g: integer | count: bigint
--> 1 | 2
--> 2 | 2
SELECT (SELECT sum(a.x + b.x) FROM a b) FROM a;
--> sum: bigint
--> 10
--> 13
--> 19
SELECT (SELECT count(*) FILTER (WHERE x > 1)) FROM a;
--> count: bigint
--> 2
SELECT g FROM a GROUP BY g HAVING EXISTS (SELECT FROM a b WHERE b.x = min(a.x) AND b.x > 1);
--> g: integer
--> 2
SELECT (SELECT max((SELECT x))) FROM a;
--> max: integer
--> 4
SELECT (SELECT sum(b.x + max(a.x)) FROM a b) FROM a;
--> sum: bigint
--> 19
SELECT x, (SELECT sum(x)) FROM a;
--> error 42803
SELECT g, (SELECT x) FROM a GROUP BY g;
--> error 42803
SELECT 1 FROM a WHERE x = (SELECT max(a.x));
--> error 42803

-- case: WITH
CREATE TABLE t (x int);
INSERT INTO t VALUES (1), (2);
WITH t AS (SELECT x * 10 AS x FROM t), u(y) AS (TABLE t) SELECT * FROM t, u;
--> x: integer | y: integer
--> 10 | 10
--> 10 | 20
--> 20 | 10
--> 20 | 20
WITH c AS (SELECT random() AS r FROM t) SELECT count(*) FROM c, c d WHERE c.r = d.r;
--> count: bigint
--> 2
WITH unused AS (SELECT 1 / (x - x) FROM t) SELECT 1;
--> ?column?: integer
--> 1
SELECT x, (WITH c AS MATERIALIZED (SELECT x + 1 AS y) SELECT c.y * d.y FROM c, c d) FROM t;
--> x: integer | ?column?: integer
--> 1 | 4
--> 2 | 9
WITH c AS (SELECT 1), c AS (SELECT 2) TABLE c;
--> error 42712
WITH c AS (TABLE d), d AS (SELECT 2) TABLE c;
--> error 42P01

-- case: an array collected for one row outlives the next
CREATE TABLE lists (id int PRIMARY KEY, list int[]);
INSERT INTO lists VALUES (1, '{1,2,3}'), (2, '{NULL,4}'), (3, '{}'), (4, NULL), (5, '[0:1]={5,6}');
SELECT id, list, back, back[1], cardinality(back), lag(back) OVER (), lead(back) OVER () FROM lists, LATERAL (SELECT ARRAY(SELECT x FROM unnest(list) WITH ORDINALITY u(x, n) ORDER BY n DESC) AS back OFFSET 0) b;
--> id: integer | list: integer[] | back: integer[] | back: integer | cardinality: integer | lag: integer[] | lead: integer[]
--> 1 | {1,2,3} | {3,2,1} | 3 | 3 | ∅ | {4,NULL}
--> 2 | {NULL,4} | {4,NULL} | 4 | 2 | {3,2,1} | {}
--> 3 | {} | {} | ∅ | 0 | {4,NULL} | {}
--> 4 | ∅ | {} | ∅ | 0 | {} | {6,5}
--> 5 | [0:1]={5,6} | {6,5} | 6 | 2 | {} | ∅
SELECT id, array_agg(x) FILTER (WHERE x > 1) AS big FROM lists, unnest(list) x GROUP BY id ORDER BY big DESC, id;
--> id: integer | big: integer[]
--> 5 | {5,6}
--> 2 | {4}
--> 1 | {2,3}
SELECT id, a.items, y FROM lists, LATERAL (SELECT array_agg(x::text) AS items FROM unnest(list) x) a, unnest(a.items) y;
--> id: integer | items: text[] | y: text
--> 1 | {1,2,3} | 1
--> 1 | {1,2,3} | 2
--> 1 | {1,2,3} | 3
--> 2 | {NULL,4} | 4
--> 2 | {NULL,4} | ∅
--> 5 | {5,6} | 5
--> 5 | {5,6} | 6
SELECT id, best.* FROM lists LEFT JOIN LATERAL (SELECT x, ARRAY(SELECT generate_series(1, x)) FROM unnest(list) x ORDER BY x % 3 DESC, x LIMIT 1) best ON true;
--> id: integer | x: integer | array: integer[]
--> 1 | 2 | {1,2}
--> 2 | ∅ | {}
--> 3 | ∅ | ∅
--> 4 | ∅ | ∅
--> 5 | 5 | {1,2,3,4,5}
