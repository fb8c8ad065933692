-- case: groups
CREATE TABLE s (id int PRIMARY KEY, shop text, item text, n int);
INSERT INTO s VALUES (1, 'a', 'x', 1), (2, 'a', 'y', 2), (3, 'a', 'y', 2), (4, NULL, 'x', NULL), (5, NULL, NULL, 7);
SELECT shop, count(*), count(n), count(DISTINCT n), sum(n) FILTER (WHERE item = 'x'), array_agg(n ORDER BY id DESC) FROM s GROUP BY shop;
--> shop: text | count: bigint | count: bigint | count: bigint | sum: bigint | array_agg: integer[]
--> a | 3 | 3 | 2 | 1 | {2,2,1}
--> ∅ | 2 | 1 | 1 | ∅ | {7,NULL}
SELECT n % 2 AS odd, n % 2 + 1, count(*) FROM s GROUP BY odd HAVING n % 2 IS NOT NULL;
--> odd: integer | ?column?: integer | count: bigint
--> 0 | 1 | 2
--> 1 | 2 | 2
SELECT id, shop, s FROM s GROUP BY id HAVING n > 1;
--> id: integer | shop: text | s: s
--> 2 | a | (2,a,y,2)
--> 3 | a | (3,a,y,2)
--> 5 | ∅ | (5,,,7)
SELECT j.shop FROM (s JOIN (SELECT 1 AS id) one USING (id)) j GROUP BY id;
--> shop: text
--> a
SELECT count(*), sum(n), array_agg(n) FROM s WHERE false;
--> count: bigint | sum: bigint | array_agg: integer[]
--> 0 | ∅ | ∅
SELECT count(*) FROM s WHERE false GROUP BY shop;
--> count: bigint
SELECT 1 FROM s HAVING true;
--> ?column?: integer
--> 1
SELECT DISTINCT ON (shop) shop, id FROM s ORDER BY shop, n DESC NULLS LAST, id;
--> shop: text | id: integer
--> a | 2
--> ∅ | 5
SELECT DISTINCT ON (shop) shop, generate_series(1, n) FROM s ORDER BY shop, id DESC;
--> shop: text | generate_series: integer
--> a | 1
--> a | 2
--> ∅ | 1
--> ∅ | 2
--> ∅ | 3
--> ∅ | 4
--> ∅ | 5
--> ∅ | 6
--> ∅ | 7
SELECT DISTINCT ON (shop) shop, generate_series(1, n) AS g FROM s ORDER BY shop, g DESC;
--> shop: text | g: integer
--> a | 2
--> ∅ | 7
SELECT unnest(ARRAY[shop, item]) AS word, count(*) FROM s GROUP BY word;
--> word: text | count: bigint
--> a | 3
--> x | 2
--> y | 2
--> ∅ | 3
SELECT shop, generate_series(2, count(*)) FROM s GROUP BY shop;
--> shop: text | generate_series: bigint
--> a | 2
--> a | 3
--> ∅ | 2
SELECT item FROM s GROUP BY shop;
--> error 42803
SELECT -n AS id FROM s GROUP BY -id;
--> error 42803
SELECT count(*) FROM s GROUP BY 1;
--> error 42803
SELECT array_agg(DISTINCT n ORDER BY id) FROM s;
--> error 42P10

