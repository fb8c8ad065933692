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

-- case: like aggregates of something volatile are evaluated apart
CREATE SEQUENCE tick;
SELECT sum(nextval('tick')) AS a, sum(nextval('tick')) AS b FROM generate_series(1, 3);
--> a: numeric | b: numeric
--> 9 | 12
SELECT sum(nextval('tick')) FROM generate_series(1, 3) ORDER BY sum(nextval('tick'));
--> sum: numeric
--> 24
SELECT array_agg(nextval('tick') ORDER BY nextval('tick') DESC) FROM generate_series(1, 3);
--> array_agg: bigint[]
--> {12,11,10}
SELECT array_agg(DISTINCT nextval('tick')) FROM generate_series(1, 3);
--> array_agg: bigint[]
--> {13,14,15}
SELECT sum(nextval('tick')) OVER () <> sum(nextval('tick')) OVER () AS differ FROM generate_series(1, 2);
--> differ: boolean
--> t
--> t

-- case: grouping sets share one evaluation of an argument
CREATE SEQUENCE draw;
SELECT side, sum(nextval('draw')) FROM (VALUES ('left'), ('right')) t(side) GROUP BY ROLLUP (side) ORDER BY side;
--> side: text | sum: numeric
--> left | 1
--> right | 2
--> ∅ | 3
SELECT n, sum(nextval('draw')) FILTER (WHERE n > 1) FROM generate_series(1, 3) n GROUP BY CUBE (n) ORDER BY n;
--> n: integer | sum: numeric
--> 1 | ∅
--> 2 | 3
--> 3 | 4
--> ∅ | 7
SELECT nextval('draw');
--> nextval: bigint
--> 5

-- case: the rows of VALUES are evaluated in turn
CREATE SEQUENCE s;
VALUES (nextval('s'), currval('s')), (nextval('s'), currval('s'));
--> column1: bigint | column2: bigint
--> 1 | 1
--> 2 | 2
VALUES (nextval('s'), currval('s')), (nextval('s'), 0), (nextval('s'), currval('s') + 100);
--> column1: bigint | column2: bigint
--> 3 | 3
--> 4 | 0
--> 5 | 105

-- case: a setting that the statement changes is read again
CREATE TABLE invoices (id int, shop int);
INSERT INTO invoices VALUES (1, 1), (2, 1), (3, 2);
CREATE FUNCTION mine() RETURNS bigint LANGUAGE sql STABLE AS $$
  SELECT count(*) FROM invoices WHERE shop = current_setting('app.shop')::int $$;
CREATE FUNCTION invoices_of(s int) RETURNS bigint LANGUAGE plpgsql AS $$
BEGIN
  PERFORM set_config('app.shop', s::text, true);
  RETURN (SELECT count(*) FROM invoices WHERE shop = current_setting('app.shop')::int);
END $$;
SELECT s, invoices_of(s) FROM generate_series(1, 3) s ORDER BY s;
--> s: integer | invoices_of: bigint
--> 1 | 2
--> 2 | 1
--> 3 | 0
SELECT set_config('app.shop', s::text, true), current_setting('app.shop'), mine() FROM generate_series(1, 3) s;
--> set_config: text | current_setting: text | mine: bigint
--> 1 | 1 | 2
--> 2 | 2 | 1
--> 3 | 3 | 0
SELECT set_config('timezone', z, true), to_char('2024-01-01 00:00+00'::timestamptz, 'HH24')
  FROM unnest(ARRAY['Asia/Tokyo', 'UTC']) z;
--> set_config: text | to_char: text
--> Asia/Tokyo | 09
--> UTC | 00
CREATE FUNCTION counted() RETURNS bigint LANGUAGE plpgsql STABLE AS $$
BEGIN RETURN (SELECT count(*) FROM invoices WHERE shop = current_setting('app.shop')::int); END $$;
CREATE FUNCTION of_first() RETURNS bigint LANGUAGE plpgsql STABLE SET app.shop = '1' AS $$ BEGIN RETURN counted(); END $$;
CREATE FUNCTION of_second() RETURNS bigint LANGUAGE plpgsql STABLE SET app.shop = '2' AS $$ BEGIN RETURN counted(); END $$;
SELECT of_first(), of_second();
--> of_first: bigint | of_second: bigint
--> 2 | 1

-- case: an aggregate or a window that nothing reads still evaluates what is volatile
CREATE SEQUENCE s;
SELECT count(*) FROM (SELECT sum(nextval('s')) FROM generate_series(1, 3)) q;
--> count: bigint
--> 1
SELECT count(*) FROM (SELECT sum(nextval('s')) OVER () FROM generate_series(1, 3)) q;
--> count: bigint
--> 3
SELECT count(*) FROM (SELECT count(*) FILTER (WHERE nextval('s') > 0) FROM generate_series(1, 3) i GROUP BY i) q;
--> count: bigint
--> 3
SELECT count(*) FROM (SELECT array_agg(i ORDER BY nextval('s')) FROM generate_series(1, 3) i) q;
--> count: bigint
--> 1
SELECT nextval('s');
--> nextval: bigint
--> 13

-- case: a row of VALUES is evaluated before it is filtered
CREATE SEQUENCE s;
SELECT * FROM (VALUES (1, nextval('s')), (2, nextval('s'))) v(a, b) WHERE a = 2;
--> a: integer | b: bigint
--> 2 | 2

-- case: a list of VALUES that reads its outer row is evaluated for each
CREATE SEQUENCE s;
SELECT (SELECT sum(a * b) FROM (VALUES (nextval('s'), i + 1), (0, i + 1)) q(a, b)) FROM generate_series(1, 3) i;
--> sum: numeric
--> 12
--> 2
--> 6
SELECT (SELECT sum(a) FROM (VALUES (nextval('s'), i + 1), (nextval('s'), i + 1)) q(a, b)) FROM generate_series(1, 3) i;
--> sum: numeric
--> 13
--> 17
--> 9

-- case: a call beside a window is made for the rows that a filter on the window drops
CREATE SEQUENCE s;
SELECT * FROM (SELECT row_number() OVER (ORDER BY i) AS r, nextval('s') FROM generate_series(1, 4) i) q WHERE r > 3;
--> r: bigint | nextval: bigint
--> 4 | 4
