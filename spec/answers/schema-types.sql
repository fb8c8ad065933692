-- case: an enum orders by its labels' places
CREATE TYPE mood AS ENUM ('sad', 'ok', 'happy');
CREATE TABLE diary (day integer, felt mood);
INSERT INTO diary VALUES (1, 'happy'), (2, 'sad'), (3, 'ok'), (4, NULL), (5, 'sad');
SELECT * FROM diary ORDER BY felt, day;
--> day: integer | felt: mood
--> 2 | sad
--> 5 | sad
--> 3 | ok
--> 1 | happy
--> 4 | ∅
SELECT felt, count(*) FROM diary GROUP BY felt ORDER BY felt DESC;
--> felt: mood | count: bigint
--> ∅ | 1
--> happy | 1
--> ok | 1
--> sad | 2
SELECT day FROM diary ORDER BY felt DESC NULLS LAST LIMIT 2;
--> day: integer
--> 1
--> 3
SELECT min(felt), max(felt), array_agg(DISTINCT felt), greatest('ok'::mood, 'happy') FROM diary;
--> min: mood | max: mood | array_agg: mood[] | greatest: mood
--> sad | happy | {sad,ok,happy,NULL} | happy
SELECT day, rank() OVER (ORDER BY felt) FROM diary WHERE felt BETWEEN 'sad' AND 'ok' ORDER BY day;
--> day: integer | rank: bigint
--> 2 | 1
--> 3 | 3
--> 5 | 1
SELECT a.day, b.day FROM diary a JOIN diary b ON a.felt < b.felt ORDER BY 1, 2;
--> day: integer | day: integer
--> 2 | 1
--> 2 | 3
--> 3 | 1
--> 5 | 1
--> 5 | 3
SELECT enum_first(NULL::mood), enum_last(NULL::mood), enum_range(NULL::mood), enum_range('ok'::mood, NULL), enum_range('happy'::mood, 'sad');
--> enum_first: mood | enum_last: mood | enum_range: mood[] | enum_range: mood[] | enum_range: mood[]
--> sad | happy | {sad,ok,happy} | {ok,happy} | {}
SELECT to_json(felt), to_jsonb(ARRAY[felt]), felt::text || '!', array_sort(enum_range(felt), true) FROM diary WHERE day = 1;
--> to_json: json | to_jsonb: jsonb | ?column?: text | array_sort: mood[]
--> "happy" | ["happy"] | happy! | {happy,ok,sad}
SELECT 'glum'::mood;
--> error 22P02
SELECT felt = 'ok'::text FROM diary;
--> error 42883
SELECT felt LIKE 'o%' FROM diary;
--> error 42883
CREATE TYPE mood AS ENUM ();
--> error 42710
CREATE TYPE twice AS ENUM ('a', 'a');
--> error 23505

-- case: ALTER TYPE reaches rows, defaults and views
CREATE TYPE mood AS ENUM ('sad', 'happy');
CREATE TYPE entry AS (felt mood, times integer);
CREATE TABLE diary (felt mood DEFAULT 'sad' UNIQUE, week mood[], last entry, word text);
CREATE VIEW gloomy AS SELECT felt, word::mood AS read FROM diary WHERE felt <= 'sad';
ALTER TYPE mood ADD VALUE 'ok' BEFORE 'happy';
INSERT INTO diary VALUES ('sad', '[2:3]={sad,ok}', '(sad,2)', 'ok');
SELECT * FROM gloomy;
--> felt: mood | read: mood
--> sad | ok
ALTER TYPE mood RENAME VALUE 'sad' TO 'blue';
SELECT * FROM diary;
--> felt: mood | week: mood[] | last: entry | word: text
--> blue | [2:3]={blue,ok} | (blue,2) | ok
SELECT * FROM gloomy;
--> felt: mood | read: mood
--> blue | ok
INSERT INTO diary DEFAULT VALUES;
--> error 23505
ALTER TYPE mood RENAME TO feeling;
SELECT felt, week FROM diary;
--> felt: feeling | week: feeling[]
--> blue | [2:3]={blue,ok}
ALTER TYPE feeling ADD VALUE 'ok';
--> error 42710
ALTER TYPE feeling ADD VALUE 'meh' AFTER 'nothing';
--> error 22023
ALTER TYPE entry ADD VALUE 'meh';
--> error 42809

