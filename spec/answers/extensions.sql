-- case: an extension is created and dropped
SELECT 'a=>b'::hstore;
--> error 42704
CREATE SCHEMA extra;
CREATE EXTENSION hstore WITH SCHEMA extra;
CREATE EXTENSION hstore;
--> error 42710
CREATE EXTENSION IF NOT EXISTS hstore;
CREATE TABLE way (id int, tags extra.hstore);
SELECT extra.akeys('a=>b'), 'a=>b'::extra.hstore OPERATOR(extra.->) 'a';
--> akeys: text[] | ?column?: text
--> {a} | b
DROP TYPE extra.hstore;
--> error 2BP01
DROP EXTENSION hstore;
--> error 2BP01
DROP EXTENSION hstore CASCADE;
SELECT * FROM way;
--> id: integer
DROP EXTENSION hstore;
--> error 42704
DROP EXTENSION IF EXISTS hstore;
BEGIN;
CREATE EXTENSION pg_trgm;
ROLLBACK;
SELECT 'a' % 'b'::text;
--> error 42883

-- case: hstore's text
CREATE EXTENSION hstore;
SELECT s::hstore FROM unnest(ARRAY['', ' ', 'bb=>1, a => 2,a=>3,', '"a b"=>"c\"d", e=>NULL, f=>"NULL"', 'é=>1, zz=>2, z=>3', 'a\ b=>c=d', ',=>,', '__proto__=>x']) s;
--> s: hstore
--> ""
--> ""
--> ","=>","
--> "__proto__"=>"x"
--> "a b"=>"c=d"
--> "a"=>"2", "bb"=>"1"
--> "e"=>NULL, "f"=>"NULL", "a b"=>"c\"d"
--> "z"=>"3", "zz"=>"2", "é"=>"1"
SELECT s, pg_input_is_valid(s, 'hstore') FROM unnest(ARRAY['a', 'a=>', 'a=b', 'a=>b c=>d', '=>b', '"a=>b', 'a=>"b"c', 'a= >b', 'a=>b,,']) s;
--> s: text | pg_input_is_valid: boolean
--> "a=>b | f
--> =>b | f
--> a | f
--> a= >b | f
--> a=> | f
--> a=>"b"c | f
--> a=>b c=>d | f
--> a=>b,, | f
--> a=b | f
SELECT 'a'::hstore;
--> error 42601

