-- case: lengths and positions count characters
SELECT length('a😀é'), octet_length('a😀é'), bit_length('a😀é'), position('é' IN 'a😀é'), strpos('abc', ''), strpos('abc', 'x');
--> length: integer | octet_length: integer | bit_length: integer | position: integer | strpos: integer | strpos: integer
--> 3 | 7 | 56 | 3 | 1 | 0
SELECT n, left('a😀c', n), right('a😀c', n), substr('a😀c', n), substring('a😀c' FROM n FOR 2) FROM generate_series(-4, 4) AS n;
--> n: integer | left: text | right: text | substr: text | substring: text
--> -1 | a😀 | 😀c | a😀c | ""
--> -2 | a | c | a😀c | ""
--> -3 | "" | "" | a😀c | ""
--> -4 | "" | "" | a😀c | ""
--> 0 | "" | "" | a😀c | a
--> 1 | a | c | a😀c | a😀
--> 2 | a😀 | 😀c | 😀c | 😀c
--> 3 | a😀c | a😀c | c | c
--> 4 | a😀c | a😀c | "" | ""
SELECT substring('abc' FROM 2 FOR 2147483647) AS long, substring('abc' FOR 2) AS head;
--> long: text | head: text
--> bc | ab
SELECT substr('abc', 1, -1);
--> error 22011
SELECT overlay('a😀cdef' PLACING 'XY' FROM 2) AS same, overlay('abcdef' PLACING '-' FROM 2 FOR 3) AS shorter;
--> same: text | shorter: text
--> aXYdef | a-ef
SELECT overlay('abc' PLACING 'x' FROM 0);
--> error 22011
SELECT lpad('7', 4, '0'), rpad('x', 4, '😀-'), lpad('a😀c', 2), rpad('ab', 5, ''), lpad('ab', -1), rpad('ab', 3);
--> lpad: text | rpad: text | lpad: text | rpad: text | lpad: text | rpad: text
--> 0007 | x😀-😀 | a😀 | ab | "" | "ab "
SELECT trim('  a b  ') AS spaces, trim(LEADING '😀x' FROM '😀x😁x') AS leading, rtrim('a😁😀', '😀'), btrim(E'\ta ') AS tab;
--> spaces: text | leading: text | rtrim: text | tab: text
--> a b | 😁x | a😁 | "\ta"
SELECT reverse('a😀b'), repeat('ab', 2), repeat('ab', -1), replace('a.a.a', '.', '$&'), replace('ab', '', 'x'), translate('a😀cb', '😀aab', '12');
--> reverse: text | repeat: text | repeat: text | replace: text | replace: text | translate: text
--> b😀a | abab | "" | a$&a$&a | ab | 21c
SELECT repeat('long', 1000000000);
--> error 54000
SELECT lpad('x', 2000000000);
--> error 54000

-- case: case maps one character to one
SELECT upper('straße ᾳ'), lower('ΟΔΟΣ İ'), initcap('o''neil mc-DONALD 2nd éa_b'), casefold('Straße ς');
--> upper: text | lower: text | initcap: text | casefold: text
--> STRAßE ᾼ | οδοσ i | O'Neil Mc-Donald 2nd Éa_B | straße σ

-- case: code points and normal forms
SELECT ascii('😀'), ascii(''), chr(233), starts_with('abc', 'ab'), 'abc' ^@ 'b' AS prefix;
--> ascii: integer | ascii: integer | chr: text | starts_with: boolean | prefix: boolean
--> 128512 | 0 | é | t | f
SELECT chr(0);
--> error 54000
SELECT chr(55296);
--> error 54000
SELECT unistr('\00e9\+01F600\ud83d\ude00\\'), length(normalize('é', NFD)), U&'e\0301' IS NORMALIZED AS composed;
--> unistr: text | length: integer | composed: boolean
--> é😀😀\ | 2 | f
SELECT unistr('\d83dx');
--> error 42601
SELECT unistr('\12');
--> error 42601

