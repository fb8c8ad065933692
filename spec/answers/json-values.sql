-- case: json keeps its text, and jsonb its exact value
SELECT t::json AS json, t::jsonb AS jsonb FROM (VALUES ('{"é":1.10, "zz":1e3,"b" :0, "b":-0, "big":9007199254740993}')) AS v(t);
--> json: json | jsonb: jsonb
--> {"é":1.10, "zz":1e3,"b" :0, "b":-0, "big":9007199254740993} | {"b": 0, "zz": 1000, "é": 1.10, "big": 9007199254740993}
SELECT '{"a":1,}'::json;
--> error 22P02
SELECT '012'::jsonb;
--> error 22P02
SELECT '"\ud83c\udf50"'::jsonb AS pear, '"\u0000"'::json AS kept;
--> pear: jsonb | kept: json
--> "🍐" | "\u0000"
SELECT '"\u0000"'::jsonb;
--> error 22P05
SELECT '"\ud83c"'::jsonb;
--> error 22P02

-- case: reading parts
SELECT j -> 'a' AS part, j -> 'a' ->> -1 AS last, j #> '{a,0,b}' AS deep, j ->> 'n' AS nothing, j -> 'n' AS json_null, j -> 0 AS absent
FROM (VALUES ('{"a": [{"b": [1,  2]}, "x\ty"], "n": null}'::json)) AS t(j);
--> part: json | last: text | deep: json | nothing: text | json_null: json | absent: json
--> [{"b": [1,  2]}, "x\ty"] | x	y | [1,  2] | ∅ | null | ∅
SELECT j -> 'a' AS part, j -> 'a' ->> -1 AS last, j #>> '{a,0,b}' AS deep, j ->> 'n' AS nothing, j['a'][0]['b']['1'] AS subscripted
FROM (VALUES ('{"a": [{"b": [1,  2]}, "x\ty"], "n": null}'::jsonb)) AS t(j);
--> part: jsonb | last: text | deep: text | nothing: text | subscripted: jsonb
--> [{"b": [1, 2]}, "x\ty"] | x	y | [1, 2] | ∅ | 2

-- case: order, equality and containment
SELECT j, jsonb_typeof(j) FROM jsonb_array_elements('[{}, [2], true, 1.5, 1, "s", null, [], [1, 1], false]') AS j ORDER BY j;
--> j: jsonb | jsonb_typeof: text
--> [] | array
--> null | null
--> "s" | string
--> 1 | number
--> 1.5 | number
--> false | boolean
--> true | boolean
--> [2] | array
--> [1, 1] | array
--> {} | object
SELECT count(DISTINCT j) FROM jsonb_array_elements('[1, 1.0, "1", [1], [1.00], {"a": 1, "b": 2}, {"b": 2.0, "a": 1}]') AS j;
--> count: bigint
--> 4
SELECT j @> '{"tags": ["b"]}' AS tagged, j @> '{"tags": "b"}' AS bare, j -> 'tags' @> '"b"' AS at_top, j ? 'n' AS has, j ?| '{x,n}' AS some, j ?& '{x,n}' AS every
FROM (VALUES ('{"tags": ["a", "b"], "n": null}'::jsonb)) AS t(j);
--> tagged: boolean | bare: boolean | at_top: boolean | has: boolean | some: boolean | every: boolean
--> t | f | t | t | t | f

-- case: casts
SELECT '2.5'::jsonb::int AS rounded, 'null'::jsonb::int AS nothing, '0.1'::jsonb::float8 AS float, 'true'::jsonb::boolean AS yes;
--> rounded: integer | nothing: integer | float: double precision | yes: boolean
--> 3 | ∅ | 0.1 | t
SELECT '"2"'::jsonb::int;
--> error 22023