-- case: hstore's operators and loops
CREATE EXTENSION hstore;
CREATE TABLE way (id int, tags hstore);
INSERT INTO way VALUES (1, 'kind=>lane, lit=>NULL, lanes=>2'), (2, ''), (3, NULL), (4, 'lanes=>2, lit=>NULL, kind=>lane'), (5, 'ok=>t');
SELECT tags -> 'kind', tags['lanes'], tags -> ARRAY['lanes', 'x'], tags ? 'lit', defined(tags, 'lit'), tags ?| '{x,ok}', tags ?& '{lit,kind}', tags @> 'lit=>NULL', tags || 'kind=>road', tags - 'lit'::text, tags - 'lanes=>3, kind=>lane'::hstore, slice(tags, '{lit,x}'), %# tags FROM way;
--> ?column?: text | tags: text | ?column?: text[] | ?column?: boolean | defined: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: hstore | ?column?: hstore | ?column?: hstore | slice: hstore | ?column?: text[]
--> lane | 2 | {2,NULL} | t | f | f | t | t | "lit"=>NULL, "kind"=>"road", "lanes"=>"2" | "kind"=>"lane", "lanes"=>"2" | "lit"=>NULL, "lanes"=>"2" | "lit"=>NULL | {{lit,NULL},{kind,lane},{lanes,2}}
--> lane | 2 | {2,NULL} | t | f | f | t | t | "lit"=>NULL, "kind"=>"road", "lanes"=>"2" | "kind"=>"lane", "lanes"=>"2" | "lit"=>NULL, "lanes"=>"2" | "lit"=>NULL | {{lit,NULL},{kind,lane},{lanes,2}}
--> ∅ | ∅ | {NULL,NULL} | f | f | f | f | f | "kind"=>"road" | "" | "" | "" | {}
--> ∅ | ∅ | {NULL,NULL} | f | f | t | f | f | "ok"=>"t", "kind"=>"road" | "ok"=>"t" | "ok"=>"t" | "" | {{ok,t}}
--> ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | ∅
SELECT id, e.* FROM way, each(tags) WITH ORDINALITY e;
--> id: integer | key: text | value: text | ordinality: bigint
--> 1 | kind | lane | 2
--> 1 | lanes | 2 | 3
--> 1 | lit | ∅ | 1
--> 4 | kind | lane | 2
--> 4 | lanes | 2 | 3
--> 4 | lit | ∅ | 1
--> 5 | ok | t | 1
SELECT id, skeys(tags), svals(tags), unnest(akeys(tags)) FROM way;
--> id: integer | skeys: text | svals: text | unnest: text
--> 1 | kind | lane | kind
--> 1 | lanes | 2 | lanes
--> 1 | lit | ∅ | lit
--> 4 | kind | lane | kind
--> 4 | lanes | 2 | lanes
--> 4 | lit | ∅ | lit
--> 5 | ok | t | ok
SELECT tags, count(*) FROM way GROUP BY tags ORDER BY tags;
--> tags: hstore | count: bigint
--> "" | 1
--> "lit"=>NULL, "kind"=>"lane", "lanes"=>"2" | 2
--> "ok"=>"t" | 1
--> ∅ | 1
SELECT to_json(way), to_jsonb(tags), hstore_to_json_loose(tags), hstore_to_jsonb_loose(tags), hstore(way), way #= 'id=>9' FROM way;
--> to_json: json | to_jsonb: jsonb | hstore_to_json_loose: json | hstore_to_jsonb_loose: jsonb | hstore: hstore | ?column?: way
--> {"id":1,"tags":{"lit": null, "kind": "lane", "lanes": "2"}} | {"lit": null, "kind": "lane", "lanes": "2"} | {"lit": null, "kind": "lane", "lanes": 2} | {"lit": null, "kind": "lane", "lanes": 2} | "id"=>"1", "tags"=>"\"lit\"=>NULL, \"kind\"=>\"lane\", \"lanes\"=>\"2\"" | (9,"""lit""=>NULL, ""kind""=>""lane"", ""lanes""=>""2""")
--> {"id":2,"tags":{}} | {} | {} | {} | "id"=>"2", "tags"=>"" | (9,"")
--> {"id":3,"tags":null} | ∅ | ∅ | ∅ | "id"=>"3", "tags"=>NULL | (9,)
--> {"id":4,"tags":{"lit": null, "kind": "lane", "lanes": "2"}} | {"lit": null, "kind": "lane", "lanes": "2"} | {"lit": null, "kind": "lane", "lanes": 2} | {"lit": null, "kind": "lane", "lanes": 2} | "id"=>"4", "tags"=>"\"lit\"=>NULL, \"kind\"=>\"lane\", \"lanes\"=>\"2\"" | (9,"""lit""=>NULL, ""kind""=>""lane"", ""lanes""=>""2""")
--> {"id":5,"tags":{"ok": "t"}} | {"ok": "t"} | {"ok": true} | {"ok": true} | "id"=>"5", "tags"=>"\"ok\"=>\"t\"" | (9,"""ok""=>""t""")
UPDATE way SET tags['lit'] = 'yes' RETURNING tags;
--> tags: hstore
--> "lit"=>"yes"
--> "lit"=>"yes"
--> "lit"=>"yes", "kind"=>"lane", "lanes"=>"2"
--> "lit"=>"yes", "kind"=>"lane", "lanes"=>"2"
--> "ok"=>"t", "lit"=>"yes"
SELECT hstore('a', NULL), hstore(NULL, 'a'), hstore('{a,1,b,2}'::text[]), hstore('{a,b}'::text[], NULL), populate_record(NULL::way, 'id=>7');
--> hstore: hstore | hstore: hstore | hstore: hstore | hstore: hstore | populate_record: way
--> "a"=>NULL | ∅ | "a"=>"1", "b"=>"2" | "a"=>NULL, "b"=>NULL | (7,)
SELECT hstore('{a}'::text[]);
--> error 2202E
SELECT hstore('{NULL,a}'::text[]);
--> error 22004

