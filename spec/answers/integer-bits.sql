-- case: the bit operators work on two's complement, at every width
SELECT 12 & 10 AS both_set, 12 | 10 AS either, 12 # 10 AS differ, ~12 AS inverted, ~5::smallint AS small;
--> both_set: integer | either: integer | differ: integer | inverted: integer | small: smallint
--> 8 | 14 | 6 | -13 | -6
SELECT a & b AS both_set, a | b AS either, a # b AS differ, ~a AS inverted
FROM (VALUES (5000000000, -4294967297), (-9007199254740991, -2), (9223372036854775807, 255)) AS pairs (a, b);
--> both_set: bigint | either: bigint | differ: bigint | inverted: bigint
--> -9007199254740992 | -1 | 9007199254740991 | 9007199254740990
--> 255 | 9223372036854775807 | 9223372036854775552 | -9223372036854775808
--> 705032704 | -1 | -705032705 | -5000000001

-- case: a shift wraps, and uses only the low bits of its count
SELECT 1 << 31 AS top, 1 << 33 AS wrapped, -17 >> 2 AS signed, 3::smallint << 15 AS small;
--> top: integer | wrapped: integer | signed: integer | small: smallint
--> -2147483648 | 2 | -5 | -32768
SELECT 1::bigint << n AS up, -5000000001 >> n AS down FROM (VALUES (0), (31), (32), (53), (63), (65)) AS counts (n);
--> up: bigint | down: bigint
--> -9223372036854775808 | -1
--> 1 | -5000000001
--> 2 | -2500000001
--> 2147483648 | -3
--> 4294967296 | -2
--> 9007199254740992 | -1

-- case: other bases
SELECT to_hex(48879) AS hex, to_hex(-2) AS negative, to_hex(-2::bigint) AS wide, to_oct(64) AS oct, to_bin(37) AS bin;
--> hex: text | negative: text | wide: text | oct: text | bin: text
--> beef | fffffffe | fffffffffffffffe | 100 | 100101

-- case: bit aggregates
SELECT bit_and(n), bit_or(n), bit_xor(n) FROM (VALUES (14), (7), (NULL), (22)) AS t (n);
--> bit_and: integer | bit_or: integer | bit_xor: integer
--> 6 | 31 | 31
SELECT bit_and(n), bit_or(n), bit_xor(n) FROM (VALUES (6000000007), (-9000000000000000001)) AS t (n);
--> bit_and: bigint | bit_or: bigint | bit_xor: bigint
--> 4380998663 | -8999999998380998657 | -9000000002761997320

-- case: gcd and lcm
SELECT gcd(84, -36), lcm(21, -6), gcd(0, 0) AS of_zeros, lcm(2000000000::bigint, 3000000001) AS large;
--> gcd: integer | lcm: integer | of_zeros: integer | large: bigint
--> 12 | 42 | 0 | 6000000002000000000
SELECT lcm(65537, 65539);
--> error 22003
