-- case: COLLATE changes the order
CREATE TABLE w (s text);
INSERT INTO w VALUES ('zebra'), ('Äpfel'), ('apple'), ('Banana'), ('banana'), ('öl'), (NULL), ('apple');
SELECT s FROM w ORDER BY s COLLATE "en-US-x-icu";
--> s: text
--> Äpfel
--> apple
--> apple
--> banana
--> Banana
--> öl
--> zebra
--> ∅
SELECT s FROM w ORDER BY s COLLATE "sv-x-icu" DESC NULLS LAST LIMIT 3;
--> s: text
--> öl
--> Äpfel
--> zebra
SELECT DISTINCT s COLLATE unicode FROM w ORDER BY 1;
--> s: text
--> Äpfel
--> apple
--> banana
--> Banana
--> öl
--> zebra
--> ∅
SELECT s COLLATE "und-x-icu" AS k, count(*) FROM w GROUP BY 1 ORDER BY k;
--> k: text | count: bigint
--> Äpfel | 1
--> apple | 2
--> banana | 1
--> Banana | 1
--> öl | 1
--> zebra | 1
--> ∅ | 1
SELECT s FROM w WHERE s < 'b' COLLATE "de-x-icu";
--> s: text
--> apple
--> apple
--> Äpfel
SELECT s FROM w WHERE s COLLATE "de-x-icu" BETWEEN 'b' AND 'p';
--> s: text
--> Banana
--> banana
--> öl
SELECT min(s COLLATE unicode), max(s COLLATE unicode), min(s), max(s COLLATE "C") FROM w;
--> min: text | max: text | min: text | max: text
--> Äpfel | zebra | Banana | öl
SELECT string_agg(s, ' ' ORDER BY s COLLATE unicode), array_agg(DISTINCT s COLLATE unicode) FROM w;
--> string_agg: text | array_agg: text[]
--> Äpfel apple apple banana Banana öl zebra | {Äpfel,apple,banana,Banana,öl,zebra,NULL}
SELECT s, rank() OVER (ORDER BY s COLLATE unicode), max(s COLLATE unicode) OVER () FROM w;
--> s: text | rank: bigint | max: text
--> Banana | 5 | zebra
--> apple | 2 | zebra
--> apple | 2 | zebra
--> banana | 4 | zebra
--> zebra | 7 | zebra
--> Äpfel | 1 | zebra
--> öl | 6 | zebra
--> ∅ | 8 | zebra
SELECT percentile_disc(0) WITHIN GROUP (ORDER BY s COLLATE unicode), rank('c') WITHIN GROUP (ORDER BY s COLLATE unicode) FROM w;
--> percentile_disc: text | rank: bigint
--> Äpfel | 6
SELECT greatest('a', 'B' COLLATE unicode), least('a', 'B'), ARRAY['a'] < ARRAY['B'] COLLATE unicode, array_sort('{b,A,C}'::text[] COLLATE unicode);
--> greatest: text | least: text | ?column?: boolean | array_sort: text[]
--> B | B | t | {A,b,C}
SELECT 'a'::char(3) < 'B'::char(2) COLLATE unicode, 'a'::varchar < 'B'::varchar COLLATE unicode, 'a' = 'A' COLLATE unicode;
--> ?column?: boolean | ?column?: boolean | ?column?: boolean
--> t | t | f
SELECT 'b' < ALL (ARRAY['C', 'D'] COLLATE unicode), ('a' COLLATE unicode, 1) < ('B', 0);
--> ?column?: boolean | ?column?: boolean
--> t | t
SELECT s FROM w ORDER BY s COLLATE unicode FETCH FIRST 2 ROWS WITH TIES;
--> s: text
--> Äpfel
--> apple
--> apple

-- case: a column's collation follows its values
CREATE TABLE p (id int, de text COLLATE "de-x-icu", sv text COLLATE "sv-x-icu", plain text, list text[] COLLATE unicode);
INSERT INTO p VALUES (1, 'ö', 'ö', 'ö', '{b,C,a}'), (2, 'z', 'z', 'z', '{}'), (3, 'A', 'A', 'A', NULL), (4, 'a', 'a', 'a', '{B}');
SELECT id FROM p ORDER BY de;
--> id: integer
--> 4
--> 3
--> 1
--> 2
SELECT id FROM p ORDER BY sv;
--> id: integer
--> 4
--> 3
--> 2
--> 1
SELECT id FROM p ORDER BY de COLLATE "C";
--> id: integer
--> 3
--> 4
--> 2
--> 1
SELECT id FROM p ORDER BY de COLLATE "default";
--> id: integer
--> 3
--> 4
--> 2
--> 1
SELECT id FROM p ORDER BY plain || de;
--> id: integer
--> 4
--> 3
--> 1
--> 2
SELECT id FROM p ORDER BY coalesce(substr(de::varchar, 1, 1), '');
--> id: integer
--> 4
--> 3
--> 1
--> 2
SELECT x FROM (SELECT de AS x FROM p) s ORDER BY x;
--> x: text
--> a
--> A
--> ö
--> z
WITH c AS MATERIALIZED (SELECT plain COLLATE unicode AS x FROM p) SELECT x FROM c ORDER BY x;
--> x: text
--> a
--> A
--> ö
--> z
SELECT de FROM p UNION SELECT 'B' ORDER BY 1;
--> de: text
--> a
--> A
--> B
--> ö
--> z
SELECT e FROM p, unnest(list) e ORDER BY e;
--> e: text
--> a
--> b
--> B
--> C
SELECT max(de) FROM p GROUP BY id ORDER BY 1;
--> max: text
--> a
--> A
--> ö
--> z
SELECT id, (SELECT de) < 'p' FROM p;
--> id: integer | ?column?: boolean
--> 1 | t
--> 2 | f
--> 3 | t
--> 4 | t
SELECT id FROM p ORDER BY de || sv COLLATE "C";
--> id: integer
--> 3
--> 4
--> 2
--> 1
SELECT COLLATION FOR (de), pg_collation_for(plain), pg_collation_for(list), pg_collation_for(de || sv) FROM p WHERE id = 1;
--> pg_collation_for: text | pg_collation_for: text | pg_collation_for: text | pg_collation_for: text
--> "de-x-icu" | "default" | unicode | ∅
SELECT de || sv FROM p;
--> ?column?: text
--> AA
--> aa
--> zz
--> öö
SELECT id FROM p WHERE de < sv;
--> error 42P22
SELECT id FROM p ORDER BY de || sv;
--> error 42P21
SELECT de COLLATE "C" || sv COLLATE unicode FROM p;
--> error 42P21

