-- case: a path is kept in its standard form
SELECT p::jsonpath FROM unnest(ARRAY['lax $.shop."open hours"[0, 2 to last - 1]', 'STRICT $.Size.size()', '$ /* all */ .**{1 to last}', '$.**{last}.*', '$.a?(@.b<>1&&!(@.c==null)||exists(@.d))', '1+2*3-4', '-(-2.50)', '-$.a * +$b', '(0x1F + 1_000 + .5e1).abs()', '$.a\u00e9\x41.last', '$."\u{1F600}\ud83d\ude00\n\q"', '$ ? (@ like_regex "^a" flag "qii" && @ starts with $"a b")', '($.a > 1) is unknown', '$.a.decimal(+6, -1).datetime("YY").time_tz(3)', '($.a).b', '(1).type()', '($.a == 1).type()', '$[$.a + 1]', '$.true.null.e1']) p;
--> p: jsonpath
--> "$.\"a\"?(@.\"b\" != 1 && !(@.\"c\" == null) || exists (@.\"d\"))"
--> $."a"."b"
--> $."a".decimal(6,-1).datetime("YY").time_tz(3)
--> $."aéA"."last"
--> $."shop"."open hours"[0,2 to last - 1]
--> $."true"."null"."e1"
--> $."😀😀\nq"
--> $.**{1 to last}
--> $.**{last}.*
--> $?(@ like_regex "^a" flag "iq" && @ starts with $"a b")
--> $[$."a" + 1]
--> ($."a" == 1).type()
--> ($."a" > 1) is unknown
--> ((1 + 2 * 3) - 4)
--> ((31 + 1000) + 5).abs()
--> (-$."a" * +$"b")
--> (1).type()
--> 2.50
--> strict $."Size".size()
SELECT ARRAY['$.a', '$[*]']::jsonpath[], to_jsonb('$.a'::jsonpath), '$.a'::jsonpath::text;
--> array: jsonpath[] | to_jsonb: jsonb | text: text
--> {"$.\"a\"",$[*]} | "$.\"a\"" | $."a"
SELECT '$'::jsonpath = '$'::jsonpath;
--> error 42883
-- case: malformed paths
SELECT ' '::jsonpath;
--> error 22P02
SELECT '$.'::jsonpath;
--> error 42601
SELECT '$.1'::jsonpath;
--> error 42601
SELECT '$.a b'::jsonpath;
--> error 42601
SELECT '$ ? (@)'::jsonpath;
--> error 42601
SELECT '1 == 2 == 3'::jsonpath;
--> error 42601
SELECT 'TRUE'::jsonpath;
--> error 42601
SELECT '$.nothing()'::jsonpath;
--> error 42601
SELECT '$.abs(1)'::jsonpath;
--> error 42601
SELECT '$.time(-1)'::jsonpath;
--> error 42601
SELECT '$.decimal(1, 2, 3)'::jsonpath;
--> error 42601
SELECT '"\u12"'::jsonpath;
--> error 42601
SELECT '"\u0000"'::jsonpath;
--> error 22P05
SELECT '"\ud83d"'::jsonpath;
--> error 22P02
SELECT '"\u{110000}"'::jsonpath;
--> error 42601
SELECT '$ /* open'::jsonpath;
--> error 42601
SELECT '$.**{99999999999}'::jsonpath;
--> error 22003
SELECT '1e999999'::jsonpath;
--> error 22003
SELECT '$ ? (@ like_regex "[")'::jsonpath;
--> error 2201B
-- case: lax mode unwraps arrays and strict mode does not
CREATE TABLE docs (id int, doc jsonb);
INSERT INTO docs VALUES (1, '{"a": [{"b": 1}, {"b": [2, 3.50]}, [{"b": 4}], null], "toString": 5}'), (2, '[{"a": {"b": null}}, {"a": {"b": "x"}}]'), (3, '7'), (4, NULL);
SELECT id, jsonb_path_query_array(doc, '$.a.b'), jsonb_path_query_array(doc, '$.a[*].b[*]'), jsonb_path_query_array(doc, '$[0].a[1].b[last]'), jsonb_path_query_first(doc, '$.toString'), jsonb_path_query_first(doc, '$.length') FROM docs ORDER BY id;
--> id: integer | jsonb_path_query_array: jsonb | jsonb_path_query_array: jsonb | jsonb_path_query_array: jsonb | jsonb_path_query_first: jsonb | jsonb_path_query_first: jsonb
--> 1 | [1, [2, 3.50]] | [1, 2, 3.50, 4] | [3.50] | 5 | ∅
--> 2 | [null, "x"] | [null, "x"] | [] | ∅ | ∅
--> 3 | [] | [] | [] | ∅ | ∅
--> 4 | ∅ | ∅ | ∅ | ∅ | ∅
SELECT id, jsonb_path_query_array(doc, 'strict $.a[*].b', silent => true), doc @? 'strict $.a[*].b', doc @? '$.a[*].b', doc @@ '$.a.b > 2', doc @@ 'strict $.a.b > 2' FROM docs ORDER BY id;
--> id: integer | jsonb_path_query_array: jsonb | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> 1 | [1, [2, 3.50]] | ∅ | t | t | ∅
--> 2 | [] | ∅ | t | ∅ | ∅
--> 3 | [] | ∅ | f | f | ∅
--> 4 | ∅ | ∅ | ∅ | ∅ | ∅
SELECT id, jsonb_path_query(doc, 'strict $.**.b') FROM docs ORDER BY 1, 2;
--> id: integer | jsonb_path_query: jsonb
--> 1 | 1
--> 1 | 4
--> 1 | [2, 3.50]
--> 2 | null
--> 2 | "x"
SELECT jsonb_path_query(doc, 'strict $.a[*].b') FROM docs;
--> error 2203A
SELECT id, item, n FROM docs, jsonb_path_query(doc, '$.a[*]') WITH ORDINALITY AS q(item, n) WHERE n BETWEEN 2 AND 3 ORDER BY 1, 3;
--> id: integer | item: jsonb | n: bigint
--> 1 | {"b": [2, 3.50]} | 2
--> 1 | [{"b": 4}] | 3
--> 2 | {"b": "x"} | 2
-- case: a path from a row gives what a constant one does
CREATE TABLE paths (path jsonpath);
INSERT INTO paths VALUES ('$.n[*] ? (@ >= $least)'), ('$.n[0, last, 1 to 9]'), ('strict $.n[0, 9]'), ('-$.n'), ('$.n.size() * 1.5 % 4'), ('$.**{2}'), ('$.**{last}'), ('$.*.type()'), ('$.o.keyvalue()'), ('$.s ? (@ starts with "a" || @ like_regex "^B" flag "i")'), ('$.n ? ((@ > "x") is unknown)'), ('exists($.o.z)'), ('$.n[*] > 2 && !($.s == "c")'), ('$.d.datetime().type()'), ('$.d.date()'), ('$.n.double().floor().string()'), ('$.n[1] / 0'), ('$.n[$.n[0]]'), ('$.n ? (@ != null && 6 / (@ - 1) > 2)'), (NULL);
SELECT path::text, jsonb_path_query_array(doc, path, '{"least": 2}', true), jsonb_path_exists(doc, path, '{"least": 2}', true), jsonb_path_match(doc, path, '{"least": 2}', true) FROM paths, (VALUES (jsonb '{"n": [1, 2.5, 30000], "o": {"x": 1, "yy": {"z": true}}, "s": ["ab", "bc", "c"], "d": "2031-05-06"}')) v(doc) ORDER BY 1;
--> path: text | jsonb_path_query_array: jsonb | jsonb_path_exists: boolean | jsonb_path_match: boolean
--> $."d".date() | ["2031-05-06"] | t | ∅
--> $."d".datetime().type() | ["date"] | t | ∅
--> $."n".double().floor().string() | ["1", "2", "30000"] | t | ∅
--> $."n"?((@ > "x") is unknown) | [1, 2.5, 30000] | t | ∅
--> $."n"?(@ != null && 6 / (@ - 1) > 2) | [2.5] | t | ∅
--> $."n"[$."n"[0]] | [2.5] | t | ∅
--> $."n"[*]?(@ >= $"least") | [2.5, 30000] | t | ∅
--> $."n"[0,last,1 to 9] | [1, 30000, 2.5, 30000] | t | ∅
--> $."o".keyvalue() | [{"id": 96, "key": "x", "value": 1}, {"id": 96, "key": "yy", "value": {"z": true}}] | t | ∅
--> "$.\"s\"?(@ starts with \"a\" || @ like_regex \"^B\" flag \"i\")" | ["ab", "bc"] | t | ∅
--> $.**{2} | [1, 2.5, 30000, 1, {"z": true}, "ab", "bc", "c"] | t | ∅
--> $.**{last} | ["2031-05-06", 1, 2.5, 30000, 1, true, "ab", "bc", "c"] | t | ∅
--> $.*.type() | ["string", "array", "object", "array"] | t | ∅
--> ($."n"[*] > 2 && !($."s" == "c")) | [false] | t | f
--> ($."n"[1] / 0) | [] | ∅ | ∅
--> (($."n".size() * 1.5) % 4) | [0.5] | t | ∅
--> (-$."n") | [-1, -2.5, -30000] | t | ∅
--> exists ($."o"."z") | [false] | t | f
--> strict $."n"[0,9] | [1] | ∅ | ∅
--> ∅ | ∅ | ∅ | ∅
-- case: variables
SELECT jsonb_path_query_array('[1, 2, 3]', '$[*] ? (@ == $these[*] || @ > $o.n)', '{"these": [1], "o": {"n": 2}}');
--> jsonb_path_query_array: jsonb
--> [1, 3]
SELECT jsonb_path_exists('1', '$ ? (@ == $x)', silent => true);
--> error 42704
SELECT jsonb '1' @? '$ ? (@ == $x)';
--> error 42704
SELECT jsonb_path_query('1', '$', '[]');
--> error 22023
SELECT jsonb_path_query_first('1', '$', NULL);
--> jsonb_path_query_first: jsonb
--> ∅
SELECT s, jsonb_path_exists('1', 'strict $.a', silent => s) FROM (VALUES (true), (NULL)) v(s);
--> s: boolean | jsonb_path_exists: boolean
--> t | ∅
--> ∅ | ∅
SELECT jsonb_path_match('1', '$');
--> error 22038
SELECT jsonb_path_exists_opr('1', '$'), jsonb_path_match_opr('1', '$ == 1');
--> jsonb_path_exists_opr: boolean | jsonb_path_match_opr: boolean
--> t | t
-- case: conversions
SELECT jsonb_path_query_array('["1.50", 2.5, -2.5, " 7 ", "1e2"]', p) FROM unnest(ARRAY['$.double()', '$.number()', '$.decimal(4, 1)', '$[1 to 3].integer()', '$[1 to 3].bigint()', '$[1, 2].ceiling().abs()', '$.string()']::jsonpath[]) p;
--> jsonb_path_query_array: jsonb
--> ["1.50", "2.5", "-2.5", " 7 ", "1e2"]
--> [1.5, 2.5, -2.5, 7, 100]
--> [1.5, 2.5, -2.5, 7.0, 100.0]
--> [1.50, 2.5, -2.5, 7, 100]
--> [3, -3, 7]
--> [3, -3, 7]
--> [3, 2]
SELECT jsonb_path_query_array('["yes", "F", 0, -3, true]', '$.boolean()');
--> jsonb_path_query_array: jsonb
--> [true, false, false, true, true]
SELECT jsonb_path_query('" t"', '$.boolean()');
--> error 22036
SELECT jsonb_path_query('1.5', '$.boolean()');
--> error 22036
SELECT jsonb_path_query('"NaN"', '$.double()');
--> error 22036
SELECT jsonb_path_query('1e400', '$.double()');
--> error 22036
SELECT jsonb_path_query('[[1]]', '$.abs()');
--> error 22036
SELECT jsonb_path_query('100', '$.decimal(2)');
--> error 22036
SELECT jsonb_path_query('1', '$.decimal(0)', silent => true);
--> jsonb_path_query: jsonb
SELECT jsonb_path_query('null', '$.string()');
--> error 22036
-- case: dates and times
SET TIME ZONE 'America/New_York';
SELECT t, jsonb_path_query_first(to_jsonb(t), '$.datetime()', silent => true), jsonb_path_query_first(to_jsonb(t), '$.datetime().type()', silent => true) FROM unnest(ARRAY['2031-05-06', '2031-5-6 ', '2031-05-06 07:08:09', '2031-05-06T07:08:09.25Z', '2031-05-06 07:08:09 +5:30', '2031-05-06 07:08:09EST', '07:08:09', '07:08:09.5-03', '07:08', '2031-02-30', '2031-05-06T', '2031-05-06  07:08:09', '2031-05-06t07:08:09', '24:00:00', '2031-05-06 07:08:09.1234567', '07:08:09 ', 'soon', '']) t;
--> t: text | jsonb_path_query_first: jsonb | jsonb_path_query_first: jsonb
--> "" | ∅ | ∅
--> "07:08:09 " | "07:08:09" | "time without time zone"
--> "2031-5-6 " | "2031-05-06" | "date"
--> 07:08 | ∅ | ∅
--> 07:08:09 | "07:08:09" | "time without time zone"
--> 07:08:09.5-03 | "07:08:09.5-03:00" | "time with time zone"
--> 2031-02-30 | ∅ | ∅
--> 2031-05-06  07:08:09 | "2031-05-06T07:08:09" | "timestamp without time zone"
--> 2031-05-06 07:08:09 +5:30 | "2031-05-06T07:08:09+05:30" | "timestamp with time zone"
--> 2031-05-06 07:08:09 | "2031-05-06T07:08:09" | "timestamp without time zone"
--> 2031-05-06 07:08:09.1234567 | ∅ | ∅
--> 2031-05-06 07:08:09EST | "2031-05-06T07:08:09-05:00" | "timestamp with time zone"
--> 2031-05-06 | "2031-05-06" | "date"
--> 2031-05-06T | ∅ | ∅
--> 2031-05-06T07:08:09.25Z | "2031-05-06T07:08:09.25+00:00" | "timestamp with time zone"
--> 2031-05-06t07:08:09 | ∅ | ∅
--> 24:00:00 | ∅ | ∅
--> soon | ∅ | ∅
SELECT p::text, jsonb_path_query_array_tz('["2031-07-06 23:08:09.567+02", "2031-01-06 07:08:09.5"]', p, silent => true) FROM unnest(ARRAY['$.date()', '$.time(1)', '$.time_tz()', '$.timestamp(0)', '$.timestamp_tz(2)', '$.timestamp_tz().string()']::jsonpath[]) p;
--> p: text | jsonb_path_query_array_tz: jsonb
--> $.date() | ["2031-07-06", "2031-01-06"]
--> $.time(1) | ["17:08:09.6", "07:08:09.5"]
--> $.time_tz() | ["17:08:09.567-04:00"]
--> $.timestamp(0) | ["2031-07-06T17:08:10", "2031-01-06T07:08:10"]
--> $.timestamp_tz().string() | ["2031-07-06T23:08:09.567+02:00", "2031-01-06T07:08:09.5-05:00"]
--> $.timestamp_tz(2) | ["2031-07-06T23:08:09.57+02:00", "2031-01-06T07:08:09.5-05:00"]
SELECT jsonb_path_query('"2031-07-06 23:08:09+02"', '$.time_tz()');
--> jsonb_path_query: jsonb
--> "17:08:09-04:00"
SELECT jsonb_path_query('"2031-07-06 23:08:09+02"', '$.date()', silent => true);
--> error 0A000
SELECT jsonb_path_query('"06/05/31 7 pm"', '$.datetime("DD/MM/YY HH12 am")'), jsonb_path_query('"0708+05"', '$.datetime("HH24MITZH")');
--> jsonb_path_query: jsonb | jsonb_path_query: jsonb
--> "2031-05-06T19:00:00" | "07:08:00+05:00"
SELECT jsonb_path_query('"06-05"', '$.datetime("DD/MM")');
--> error 22007
SELECT jsonb_path_query('"06*05"', '$.datetime("DD*MM")', silent => true);
--> error 22007
SELECT jsonb_path_query('"06 +01"', '$.datetime("DD TZH")');
--> error 22007
SELECT jsonb_path_query_array_tz('["2031-05-06", "2031-05-06 00:00:01", "2031-05-06 03:00:00+00", "01:00:00"]', '$[*] ? (@.datetime() >= "2031-05-06".datetime())');
--> jsonb_path_query_array_tz: jsonb
--> ["2031-05-06", "2031-05-06 00:00:01"]
SELECT jsonb_path_match('0', '"12:00:00+01".datetime() < "11:00:00+00".datetime()');
--> jsonb_path_match: boolean
--> t
SELECT jsonb_path_match('0', '"2031-05-06".datetime() < "2031-05-06 00:00:00+00".datetime()');
--> error 0A000
SELECT jsonb_path_match_tz('0', '"1000000-01-01".datetime() > "2031-05-06 00:00:00+00".datetime()');
--> jsonb_path_match_tz: boolean
--> t
