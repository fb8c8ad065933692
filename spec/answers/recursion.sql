-- case: recursion runs until a round gives no rows
WITH RECURSIVE n(i) AS (VALUES (1) UNION ALL SELECT i * 2 FROM n WHERE i < 20) SELECT * FROM n;
--> i: integer
--> 1
--> 16
--> 2
--> 32
--> 4
--> 8
WITH RECURSIVE n(i) AS (SELECT 0 UNION SELECT (i + 3) % 5 FROM n) SELECT * FROM n;
--> i: integer
--> 0
--> 1
--> 2
--> 3
--> 4
WITH RECURSIVE n(i) AS (SELECT NULL::int UNION SELECT NULL FROM n) SELECT * FROM n;
--> i: integer
--> ∅
WITH RECURSIVE f(a, b) AS (SELECT 0::numeric, 1::numeric UNION ALL SELECT b, a + b FROM f WHERE b < 1e25) SELECT max(a) FROM f;
--> max: numeric
--> 8670007398507948658051921
WITH RECURSIVE late AS (SELECT i + 10 AS j FROM early), early(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM early WHERE i < 2) TABLE late;
--> j: integer
--> 11
--> 12
SELECT k, (WITH RECURSIVE n(i) AS (SELECT k UNION ALL SELECT i - 1 FROM n WHERE i > 0) SELECT sum(i) FROM n) FROM generate_series(1, 3) k;
--> k: integer | sum: bigint
--> 1 | 1
--> 2 | 3
--> 3 | 6
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL (WITH m AS (SELECT * FROM n) SELECT i + 1 FROM m WHERE i < 3)) TABLE n;
--> i: integer
--> 1
--> 2
--> 3

-- case: a LIMIT stops an endless recursion (optimised)
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT * FROM n LIMIT 3;
--> i: integer
--> 1
--> 2
--> 3

-- case: where a query may name itself
WITH RECURSIVE n(i) AS (SELECT i FROM n UNION ALL SELECT 1) TABLE n;
--> error 42P19
WITH RECURSIVE n(i) AS (SELECT 1 INTERSECT SELECT i FROM n) TABLE n;
--> error 42P19
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT a.i FROM n a, n b) TABLE n;
--> error 42P19
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT 2 WHERE EXISTS (TABLE n)) TABLE n;
--> error 42P19
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM (VALUES (1)) v LEFT JOIN n ON true) TABLE n;
--> error 42P19
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT max(i) FROM n) TABLE n;
--> error 42P19
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 0.5 FROM n) TABLE n;
--> error 42804
WITH n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) TABLE n;
--> error 42P01

-- case: SEARCH and CYCLE
CREATE TABLE road (src text, dst text);
INSERT INTO road VALUES ('a', 'b'), ('a', 'c'), ('b', 'd'), ('d', 'a'), ('c', NULL);
WITH RECURSIVE trip(town, hops) AS (
  SELECT 'a', 0 UNION ALL SELECT dst, hops + 1 FROM trip JOIN road ON src = town WHERE hops < 3
) SEARCH DEPTH FIRST BY town SET place SELECT * FROM trip ORDER BY place;
--> town: text | hops: integer | place: record[]
--> a | 0 | {(a)}
--> b | 1 | {(a),(b)}
--> d | 2 | {(a),(b),(d)}
--> a | 3 | {(a),(b),(d),(a)}
--> c | 1 | {(a),(c)}
--> ∅ | 2 | {(a),(c),()}
WITH RECURSIVE trip(town, hops) AS (
  SELECT 'a', 0 UNION SELECT dst, hops + 1 FROM road, trip t WHERE src = town AND hops < 3
) SEARCH BREADTH FIRST BY town, hops SET place SELECT *, to_jsonb(place) FROM trip ORDER BY place;
--> town: text | hops: integer | place: record | to_jsonb: jsonb
--> a | 0 | (0,a,0) | {"hops": 0, "town": "a", "*DEPTH*": 0}
--> b | 1 | (1,b,1) | {"hops": 1, "town": "b", "*DEPTH*": 1}
--> c | 1 | (1,c,1) | {"hops": 1, "town": "c", "*DEPTH*": 1}
--> d | 2 | (2,d,2) | {"hops": 2, "town": "d", "*DEPTH*": 2}
--> ∅ | 2 | (2,,2) | {"hops": 2, "town": null, "*DEPTH*": 2}
--> a | 3 | (3,a,3) | {"hops": 3, "town": "a", "*DEPTH*": 3}
WITH RECURSIVE trip(town) AS (SELECT 'a' UNION ALL SELECT dst FROM trip JOIN road ON src = town)
  CYCLE town SET again USING route SELECT * FROM trip;