-- case: changes
SELECT j || '{"a": 0, "c": 3}' AS merged, j || '[1]' AS listed, j - 'a' AS fewer, j - '{a,b}'::text[] AS emptied, (j -> 'b') - -1 AS shorter, j #- '{b,0}' AS pruned
FROM (VALUES ('{"a": 1, "b": [5, 6]}'::jsonb)) AS t(j);
--> merged: jsonb | listed: jsonb | fewer: jsonb | emptied: jsonb | shorter: jsonb | pruned: jsonb
--> {"a": 0, "b": [5, 6], "c": 3} | [{"a": 1, "b": [5, 6]}, 1] | {"b": [5, 6]} | {} | [5] | {"a": 1, "b": [6]}
SELECT jsonb_set(j, '{b,9}', '7') AS appended, jsonb_set(j, '{c}', '7', false) AS unchanged, jsonb_insert(j, '{b,0}', '7', true) AS inserted,
  jsonb_set_lax(j, '{a}', NULL, null_value_treatment => 'delete_key') AS deleted
FROM (VALUES ('{"a": 1, "b": [5, 6]}'::jsonb)) AS t(j);
--> appended: jsonb | unchanged: jsonb | inserted: jsonb | deleted: jsonb
--> {"a": 1, "b": [5, 6, 7]} | {"a": 1, "b": [5, 6]} | {"a": 1, "b": [5, 7, 6]} | {"b": [5, 6]}
SELECT jsonb_set('[1]', '{first}', '2');
--> error 22P02
SELECT jsonb_insert('{"a": 1}', '{a}', '2');
--> error 22023
SELECT json_strip_nulls('{"a": null, "b": [null, {"c": null}]}'), jsonb_strip_nulls('{"a": null, "b": [null, {"c": null}]}', true);
--> json_strip_nulls: json | jsonb_strip_nulls: jsonb
--> {"b":[null,{}]} | {"b": [{}]}
SELECT string_to_table(jsonb_pretty('{"list": [1, []], "o": {"k": "v"}}'), E'\n') AS line;
--> line: text
--> "        1,"
--> "        ["
--> "        \"k\": \"v\""
--> "        ]"
--> "    \"list\": ["
--> "    \"o\": {"
--> "    ]"
--> "    },"
--> {
--> }

-- case: JSON from SQL values
SELECT to_json(t), to_jsonb(t)
FROM (VALUES (1.50, 'NaN'::float8, 1e21::float8, true, timestamptz '2031-05-06 07:08:09+02', '{{1,NULL}}'::int[], '{"k" : 1}'::json)) AS t(a, b, c, d, e, f, g);
--> to_json: json | to_jsonb: jsonb
--> {"a":1.50,"b":"NaN","c":1e+21,"d":true,"e":"2031-05-06T05:08:09+00:00","f":[[1,null]],"g":{"k" : 1}} | {"a": 1.50, "b": "NaN", "c": 1000000000000000000000, "d": true, "e": "2031-05-06T05:08:09+00:00", "f": [[1, null]], "g": {"k": 1}}
SELECT json_build_object('b', 1, 2, NULL), jsonb_build_object('b', 1, true, ARRAY['x']), json_build_array(1, 'two', NULL), jsonb_build_array(VARIADIC ARRAY[1, 2]);
--> json_build_object: json | jsonb_build_object: jsonb | json_build_array: json | jsonb_build_array: jsonb
--> {"b" : 1, "2" : null} | {"b": 1, "true": ["x"]} | [1, "two", null] | [1, 2]
SELECT json_build_object('alone');
--> error 22023
SELECT json_build_object(NULL::text, 1);
--> error 22004
SELECT json_object('{k,1,j,NULL}'), jsonb_object('{{k,1},{j,2}}') AS rows, jsonb_object('{k,j}', '{1,2}') AS lists;
--> json_object: json | rows: jsonb | lists: jsonb
--> {"k" : "1", "j" : null} | {"j": "2", "k": "1"} | {"j": "2", "k": "1"}