-- case: composite types can be altered under their values
CREATE TYPE place AS (city varchar(5), floor integer);
CREATE TABLE people (home place, others place[]);
INSERT INTO people VALUES (('Oslo', 3), '{"(Rome,1)",NULL}');
INSERT INTO people (home) VALUES ('(Helsinki,1)');
--> error 22001
CREATE VIEW floors AS SELECT (home).floor, ROW('Bern', 9)::place AS spare FROM people;
ALTER TYPE place ADD ATTRIBUTE lift boolean;
ALTER TYPE place DROP ATTRIBUTE city;
ALTER TYPE place RENAME ATTRIBUTE floor TO storey;
SELECT *, (home).* FROM people;
--> home: place | others: place[] | storey: integer | lift: boolean
--> (3,) | {"(1,)",NULL} | 3 | ∅
SELECT floor FROM floors;
--> floor: integer
--> 3
ALTER TYPE place DROP ATTRIBUTE storey;
--> error 2BP01
ALTER TYPE place ALTER ATTRIBUTE lift TYPE text;
--> error 0A000
ALTER TYPE place ADD ATTRIBUTE inside place[];
--> error 42P16
SELECT * FROM place;
--> error 42809
DROP TABLE place;
--> error 42809
DROP TYPE people;
--> error 2BP01
CREATE TYPE loose AS (a record);
--> error 42P16

-- case: a domain is checked however a value arrives
CREATE DOMAIN positive AS integer CHECK (VALUE > 0);
CREATE DOMAIN code AS varchar(3) NOT NULL DEFAULT 'abc' CHECK (VALUE = lower(VALUE));
CREATE TYPE sale AS (amount positive, item code);
SELECT 3::positive + 1, pg_typeof(3::positive), pg_typeof(3::positive + 1), NULL::positive, 'abcd'::code;
--> ?column?: integer | pg_typeof: regtype | pg_typeof: regtype | positive: integer | code: character varying
--> 4 | positive | integer | ∅ | abc
SELECT 0::positive;
--> error 23514
SELECT n::positive FROM generate_series(-1, 1) n WHERE n > 0;
--> n: integer
--> 1
SELECT CASE WHEN n > 5 THEN 0::positive END FROM generate_series(1, 2) n;
--> case: integer
--> ∅
--> ∅
SELECT NULL::code;
--> error 23502
SELECT '{1,0}'::positive[];
--> error 23514
SELECT ARRAY[1, 0]::positive[];
--> error 23514
SELECT '{abc,NULL}'::code[];
--> error 23502
SELECT '(1,ABC)'::sale;
--> error 23514
SELECT '(1,abcd)'::sale;
--> error 22001
SELECT '(1,)'::sale;
--> error 23502
SELECT ROW(0, 'abc')::sale;
--> error 23514
SELECT t::sale[] FROM (VALUES ('{"(-1,a)"}')) v(t);
--> error 23514
SELECT NULL::sale, '(2,xy)'::sale;
--> sale: sale | sale: sale
--> ∅ | (2,xy)
SELECT pg_input_is_valid('0', 'positive'), pg_input_is_valid('{1}', 'positive[]'), pg_input_is_valid('abcd', 'code');
--> pg_input_is_valid: boolean | pg_input_is_valid: boolean | pg_input_is_valid: boolean
--> f | t | f
CREATE TABLE lines (amount positive, item code);
INSERT INTO lines (amount) VALUES (1), (2);
INSERT INTO lines VALUES (1, 'abcd');
--> error 22001
UPDATE lines SET amount = amount - 1;
--> error 23514
SELECT item, sum(amount), max(amount), array_agg(amount), json_agg(item) FROM lines GROUP BY item;
--> item: character varying | sum: bigint | max: integer | array_agg: positive[] | json_agg: json
--> abc | 3 | 2 | {1,2} | ["abc", "abc"]
SELECT other.item FROM lines LEFT JOIN lines other ON false;
--> item: character varying
--> ∅
--> ∅