--> town: text | again: boolean | route: record[]
--> a | f | {(a)}
--> a | t | {(a),(b),(d),(a)}
--> b | f | {(a),(b)}
--> c | f | {(a),(c)}
--> d | f | {(a),(b),(d)}
--> ∅ | f | {(a),(c),()}
WITH RECURSIVE trip(town) AS (SELECT 'a' UNION SELECT dst FROM trip JOIN road ON src = town)
  SEARCH DEPTH FIRST BY town SET place CYCLE town SET again TO 'Y' DEFAULT 'N' USING route SELECT * FROM trip ORDER BY place;
--> town: text | place: record[] | again: text | route: record[]
--> a | {(a)} | N | {(a)}
--> b | {(a),(b)} | N | {(a),(b)}
--> d | {(a),(b),(d)} | N | {(a),(b),(d)}
--> a | {(a),(b),(d),(a)} | Y | {(a),(b),(d),(a)}
--> c | {(a),(c)} | N | {(a),(c)}
--> ∅ | {(a),(c),()} | N | {(a),(c),()}
WITH RECURSIVE same(x) AS (SELECT NULL::int UNION ALL SELECT * FROM same) CYCLE x SET again USING route TABLE same;
--> x: integer | again: boolean | route: record[]
--> ∅ | f | {()}
--> ∅ | t | {(),()}
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE cardinality(route) < 3) CYCLE i SET again USING route TABLE n;
--> i: integer | again: boolean | route: record[]
--> 1 | f | {(1)}
--> 2 | f | {(1),(2)}
--> 3 | f | {(1),(2),(3)}
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) CYCLE i SET again USING route SELECT * FROM (SELECT *, again FROM n) s;
--> i: integer | again: boolean
--> 1 | f
--> 1 | t
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) CYCLE i SET again USING route, m AS (TABLE n) TABLE m;
--> i: integer
--> 1
--> 1
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) CYCLE j SET again USING route TABLE n;
--> error 42601
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) CYCLE i, i SET again USING route TABLE n;
--> error 42701
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT 1 FROM n) CYCLE i SET i USING route TABLE n;
--> error 42601
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) CYCLE i SET again USING again TABLE n;
--> error 42601
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) CYCLE i SET again TO 1 DEFAULT true USING route TABLE n;
--> error 42804
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT 2 UNION ALL SELECT i FROM n) SEARCH DEPTH FIRST BY i SET place TABLE n;
--> error 0A000
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM (TABLE n) s) SEARCH DEPTH FIRST BY i SET place TABLE n;
--> error 0A000
WITH n(i) AS (SELECT 1) SEARCH DEPTH FIRST BY i SET place TABLE n;
--> error 42601

-- case: a join of the working rows of two nested recursions
WITH RECURSIVE outer_walk(n) AS (
  SELECT 1 UNION ALL
  (WITH RECURSIVE last AS (SELECT * FROM outer_walk),
     inner_walk(m) AS (SELECT 1 UNION ALL SELECT m + 1 FROM inner_walk JOIN last ON m = n)
   SELECT n + 1 FROM inner_walk, last WHERE n < 4 AND m = 1))
  SELECT * FROM outer_walk ORDER BY n;
--> n: integer
--> 1
--> 2
--> 3
--> 4