-- case: `||` casts to text; concat uses the type's output
SELECT 'is ' || true AS cast_, concat('is ', true, NULL, 1.50), 1 || 'st' AS leading, 'a' || NULL AS nothing;
--> cast_: text | concat: text | leading: text | nothing: text
--> is true | is t1.50 | 1st | ∅
SELECT concat_ws('-', 'a', NULL, '', 2), concat_ws(NULL, 'a'), concat_ws('-', VARIADIC ARRAY[1, NULL, 3]), concat(VARIADIC NULL::text[]);
--> concat_ws: text | concat_ws: text | concat_ws: text | concat: text
--> a--2 | ∅ | 1-3 | ∅

-- case: format and quoting
SELECT format('%s|%L|%I|%%', NULL, 'it''s', 'order'), format('%2$s %s %1$s', 'a', 'b', 'c'), format('[%4s][%-4s][%*s]', '😀', 'b', -3, 'c');
--> format: text | format: text | format: text
--> "|'it''s'|\"order\"|%" | b c a | [   😀][b   ][c  ]
SELECT format('%s and %s', 'one');
--> error 22023
SELECT format('%d', 1);
--> error 22023
SELECT format('%I', NULL);
--> error 22004
SELECT quote_ident('name'), quote_ident('Name'), quote_ident('table'), quote_ident('a"b'), quote_literal('a\b'), quote_literal(true), quote_nullable(NULL::int);
--> quote_ident: text | quote_ident: text | quote_ident: text | quote_ident: text | quote_literal: text | quote_literal: text | quote_nullable: text
--> name | "Name" | "table" | "a""b" | E'a\\b' | 'true' | NULL
SELECT parse_ident('Shop . "Order ""Lines"""'), parse_ident('f.g(int)', false);
--> parse_ident: text[] | parse_ident: text[]
--> {shop,"Order \"Lines\""} | {f,g}
SELECT parse_ident('a.');
--> error 22023
SELECT * FROM pg_get_keywords() WHERE word IN ('between', 'from', 'left', 'year') ORDER BY word;
--> word: text | catcode: "char" | barelabel: boolean | catdesc: text | baredesc: text
--> between | C | t | unreserved (cannot be function or type name) | can be bare label
--> from | R | f | reserved | requires AS
--> left | T | t | reserved (can be function or type name) | can be bare label
--> year | U | f | unreserved | requires AS

-- case: splitting and joining
SELECT n, split_part('a::b::::d', '::', n) FROM unnest(ARRAY[1, 3, 4, 5, -1, -3, -5]) AS n;
--> n: integer | split_part: text
--> -1 | d
--> -3 | b
--> -5 | ""
--> 1 | a
--> 3 | ""
--> 4 | d
--> 5 | ""
SELECT split_part('a', ',', 0);
--> error 22023
SELECT string_to_array('a,,b,', ','), string_to_array('a😀', NULL), string_to_array('ab', ''), string_to_array('', ','), string_to_array('a,-', ',', '-');
--> string_to_array: text[] | string_to_array: text[] | string_to_array: text[] | string_to_array: text[] | string_to_array: text[]
--> {a,"",b,""} | {a,😀} | {ab} | {} | {a,NULL}
SELECT * FROM string_to_table('x--y----?', '--', '?') WITH ORDINALITY;
--> string_to_table: text | ordinality: bigint
--> "" | 3
--> x | 1
--> y | 2
--> ∅ | 4
SELECT count(*) FROM (VALUES (''), (NULL)) AS v(t), string_to_table(t, ',');
--> count: bigint
--> 0
SELECT string_agg(t, d), string_agg(t, ',') FILTER (WHERE t IS NULL) FROM (VALUES (NULL, '0'), ('a', '1'), ('b', NULL), ('', '3'), ('c', '4')) AS v(t, d);
--> string_agg: text | string_agg: text
--> ab34c | ∅
SELECT string_agg(n::text, chr(96 + n)) OVER (ORDER BY n ROWS 2 PRECEDING) FROM generate_series(1, 6) AS n;
--> string_agg: text
--> 1
--> 1b2
--> 1b2c3
--> 2c3d4
--> 3d4e5
--> 4e5f6
