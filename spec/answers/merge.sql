-- case: every kind of clause
CREATE TABLE t (id int PRIMARY KEY, n int NOT NULL DEFAULT 5 CHECK (n >= 0), twice int GENERATED ALWAYS AS (n * 2) STORED, serial serial);
INSERT INTO t (id, n) VALUES (1, 1), (2, 2), (3, 3), (4, 4);
WITH s(id, change) AS (VALUES (1, -1), (2, 5), (7, 1), (8, NULL), (9, -1)), m AS (
  MERGE INTO t USING s ON t.id = s.id
  WHEN MATCHED AND n + change = 0 THEN DELETE
  WHEN MATCHED THEN UPDATE SET (n) = (SELECT n + change)
  WHEN NOT MATCHED AND change < 0 THEN DO NOTHING
  WHEN NOT MATCHED AND change IS NULL THEN INSERT (id) VALUES (id)
  WHEN NOT MATCHED THEN INSERT VALUES (id, change, DEFAULT)
  WHEN NOT MATCHED BY SOURCE AND id = 3 THEN UPDATE SET n = DEFAULT
  RETURNING merge_action(), s.change, t.id, t.twice, old.n AS before, new.n AS after)
SELECT * FROM m ORDER BY id;
--> merge_action: text | change: integer | id: integer | twice: integer | before: integer | after: integer
--> DELETE | -1 | 1 | 2 | 1 | ∅
--> UPDATE | 5 | 2 | 14 | 2 | 7
--> UPDATE | ∅ | 3 | 10 | 3 | 5
--> INSERT | 1 | 7 | 2 | ∅ | 1
--> INSERT | ∅ | 8 | 10 | ∅ | 5
SELECT id, n, twice FROM t ORDER BY id;
--> id: integer | n: integer | twice: integer
--> 2 | 7 | 14
--> 3 | 5 | 10
--> 4 | 4 | 8
--> 7 | 1 | 2
--> 8 | 5 | 10
SELECT currval('t_serial_seq');
--> currval: bigint
--> 6
MERGE INTO t USING (VALUES (2)) s(id) ON t.id = s.id WHEN MATCHED THEN UPDATE SET n = 0 RETURNING *;
--> id: integer | id: integer | n: integer | twice: integer | serial: integer
--> 2 | 2 | 0 | 0 | 2

-- case: refusals
CREATE TABLE t (id int, n int CHECK (n > 0));
INSERT INTO t VALUES (1, 1);
MERGE INTO t USING (VALUES (1), (1)) s(id) ON t.id = s.id WHEN MATCHED THEN UPDATE SET n = 2;
--> error 21000
MERGE INTO t USING (VALUES (1)) s(id) ON t.id = s.id WHEN MATCHED THEN UPDATE SET n = 0;
--> error 23514
MERGE INTO t USING (VALUES (1)) s(id) ON t.id = s.id WHEN MATCHED THEN DELETE WHEN MATCHED THEN DO NOTHING;
--> error 42601
MERGE INTO t USING (VALUES (1)) s(id) ON t.id = s.id WHEN NOT MATCHED THEN INSERT VALUES (t.id);
--> error 42P01
MERGE INTO t USING t ON true WHEN MATCHED THEN DELETE;
--> error 42712
MERGE INTO t USING (VALUES (1)) s(id) ON t.id = s.id WHEN MATCHED THEN DO NOTHING;
SELECT merge_action();
--> error 42601
SELECT * FROM t;
--> id: integer | n: integer
--> 1 | 1