-- case: aggregates
SELECT json_agg(v), jsonb_agg_strict(v), json_object_agg(k, v), jsonb_object_agg(k, v), json_object_agg_strict(k, v)
FROM (VALUES ('y', 1), ('x', NULL), ('y', 3)) AS t(k, v);
--> json_agg: json | jsonb_agg_strict: jsonb | json_object_agg: json | jsonb_object_agg: jsonb | json_object_agg_strict: json
--> [1, null, 3] | [1, 3] | { "y" : 1, "x" : null, "y" : 3 } | {"x": null, "y": 3} | { "y" : 1, "y" : 3 }
SELECT jsonb_object_agg_strict(key, value) FROM jsonb_each('{"kept": 1, "dropped": null}');
--> jsonb_object_agg_strict: jsonb
--> {"kept": 1}
SELECT jsonb_object_agg_unique_strict(k, v) FROM (VALUES ('x', NULL), ('x', 1)) AS t(k, v);
--> error 22030
SELECT jsonb_agg(n) OVER (ORDER BY n) AS so_far FROM generate_series(1, 3) AS n ORDER BY n;
--> so_far: jsonb
--> [1]
--> [1, 2]
--> [1, 2, 3]

-- case: keys that mean something to JavaScript
CREATE TABLE docs (doc jsonb);
INSERT INTO docs VALUES ('{"__proto__": {"a": 1}, "constructor": 2, "length": 3, "toJSON": 4, "900": 5, "10": 6, "4294967294": 7}'), ('{"isJsonNull": true}'), ('{"__proto__": 1.0}'), ('[1, 2]'), ('"text"'), ('1.5'), ('null');
SELECT doc, doc -> '__proto__', doc ->> 'constructor', doc -> 'length', doc -> 'toString', doc -> '0', doc -> 'isJsonNull', doc -> 'scale', doc ? 'valueOf' FROM docs;
--> doc: jsonb | ?column?: jsonb | ?column?: text | ?column?: jsonb | ?column?: jsonb | ?column?: jsonb | ?column?: jsonb | ?column?: jsonb | ?column?: boolean
--> "text" | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | f
--> 1.5 | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | f
--> [1, 2] | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | f
--> null | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | f
--> {"10": 6, "900": 5, "length": 3, "toJSON": 4, "__proto__": {"a": 1}, "4294967294": 7, "constructor": 2} | {"a": 1} | 2 | 3 | ∅ | ∅ | ∅ | ∅ | f
--> {"__proto__": 1.0} | 1.0 | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | f
--> {"isJsonNull": true} | ∅ | ∅ | ∅ | ∅ | ∅ | true | ∅ | f
SELECT doc || '{"__proto__": 9, "20": null}', doc - '__proto__', jsonb_set(doc, '{hasOwnProperty}', '1'), doc @> '{"__proto__": {}}' FROM docs WHERE jsonb_typeof(doc) = 'object';
--> ?column?: jsonb | ?column?: jsonb | jsonb_set: jsonb | ?column?: boolean
--> {"10": 6, "20": null, "900": 5, "length": 3, "toJSON": 4, "__proto__": 9, "4294967294": 7, "constructor": 2} | {"10": 6, "900": 5, "length": 3, "toJSON": 4, "4294967294": 7, "constructor": 2} | {"10": 6, "900": 5, "length": 3, "toJSON": 4, "__proto__": {"a": 1}, "4294967294": 7, "constructor": 2, "hasOwnProperty": 1} | t
--> {"20": null, "__proto__": 9, "isJsonNull": true} | {"isJsonNull": true} | {"isJsonNull": true, "hasOwnProperty": 1} | f
--> {"20": null, "__proto__": 9} | {} | {"__proto__": 1.0, "hasOwnProperty": 1} | f
SELECT r.* FROM jsonb_to_recordset('[{"a": 1}, {"constructor": 2, "__proto__": 3}]') r(a int, constructor int, "__proto__" int);
--> a: integer | constructor: integer | __proto__: integer
--> 1 | ∅ | ∅
--> ∅ | 2 | 3
SELECT count(*) FILTER (WHERE doc = 'null'), count(*) FILTER (WHERE doc = '{"isJsonNull": true}') FROM docs WHERE doc = 'null' OR doc = '{"isJsonNull": true, "b": 1}';
--> count: bigint | count: bigint
--> 1 | 0

