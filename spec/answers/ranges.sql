-- case: a discrete range is written from its first value to the one after its last
SELECT '(1,5]'::int4range, ' [3,3) '::int8range, '(3,4)'::int4range, '[1.50,2]'::numrange, '(,)'::daterange, '[2020-02-28,2020-02-29]'::daterange, '(-infinity,infinity]'::daterange;
--> int4range: int4range | int8range: int8range | int4range: int4range | numrange: numrange | daterange: daterange | daterange: daterange | daterange: daterange
--> [2,6) | empty | empty | [1.50,2] | (,) | [2020-02-28,2020-03-01) | (-infinity,infinity]
SELECT tsrange('2020-01-01', NULL), tstzrange('2020-01-01 10:00+02', '2020-01-02', '(]'), int4range(NULL, 3, '[]');
--> tsrange: tsrange | tstzrange: tstzrange | int4range: int4range
--> ["2020-01-01 00:00:00",) | ("2020-01-01 08:00:00+00","2020-01-02 00:00:00+00"] | (,4)
SELECT int4range(2, 1);
--> error 22000
SELECT int4range(1, 2, '[[');
--> error 42601
SELECT int4range(1, 2, NULL);
--> error 22000
SELECT int4range(1, 2147483647, '[]');
--> error 22003
SELECT s, pg_input_is_valid(s, 'int4range') FROM unnest(ARRAY['', '[1,2', '[1,2,3)', '1,2)', '[1,2) x', '[a,2)', 'EMPTY ', '["1",\2)', '(])']) s;
--> s: text | pg_input_is_valid: boolean
--> "" | f
--> "EMPTY " | t
--> (]) | f
--> 1,2) | f
--> ["1",\2) | t
--> [1,2 | f
--> [1,2) x | f
--> [1,2,3) | f
--> [a,2) | f
SELECT s, pg_input_is_valid(s, 'int4multirange') FROM unnest(ARRAY['', '{,}', '{[1,2),}', '{[1,2) [3,4)}', ' { } ', '{ empty , [1,2) }', '{[1,2)}x', '{[1,2)']) s;
--> s: text | pg_input_is_valid: boolean
--> " { } " | t
--> "" | f
--> { empty , [1,2) } | t
--> {,} | f
--> {[1,2) [3,4)} | f
--> {[1,2) | f
--> {[1,2),} | f
--> {[1,2)}x | f

-- case: every operator between ranges and multiranges
CREATE TABLE r AS SELECT unnest('{empty,"(,)","[1,3)","[3,5]","(3,4)","(,1]"}'::numrange[]) AS r;
SELECT a.r, b.r, a.r @> b.r, a.r && b.r, a.r << b.r, a.r >> b.r, a.r &< b.r, a.r &> b.r, a.r -|- b.r, a.r < b.r, a.r * b.r, range_merge(a.r, b.r) FROM r a, r b;
--> r: numrange | r: numrange | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: numrange | range_merge: numrange
--> (,) | (,) | t | t | f | f | t | t | f | f | (,) | (,)
--> (,) | (,1] | t | t | f | f | f | t | f | f | (,1] | (,)
--> (,) | (3,4) | t | t | f | f | f | f | f | t | (3,4) | (,)
--> (,) | [1,3) | t | t | f | f | f | f | f | t | [1,3) | (,)
--> (,) | [3,5] | t | t | f | f | f | f | f | t | [3,5] | (,)
--> (,) | empty | t | f | f | f | f | f | f | f | empty | (,)
--> (,1] | (,) | f | t | f | f | t | t | f | t | (,1] | (,)
--> (,1] | (,1] | t | t | f | f | t | t | f | f | (,1] | (,1]
--> (,1] | (3,4) | f | f | t | f | t | f | f | t | empty | (,4)
--> (,1] | [1,3) | f | t | f | f | t | f | f | t | [1,1] | (,3)
--> (,1] | [3,5] | f | f | t | f | t | f | f | t | empty | (,5]
--> (,1] | empty | t | f | f | f | f | f | f | f | empty | (,1]
--> (3,4) | (,) | f | t | f | f | t | t | f | f | (3,4) | (,)
--> (3,4) | (,1] | f | f | f | t | f | t | f | f | empty | (,4)
--> (3,4) | (3,4) | t | t | f | f | t | t | f | f | (3,4) | (3,4)
--> (3,4) | [1,3) | f | f | f | t | f | t | f | f | empty | [1,4)
--> (3,4) | [3,5] | f | t | f | f | t | t | f | f | (3,4) | [3,5]
--> (3,4) | empty | t | f | f | f | f | f | f | f | empty | (3,4)
--> [1,3) | (,) | f | t | f | f | t | t | f | f | [1,3) | (,)
--> [1,3) | (,1] | f | t | f | f | f | t | f | f | [1,1] | (,3)
--> [1,3) | (3,4) | f | f | t | f | t | f | f | t | empty | [1,4)
--> [1,3) | [1,3) | t | t | f | f | t | t | f | f | [1,3) | [1,3)
--> [1,3) | [3,5] | f | f | t | f | t | f | t | t | empty | [1,5]
--> [1,3) | empty | t | f | f | f | f | f | f | f | empty | [1,3)
--> [3,5] | (,) | f | t | f | f | t | t | f | f | [3,5] | (,)
--> [3,5] | (,1] | f | f | f | t | f | t | f | f | empty | (,5]
--> [3,5] | (3,4) | t | t | f | f | f | f | f | t | (3,4) | [3,5]
--> [3,5] | [1,3) | f | f | f | t | f | t | t | f | empty | [1,5]
--> [3,5] | [3,5] | t | t | f | f | t | t | f | f | [3,5] | [3,5]
--> [3,5] | empty | t | f | f | f | f | f | f | f | empty | [3,5]
--> empty | (,) | f | f | f | f | f | f | f | t | empty | (,)
--> empty | (,1] | f | f | f | f | f | f | f | t | empty | (,1]
--> empty | (3,4) | f | f | f | f | f | f | f | t | empty | (3,4)
--> empty | [1,3) | f | f | f | f | f | f | f | t | empty | [1,3)
--> empty | [3,5] | f | f | f | f | f | f | f | t | empty | [3,5]
--> empty | empty | t | f | f | f | f | f | f | f | empty | empty
SELECT r, m @> r, m <@ r, m && r, r << m, m -|- r, m + multirange(r), m - multirange(r), m * multirange(r), r @> 3.0, m @> upper(r) FROM r, (SELECT '{(1,2),[3,4),(4,7]}'::nummultirange) v(m);
--> r: numrange | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: nummultirange | ?column?: nummultirange | ?column?: nummultirange | ?column?: boolean | ?column?: boolean
--> (,) | f | t | t | f | f | {(,)} | {} | {(1,2),[3,4),(4,7]} | t | ∅
--> (,1] | f | f | f | t | t | {(,2),[3,4),(4,7]} | {(1,2),[3,4),(4,7]} | {} | f | f
--> (3,4) | t | f | t | f | f | {(1,2),[3,4),(4,7]} | {(1,2),[3,3],(4,7]} | {(3,4)} | f | f
--> [1,3) | f | f | t | f | f | {[1,4),(4,7]} | {[3,4),(4,7]} | {(1,2)} | f | t
--> [3,5] | f | f | t | f | f | {(1,2),[3,7]} | {(1,2),(5,7]} | {[3,4),(4,5]} | t | t
--> empty | t | f | f | f | f | {(1,2),[3,4),(4,7]} | {(1,2),[3,4),(4,7]} | {} | f | ∅
SELECT r, isempty(r), lower(r), upper(r), lower_inc(r), upper_inc(r), lower_inf(r), upper_inf(r) FROM r ORDER BY r;
--> r: numrange | isempty: boolean | lower: numeric | upper: numeric | lower_inc: boolean | upper_inc: boolean | lower_inf: boolean | upper_inf: boolean
--> empty | t | ∅ | ∅ | f | f | f | f
--> (,1] | f | ∅ | 1 | f | t | t | f
--> (,) | f | ∅ | ∅ | f | f | t | t
--> [1,3) | f | 1 | 3 | t | f | f | f
--> [3,5] | f | 3 | 5 | t | t | f | f
--> (3,4) | f | 3 | 4 | f | f | f | f
SELECT int4range(1, 3) + int4range(3, 5), int4range(1, 5) - int4range(3, 9), int4range(1, 5) - int4range(0, 2);
--> ?column?: int4range | ?column?: int4range | ?column?: int4range
--> [1,5) | [1,3) | [2,5)
SELECT int4range(1, 3) + int4range(4, 5);
--> error 22000
SELECT int4range(1, 9) - int4range(4, 5);
--> error 22000

-- case: ranges in aggregates, keys and windows
CREATE TABLE stay (room int, nights int4range);
INSERT INTO stay VALUES (1, '[1,3)'), (1, '[3,4]'), (1, '[8,9)'), (2, '[2,6)'), (2, '(1,5]'), (3, NULL), (4, 'empty');
SELECT room, range_agg(nights), range_intersect_agg(nights), count(DISTINCT nights) FROM stay GROUP BY room;
--> room: integer | range_agg: int4multirange | range_intersect_agg: int4range | count: bigint
--> 1 | {[1,5),[8,9)} | empty | 3
--> 2 | {[2,6)} | [2,6) | 1
--> 3 | ∅ | ∅ | 0
--> 4 | {} | empty | 1
SELECT nights, range_agg(nights) OVER (ORDER BY room, nights ROWS 1 PRECEDING) FROM stay;
--> nights: int4range | range_agg: int4multirange
--> [1,3) | {[1,3)}
--> [2,6) | {[2,6),[8,9)}
--> [2,6) | {[2,6)}
--> [3,5) | {[1,5)}
--> [8,9) | {[3,5),[8,9)}
--> empty | {}
--> ∅ | {[2,6)}
SELECT * FROM unnest(int4multirange(int4range(0, 12)) - (SELECT range_agg(nights) FROM stay)) WITH ORDINALITY;
--> unnest: int4range | ordinality: bigint
--> [0,1) | 1
--> [6,8) | 2
--> [9,12) | 3
SELECT count(*) FROM (SELECT DISTINCT r FROM unnest(ARRAY[numrange(1.0, 2), numrange(1.00, 2.0), numrange(1, 2, '[]')]) r) t;
--> count: bigint
--> 2
SELECT to_jsonb(nights), ARRAY[nights], ROW(nights) FROM stay WHERE room = 1;
--> to_jsonb: jsonb | array: int4range[] | row: record
--> "[1,3)" | {"[1,3)"} | ("[1,3)")
--> "[3,5)" | {"[3,5)"} | ("[3,5)")
--> "[8,9)" | {"[8,9)"} | ("[8,9)")

-- case: joins on ranges
CREATE TABLE band AS SELECT i, CASE i WHEN 1 THEN 'empty' WHEN 2 THEN NULL WHEN 3 THEN numrange(NULL, 7) WHEN 4 THEN numrange(590, 'NaN', '[]') WHEN 5 THEN '(,)' ELSE numrange(i * 3, i * 3 + i % 7, '(]') END AS r FROM generate_series(1, 200) i;
CREATE TABLE mark AS SELECT i::numeric AS n FROM generate_series(1, 700, 3) i UNION ALL VALUES (NULL::numeric), ('NaN'), ('-Infinity');
SELECT count(*), sum(i) FROM mark JOIN band ON r @> n;
--> count: bigint | sum: bigint
--> 527 | 27133
SELECT count(*), count(n) FROM band LEFT JOIN mark ON n <@ r;
--> count: bigint | count: bigint
--> 557 | 527
SELECT count(*), sum(a.i * b.i) FROM band a JOIN band b ON a.r && b.r;
--> count: bigint | sum: bigint
--> 626 | 3955941
SELECT count(*), sum(a.i - b.i) FROM band a JOIN band b ON a.r @> b.r;
--> count: bigint | sum: bigint
--> 6114 | -98
SELECT count(*), sum(a.i - b.i) FROM band a JOIN band b ON multirange(a.r) <@ b.r;
--> count: bigint | sum: bigint
--> 6114 | 98
SELECT count(*), sum(i) FROM mark JOIN band ON numrange(i, i + 2) @> n;
--> count: bigint | sum: bigint
--> 133 | 13333

-- case: a range type of the user's
CREATE TYPE words AS RANGE (subtype = text, collation = "und-x-icu");
SELECT words('a', 'B') @> 'A'::text, '["a,b","q""r")'::words, upper('[,"")'::words), words_multirange(words('a', 'c'), words('b', 'd e'));
--> ?column?: boolean | words: words | upper: text | words_multirange: words_multirange
--> t | ["a,b","q""r") | "" | {[a,"d e")}
CREATE TYPE timerange AS RANGE (subtype = time);
SELECT timerange('09:00', '17:00')::timemultirange - timemultirange(timerange('12:00', '13:00'));
--> ?column?: timemultirange
--> {[09:00:00,12:00:00),[13:00:00,17:00:00)}
DROP TYPE timemultirange;
--> error 2BP01
DROP TYPE timerange;
SELECT timerange('09:00', '17:00');
--> error 42883
CREATE DOMAIN positive AS int CHECK (VALUE > 0);
CREATE TYPE counts AS RANGE (subtype = positive);
SELECT '[1,5]'::counts, '{(,5)}'::counts_multirange;
--> counts: counts | counts_multirange: counts_multirange
--> [1,5] | {(,5)}
SELECT '[0,5]'::counts;
--> error 23514
DROP DOMAIN positive;
--> error 2BP01
CREATE TYPE bad AS RANGE (subtype = json);
--> error 42704
CREATE TYPE bad AS RANGE (collation = "C");
--> error 42601

-- case: polymorphic ranges
CREATE FUNCTION width(r anyrange) RETURNS anyelement LANGUAGE plpgsql AS $$ BEGIN RETURN upper(r) - lower(r); END $$;
CREATE FUNCTION clamp(x anycompatible, r anycompatiblerange) RETURNS anycompatible LANGUAGE sql AS 'SELECT least(greatest(x, lower(r)), upper(r))';
CREATE AGGREGATE span(anyrange) (SFUNC = range_merge, STYPE = anyrange);
SELECT width(int8range(1, 5)), width(numrange(0.5, 2)), clamp(7, numrange(1, 2.5)), span(r) FROM unnest(ARRAY[int4range(1, 2), int4range(5, 6)]) r;
--> width: bigint | width: numeric | clamp: numeric | span: int4range
--> 4 | 1.5 | 2.5 | [1,6)
SELECT clamp(1.5, int4range(1, 2));
--> error 42883
CREATE FUNCTION vague(anyelement) RETURNS anyrange LANGUAGE sql AS 'SELECT NULL';
--> error 42P13

-- case: an exclusion constraint
CREATE EXTENSION btree_gist;
CREATE TABLE booking (id int, room varchar, during int4range, open boolean DEFAULT true, CONSTRAINT apart EXCLUDE USING gist (room WITH =, during WITH &&) WHERE (open));
INSERT INTO booking VALUES (1, 'a', '[1,3)'), (2, 'a', '[3,5)'), (3, 'b', '[1,9)'), (4, NULL, '[1,9)'), (5, 'a', 'empty'), (6, 'a', 'empty'), (7, 'a', '[8,9)');
INSERT INTO booking VALUES (8, 'a', '[5,6)'), (9, 'a', '[4,5)');
--> error 23P01
INSERT INTO booking VALUES (8, 'a', '[5,6)'), (9, 'a', '(,)') ON CONFLICT DO NOTHING;
INSERT INTO booking VALUES (9, 'a', '[0,2)') ON CONFLICT ON CONSTRAINT apart DO NOTHING;
INSERT INTO booking VALUES (9, 'a', '[0,2)') ON CONFLICT (room, during) DO NOTHING;
--> error 42P10
INSERT INTO booking VALUES (10, 'a', '(,)', false);
UPDATE booking SET during = '[0,3)' WHERE id = 1;
--> 1 changed
UPDATE booking SET during = '[-1,4)' WHERE id = 1;
--> error 23P01
UPDATE booking SET open = true WHERE id = 10;
--> error 23P01
BEGIN;
DELETE FROM booking WHERE id = 2;
--> 1 changed
INSERT INTO booking VALUES (11, 'a', '[3,4)');
ROLLBACK;
INSERT INTO booking VALUES (12, 'a', '[4,5)');
--> error 23P01
SELECT * FROM booking ORDER BY id;
--> id: integer | room: character varying | during: int4range | open: boolean
--> 1 | a | [0,3) | t
--> 2 | a | [3,5) | t
--> 3 | b | [1,9) | t
--> 4 | ∅ | [1,9) | t
--> 5 | a | empty | t
--> 6 | a | empty | t
--> 7 | a | [8,9) | t
--> 8 | a | [5,6) | t
--> 10 | a | (,) | f
ALTER TABLE booking ADD EXCLUDE USING gist (during WITH &&);
--> error 23P01
DROP INDEX apart;
--> error 2BP01
ALTER TABLE booking DROP CONSTRAINT apart;
INSERT INTO booking VALUES (12, 'a', '[4,5)');
CREATE TABLE cage (id int, animal text, EXCLUDE USING gist (id WITH =, animal WITH <>));
INSERT INTO cage VALUES (1, 'zebra'), (1, 'zebra'), (2, 'lion');
INSERT INTO cage VALUES (1, 'lion');
--> error 23P01
