-- case: a volatile argument is evaluated for the rows of every group and partition
CREATE TABLE t (id int PRIMARY KEY, xs int[]);
INSERT INTO t VALUES (1, '{1,2}'), (2, '{1,2}'), (3, '{1,2}');
CREATE SEQUENCE s;
SELECT count(DISTINCT r) FROM (SELECT sum(random()) AS r FROM t GROUP BY id) q;
--> count: bigint
--> 3
SELECT count(DISTINCT r) FROM (SELECT array_agg(random()) AS r FROM t, generate_series(1, 2) GROUP BY id) q;
--> count: bigint
--> 3
SELECT count(DISTINCT r) FROM (SELECT sum(random()) AS r FROM t, generate_series(1, 2) g GROUP BY id, g) q;
--> count: bigint
--> 6
SELECT count(DISTINCT r) FROM (SELECT sum(random()) AS r, max(xs) FROM t, generate_series(1, 2) GROUP BY id) q;
--> count: bigint
--> 3
SELECT count(DISTINCT r) FROM (SELECT sum(random()) AS r FROM t, unnest(xs) GROUP BY id) q;
--> count: bigint
--> 3
SELECT count(DISTINCT r) FROM (SELECT sum(r) AS r FROM (SELECT id, random() AS r FROM t, generate_series(1, 2)) p GROUP BY id) q;
--> count: bigint
--> 3
SELECT count(DISTINCT r) FROM (SELECT sum(random()) OVER (PARTITION BY id ORDER BY g) AS r FROM t, generate_series(1, 2) g) q;
--> count: bigint
--> 6
SELECT id, count(*) FROM t, generate_series(1, 2) WHERE nextval('s') > 0 GROUP BY id;
--> id: integer | count: bigint
--> 1 | 2
--> 2 | 2
--> 3 | 2
SELECT currval('s');
--> currval: bigint
--> 6

-- case: a volatile condition of a join is tested for every pair
CREATE SEQUENCE s;
SELECT count(*) FROM generate_series(1, 3) a JOIN generate_series(1, 4) b ON nextval('s') % 6 = 0;
--> count: bigint
--> 2
SELECT count(b), currval('s') FROM generate_series(1, 3) a LEFT JOIN generate_series(1, 4) b ON nextval('s') % 6 = 0;
--> count: bigint | currval: bigint
--> 2 | 24

-- case: a set-returning function has finished before its rows have any effect
CREATE FUNCTION seen(k int) RETURNS SETOF text LANGUAGE plpgsql STABLE AS $$
BEGIN
  FOR i IN 1..k LOOP RETURN NEXT current_setting('my.word'); END LOOP;
END $$;
SET my.word = 'a';
SELECT word, set_config('my.word', word || 'b', false) FROM generate_series(2, 3) k, seen(k) word;
--> word: text | set_config: text
--> a | ab
--> a | ab
--> ab | abb
--> ab | abb
--> ab | abb

-- case: a subquery that names its outer row only in its select list is still run for each
CREATE TABLE t (id int PRIMARY KEY, word text);
INSERT INTO t VALUES (1, 'a'), (2, 'a'), (3, NULL);
SELECT count(DISTINCT r) FROM (SELECT (SELECT sum(random()) + 0 * id FROM generate_series(1, 3)) AS r FROM t) q;
--> count: bigint
--> 3
SELECT count(DISTINCT r) FROM (SELECT (SELECT concat(string_agg(random()::text, ''), word) FROM generate_series(1, 3)) AS r FROM t) q;
--> count: bigint
--> 3
SELECT count(DISTINCT r) FROM t, LATERAL (SELECT random() AS r, word) q;
--> count: bigint
--> 3
SELECT count(DISTINCT r), count(q.word) FROM t LEFT JOIN LATERAL (SELECT random() AS r, word) q ON true;
--> count: bigint | count: bigint
--> 3 | 2
WITH c AS MATERIALIZED (SELECT 1 AS one) SELECT count(DISTINCT r) FROM t, LATERAL (SELECT random() AS r, word FROM c) q;
--> count: bigint
--> 3
SELECT count(DISTINCT r) FROM t, LATERAL (SELECT random() AS r) q;
--> count: bigint
--> 1
SELECT count(DISTINCT r) FROM (SELECT (SELECT sum(random()) FROM generate_series(1, 3)) AS r FROM t) q;
--> count: bigint
--> 1