-- case: grouping sets
CREATE TABLE s (shop text, item text, n int);
INSERT INTO s VALUES ('a', 'x', 1), ('a', 'y', 2), (NULL, 'x', 4);
SELECT shop, item, grouping(shop, item), sum(n) FROM s GROUP BY ROLLUP (shop, item);
--> shop: text | item: text | grouping: integer | sum: bigint
--> a | x | 0 | 1
--> a | y | 0 | 2
--> a | ∅ | 1 | 3
--> ∅ | x | 0 | 4
--> ∅ | ∅ | 1 | 4
--> ∅ | ∅ | 3 | 7
SELECT shop, item, sum(n), min(shop) FROM s GROUP BY CUBE (shop, item) HAVING shop IS NULL;
--> shop: text | item: text | sum: bigint | min: text
--> ∅ | x | 4 | ∅
--> ∅ | x | 5 | a
--> ∅ | y | 2 | a
--> ∅ | ∅ | 4 | ∅
--> ∅ | ∅ | 7 | a
SELECT shop, count(*) FROM s GROUP BY GROUPING SETS (shop, shop, ());
--> shop: text | count: bigint
--> a | 2
--> a | 2
--> ∅ | 1
--> ∅ | 1
--> ∅ | 3
SELECT shop, count(*) FROM s GROUP BY DISTINCT ROLLUP (shop), ROLLUP (shop);
--> shop: text | count: bigint
--> a | 2
--> ∅ | 1
--> ∅ | 3
SELECT shop, count(*) FROM s WHERE false GROUP BY GROUPING SETS (shop, (), ());
--> shop: text | count: bigint
--> ∅ | 0
--> ∅ | 0
SELECT 1 AS one, 1 AS other, item, sum(n) FROM s GROUP BY GROUPING SETS (1, 3);
--> one: integer | other: integer | item: text | sum: bigint
--> 1 | 1 | ∅ | 7
--> ∅ | 1 | x | 5
--> ∅ | 1 | y | 2
SELECT shop || item, shop, sum(n) FROM s GROUP BY GROUPING SETS (shop || item, shop);
--> ?column?: text | shop: text | sum: bigint
--> ax | ∅ | 1
--> ay | ∅ | 2
--> ∅ | a | 3
--> ∅ | ∅ | 4
--> ∅ | ∅ | 4
SELECT item, sum(sum(n)) OVER (ORDER BY item), (SELECT grouping(item)) FROM s GROUP BY ROLLUP (item);
--> item: text | sum: numeric | grouping: integer
--> x | 5 | 0
--> y | 7 | 0
--> ∅ | 14 | 1
SELECT grouping(n) FROM s GROUP BY shop;
--> error 42803
SELECT 1 FROM s WHERE grouping(shop) = 0 GROUP BY shop;
--> error 42803
SELECT a, b, grouping(a, b) FROM (SELECT n, n FROM s) twins(a, b) GROUP BY CUBE (a, b);
--> a: integer | b: integer | grouping: integer
--> 1 | 1 | 0
--> 1 | ∅ | 1
--> 2 | 2 | 0
--> 2 | ∅ | 1
--> 4 | 4 | 0
--> 4 | ∅ | 1
--> ∅ | 1 | 2
--> ∅ | 2 | 2
--> ∅ | 4 | 2
--> ∅ | ∅ | 3
CREATE VIEW twins(a, b) AS SELECT n, n FROM s;
SELECT a, b FROM twins GROUP BY ROLLUP (a, b);
--> a: integer | b: integer
--> 1 | 1
--> 1 | ∅
--> 2 | 2
--> 2 | ∅
--> 4 | 4
--> 4 | ∅
--> ∅ | ∅
SELECT b FROM twins GROUP BY a;
--> error 42803

-- case: DISTINCT is ordered by its arguments as they are written
CREATE TABLE codes (word varchar(4), padded char(3), n integer);
INSERT INTO codes VALUES ('b', 'b', 2), ('a', 'a ', 1), ('b', 'a', 2);
SELECT string_agg(DISTINCT word, ',' ORDER BY word DESC), string_agg(DISTINCT padded, ',' ORDER BY padded DESC) FROM codes;
--> string_agg: text | string_agg: text
--> b,a | b,a
SELECT regr_count(DISTINCT n, 1 ORDER BY n), string_agg(DISTINCT word::text, ',' ORDER BY word::text) FROM codes;
--> regr_count: bigint | string_agg: text
--> 2 | a,b
SELECT string_agg(DISTINCT word::text, ',' ORDER BY word) FROM codes;
--> error 42P10
SELECT string_agg(DISTINCT word, ',' ORDER BY word::text) FROM codes;
--> error 42P10
SELECT array_agg(DISTINCT n::bigint ORDER BY n) FROM codes;
--> error 42P10

