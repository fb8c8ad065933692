-- case: bit strings
SELECT B'0110', X'aF', 'b01'::varbit, B'101'::bit(5), B'101'::varbit(2), (-3)::bit(6), 5::bit, (-2)::bigint::bit(70), ARRAY[5, 6]::bit(4)[], '{5}'::int[]::bit(4)[];
--> ?column?: bit | ?column?: bit | varbit: bit varying | bit: bit | varbit: bit varying | bit: bit | bit: bit | bit: bit | array: bit[] | bit: bit[]
--> 0110 | 10101111 | 01 | 10100 | 10 | 111101 | 1 | 1111111111111111111111111111111111111111111111111111111111111111111110 | {0101,0110} | {0101}
SELECT X'fffffffe'::int, B''::int, X'8000000000000000'::bigint, B'110' & B'011', B'110' | B'011', B'110' # B'011', ~B'110', B'110' << 1, B'110' >> 5, B'110' << -1, B'1' || B'00';
--> int4: integer | int4: integer | int8: bigint | ?column?: bit | ?column?: bit | ?column?: bit | ?column?: bit | ?column?: bit | ?column?: bit | ?column?: bit | ?column?: bit varying
--> -2 | 0 | -9223372036854775808 | 010 | 111 | 101 | 001 | 100 | 000 | 011 | 100
SELECT length(b), octet_length(b), bit_count(b), get_bit(b, 1), set_bit(b, 0, 1), position(B'10' IN b), position(B'' IN b), substring(b FROM 2 FOR 3), overlay(b PLACING B'00' FROM 2) FROM (SELECT B'011010011') v(b);
--> length: integer | octet_length: integer | bit_count: bigint | get_bit: integer | set_bit: bit | position: integer | position: integer | substring: bit | overlay: bit
--> 9 | 2 | 5 | 1 | 111010011 | 3 | 1 | 110 | 000010011
SELECT b FROM unnest('{10,1,01,"",100}'::varbit[]) b ORDER BY b;
--> b: bit varying
--> ""
--> 01
--> 1
--> 10
--> 100
SELECT bit_and(b), bit_or(b), bit_xor(b) FROM unnest('{110,011,010}'::bit(3)[]) b;
--> bit_and: bit | bit_or: bit | bit_xor: bit
--> 010 | 111 | 111
SELECT B'12';
--> error 22P02
SELECT B'1' & B'10';
--> error 22026
SELECT X'1ffffffff'::int;
--> error 22003
SELECT get_bit(B'1', 1);
--> error 2202E
CREATE TABLE flags (a bit(2), b varbit(2));
INSERT INTO flags (a) VALUES (B'1');
--> error 22026
INSERT INTO flags (b) VALUES (B'101');
--> error 22001

-- case: addresses are read and written
SELECT a, a::text, host(a), family(a), network(a), abbrev(network(a)), broadcast(a), netmask(a), hostmask(a), ~a FROM unnest('{10.1.2.3/9,10.1/16,0.0.0.0/0,255.255.255.255,::,::1,::2,::1.2.3.4,::FFFF:1.2.3.4/120,1:0:0:2:0:0:0:3/70,1:0:2:3:4:5:6:7,2001:db8::/32,1::/64,1:2::/10,::/0}'::inet[]) a ORDER BY a;
--> error 42702
SELECT '10'::cidr, '128'::cidr, '192.168'::cidr, '224'::cidr, '240'::cidr, '10.1.2'::cidr, '0x0a01'::cidr, '10.1.2.3/8'::inet::cidr;
--> cidr: cidr | cidr: cidr | cidr: cidr | cidr: cidr | cidr: cidr | cidr: cidr | cidr: cidr | cidr: cidr
--> 10.0.0.0/8 | 128.0.0.0/16 | 192.168.0.0/24 | 224.0.0.0/4 | 240.0.0.0/32 | 10.1.2.0/24 | 10.1.0.0/16 | 10.0.0.0/8
SELECT s, pg_input_is_valid(s, 'inet'), pg_input_is_valid(s, 'cidr') FROM unnest(ARRAY['', '1.2.3', '1.2.3.256', '1.2.3.4/33', '1.2.3.4/8', '1.2.3.4.5', ' 1.2.3.4', '1::2::3', '1:2:3:4:5:6:7', '12345::', '::/129', '::1.2.3.999', '10/8', '10/16']) s;
--> s: text | pg_input_is_valid: boolean | pg_input_is_valid: boolean
--> " 1.2.3.4" | f | f
--> "" | f | f
--> 1.2.3 | f | t
--> 1.2.3.256 | f | f
--> 1.2.3.4.5 | f | f
--> 1.2.3.4/33 | f | f
--> 1.2.3.4/8 | t | f
--> 10/16 | f | t
--> 10/8 | t | t
--> 12345:: | f | f
--> 1:2:3:4:5:6:7 | f | f
--> 1::2::3 | f | f
--> ::/129 | f | f
--> ::1.2.3.999 | f | f

