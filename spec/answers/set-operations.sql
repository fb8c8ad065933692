-- case: duplicates and NULL
CREATE TABLE a (x int);
CREATE TABLE b (x int);
INSERT INTO a VALUES (1), (1), (1), (2), (NULL), (NULL);
INSERT INTO b VALUES (1), (1), (3), (NULL);
TABLE a UNION TABLE b;
--> x: integer
--> 1
--> 2
--> 3
--> ∅
TABLE a INTERSECT TABLE b;
--> x: integer
--> 1
--> ∅
TABLE a INTERSECT ALL TABLE b;
--> x: integer
--> 1
--> 1
--> ∅
TABLE a EXCEPT TABLE b;
--> x: integer
--> 2
TABLE a EXCEPT ALL TABLE b;
--> x: integer
--> 1
--> 2
--> ∅
SELECT 9 UNION ALL TABLE a INTERSECT TABLE b;
--> ?column?: integer
--> 1
--> 9
--> ∅
(TABLE a ORDER BY x DESC LIMIT 1) UNION ALL (TABLE b ORDER BY x OFFSET 2) ORDER BY 1 LIMIT 2;
--> x: integer
--> 3
--> ∅
SELECT x, x FROM a EXCEPT ALL SELECT x, 1 FROM b;
--> x: integer | x: integer
--> 1 | 1
--> 2 | 2
--> ∅ | ∅
--> ∅ | ∅
SELECT FROM a UNION SELECT FROM b;
SELECT FROM a EXCEPT ALL SELECT FROM b;
SELECT FROM a INTERSECT SELECT FROM b;

-- case: the types and names of the result
SELECT 1 AS n UNION SELECT 2.5 AS m ORDER BY n;
--> n: numeric
--> 1
--> 2.5
SELECT '1' UNION SELECT 2;
--> ?column?: integer
--> 1
--> 2
SELECT NULL UNION SELECT NULL;
--> ?column?: text
--> ∅
SELECT 'a'::varchar(3) UNION SELECT 'b'::char(2);
--> varchar: character varying
--> a
--> b
SELECT ROW(1, 2) UNION SELECT ROW(1, 2) UNION SELECT ROW(1, 3);
--> row: record
--> (1,2)
--> (1,3)
SELECT '1'::json UNION ALL SELECT '1';
--> json: json
--> 1
--> 1
SELECT NULL UNION SELECT NULL UNION SELECT 1;
--> error 42804
SELECT '1'::json UNION SELECT '1';
--> error 42883
SELECT 1 UNION SELECT 1, 2;
--> error 42601
SELECT 1 AS n UNION SELECT 2 AS m ORDER BY m;
--> error 42703
SELECT 1 AS n UNION SELECT 2 ORDER BY -n;
--> error 0A000
