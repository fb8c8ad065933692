-- case: JSON_VALUE
CREATE TABLE docs (id int, doc jsonb);
INSERT INTO docs VALUES (1, '{"a": 12}'), (2, '{"a": "1.5"}'), (3, '{"a": [1]}'), (4, '{"a": null}'), (5, '{}'), (6, '[{"a": 1}, {"a": 2}]'), (8, '{"a": true}'), (9, '{"a": 99999999999}');
SELECT id, JSON_VALUE(doc, '$.a'), JSON_VALUE(doc, '$.a' RETURNING int), JSON_VALUE(doc, '$.a' RETURNING numeric(4, 2) DEFAULT -1 ON EMPTY DEFAULT -2 ON ERROR), JSON_VALUE(doc, 'strict $.a' RETURNING jsonb), JSON_VALUE(doc, '$.a' RETURNING bool), JSON_VALUE(doc, '$.a' RETURNING varchar(2) DEFAULT 'no' ON ERROR), JSON_VALUE(doc, '$.a' RETURNING float4) FROM docs ORDER BY id;
--> id: integer | json_value: text | json_value: integer | json_value: numeric | json_value: jsonb | json_value: boolean | json_value: character varying | json_value: real
--> 1 | 12 | 12 | 12.00 | 12 | ∅ | 12 | 12
--> 2 | 1.5 | ∅ | 1.50 | "1.5" | ∅ | no | 1.5
--> 3 | ∅ | ∅ | -2.00 | ∅ | ∅ | no | ∅
--> 4 | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅
--> 5 | ∅ | ∅ | -1.00 | ∅ | ∅ | ∅ | ∅
--> 6 | ∅ | ∅ | -2.00 | ∅ | ∅ | no | ∅
--> 8 | t | ∅ | -2.00 | true | t | t | ∅
--> 9 | 99999999999 | ∅ | -2.00 | 99999999999 | ∅ | no | 1e+11
SELECT JSON_VALUE(doc, '$.a' ERROR ON ERROR) FROM docs WHERE id = 3;
--> error 2203F
SELECT JSON_VALUE(doc, '$.a' ERROR ON ERROR) FROM docs WHERE id = 6;
--> error 22034
SELECT JSON_VALUE(doc, '$.a' ERROR ON EMPTY) FROM docs;
--> error 22035
SELECT JSON_VALUE(doc, '$.a' DEFAULT id ON EMPTY) FROM docs;
--> error 42804
SELECT JSON_VALUE('"{1,2}"', '$' RETURNING int[]), JSON_VALUE('{"a": 1}'::json, '$.a'), JSON_VALUE('{"a": 1}'::text, '$.a'), JSON_VALUE('1', NULL), JSON_VALUE('"ab"', '$' RETURNING bytea), JSON_VALUE('"a"', '$' RETURNING json);
--> json_value: integer[] | json_value: text | json_value: text | json_value: text | json_value: bytea | json_value: json
--> {1,2} | 1 | 1 | ∅ | \x6162 | "a"
SELECT JSON_VALUE('{'::text, '$');
--> error 22P02
SELECT JSON_VALUE('1', '$.a' DEFAULT '"x"'::jsonb ON EMPTY), JSON_QUERY('1', '$.a' RETURNING text DEFAULT '"x"'::jsonb ON EMPTY);
--> json_value: text | json_query: text
--> x | "x"
SELECT JSON_VALUE('1', '$.a' DEFAULT 'x' COLLATE "C" ON EMPTY);
--> error 42P21
SELECT JSON_VALUE(1, '$');
--> error 42846
SELECT JSON_VALUE('1', 1);
--> error 42804
SELECT JSON_VALUE('1', '$.a' RETURNING int DEFAULT 1 + 1 ON EMPTY), JSON_VALUE(NULL::jsonb, '$' DEFAULT 1 ON EMPTY), JSON_VALUE('1', '$.a' RETURNING int DEFAULT 2.6 ON EMPTY), JSON_VALUE('1', '$.a' RETURNING jsonb DEFAULT '{}' ON EMPTY);
--> json_value: integer | json_value: text | json_value: integer | json_value: jsonb
--> 2 | ∅ | 3 | {}
SELECT JSON_VALUE('1', '$.a' RETURNING date DEFAULT 1 ON EMPTY);
--> error 42846
SELECT id, JSON_VALUE(doc, '$.' || k RETURNING int), JSON_EXISTS(doc, 'strict $.' || k UNKNOWN ON ERROR) FROM docs, (VALUES ('a')) v(k) ORDER BY id;
--> id: integer | json_value: integer | json_exists: boolean
--> 1 | 12 | t
--> 2 | ∅ | t
--> 3 | ∅ | t
--> 4 | ∅ | t
--> 5 | ∅ | ∅
--> 6 | ∅ | ∅
--> 8 | ∅ | t
--> 9 | ∅ | t
-- case: PASSING
SELECT JSON_QUERY('0', '$x' PASSING 1.5::float8 AS x), JSON_QUERY('0', '$x' PASSING NULL AS x), JSON_QUERY('0', '$x.a' PASSING '{"a": 1}' FORMAT JSON AS x), JSON_QUERY('0', '$x' PASSING 'a' AS x, 'b' AS x), JSON_QUERY('0', '$X' PASSING true AS "X"), JSON_VALUE('0', '$x.type()' PASSING date '2031-05-06' AS x), JSON_VALUE('0', '$x' PASSING timestamp '2031-05-06 07:08' AS x);
--> json_query: jsonb | json_query: jsonb | json_query: jsonb | json_query: jsonb | json_query: jsonb | json_value: text | json_value: text
--> 1.5 | null | 1 | "a" | true | date | 2031-05-06 07:08:00
SELECT JSON_EXISTS('"2031-05-06"', '$ ? (@.date() < $t)' PASSING timestamptz 'infinity' AS t), JSON_VALUE('"2031-05-06 07:08:09+02"', '$.datetime()');
--> json_exists: boolean | json_value: text
--> t | 2031-05-06 05:08:09+00
SELECT JSON_EXISTS('0', '$x' TRUE ON ERROR);
--> error 42704
-- case: JSON_QUERY
SELECT d::text, JSON_QUERY(d, '$[*]'), JSON_QUERY(d, '$[*]' WITH CONDITIONAL WRAPPER), JSON_QUERY(d, '$[*]' WITH ARRAY WRAPPER EMPTY ON EMPTY), JSON_QUERY(d, '$[*]' RETURNING text OMIT QUOTES EMPTY OBJECT ON ERROR), JSON_QUERY(d, '$' RETURNING text[]), JSON_QUERY(d, '$' RETURNING int) FROM unnest(ARRAY['[]', '["a"]', '[1, null]', '[[1]]', 'null', '3']::jsonb[]) d ORDER BY 1;
--> d: text | json_query: jsonb | json_query: jsonb | json_query: jsonb | json_query: text | json_query: text[] | json_query: integer
--> 3 | 3 | 3 | [3] | 3 | ∅ | 3
--> ["a"] | "a" | "a" | ["a"] | a | {a} | ∅
--> [1, null] | ∅ | [1, null] | [1, null] | {} | {1,NULL} | ∅
--> [[1]] | [1] | [1] | [[1]] | [1] | {{1}} | ∅
--> [] | ∅ | ∅ | [] | ∅ | {} | ∅
--> null | null | null | [null] | null | ∅ | ∅
CREATE TYPE pair AS (a int, b varchar(2));
SELECT JSON_QUERY('{"a": 1, "b": "x"}', '$' RETURNING pair), JSON_QUERY('{"b": "long"}', '$' RETURNING pair), JSON_QUERY('[{"a": 1}]', '$' RETURNING pair[]), JSON_QUERY('null', '$' RETURNING pair), JSON_QUERY('{"a": 1}', '$' RETURNING pair OMIT QUOTES), JSON_QUERY('null', '$' RETURNING text), JSON_QUERY('null', '$' RETURNING text OMIT QUOTES);
--> json_query: pair | json_query: pair | json_query: pair[] | json_query: pair | json_query: pair | json_query: text | json_query: text
--> (1,x) | ∅ | {"(1,)"} | ∅ | ∅ | null | null
SELECT JSON_QUERY('null', '$' RETURNING int[] ERROR ON ERROR);
--> error 22P02
SELECT JSON_QUERY('null', '$' RETURNING int ERROR ON ERROR);
--> error 22P02
SELECT JSON_QUERY('null', '$' RETURNING pair ERROR ON ERROR);
--> error 22023
SELECT JSON_QUERY('1', '$' RETURNING int FORMAT JSON);
--> error 0A000
SELECT JSON_QUERY('[1, 2]', '$[*]' ERROR ON ERROR);
--> error 22034
-- case: domains
CREATE DOMAIN positive AS int CHECK (VALUE > 0);
CREATE DOMAIN required AS text NOT NULL;
SELECT d::text, JSON_VALUE(d, '$.a' RETURNING positive), JSON_VALUE(d, '$.a' RETURNING positive DEFAULT 5 ON EMPTY DEFAULT 6 ON ERROR), JSON_QUERY(d, '$.a' RETURNING positive[] WITH WRAPPER) FROM unnest(ARRAY['{"a": 1}', '{"a": -1}', '{}']::jsonb[]) d ORDER BY 1;
--> d: text | json_value: integer | json_value: integer | json_query: positive[]
--> {"a": -1} | ∅ | 6 | ∅
--> {"a": 1} | 1 | 1 | {1}
--> {} | ∅ | 5 | ∅
SELECT JSON_VALUE('1', '$' RETURNING required), JSON_VALUE('1', '$' RETURNING required ERROR ON ERROR);
--> json_value: text | json_value: text
--> 1 | 1
SELECT JSON_VALUE('-1', '$' RETURNING positive ERROR ON ERROR);
--> error 23514
SELECT JSON_VALUE('1', '$.a' RETURNING required);
--> error 42804
-- case: in definitions
CREATE TABLE t (doc jsonb CHECK (doc IS JSON OBJECT AND doc @? '$.n'), n int GENERATED ALWAYS AS (JSON_VALUE(doc, '$.n' RETURNING int DEFAULT 0 ON ERROR)) STORED);
CREATE TABLE days (doc jsonb, day date GENERATED ALWAYS AS (JSON_VALUE(doc, '$.day' RETURNING date)) STORED);
INSERT INTO days VALUES ('{"day": "2031-05-06"}') RETURNING day;
--> day: date
--> 2031-05-06
CREATE INDEX ON t (JSON_QUERY(doc, '$.n.datetime()'));
CREATE INDEX ON t (JSON_QUERY(doc, '$.n.date()'));
--> error 42P17
CREATE UNIQUE INDEX ON t (JSON_VALUE(doc, '$.n'));
CREATE VIEW v AS SELECT j.* FROM t, JSON_TABLE(doc, '$' COLUMNS (n text)) j;
INSERT INTO t VALUES ('{"n": 1}'), ('{"n": "x"}');
INSERT INTO t VALUES ('{"n": "1"}');
--> error 23505
SELECT n FROM t ORDER BY 1;
--> n: integer
--> 0
--> 1
SELECT * FROM v ORDER BY 1;
--> n: text
--> 1
--> x
SELECT JSON_VALUE(doc, '$.n'), count(*) FROM t GROUP BY JSON_VALUE(doc, '$.n') ORDER BY 1;
--> json_value: text | count: bigint
--> 1 | 1
--> x | 1
SELECT JSON_VALUE(doc, '$.n' RETURNING int DEFAULT 0 ON ERROR) + 1, JSON_OBJECT('n': n), doc IS JSON FROM t GROUP BY JSON_VALUE(doc, '$.n' RETURNING int DEFAULT 0 ON ERROR), JSON_OBJECT('n': n)::text, n, doc IS JSON ORDER BY 1;
--> ?column?: integer | json_object: json | ?column?: boolean
--> 1 | {"n" : 0} | t
--> 2 | {"n" : 1} | t
SELECT JSON_VALUE(doc, '$.n' RETURNING int), JSON_VALUE(doc, '$.n' RETURNING int ERROR ON ERROR) FROM t GROUP BY JSON_VALUE(doc, '$.n' RETURNING int);
--> error 42803
SELECT DISTINCT JSON_QUERY(doc, '$.n') FROM t ORDER BY JSON_QUERY(doc, '$.n');
--> json_query: jsonb
--> "x"
--> 1
SELECT array_agg(JSON_QUERY(doc, '$.n') ORDER BY n), array_agg(JSON_QUERY(doc, '$.n' WITH WRAPPER) ORDER BY n) FROM t;
--> array_agg: jsonb[] | array_agg: jsonb[]
--> {"\"x\"",1} | {"[\"x\"]",[1]}
CREATE FUNCTION skus(doc jsonb, least_qty int) RETURNS SETOF text LANGUAGE sql AS $$ SELECT sku FROM JSON_TABLE(doc, '$[*] ? (@.qty >= $n)' PASSING least_qty AS n COLUMNS (sku text)) $$;
SELECT skus('[{"sku": "a", "qty": 1}, {"sku": "b", "qty": 2}]', 2);
--> skus: text
--> b
CREATE FUNCTION pick(doc jsonb, path jsonpath) RETURNS int LANGUAGE plpgsql AS $$ BEGIN RETURN JSON_VALUE(doc, path RETURNING int DEFAULT -1 ON EMPTY); END $$;
SELECT pick('[4]', '$[0]'), pick('[4]', '$[1]');
--> pick: integer | pick: integer
--> 4 | -1
-- case: JSON_TABLE
CREATE TABLE orders (id int, doc jsonb);
INSERT INTO orders VALUES (1, '{"items": [{"sku": "a", "qty": 2, "tags": ["x", "y"], "lots": [{"n": 7}]}, {"sku": "b", "qty": "many"}, {"Sku": "c", "tags": "z"}]}'), (2, '{"items": []}'), (3, NULL), (4, '{"items": {"sku": "d"}}');
SELECT id, j.* FROM orders, JSON_TABLE(doc, '$.items[*]' COLUMNS (n FOR ORDINALITY, sku text, "Sku" char(2), qty int DEFAULT 0 ON EMPTY DEFAULT -1 ON ERROR, tags jsonb, list text[] PATH '$.tags[*]' WITH WRAPPER, raw text FORMAT JSON PATH '$.sku', tagged bool EXISTS PATH '$.tags', lots int EXISTS)) j ORDER BY id, n;
--> id: integer | n: integer | sku: text | Sku: character | qty: integer | tags: jsonb | list: text[] | raw: text | tagged: boolean | lots: integer
--> 1 | 1 | a | ∅ | 2 | ["x", "y"] | {x,y} | "a" | t | 1
--> 1 | 2 | b | ∅ | -1 | ∅ | ∅ | "b" | f | 0
--> 1 | 3 | ∅ | "c " | 0 | "z" | {z} | ∅ | t | 0
--> 4 | 1 | d | ∅ | 0 | ∅ | ∅ | "d" | f | 0
SELECT * FROM orders o, JSON_TABLE(o.doc, '$.items[*]' AS items COLUMNS (NESTED '$.tags[*]' COLUMNS (t FOR ORDINALITY, tag text PATH '$'), sku text, NESTED PATH '$.lots[*]' AS lots COLUMNS (NESTED '$.n' COLUMNS (n int PATH '$')))) WHERE id = 1;
--> id: integer | doc: jsonb | sku: text | t: integer | tag: text | n: integer
--> 1 | {"items": [{"qty": 2, "sku": "a", "lots": [{"n": 7}], "tags": ["x", "y"]}, {"qty": "many", "sku": "b"}, {"Sku": "c", "tags": "z"}]} | a | 1 | x | ∅
--> 1 | {"items": [{"qty": 2, "sku": "a", "lots": [{"n": 7}], "tags": ["x", "y"]}, {"qty": "many", "sku": "b"}, {"Sku": "c", "tags": "z"}]} | a | 2 | y | ∅
--> 1 | {"items": [{"qty": 2, "sku": "a", "lots": [{"n": 7}], "tags": ["x", "y"]}, {"qty": "many", "sku": "b"}, {"Sku": "c", "tags": "z"}]} | a | ∅ | ∅ | 7
--> 1 | {"items": [{"qty": 2, "sku": "a", "lots": [{"n": 7}], "tags": ["x", "y"]}, {"qty": "many", "sku": "b"}, {"Sku": "c", "tags": "z"}]} | b | ∅ | ∅ | ∅
--> 1 | {"items": [{"qty": 2, "sku": "a", "lots": [{"n": 7}], "tags": ["x", "y"]}, {"qty": "many", "sku": "b"}, {"Sku": "c", "tags": "z"}]} | ∅ | 1 | z | ∅
SELECT id, n, sku FROM orders LEFT JOIN JSON_TABLE(doc, '$.items[*]' COLUMNS (n FOR ORDINALITY, sku text)) j ON n = 2 ORDER BY id;
--> id: integer | n: integer | sku: text
--> 1 | 2 | b
--> 2 | ∅ | ∅
--> 3 | ∅ | ∅
--> 4 | ∅ | ∅
SELECT id, a, b FROM orders, LATERAL JSON_TABLE(doc, '$.items[*] ? (@.qty > $least)' PASSING id - 1 AS least COLUMNS (sku text, above int PATH '$.qty - $least')) AS j(a, b);
--> id: integer | a: text | b: integer
--> 1 | a | 2
SELECT json_table.v, json_table FROM JSON_TABLE('[1]', '$[*]' COLUMNS (v int PATH '$'));
--> v: integer | json_table: record
--> 1 | (1)
SELECT * FROM JSON_TABLE('[{"a": 1}, 2]', 'strict $[*].a' COLUMNS (v int PATH '$'));
--> v: integer
SELECT * FROM JSON_TABLE('[{"a": 1}, 2]', 'strict $[*]' COLUMNS (a int PATH 'strict $.a') ERROR ON ERROR);
--> a: integer
--> 1
--> ∅
SELECT * FROM JSON_TABLE('[2]', '$[*]' COLUMNS (NESTED 'strict $.a' COLUMNS (a int PATH '$')) ERROR ON ERROR);
--> error 2203A
SELECT * FROM JSON_TABLE('["2031-05-06"]', '$[*].date()' COLUMNS (d date PATH '$', t text PATH '$.type()'));
--> d: date | t: text
--> 2031-05-06 | string
SELECT * FROM JSON_TABLE('[1]', '$' COLUMNS (a int, NESTED '$' COLUMNS (a int)));
--> error 42712
SELECT * FROM JSON_TABLE('{"a": "x"}', '$' COLUMNS (a text KEEP QUOTES, b text PATH '$.a' WITHOUT WRAPPER, c json PATH '$.a'));
--> a: text | b: text | c: json
--> "x" | "x" | "x"
SELECT (SELECT sum(v) FROM JSON_TABLE(doc, '$.items.qty' COLUMNS (v int PATH '$'))) FROM orders ORDER BY id;
--> sum: bigint
--> 2
--> ∅
--> ∅
--> ∅
-- case: constructors
SELECT JSON_OBJECT('a': 1, 'b' VALUE NULL, 2: ARRAY[1], 'j': '{"x" :1}' FORMAT JSON), JSON_OBJECT('a': NULL, 'b': 'null'::jsonb ABSENT ON NULL), JSON_OBJECT(), json_object('{a,1}'), JSON_OBJECT('a': 1 RETURNING bytea FORMAT JSON ENCODING UTF8);
--> json_object: json | json_object: jsonb | json_object: json | json_object: json | json_object: bytea
--> {"a" : 1, "b" : null, "2" : [1], "j" : {"x" :1}} | {} | {} | {"a" : "1"} | \x7b226122203a20317d
SELECT JSON_ARRAY(1, NULL, 'a'), JSON_ARRAY(1, NULL NULL ON NULL RETURNING jsonb), JSON_ARRAY('null'::jsonb, NULL), JSON_ARRAY((SELECT 1), 2), JSON_ARRAY(SELECT n FROM generate_series(1, 3) n ORDER BY n DESC), JSON_ARRAY(SELECT 1 WHERE false), JSON_ARRAY(VALUES ('[1]') FORMAT JSON RETURNING text);
--> json_array: json | json_array: jsonb | json_array: jsonb | json_array: json | json_array: json | json_array: json | json_array: text
--> [1, "a"] | [1, null] | [null] | [1, 2] | [3, 2, 1] | ∅ | [[1]]
SELECT JSON_OBJECT('a': 1, 'a': NULL ABSENT ON NULL WITH UNIQUE KEYS);
--> error 22030
SELECT JSON_OBJECT(NULL: 1 RETURNING jsonb);
--> error 22023
SELECT JSON_OBJECT('a': 1 RETURNING int);
--> error 42846
SELECT JSON_OBJECT('a': 1 RETURNING text FORMAT JSON ENCODING UTF8);
--> error 0A000
SELECT JSON_OBJECT('a': 1 RETURNING bytea FORMAT JSON ENCODING UTF16);
--> error 0A000
SELECT JSON_OBJECT('a': 1 RETURNING bytea FORMAT JSON ENCODING latin1);
--> error 22023
SELECT JSON_OBJECT('a': '1'::json FORMAT JSON ENCODING UTF8);
--> error 42804
SELECT JSON_ARRAY(1 RETURNING int FORMAT JSON);
--> error 42846
SELECT JSON_ARRAYAGG(v ORDER BY k), JSON_ARRAYAGG(v NULL ON NULL RETURNING jsonb) FILTER (WHERE k < 3), JSON_OBJECTAGG(k: v ABSENT ON NULL), JSON_OBJECTAGG(k VALUE to_jsonb(v)) FROM (VALUES (1, 'a'), (2, NULL), (3, 'c')) t(k, v);
--> json_arrayagg: json | json_arrayagg: jsonb | json_objectagg: json | json_objectagg: jsonb
--> ["a", "c"] | ["a", null] | { "1" : "a", "3" : "c" } | {"1": "a", "2": null, "3": "c"}
SELECT JSON_ARRAYAGG(n) OVER (ORDER BY n) FROM generate_series(1, 2) n;
--> json_arrayagg: json
--> [1, 2]
--> [1]
SELECT JSON(' [1] '), JSON('{"b":1,"a":2}'::jsonb), JSON('\x31'::bytea), JSON_SCALAR('a'), JSON_SCALAR(1.50), JSON_SCALAR(date '2031-05-06'), JSON_SCALAR('{}'::jsonb), JSON_SERIALIZE('[1,  2]'), JSON_SERIALIZE('1' RETURNING bytea);
--> json: json | json: json | json: json | json_scalar: json | json_scalar: json | json_scalar: json | json_scalar: json | json_serialize: text | json_serialize: bytea
--> " [1] " | {"a": 2, "b": 1} | 1 | "a" | 1.50 | "2031-05-06" | {} | [1,  2] | \x31
SELECT JSON('[{"a": 1, "\u0061": 2}]' WITH UNIQUE KEYS);
--> error 22030
SELECT JSON_SERIALIZE('1' RETURNING jsonb);
--> error 42804
SELECT JSON_SERIALIZE(1);
--> error 42804
SELECT * FROM JSON_ARRAY(1), JSON_VALUE('2', '$');
--> json_array: json | json_value: text
--> [1] | 2
-- case: IS JSON
SELECT t, t IS JSON, t IS NOT JSON SCALAR, t IS JSON ARRAY, t IS JSON OBJECT WITH UNIQUE KEYS, convert_to(t, 'UTF8') IS JSON VALUE FROM unnest(ARRAY[' 1', '', '[1', '[]', '{"a": {"b": 1, "b": 2}}', '{"a": {"a": 1}}', '{"\u0000": 1}', NULL]) t;
--> t: text | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> " 1" | t | f | f | f | t
--> "" | f | t | f | f | f
--> [1 | f | t | f | f | f
--> [] | t | t | t | f | t
--> {"\u0000": 1} | t | t | f | f | t
--> {"a": {"a": 1}} | t | t | f | t | t
--> {"a": {"b": 1, "b": 2}} | t | t | f | f | t
--> ∅ | ∅ | ∅ | ∅ | ∅ | ∅
SELECT '[]'::jsonb IS JSON ARRAY, '1'::json IS JSON OBJECT, NOT '1' IS JSON, 'x' || 'y' IS JSON;
--> ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> t | f | f | f
SELECT 1 IS JSON;
--> error 42804
-- case: a path's own loops, around the rest of the query
CREATE TABLE docs (id int, doc jsonb);
INSERT INTO docs VALUES (1, '[{"v": [1, 5]}, {"v": 6}, {"w": 0}, {"v": [7, "x", 8]}]'), (2, '{"v": 9}'), (3, '[]'), (4, NULL);
CREATE VIEW large AS SELECT id, j.* FROM docs LEFT JOIN JSON_TABLE(doc, '$[*].v[*] ? (@ > $id && @ != 6)' PASSING id AS id COLUMNS (n FOR ORDINALITY, v int PATH '$')) j ON true;
SELECT * FROM large ORDER BY id, n;
--> id: integer | n: integer | v: integer
--> 1 | 1 | 5
--> 1 | 2 | 7
--> 1 | 3 | 8
--> 2 | 1 | 9
--> 3 | ∅ | ∅
--> 4 | ∅ | ∅
SELECT * FROM large WHERE n BETWEEN 2 AND 3 ORDER BY id, n;
--> id: integer | n: integer | v: integer
--> 1 | 2 | 7
--> 1 | 3 | 8
SELECT * FROM large WHERE n = id;
--> id: integer | n: integer | v: integer
--> 1 | 1 | 5
SELECT * FROM large WHERE n % 2 = 1 ORDER BY id, n;
--> id: integer | n: integer | v: integer
--> 1 | 1 | 5
--> 1 | 3 | 8
--> 2 | 1 | 9
SELECT * FROM large WHERE n < 1;
--> id: integer | n: integer | v: integer
SELECT id, v, lag(n) OVER (PARTITION BY id ORDER BY n) FROM large ORDER BY id, n;
--> id: integer | v: integer | lag: integer
--> 1 | 5 | ∅
--> 1 | 7 | 1
--> 1 | 8 | 2
--> 2 | 9 | ∅
--> 3 | ∅ | ∅
--> 4 | ∅ | ∅
SELECT id, (SELECT q FROM jsonb_path_query(doc, '$.**.v[*]') q LIMIT 1 OFFSET 1), (SELECT q FROM jsonb_path_query(doc, '$.v[*] ? (@ > 1)') WITH ORDINALITY t(q, n) ORDER BY n DESC LIMIT 1), EXISTS (SELECT FROM jsonb_path_query(doc, '$.*') q WHERE q = '0') FROM docs ORDER BY id;
--> id: integer | q: jsonb | q: jsonb | exists: boolean
--> 1 | 5 | 8 | t
--> 2 | ∅ | 9 | f
--> 3 | ∅ | ∅ | f
--> 4 | ∅ | ∅ | f
SELECT id, a, b FROM docs, jsonb_path_query(doc, '$.* ? (@.type() == "number")') a, jsonb_path_query(doc, '$.* ? (@.double() > 6)') b ORDER BY 1, 2, 3;
--> id: integer | a: jsonb | b: jsonb
--> 1 | 0 | 7
--> 1 | 0 | 8
--> 1 | 1 | 7
--> 1 | 1 | 8
--> 1 | 5 | 7
--> 1 | 5 | 8
--> 1 | 6 | 7
--> 1 | 6 | 8
--> 1 | 7 | 7
--> 1 | 7 | 8
--> 1 | 8 | 7
--> 1 | 8 | 8
--> 2 | 9 | 9
SELECT id, jsonb_path_query(doc, '$[*].*'), generate_series(1, 2) FROM docs WHERE id = 2;
--> id: integer | jsonb_path_query: jsonb | generate_series: integer
--> 2 | 9 | 1
--> 2 | ∅ | 2