-- case: citext
CREATE EXTENSION citext;
CREATE TABLE member (nick citext UNIQUE, team citext);
INSERT INTO member VALUES ('Wren', 'Red'), ('ash', 'RED'), ('Émile', 'blue'), ('Bo', 'Blue');
INSERT INTO member VALUES ('WREN');
--> error 23505
SELECT nick, nick = 'ÉMILE', nick = 'wren'::text, nick IN ('ASH', 'bo'), nick LIKE 'w%', nick ~ '^A', CASE nick WHEN 'BO' THEN 1 END FROM member ORDER BY nick;
--> nick: citext | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | case: integer
--> ash | f | f | t | f | t | ∅
--> Bo | f | f | t | f | f | 1
--> Wren | f | f | f | t | f | ∅
--> Émile | t | f | f | f | f | ∅
SELECT count(DISTINCT team), count(DISTINCT team::text), min(nick), max(nick) FROM member;
--> count: bigint | count: bigint | min: citext | max: citext
--> 2 | 4 | ash | Émile
SELECT a.nick, b.nick, a.team, b.team FROM member a JOIN member b USING (team) WHERE a.team = 'red';
--> nick: citext | nick: citext | team: citext | team: citext
--> Wren | Wren | Red | Red
--> Wren | ash | Red | RED
--> ash | Wren | RED | Red
--> ash | ash | RED | RED
SELECT lower(team), count(*) FROM member GROUP BY team;
--> lower: text | count: bigint
--> blue | 2
--> red | 2
SELECT replace(s, 'A.', '-'), strpos(s, 'B'), split_part(s, 'B', 2), translate(s, 'A', 'x'), regexp_replace(s, 'A', '_', 'g'), regexp_match(s, 'B(.)'), regexp_match(s, 'B(.)', 'c') FROM (SELECT 'a.baA.c'::citext) v(s);
--> replace: text | strpos: integer | split_part: text | translate: text | regexp_replace: text | regexp_match: text[] | regexp_match: text[]
--> -ba-c | 3 | aA.c | x.bxx.c | _.b__.c | {a} | ∅

-- case: crosstab
CREATE EXTENSION tablefunc;
CREATE TABLE sale (shop text, month int, total int);
INSERT INTO sale VALUES ('a', 1, 10), ('a', 3, 30), ('b', 2, 20), ('b', 3, NULL), ('b', 4, 40), (NULL, 1, 5);
SELECT * FROM crosstab('SELECT * FROM sale ORDER BY 1, 2') AS t(shop text, first int, second int);
--> shop: text | first: integer | second: integer
--> a | 10 | 30
--> b | 20 | ∅
--> ∅ | 5 | ∅
SELECT * FROM crosstab('SELECT * FROM sale ORDER BY 1, 2', 'SELECT generate_series(1, 3)') AS t(shop text, jan numeric(5, 1), feb text, mar int);
--> shop: text | jan: numeric | feb: text | mar: integer
--> a | 10.0 | ∅ | 30
--> b | ∅ | 20 | ∅
--> ∅ | 5.0 | ∅ | ∅
SELECT * FROM crosstab('SELECT * FROM sale') AS t(shop text, first text);
--> error 42804
SELECT * FROM crosstab('SELECT shop, total FROM sale') AS t(shop text, first int);
--> error 22023
SELECT * FROM crosstab('SELECT * FROM sale', 'VALUES (1), (1)') AS t(shop text, a int, b int);
--> error 42710
SELECT * FROM crosstab('SELECT * FROM sale', 'SELECT 1 WHERE false') AS t(shop text, a int);
--> error 21000