-- case: domains in rows filled from JSON
CREATE DOMAIN positive AS integer CHECK (VALUE > 0);
CREATE DOMAIN needed AS varchar(3) NOT NULL;
CREATE TYPE sale AS (amount positive, item needed, parts positive[]);
CREATE DOMAIN big AS sale CHECK ((VALUE).amount > 9);
SELECT * FROM json_populate_record(NULL::sale, '{"amount": 1, "item": "a", "parts": [2, 3]}');
--> amount: integer | item: character varying | parts: positive[]
--> 1 | a | {2,3}
SELECT * FROM json_populate_record(NULL::sale, '{"amount": 1}');
--> error 23502
SELECT jsonb_populate_record(NULL::sale, '{"item": "a", "parts": [0]}');
--> error 23514
SELECT * FROM jsonb_populate_recordset(NULL::sale, '[{"item": "a"}, {"item": "b", "amount": 2}]') WITH ORDINALITY;
--> amount: integer | item: character varying | parts: positive[] | ordinality: bigint
--> 2 | b | ∅ | 2
--> ∅ | a | ∅ | 1
SELECT * FROM jsonb_populate_recordset(NULL::sale, '[{"item": "long"}]');
--> error 22001
SELECT * FROM json_populate_recordset(NULL::big, '[{"item": "a", "amount": 1}]');
--> error 23514
SELECT json_populate_recordset(NULL::big, '[{"item": "a", "amount": 10}]');
--> json_populate_recordset: sale
--> (10,a,)
SELECT * FROM json_to_recordset('[{"n": -1}]') AS t(n positive);
--> error 23514
SELECT * FROM jsonb_to_record('{"n": 4}') AS t(n positive);
--> n: integer
--> 4
SELECT jsonb_populate_record_valid(NULL::sale, '{"item": "a"}'), jsonb_populate_record_valid(NULL::sale, '{"item": "a", "amount": 0}');
--> jsonb_populate_record_valid: boolean | jsonb_populate_record_valid: boolean
--> t | f

-- case: ALTER DOMAIN checks stored values and reaches views
CREATE DOMAIN amount AS integer;
CREATE DOMAIN small AS amount CHECK (VALUE < 100);
CREATE TABLE stock (held small, raw integer);
CREATE VIEW converted AS SELECT raw::amount FROM stock;
INSERT INTO stock VALUES (5, -5), (NULL, 1);
ALTER DOMAIN amount SET NOT NULL;
--> error 23502
ALTER DOMAIN amount ADD CHECK (VALUE > 5);
--> error 23514
ALTER DOMAIN amount ADD CONSTRAINT above CHECK (VALUE > 0);
SELECT * FROM converted;
--> error 23514
INSERT INTO stock VALUES (0, 0);
--> error 23514
ALTER DOMAIN amount RENAME CONSTRAINT above TO over;
ALTER DOMAIN amount DROP CONSTRAINT above;
--> error 42704
ALTER DOMAIN amount DROP CONSTRAINT over;
SELECT * FROM converted;
--> raw: integer
--> -5
--> 1
ALTER DOMAIN amount ADD CONSTRAINT later CHECK (VALUE > 5) NOT VALID;
ALTER DOMAIN amount VALIDATE CONSTRAINT later;
--> error 23514
ALTER DOMAIN small SET DEFAULT 7;
INSERT INTO stock (raw) VALUES (9) RETURNING held;
--> held: integer
--> 7
DROP DOMAIN amount;
--> error 2BP01
DROP DOMAIN amount CASCADE;
SELECT * FROM stock;
--> raw: integer
--> -5
--> 1
--> 9
CREATE DOMAIN bad AS integer DEFAULT 1 DEFAULT 2;
--> error 42601
CREATE DOMAIN bad AS integer UNIQUE;
--> error 42601
CREATE DOMAIN bad AS anyelement;
--> error 42804
CREATE DOMAIN bad AS integer CHECK (other > 0);
--> error 42703