-- case: numbers and nulls inside documents keep their digits (optimised)
CREATE TABLE docs (doc jsonb);
INSERT INTO docs VALUES ('{"n": 1.5}'), ('{"n": 1.50 }'), ('{"n": 0.0000001}'), ('{"n": -0}'), ('{"n": -0.0}'), ('{"n": 1e2}'), ('{"n": 100}'), ('{"n": 0.1234567890123456789}'), ('{"n": 9007199254740993}'), ('{"n": 999999999999999}'), ('{"n": null}'), ('{"n": [null, 2.25, -0, {"m": null}]}');
SELECT doc, doc -> 'n', doc ->> 'n', jsonb_typeof(doc -> 'n'), doc @> '{"n": 1.500}', jsonb_strip_nulls(doc), doc #>> '{n,1}' FROM docs;
--> doc: jsonb | ?column?: jsonb | ?column?: text | jsonb_typeof: text | ?column?: boolean | jsonb_strip_nulls: jsonb | ?column?: text
--> {"n": 0.0000001} | 0.0000001 | 0.0000001 | number | f | {"n": 0.0000001} | ∅
--> {"n": 0.0} | 0.0 | 0.0 | number | f | {"n": 0.0} | ∅
--> {"n": 0.1234567890123456789} | 0.1234567890123456789 | 0.1234567890123456789 | number | f | {"n": 0.1234567890123456789} | ∅
--> {"n": 0} | 0 | 0 | number | f | {"n": 0} | ∅
--> {"n": 1.50} | 1.50 | 1.50 | number | t | {"n": 1.50} | ∅
--> {"n": 1.5} | 1.5 | 1.5 | number | t | {"n": 1.5} | ∅
--> {"n": 100} | 100 | 100 | number | f | {"n": 100} | ∅
--> {"n": 100} | 100 | 100 | number | f | {"n": 100} | ∅
--> {"n": 9007199254740993} | 9007199254740993 | 9007199254740993 | number | f | {"n": 9007199254740993} | ∅
--> {"n": 999999999999999} | 999999999999999 | 999999999999999 | number | f | {"n": 999999999999999} | ∅
--> {"n": [null, 2.25, 0, {"m": null}]} | [null, 2.25, 0, {"m": null}] | [null, 2.25, 0, {"m": null}] | array | f | {"n": [null, 2.25, 0, {}]} | 2.25
--> {"n": null} | null | ∅ | null | f | {} | ∅
SELECT (doc -> 'n')::numeric, (doc -> 'n')::float8, (doc -> 'n')::bigint FROM docs WHERE jsonb_typeof(doc -> 'n') = 'number';
--> numeric: numeric | float8: double precision | int8: bigint
--> 0 | 0 | 0
--> 0.0 | 0 | 0
--> 0.0000001 | 1e-07 | 0
--> 0.1234567890123456789 | 0.12345678901234568 | 0
--> 1.5 | 1.5 | 2
--> 1.50 | 1.5 | 2
--> 100 | 100 | 100
--> 100 | 100 | 100
--> 9007199254740993 | 9.007199254740992e+15 | 9007199254740993
--> 999999999999999 | 999999999999999 | 999999999999999
SELECT count(DISTINCT doc), count(*) FILTER (WHERE doc > '{"n": 1.25}') FROM docs;
--> count: bigint | count: bigint
--> 9 | 7
SELECT e.value, jsonb_typeof(e.value) FROM docs, jsonb_array_elements(doc -> 'n') e WHERE jsonb_typeof(doc -> 'n') = 'array';
--> value: jsonb | jsonb_typeof: text
--> 0 | number
--> 2.25 | number
--> null | null
--> {"m": null} | object

-- case: equal constants are one expression, whatever their keys are called
SELECT j || '{"constructor": {}}' FROM (VALUES ('{"a": 1}'::jsonb)) v(j) GROUP BY j || '{"constructor": {}}';
--> ?column?: jsonb
--> {"a": 1, "constructor": {}}