-- case: a record orders its fields by their collations
CREATE TYPE tag AS (label text COLLATE unicode, n int);
CREATE TABLE t (s text);
INSERT INTO t VALUES ('B'), ('a');
SELECT ROW(s, 1)::tag FROM t ORDER BY 1;
--> row: tag
--> (a,1)
--> (B,1)
SELECT (ROW(s, 1)::tag).label FROM t ORDER BY 1;
--> label: text
--> a
--> B
SELECT label FROM unnest('{"(B,1)","(a,1)"}'::tag[]) ORDER BY 1;
--> label: text
--> a
--> B
SELECT ROW(s COLLATE unicode) FROM t ORDER BY 1;
--> row: record
--> (a)
--> (B)
ALTER TABLE t ALTER s TYPE text COLLATE unicode;
SELECT t FROM t ORDER BY t;
--> t: t
--> (a)
--> (B)

-- case: letter case under a collation
SELECT upper('straße é' COLLATE "C"), upper('straße é' COLLATE "de-x-icu"), upper('straße é'), upper('ß' COLLATE pg_unicode_fast);
--> upper: text | upper: text | upper: text | upper: text
--> STRAßE é | STRASSE É | STRAßE É | SS
SELECT lower('IÉ' COLLATE "tr-x-icu"), lower('IÉ' COLLATE "POSIX"), upper('i' COLLATE "tr-x-icu");
--> lower: text | lower: text | upper: text
--> ıé | iÉ | İ
SELECT initcap('élan o''neil 1st' COLLATE unicode), initcap('élan o''neil' COLLATE "C"), casefold('Straße' COLLATE unicode);
--> initcap: text | initcap: text | casefold: text
--> Élan O'neil 1st | éLan O'Neil | strasse
SELECT 'É' ILIKE 'é' COLLATE "C", 'É' ILIKE 'é' COLLATE unicode, 'I' NOT ILIKE 'i' COLLATE "tr-x-icu";
--> ?column?: boolean | ?column?: boolean | ?column?: boolean
--> f | t | t

-- case: what has no collation
SELECT 1 COLLATE "C";
--> error 42804
SELECT 'a' COLLATE "nowhere";
--> error 42704
SELECT 'a' COLLATE "qq-x-icu";
--> error 42704
CREATE TABLE t (n int COLLATE "C");
--> error 42804

-- case: initcap gives title case under ICU and pg_unicode_fast
SELECT initcap(s COLLATE "und-x-icu"), initcap(s COLLATE "nl-x-icu"), initcap(s COLLATE "tr-x-icu"), initcap(s COLLATE "el-x-icu"), initcap(s COLLATE pg_unicode_fast) FROM unnest(ARRAY['ǆungla ǄEP', 'ijzer IJS istanbul', 'ΑΣ ΟΔΟΣ άλφα ᾳ', 'ßa ﬁne ŉx', 'o''neil a_b c.d 1st $x', 'თბილისი']) s;
--> initcap: text | initcap: text | initcap: text | initcap: text | initcap: text
--> Ijzer Ijs Istanbul | IJzer IJs Istanbul | İjzer Ijs İstanbul | Ijzer Ijs Istanbul | Ijzer Ijs Istanbul
--> O'neil A_b C.d 1st $X | O'neil A_b C.d 1st $X | O'neil A_b C.d 1st $X | O'neil A_b C.d 1st $X | O'Neil A_B C.D 1st $X
--> Ssa Fine ʼNx | Ssa Fine ʼNx | Ssa Fine ʼNx | Ssa Fine ʼNx | Ssa Fine ʼNx
--> ǅungla ǅep | ǅungla ǅep | ǅungla ǅep | ǅungla ǅep | ǅungla ǅep
--> Ας Οδος Άλφα ᾼ | Ας Οδος Άλφα ᾼ | Ας Οδος Άλφα ᾼ | Ας Οδος Άλφα ᾼ | Ας Οδος Άλφα ᾼ
--> თბილისი | თბილისი | თბილისი | თბილისი | თბილისი

-- case: ICU's POSIX collation orders ASCII by code point
SELECT s FROM unnest(ARRAY['b', 'A', 'é', '_', 'a', 'B', 'z']) s ORDER BY s COLLATE "en-US-u-va-posix-x-icu";
--> s: text
--> A
--> B
--> _
--> a
--> b
--> é
--> z
SELECT 'a' < 'B' COLLATE pg_catalog."POSIX";
--> ?column?: boolean
--> f
SELECT 'a' < 'B' COLLATE posix;
--> error 42704