-- case: names of types and relations as values
CREATE SCHEMA "Shop";
CREATE TABLE "Shop".orders (id serial);
CREATE TYPE "Shop".size AS ENUM ('s');
SELECT 'int'::regtype, 'varchar(3)[]'::regtype, pg_typeof(1) = 'int4'::regtype, pg_typeof('a'::text) IN ('text', 'date');
--> regtype: regtype | regtype: regtype | ?column?: boolean | ?column?: boolean
--> integer | character varying[] | t | t
SELECT '"Shop".orders'::regclass, '"Shop".ORDERS'::text::regclass::text, to_regclass('orders'), to_regtype('size'), 's'::"Shop".size;
--> regclass: regclass | text: text | to_regclass: regclass | to_regtype: regtype | size: "Shop".size
--> "Shop".orders | "Shop".orders | ∅ | ∅ | s
SET search_path = "Shop", public;
SELECT 'orders'::regclass, to_regtype('size'), 's'::size, current_schema, current_schemas(true);
--> regclass: regclass | to_regtype: regtype | size: size | current_schema: name | current_schemas: name[]
--> orders | size | s | Shop | {pg_catalog,Shop,public}
SELECT 'missing'::regclass;
--> error 42P01
SELECT 'missing'::regtype;
--> error 42704
SELECT 'a b'::regclass;
--> error 42602

-- case: a new label waits for COMMIT
CREATE TYPE coin AS ENUM ('heads');
BEGIN;
ALTER TYPE coin ADD VALUE 'tails';
SAVEPOINT added;
SELECT enum_first(NULL::coin);
--> enum_first: coin
--> heads
SELECT 'tails'::coin;
--> error 55P04
ROLLBACK TO added;
SELECT enum_range(NULL::coin);
--> error 55P04
ROLLBACK TO added;
COMMIT;
SELECT enum_range(NULL::coin), 'tails'::coin;
--> enum_range: coin[] | coin: coin
--> {heads,tails} | tails

