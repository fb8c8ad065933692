-- case: a test that cannot fail guards one that can, wherever it is written (optimised)
CREATE TABLE facts (thing int, name text, val text);
INSERT INTO facts VALUES (1, 'legs', '4'), (1, 'colour', 'brown'), (2, 'legs', '2');
SELECT thing FROM facts WHERE val::int > 3 AND name = 'legs';
--> thing: integer
--> 1
SELECT a.thing FROM facts a JOIN (VALUES (1)) b(n) ON a.val::int > b.n AND a.name = 'legs' ORDER BY 1;
--> thing: integer
--> 1
--> 2
SELECT thing FROM (SELECT thing, name, val::int AS v FROM facts) s WHERE v > 3 AND name = 'legs';
--> thing: integer
--> 1

-- case: a hash key does not pass its guard
CREATE TABLE facts (thing int, name text, val text);
INSERT INTO facts VALUES (1, 'legs', '4'), (1, 'colour', 'brown'), (2, 'legs', '2');
CREATE TABLE asked (name text, val text);
INSERT INTO asked VALUES ('legs', '2'), ('wings', 'many');
CREATE FUNCTION thing_with(n text, v int) RETURNS int LANGUAGE plpgsql STABLE AS $$
BEGIN RETURN (SELECT thing FROM facts WHERE name = n AND val::int = v); END $$;
SELECT thing_with('legs', 2), thing_with('legs', 4);
--> thing_with: integer | thing_with: integer
--> 2 | 1
SELECT (SELECT thing FROM facts f WHERE f.name = a.name AND f.val::int = 2) FROM asked a ORDER BY 1;
--> thing: integer
--> 2
--> ∅
SELECT (SELECT thing FROM facts f WHERE f.name = a.name AND f.thing = a.val::int) FROM asked a ORDER BY 1;
--> thing: integer
--> 2
--> ∅
SELECT (SELECT max(val) FROM facts f WHERE a.val ~ '^\d+$' AND f.thing = a.val::int) FROM asked a ORDER BY 1;
--> max: text
--> 2
--> ∅

-- case: a guard on the outer row goes beneath work that can fail (optimised)
CREATE TABLE docs (id int, body jsonb, val text);
INSERT INTO docs VALUES (1, '[1, 2]', '5'), (2, '{"a": 1}', 'x'), (3, '[3]', '6');
SELECT (SELECT count(*) FROM docs d, jsonb_array_elements(d.body) e WHERE d.id = k) FROM unnest(ARRAY[1, 3]) k;
--> count: bigint
--> 1
--> 2
SELECT (SELECT v FROM (SELECT DISTINCT id, val::int AS v FROM docs) s WHERE id = k) FROM unnest(ARRAY[1, 3]) k;
--> v: integer
--> 5
--> 6
SELECT (SELECT t FROM (SELECT id, sum(val::int) AS t FROM docs GROUP BY id) s WHERE id = k) FROM unnest(ARRAY[1, 3]) k;
--> t: bigint
--> 5
--> 6
SELECT (SELECT val FROM (SELECT * FROM docs ORDER BY id) s WHERE id = k AND val::int > 0) FROM unnest(ARRAY[1, 3]) k;
--> val: text
--> 5
--> 6
SELECT (SELECT count(*) FROM (TABLE docs UNION ALL TABLE docs) s WHERE id = k AND val::int > 0) FROM unnest(ARRAY[1, 3]) k;
--> count: bigint
--> 2
--> 2

-- case: a constant crosses a join to guard its other side (optimised)
CREATE TABLE fields (id bigint, label text);
CREATE TABLE entries (field int, val text);
INSERT INTO fields VALUES (1, 'weight'), (2, 'remark');
INSERT INTO entries VALUES (1, '70'), (2, 'fine');
SELECT val FROM fields f JOIN entries e ON e.field = f.id WHERE f.id = 1 AND e.val::int > 50;
--> val: text
--> 70
SELECT val FROM entries e JOIN fields f ON e.field = f.id WHERE f.id = 1 AND e.val::int > 50;
--> val: text
--> 70
SELECT val FROM fields f LEFT JOIN entries e ON e.field = f.id AND e.val::int > 50 WHERE f.id = 1;
--> val: text
--> 70
SELECT val FROM entries e, fields f, fields g WHERE e.field = f.id AND f.id = g.id AND g.id = 1 AND e.val::int > 50;
--> val: text
--> 70
SELECT (SELECT val FROM fields f JOIN entries e ON e.field = f.id WHERE f.id = k AND e.val::int > 50)
  FROM unnest(ARRAY[1, 7]) k;
