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