-- case: a value of a domain does all that its base type does
CREATE DOMAIN whole AS bigint CHECK (VALUE >= 0);
CREATE DOMAIN word AS text CHECK (VALUE <> '');
CREATE DOMAIN day AS date CHECK (VALUE > '2000-01-01');
CREATE DOMAIN list AS integer[] CHECK (cardinality(VALUE) > 0);
CREATE DOMAIN doc AS jsonb CHECK (VALUE ? 'k');
CREATE DOMAIN flag AS boolean;
CREATE DOMAIN ratio AS float8;
CREATE DOMAIN cash AS numeric(6, 2);
CREATE TABLE t (n whole PRIMARY KEY, w word, d day, l list, j doc, f flag, r ratio, c cash);
INSERT INTO t VALUES (1, 'a b', '2020-01-01', '{3,1}', '{"k": [1]}', true, 'NaN', 1.5), (2, 'c', '2020-01-03', '{2}', '{"k": 2}', false, 0.5, 2);
SELECT n % 2, -n, upper(w), w || n, w LIKE 'a%', d + 1, extract(day FROM d), l[1], l[2:], l || 0, j -> 'k', j['k'], NOT f, r * 2, round(c) FROM t ORDER BY n;
--> ?column?: bigint | ?column?: bigint | upper: text | ?column?: text | ?column?: boolean | ?column?: date | extract: numeric | l: integer | l: integer[] | ?column?: integer[] | ?column?: jsonb | j: jsonb | ?column?: boolean | ?column?: double precision | round: numeric
--> 1 | -1 | A B | a b1 | t | 2020-01-02 | 1 | 3 | {1} | {3,1,0} | [1] | [1] | f | NaN | 2
--> 0 | -2 | C | c2 | f | 2020-01-04 | 3 | 2 | {} | {2,0} | 2 | 2 | t | 1 | 2
SELECT sum(n), avg(c), min(d), max(w), string_agg(w, ','), bool_and(f), max(r), max(l), jsonb_agg(j), array_agg(l) FILTER (WHERE f) FROM t;
--> sum: numeric | avg: numeric | min: date | max: text | string_agg: text | bool_and: boolean | max: double precision | max: integer[] | jsonb_agg: jsonb | array_agg: integer[]
--> 3 | 1.7500000000000000 | 2020-01-01 | c | a b,c | f | NaN | {3,1} | [{"k": [1]}, {"k": 2}] | {{3,1}}
SELECT n, e, i FROM t, unnest(l) WITH ORDINALITY u(e, i) WHERE f AND e = ANY (l) ORDER BY i;
--> n: bigint | e: integer | i: bigint
--> 1 | 3 | 1
--> 1 | 1 | 2
SELECT n, g, part FROM t, generate_series(1, n) g, string_to_table(w, ' ') part ORDER BY 1, 2, 3;
--> n: bigint | g: bigint | part: text
--> 1 | 1 | a
--> 1 | 1 | b
--> 2 | 1 | c
--> 2 | 2 | c
SELECT sum(c) OVER (ORDER BY d RANGE '2 days' PRECEDING), sum(n) OVER (ORDER BY n RANGE 1 PRECEDING), lag(w) OVER (ORDER BY r), lag(n, 1, 0) OVER (ORDER BY n) FROM t ORDER BY n;
--> sum: numeric | sum: numeric | lag: text | lag: bigint
--> 1.50 | 1 | c | 0
--> 3.50 | 3 | ∅ | 1
SELECT to_json(t), to_jsonb(t), t::text, concat(f, l), format('%s %L', f, d), json_build_object(w, f) FROM t ORDER BY n;
--> to_json: json | to_jsonb: jsonb | t: text | concat: text | format: text | json_build_object: json
--> {"n":1,"w":"a b","d":"2020-01-01","l":[3,1],"j":{"k": [1]},"f":true,"r":"NaN","c":1.50} | {"c": 1.50, "d": "2020-01-01", "f": true, "j": {"k": [1]}, "l": [3, 1], "n": 1, "r": "NaN", "w": "a b"} | (1,"a b",2020-01-01,"{3,1}","{""k"": [1]}",t,NaN,1.50) | t{3,1} | t '2020-01-01' | {"a b" : true}
--> {"n":2,"w":"c","d":"2020-01-03","l":[2],"j":{"k": 2},"f":false,"r":0.5,"c":2.00} | {"c": 2.00, "d": "2020-01-03", "f": false, "j": {"k": 2}, "l": [2], "n": 2, "r": 0.5, "w": "c"} | (2,c,2020-01-03,{2},"{""k"": 2}",f,0.5,2.00) | f{2} | f '2020-01-03' | {"c" : false}
SELECT n FROM t UNION SELECT 5 UNION SELECT n FROM t ORDER BY 1;
--> n: bigint
--> 1
--> 2
--> 5
SELECT DISTINCT l, r, j FROM t ORDER BY l;
--> l: integer[] | r: double precision | j: jsonb
--> {2} | 0.5 | {"k": 2}
--> {3,1} | NaN | {"k": [1]}
SELECT coalesce(n, -1), nullif(n, 1), greatest(n, 0), CASE WHEN f THEN w ELSE '' END, n IN (-1, 2), ARRAY[n, -1], ARRAY[n] FROM t WHERE w <> '' ORDER BY n;
--> coalesce: bigint | nullif: bigint | greatest: bigint | case: text | ?column?: boolean | array: bigint[] | array: whole[]
--> 1 | ∅ | 1 | a b | f | {1,-1} | {1}
--> 2 | 2 | 2 | "" | t | {2,-1} | {2}
SELECT n, a.w FROM t a JOIN t b USING (n) JOIN generate_series(0, 3) g ON g = n WHERE a.r = b.r ORDER BY n LIMIT 2::whole;
--> n: bigint | w: text
--> 1 | a b
--> 2 | c
SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY c), mode() WITHIN GROUP (ORDER BY w) FROM t;
--> percentile_disc: numeric | mode: text
--> 1.50 | a b
WITH RECURSIVE up AS (SELECT n FROM t WHERE f UNION ALL SELECT (n + 1)::whole FROM up WHERE n < 3) SELECT * FROM up;
--> n: bigint
--> 1
--> 2
--> 3
SELECT whole('3'), word('x'), 2::whole::text, '5'::word::integer, array_length(l, 1), array_position(l, 2), l @> '{2}' FROM t ORDER BY n;
--> whole: bigint | word: text | text: text | int4: integer | array_length: integer | array_position: integer | ?column?: boolean
--> 3 | x | 2 | 5 | 2 | ∅ | f
--> 3 | x | 2 | 5 | 1 | 1 | t
UPDATE t SET l[3] = 9, j['z'] = '1' WHERE n = 1 RETURNING l, j;
--> l: integer[] | j: jsonb
--> {3,1,9} | {"k": [1], "z": 1}
UPDATE t SET j = j - 'k';
--> error 23514
SELECT count(*) FROM t WHERE n = -1 OR w = '';
--> count: bigint
--> 0
