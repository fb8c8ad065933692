-- case: bytea
SELECT '\x00 fF'::bytea AS hex, 'é\\\001'::bytea AS escaped, 'ab'::bytea || '\x00' AS joined, '\x80'::bytea > '\x7fff' AS unsigned;
--> hex: bytea | escaped: bytea | joined: bytea | unsigned: boolean
--> \x00ff | \xc3a95c01 | \x616200 | t
SELECT '\x123'::bytea;
--> error 22023
SELECT '\9'::bytea;
--> error 22P02
SELECT length(b), substr(b, 0, 3), position('\x02'::bytea IN b), btrim(b, '\x0300'), reverse(b), overlay(b PLACING '\xff' FROM 2 FOR 2), b LIKE '_\001%' AS liked FROM (VALUES ('\x00010203'::bytea)) AS v(b);
--> length: integer | substr: bytea | position: integer | btrim: bytea | reverse: bytea | overlay: bytea | liked: boolean
--> 4 | \x0001 | 3 | \x0102 | \x03020100 | \x00ff03 | t
SELECT get_byte('\x0180', 1), get_bit('\x0180'::bytea, 15), set_byte('\x0180', 0, 258), set_bit('\x0180'::bytea, 1, 1), bit_count('\x0183'::bytea);
--> get_byte: integer | get_bit: integer | set_byte: bytea | set_bit: bytea | bit_count: bigint
--> 128 | 1 | \x0280 | \x0380 | 4
SELECT get_byte('\x01', 1);
--> error 2202E
SELECT (-2)::bytea AS bytes, '\xfffe'::bytea::smallint AS signed, '\xfffe'::bytea::int AS unsigned;
--> bytes: bytea | signed: smallint | unsigned: integer
--> \xfffffffe | -2 | 65534

-- case: encodings and digests
SELECT encode('\x00ff5c41', 'escape'), encode('ab', 'base64'), decode('YW Jj', 'base64'), decode('4A', 'HEX'), position(E'\n' IN encode(repeat('x', 60)::bytea, 'base64'));
--> encode: text | encode: text | decode: bytea | decode: bytea | position: integer
--> \000\377\\A | YWI= | \x616263 | \x4a | 77
SELECT decode('YWJ', 'base64');
--> error 22023
SELECT convert_to('é😀', 'UTF8'), convert_from('\xc3a9', 'utf-8'), convert_from('\xe9', 'LATIN1');
--> convert_to: bytea | convert_from: text | convert_from: text
--> \xc3a9f09f9880 | é | é
SELECT convert_from('\xc3', 'UTF8');
--> error 22021
SELECT md5('é'), sha224('setof'), crc32('setof'), crc32c('setof');
--> md5: text | sha224: bytea | crc32: bigint | crc32c: bigint
--> 66ddcd97cfdeabb2f6fb8a999b4bc76f | \x60e8b7c04a33701a3645a9bae883629eef4065e204fd0502255aba12 | 1642338746 | 2627817952
SELECT string_agg(b, ',') FROM unnest(ARRAY['a', NULL, 'b']::bytea[]) AS b;
--> string_agg: bytea
--> \x612c62

-- case: uuid
SELECT '{C0FFEE00-1234-4abc-8def-0123456789AB}'::uuid AS braces, 'c0ff-ee00-12344abc8def0123456789ab'::uuid AS regrouped;
--> braces: uuid | regrouped: uuid
--> c0ffee00-1234-4abc-8def-0123456789ab | c0ffee00-1234-4abc-8def-0123456789ab
SELECT 'c0ffee00-1234'::uuid;
--> error 22P02
SELECT uuid_extract_version(u), uuid_extract_timestamp(u) FROM unnest(ARRAY['018f3c5e-7a10-7000-8000-000000000000', '5c1e8a30-0b2f-11ef-9000-000000000000', '5c1e8a30-0b2f-41ef-9000-000000000000', '5c1e8a30-0b2f-11ef-0000-000000000000']::uuid[]) AS u;
--> uuid_extract_version: smallint | uuid_extract_timestamp: timestamp with time zone
--> 1 | 2024-05-05 22:32:30.864849+00
--> 4 | ∅
--> 7 | 2024-05-03 02:52:55.696+00
--> ∅ | ∅
SELECT count(DISTINCT gen_random_uuid()), min(uuid_extract_version(uuidv4())), bool_and(uuid_extract_timestamp(uuidv7('2 days')) > now() + '1 day') FROM generate_series(1, 50);
--> count: bigint | min: smallint | bool_and: boolean
--> 50 | 4 | t
SELECT uuidv7('-100 years');
--> error 22008
