-- case: an explicit cast cuts; assignment cuts only spaces
SELECT 'harbour'::varchar(4) AS cut, 'a😀b😀'::varchar(2) AS astral, 'ox'::char(5) AS padded, 'ox'::char AS one;
--> cut: character varying | astral: character varying | padded: character | one: character
--> harb | a😀 | "ox   " | o
CREATE TABLE codes (short varchar(3), fixed char(4));
INSERT INTO codes VALUES ('abc   ', 'é😀'), ('😀😀😀', 'wxyz  ');
INSERT INTO codes VALUES ('abcd', 'a');
--> error 22001
INSERT INTO codes VALUES ('a', 'abcd e');
--> error 22001
SELECT short, fixed, length(fixed), octet_length(fixed), fixed || '|' AS joined, concat(fixed, '|') FROM codes;
--> short: character varying | fixed: character | length: integer | octet_length: integer | joined: text | concat: text
--> abc | "é😀  " | 2 | 8 | "é😀|" | "é😀  |"
--> 😀😀😀 | wxyz | 4 | 4 | "wxyz|" | "wxyz|"
SELECT 'a'::varchar(0);
--> error 22023

-- case: padding does not count in a comparison, but does in a pattern
SELECT 'ab'::char(4) = 'ab '::char(3) AS equal, 'ab'::char(4) = 'ab '::text AS as_text, 'ab'::char(4) LIKE 'ab' AS liked, 'ab'::char(4) ~ 'b $' AS matched;
--> equal: boolean | as_text: boolean | liked: boolean | matched: boolean
--> t | f | f | f
SELECT count(DISTINCT t::bpchar) AS padded, count(DISTINCT t) AS plain FROM unnest(ARRAY['a', 'a ', 'a  ']) AS t;
--> padded: bigint | plain: bigint
--> 1 | 3

-- case: text orders by code point
SELECT t FROM unnest(ARRAY['😀', 'ｚ', 'é', 'a', 'Z', '', 'ab']) AS t ORDER BY t;
--> t: text
--> ""
--> Z
--> a
--> ab
--> é
--> ｚ
--> 😀

-- case: name and "char"
SELECT length(repeat('é', 40)::name) AS characters, 'x'::name = 'x'::text AS equal;
--> characters: integer | equal: boolean
--> 31 | t
SELECT 'word'::"char" AS first, 'é'::"char" AS high, '\101'::"char" AS octal, 'é'::"char"::int AS signed, 66::"char" AS coded, ''::"char"::int AS zero;
--> first: "char" | high: "char" | octal: "char" | signed: integer | coded: "char" | zero: integer
--> w | \303 | A | -61 | B | 0
SELECT 200::"char";
--> error 22003