-- case: addresses are compared and computed with
SELECT a, a << n, a <<= n, a >> n, a >>= n, a && n, a < n FROM unnest('{10.0.0.0/8,10.1.0.0/16,10.1.2.3,11.0.0.0,::1}'::inet[]) a, (SELECT '10.1/16'::cidr) v(n);
--> a: inet | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean | ?column?: boolean
--> 10.0.0.0/8 | f | f | t | t | t | t
--> 10.1.0.0/16 | f | t | f | t | t | f
--> 10.1.2.3 | t | t | f | f | t | f
--> 11.0.0.0 | f | f | f | f | f | f
--> ::1 | f | f | f | f | f | f
SELECT a + 300, a - 4, a - '10.0.0.0'::inet, a & '255.0.255.0', a | '0.0.0.255', set_masklen(a, -1), set_masklen(a::cidr, 8), inet_merge(a, '10.9.0.0') FROM (SELECT '10.1.2.3/24'::inet) v(a);
--> ?column?: inet | ?column?: inet | ?column?: bigint | ?column?: inet | ?column?: inet | set_masklen: inet | set_masklen: cidr | inet_merge: cidr
--> 10.1.3.47/24 | 10.1.1.255/24 | 66051 | 10.0.2.0 | 10.1.2.255 | 10.1.2.3 | 10.0.0.0/8 | 10.0.0.0/12
SELECT 'from ' || inet '1.2.3.4', concat(inet '1.2.3.4');
--> ?column?: text | concat: text
--> from 1.2.3.4/32 | 1.2.3.4
SELECT '255.255.255.255'::inet + 1;
--> error 22003
SELECT '::1'::inet - '1.2.3.4'::inet;
--> error 22023
SELECT m, trunc(m), ~m, m & 'ff:00:ff:00:ff:00' FROM unnest('{08:00:2B:01:02:03,8-0-2b-1-2-4,08002b:010205,0800.2b01.0206,08002b010207}'::macaddr[]) m ORDER BY m DESC;
--> m: macaddr | trunc: macaddr | ?column?: macaddr | ?column?: macaddr
--> 08:00:2b:01:02:07 | 08:00:2b:00:00:00 | f7:ff:d4:fe:fd:f8 | 08:00:2b:00:02:00
--> 08:00:2b:01:02:06 | 08:00:2b:00:00:00 | f7:ff:d4:fe:fd:f9 | 08:00:2b:00:02:00
--> 08:00:2b:01:02:05 | 08:00:2b:00:00:00 | f7:ff:d4:fe:fd:fa | 08:00:2b:00:02:00
--> 08:00:2b:01:02:04 | 08:00:2b:00:00:00 | f7:ff:d4:fe:fd:fb | 08:00:2b:00:02:00
--> 08:00:2b:01:02:03 | 08:00:2b:00:00:00 | f7:ff:d4:fe:fd:fc | 08:00:2b:00:02:00
SELECT '08:00:2b:01:02'::macaddr;
--> error 22P02

-- case: oid
SELECT '4294967295'::oid, (-1)::oid, '-2'::oid, ' 010 '::oid, 4294967295::oid::int, 7::oid::bigint, 5::oid = 5, max(o) FROM unnest('{1,3000000000}'::oid[]) o;
--> oid: oid | oid: oid | oid: oid | oid: oid | int4: integer | int8: bigint | ?column?: boolean | max: oid
--> 4294967295 | 4294967295 | 4294967294 | 8 | -1 | 7 | t | 3000000000
SELECT 4294967296::oid;
--> error 22003
SELECT 'x'::oid;
--> error 22P02
SELECT 1::oid + 1;
--> error 42883

-- case: binary forms
SELECT boolsend(true), int2send(-2::int2), int8send(9007199254740993), float4send(1.5), float8send(-0.1), textsend('é'), uuid_send('01890a5d-ac96-774b-bcce-b302099a8057'), jsonb_send('{"a":1}'), varbit_send(B'101000001'), inet_send('1::2/64'), cidr_send('10/8');
--> boolsend: bytea | int2send: bytea | int8send: bytea | float4send: bytea | float8send: bytea | textsend: bytea | uuid_send: bytea | jsonb_send: bytea | varbit_send: bytea | inet_send: bytea | cidr_send: bytea
--> \x01 | \xfffe | \x0020000000000001 | \x3fc00000 | \xbfb999999999999a | \xc3a9 | \x01890a5dac96774bbcceb302099a8057 | \x017b2261223a20317d | \x00000009a080 | \x0340001000010000000000000000000000000002 | \x020801040a000000
SELECT numeric_send(n) FROM unnest('{0,0.00,12345.678,-0.00001,100000000,NaN,Infinity,-Infinity}'::numeric[]) n;
--> numeric_send: bytea
--> \x0000000000000000
--> \x0000000000000002
--> \x00000000c0000000
--> \x00000000d0000020
--> \x00000000f0000020
--> \x00010002000000000001
--> \x0001fffe4000000503e8
--> \x0003000100000003000109291a7c
SELECT date_send('1999-12-31'), date_send('infinity'), time_send('01:00'), timetz_send('01:00+02'), timestamp_send('2020-01-01'), timestamptz_send('-infinity'), interval_send('1 mon -2 days 3 s'), interval_send('infinity');
--> date_send: bytea | date_send: bytea | time_send: bytea | timetz_send: bytea | timestamp_send: bytea | timestamptz_send: bytea | interval_send: bytea | interval_send: bytea
--> \xffffffff | \x7fffffff | \x00000000d693a400 | \x00000000d693a400ffffe3e0 | \x00023e0786c26000 | \x8000000000000000 | \x00000000002dc6c0fffffffe00000001 | \x7fffffffffffffff7fffffff7fffffff

-- case: a type that is not built is carried as its text
CREATE TABLE place (id int, spot point, words tsvector DEFAULT ''::tsvector, page xml);
INSERT INTO place VALUES (1, '(1,2)', '''a'':1', '<p/>'), (2, NULL, DEFAULT, NULL);
CREATE TABLE again AS SELECT * FROM place;
SELECT *, spot::text, words IS NULL, ARRAY[spot] FROM again ORDER BY id;
--> id: integer | spot: point | words: tsvector | page: xml | spot: text | ?column?: boolean | array: point[]
--> 1 | (1,2) | 'a':1 | <p/> | (1,2) | f | {"(1,2)"}
--> 2 | ∅ | "" | ∅ | ∅ | f | {NULL}