--> val: text
--> 70
--> ∅

-- case: a test with a subquery does not take a cast past its guard
CREATE TABLE raw (t text);
INSERT INTO raw VALUES ('12'), ('n/a'), ('7');
SELECT * FROM (SELECT DISTINCT t::int AS v FROM raw, generate_series(1, 2) k WHERE length(t) * k < 3) s
  WHERE EXISTS (SELECT FROM generate_series(10, 20) n WHERE v > n);
--> v: integer
--> 12
SELECT * FROM (SELECT t::int AS v FROM raw, generate_series(1, 2) k WHERE length(t) * k < 3 GROUP BY 1) s
  WHERE v IN (SELECT generate_series(10, 20));
--> v: integer
--> 12

-- case: a false constant keeps a failing one from being reached
CREATE TABLE sizes (n int);
INSERT INTO sizes VALUES (1);
SELECT n FROM sizes WHERE 0 <> 0 AND n > 10 / 0;
--> n: integer
SELECT a.n FROM sizes a LEFT JOIN sizes b ON false AND b.n > 10 / 0;
--> n: integer
--> 1
SELECT CASE WHEN false THEN (SELECT 1 / 0) ELSE n END FROM sizes;
--> n: integer
--> 1
SELECT n FROM sizes WHERE n > 10 / 0 AND 0 <> 0;
--> error 22012

-- case: a guard on an argument ends a recursion (optimised)
CREATE TABLE tree (id int, parent int);
INSERT INTO tree VALUES (1, NULL), (2, 1), (3, 1), (4, 2), (5, 4), (6, 3);
CREATE FUNCTION below(root int) RETURNS SETOF int
  AS 'SELECT root UNION ALL SELECT b FROM tree, below(id) b WHERE parent = root' LANGUAGE sql;
SELECT id, ARRAY(SELECT below(id) ORDER BY 1) FROM tree ORDER BY 1;
--> id: integer | array: integer[]
--> 1 | {1,2,3,4,5,6}
--> 2 | {2,4,5}
--> 3 | {3,6}
--> 4 | {4,5}
--> 5 | {5}
--> 6 | {6}

-- case: a guard on the outer row goes beneath a window (optimised)
CREATE TABLE facts (kind text, val text);
INSERT INTO facts VALUES ('n', '10'), ('t', 'abc'), ('n', '30');
CREATE TABLE wanted (kind text);
INSERT INTO wanted VALUES ('n'), ('none');
SELECT (SELECT max(x) FROM (SELECT kind, sum(val::int) OVER (PARTITION BY kind) AS x FROM facts) f WHERE f.kind = w.kind) FROM wanted w;
--> max: bigint
--> 40
--> ∅

-- case: a comparison with a subquery that is run once guards a cast before it (optimised)
CREATE TABLE fields (id int, name text);
INSERT INTO fields VALUES (1, 'age'), (2, 'town');
CREATE TABLE entries (field int, val text);
INSERT INTO entries VALUES (1, '10'), (2, 'Oslo'), (1, '30');
SELECT val FROM entries WHERE val::int > 18 AND field = (SELECT id FROM fields WHERE name = 'age');
--> val: text
--> 30
SELECT val FROM entries WHERE (SELECT count(*) FROM fields) / 2 = 0 AND field = (SELECT id FROM fields);
--> val: text

-- case: a comparison of a numeric or float key guards its group (optimised)
CREATE TABLE lots (price numeric, val text);
INSERT INTO lots VALUES (1.0, '10'), (0, 'abc'), (1.00, '30');
SELECT sum(val::int) FROM lots GROUP BY price HAVING price > 0;
--> sum: bigint
--> 40
SELECT n FROM (SELECT DISTINCT price::float8 AS f, val::int AS n FROM lots) q WHERE f > 0;
--> n: integer
--> 10
--> 30
SELECT n FROM (SELECT price, sum(val::int) OVER (PARTITION BY price) AS n FROM lots) q WHERE price = 1;
--> n: bigint
--> 40
--> 40