-- case: extremes at the ends of their types
CREATE TABLE ends (g int, i int, b bigint, f float8, d date, t timestamp, s text);
INSERT INTO ends VALUES (1, -2147483648, -9223372036854775808, '-Infinity', '-infinity', '-infinity', ''), (2, 2147483647, 9223372036854775807, 'NaN', 'infinity', 'infinity', 'z'), (3, 1, 2, 'Infinity', '2020-01-02', '2020-01-02', 'b'), (3, 2, 1, 0, '2020-01-01', '2020-01-03', 'a'), (4, NULL, NULL, NULL, NULL, NULL, NULL);
SELECT g, min(i), max(i), min(b), max(b), min(f), max(f), min(d), max(d), min(t), max(t), min(s), max(s) FROM ends GROUP BY g;
--> g: integer | min: integer | max: integer | min: bigint | max: bigint | min: double precision | max: double precision | min: date | max: date | min: timestamp without time zone | max: timestamp without time zone | min: text | max: text
--> 1 | -2147483648 | -2147483648 | -9223372036854775808 | -9223372036854775808 | -Infinity | -Infinity | -infinity | -infinity | -infinity | -infinity | "" | ""
--> 2 | 2147483647 | 2147483647 | 9223372036854775807 | 9223372036854775807 | NaN | NaN | infinity | infinity | infinity | infinity | z | z
--> 3 | 1 | 2 | 1 | 2 | 0 | Infinity | 2020-01-01 | 2020-01-02 | 2020-01-02 00:00:00 | 2020-01-03 00:00:00 | a | b
--> 4 | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅
SELECT g, min(d) OVER w, max(i) OVER w, min(f) OVER w, max(s) OVER w FROM ends WINDOW w AS (ORDER BY g, i ROWS BETWEEN 1 FOLLOWING AND 2 FOLLOWING);
--> g: integer | min: date | max: integer | min: double precision | max: text
--> 1 | 2020-01-02 | 2147483647 | Infinity | z
--> 2 | 2020-01-01 | 2 | 0 | b
--> 3 | 2020-01-01 | 2 | 0 | a
--> 3 | ∅ | ∅ | ∅ | ∅
--> 4 | ∅ | ∅ | ∅ | ∅

-- case: grouping by the fields of a text
CREATE TABLE texts (body text);
INSERT INTO texts VALUES ('a aa a  abcdefghijkl abcdefghijklm bcdefghijklm abcdefghijkl'), ('abcdefghijklm'), ('ÿ Ā ÿ 😀 Ā a, b,a, a,'), (''), (NULL);
SELECT word, count(*) FROM texts, string_to_table(body, ' ') word GROUP BY word;
--> word: text | count: bigint
--> "" | 1
--> a | 2
--> a, | 2
--> aa | 1
--> abcdefghijkl | 2
--> abcdefghijklm | 2
--> b,a, | 1
--> bcdefghijklm | 1
--> ÿ | 2
--> Ā | 2
--> 😀 | 1
SELECT word, count(*) FROM texts, string_to_table(body, ', ') word GROUP BY word;
--> word: text | count: bigint
--> a aa a  abcdefghijkl abcdefghijklm bcdefghijklm abcdefghijkl | 1
--> a, | 1
--> abcdefghijklm | 1
--> b,a | 1
--> ÿ Ā ÿ 😀 Ā a | 1
SELECT count(*), sum(uses), max(uses) FROM (SELECT count(*) AS uses FROM generate_series(1, 3000) i, string_to_table(i || ' ' || i % 7, ' ') word GROUP BY word) s;
--> count: bigint | sum: numeric | max: bigint
--> 3001 | 6000 | 430
SELECT length(body) FROM texts;
--> length: integer
--> 0
--> 13
--> 20
--> 60
--> ∅

-- case: fields of long texts and of short ones fall into the same groups
CREATE TABLE texts (body text);
INSERT INTO texts VALUES (repeat('a ab ba  abcde abcdefghi abcdefghijkl xabcdefghijkl ', 2) || 'a'), ('a ab abcde abcdefghi abcdefghijkl'), (repeat('é ab ', 20)), (repeat('p,q r,ab ', 9)), (repeat('ab ', 6000));
SELECT word, count(*) FROM texts, string_to_table(body, ' ') word GROUP BY word;
--> word: text | count: bigint
--> "" | 5
--> a | 4
--> ab | 6023
--> abcde | 3
--> abcdefghi | 3
--> abcdefghijkl | 3
--> ba | 2
--> p,q | 9
--> r,ab | 9
--> xabcdefghijkl | 2
--> é | 20
SELECT part, count(*) FROM texts, string_to_table(body, ' ') word, string_to_table(repeat(word || ',', 30), ',') part GROUP BY part;
--> part: text | count: bigint
--> "" | 6233
--> a | 120
--> ab | 180960
--> abcde | 90
--> abcdefghi | 90
--> abcdefghijkl | 90
--> ba | 60
--> p | 270
--> q | 270
--> r | 270
--> xabcdefghijkl | 60
--> é | 600
SELECT cardinality(string_to_array(body, 'a')), cardinality(string_to_array(body, 'é')) FROM texts;
--> cardinality: integer | cardinality: integer
--> 10 | 1
--> 16 | 1
--> 21 | 21
--> 6 | 1
--> 6001 | 1