-- case: digests and identifiers
CREATE EXTENSION pgcrypto;
CREATE EXTENSION "uuid-ossp";
SELECT name, digest('é', name), hmac('text', repeat('k', 200), name) FROM unnest('{md5,SHA1,sha224,sha-256,sha384,sha512,ripemd160}'::text[]) name;
--> name: text | digest: bytea | hmac: bytea
--> SHA1 | \xbf15be717ac1b080b4f1c456692825891ff5073d | \x696de7c4c0b07af2a042a64358384544fafbbc62
--> md5 | \x66ddcd97cfdeabb2f6fb8a999b4bc76f | \x88a10db658c8a40aa1cc9c19b34f7dd4
--> ripemd160 | \x955b38b84ca8505cfe67af5af20e7dc143825780 | \xad99979cb8641157c426ee8c7c5187b159f5da57
--> sha-256 | \x4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c | \x0213fa56a4d26fac09aee9ef2a6faf1f38dfce0d3c4238d63981b8af5d6228ba
--> sha224 | \x33dd9448e5538d16ddc6df32dd7f16240cac6cb5238c1c22cb33ae66 | \x62b30bad6b219b165a2ddbc20e14d2f31379e9987b8088ceacee2bda
--> sha384 | \x41a2ddb34dca0b400fa9b73a368307acbed758e85ce50527d1655a263a10e20eefa18f8116767a128877a97c11160a26 | \xd0bae70c8f8ec1d80e6f3fd3b9c3daa970600a5703148300852e6b1f839d988cb0a3c7462737d4343de74732cc423fc7
--> sha512 | \x9e2ad28633f24451bd4f3c1cb20586a21a44c3aeedbdc01b9cc8fa72917ea7bd689c82b8bf1fef89b911cf8cc46fa2c1ccc10087b2094fd4d3350ecd88526a2c | \x1e035a94da201ddf12da1331e3a850981a9c25af07e2c63aa4ac2b1fac9186f973e5851463fd3611ab113a8f303ffa3949f7726d288f2f8ab58dfa6ba876905e
SELECT digest('\x00'::bytea, 'sha1'), length(gen_random_bytes(9)), gen_random_bytes(16) = gen_random_bytes(16);
--> digest: bytea | length: integer | ?column?: boolean
--> \x5ba93c9db0cff93f52b521d7420e43f6eda2784f | 9 | f
SELECT digest('a', 'none');
--> error 22023
SELECT gen_random_bytes(1025);
--> error 39000
SELECT uuid_nil(), uuid_ns_x500(), uuid_generate_v3(uuid_ns_url(), 'é'), uuid_generate_v5(uuid_ns_dns(), 'example.org');
--> uuid_nil: uuid | uuid_ns_x500: uuid | uuid_generate_v3: uuid | uuid_generate_v5: uuid
--> 00000000-0000-0000-0000-000000000000 | 6ba7b814-9dad-11d1-80b4-00c04fd430c8 | cf43a1a7-73ba-3f29-a1f8-6a00e2deece6 | aad03681-8b63-5304-89e0-8ca8f49461b5
SELECT uuid_extract_version(uuid_generate_v4()), uuid_extract_version(uuid_generate_v1mc()), uuid_extract_timestamp(uuid_generate_v1()) > now() - interval '1 hour', count(DISTINCT uuid_generate_v1()) FROM generate_series(1, 50);
--> uuid_extract_version: smallint | uuid_extract_version: smallint | ?column?: boolean | count: bigint
--> 4 | 1 | t | 50

-- case: likeness of texts
CREATE EXTENSION fuzzystrmatch;
CREATE EXTENSION pg_trgm;
CREATE EXTENSION unaccent;
SELECT a, b, levenshtein(a, b), levenshtein(a, b, 2, 3, 4), soundex(a), difference(a, b), similarity(a, b), a <-> b, a % b FROM (VALUES ('Ashcraft', 'Ashcroft'), ('', 'abc'), ('', ''), ('1 Pfister-x', 'two words'), ('žluť😀', 'zlut'), ('Tymczak', 'tymczak!')) v(a, b);
--> a: text | b: text | levenshtein: integer | levenshtein: integer | soundex: text | difference: integer | similarity: real | ?column?: real | ?column?: boolean
--> "" | "" | 0 | 0 | "" | 4 | 0 | 1 | f
--> "" | abc | 3 | 6 | "" | 0 | 0 | 1 | f
--> 1 Pfister-x | two words | 10 | 36 | P236 | 1 | 0 | 1 | f
--> Ashcraft | Ashcroft | 1 | 4 | A226 | 4 | 0.5 | 0.5 | t
--> Tymczak | tymczak! | 2 | 6 | T522 | 4 | 1 | 0 | t
--> žluť😀 | zlut | 3 | 11 | L000 | 1 | 0 | 1 | f
SELECT levenshtein(repeat('a', 256), 'a');
--> error 22023
SET pg_trgm.similarity_threshold = 0.9;
SELECT 'harbour' % 'harbor', 'quay' % ANY (ARRAY['key', 'Quay']);
--> ?column?: boolean | ?column?: boolean
--> f | t
SELECT unaccent('Crème brûlée, Łódź, Straße, Ærø, ½ “ё” й ά 한 ﬁ'), unaccent('unaccent', U&'e\0301');
--> unaccent: text | unaccent: text
--> Creme brulee, Lodz, Strasse, AEro,  1/2 "е" й α 한 fi | e
SELECT md5(unaccent(string_agg(chr(i), '' ORDER BY i))) FROM generate_series(128, 13311) i;
--> md5: text
--> 5c9a60c0535a9e6bebe8839e684d6a56
