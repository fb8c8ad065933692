-- case: LIKE, with constant patterns and with varying ones
SELECT t, t LIKE 'a%' AS starts, t LIKE '%c' AS ends, t LIKE '%b%' AS holds, t LIKE 'a_c' AS one, t LIKE 'a%a' AS both_ends, t NOT ILIKE 'A%_C' AS folded FROM unnest(ARRAY['', 'a', 'abc', 'a😀c', E'a\nc', 'aba']) AS t;
--> t: text | starts: boolean | ends: boolean | holds: boolean | one: boolean | both_ends: boolean | folded: boolean
--> "" | f | f | f | f | f | t
--> "a\nc" | t | t | f | t | f | f
--> a | t | f | f | f | f | t
--> aba | t | f | t | f | t | t
--> abc | t | t | t | t | f | f
--> a😀c | t | t | f | t | f | f
SELECT p, '50%_off' LIKE p AS matches FROM unnest(ARRAY['50\%\_off', '%\%', '%_', '_%_%f_', '%o%o%', '']) AS p;
--> p: text | matches: boolean
--> "" | f
--> %\% | f
--> %_ | t
--> %o%o% | f
--> 50\%\_off | t
--> _%_%f_ | t
SELECT '5%' LIKE '5!%' ESCAPE '!' AS escaped, 'a\b' LIKE 'a\b' ESCAPE '' AS plain, 'ÉTÉ' ILIKE 'été' AS accents;
--> escaped: boolean | plain: boolean | accents: boolean
--> t | t | t
SELECT 'ab' LIKE 'a\';
--> error 22025
SELECT 'ab' LIKE 'ab' ESCAPE '!!';
--> error 22025
SELECT repeat('a', 5000) LIKE repeat('%a', 50) || '%b' AS quick;
--> quick: boolean
--> f

-- case: SIMILAR TO
SELECT 'a.c' SIMILAR TO 'a.(c|d)' AS dot, 'abc' SIMILAR TO 'a.c' AS not_wild, 'ab12' SIMILAR TO '%[0-9]{2}' AS counted, '_' SIMILAR TO '[%_]' AS listed;
--> dot: boolean | not_wild: boolean | counted: boolean | listed: boolean
--> t | f | t | t
SELECT substring('key=value;' SIMILAR '%=#"%#";' ESCAPE '#');
--> substring: text
--> value

-- case: the longest match wins, unless the first quantifier is lazy
SELECT substring('abcd' FROM 'a|ab|abc') AS longest, regexp_match('x123y456', '(.*?)(\d+)') AS lazy, regexp_match('x123y456', '(.*)(\d+)') AS greedy;
--> longest: text | lazy: text[] | greedy: text[]
--> abc | {x,1} | {x123y45,6}
SELECT regexp_match('abcd', '(a|ab)(c|bcd)(d*)') AS earlier_first, regexp_match('aaa', '(a*)+') AS plus, regexp_match('aaa', '(a*)*') AS star, regexp_match('ab', '(?:(a)|(b))*') AS last_round;
--> earlier_first: text[] | plus: text[] | star: text[] | last_round: text[]
--> {ab,c,d} | {""} | {aaa} | {NULL,b}
SELECT regexp_replace('<a><b>', '<.*?>', '#') AS lazy, regexp_replace('say it it again', '\m(\w+) \1\M', '\1') AS doubled;
--> lazy: text | doubled: text
--> #<b> | say it again

-- case: classes, flags and other syntaxes
SELECT 'été' ~ '^\w+$' AS word, '٣' ~ '\d' AS digit, '😀' ~ '^.$' AS astral, 'É' ~* '[à-ÿ]' AS folded, 'a b' ~ 'a\b' AS backspace, E'a\nb' ~ 'a.b' AS newline;
--> word: boolean | digit: boolean | astral: boolean | folded: boolean | backspace: boolean | newline: boolean
--> t | f | t | t | f | t
SELECT flags, regexp_replace(E'ab\ncd', '^.|.$', '*', flags) FROM unnest(ARRAY['', 'g', 'gn', 'gp', 'gw', 'gq']) AS flags;
--> flags: text | regexp_replace: text
--> "" | "*b\ncd"
--> g | "*b\nc*"
--> gn | "**\n**"
--> gp | "*b\nc*"
--> gq | "ab\ncd"
--> gw | "**\n**"
SELECT 'AB' ~ '(?ix) a b # letters' AS embedded, 'a+' ~ '***=a+' AS literal, 'aa+' ~ '(?b)^\(a\)\1+$' AS basic, 'd' ~ '(?e)\d' AS extended, '-' ~ '[[.hyphen.]]' AS named;
--> embedded: boolean | literal: boolean | basic: boolean | extended: boolean | named: boolean
--> t | t | t | t | t

-- case: the regexp functions
SELECT regexp_replace('1234567', '(?<=\d)(?=(\d{3})+$)', ',', 'g') AS thousands, regexp_replace('a😀', '', '-', 'g') AS gaps, regexp_replace('ab', '(a)(x)?', '[\2\&\\\q$1]') AS escapes;
--> thousands: text | gaps: text | escapes: text
--> 1,234,567 | -a-😀- | [a\\q$1]b
SELECT regexp_replace('a1b2c3', '\d', '#', 3) AS from_third, regexp_replace('a1b2c3', '\d', '#', 1, 3) AS third, regexp_replace('a1b2c3', '\d', '#', 3, 0) AS rest;
--> from_third: text | third: text | rest: text
--> a1b#c3 | a1b2c# | a1b#c#
SELECT * FROM regexp_matches('a=1, b=, c=3', '(\w)=(\d)?', 'g') WITH ORDINALITY;
--> regexp_matches: text[] | ordinality: bigint
--> {a,1} | 1
--> {b,NULL} | 2
--> {c,3} | 3
SELECT regexp_split_to_array(' a  b ', '\s+') AS words, regexp_split_to_array('a b😀', '\s*') AS letters, regexp_split_to_array('', ',') AS empty;
--> words: text[] | letters: text[] | empty: text[]
--> {"",a,b,""} | {a,b,😀} | {""}
SELECT * FROM regexp_split_to_table('oneTwoThree', '(?=[A-Z])');
--> regexp_split_to_table: text
--> Three
--> Two
--> one
SELECT regexp_count('aXax', 'x', 1, 'i'), regexp_count('ab', '', 4), regexp_like('ab', 'B', 'i'), regexp_substr('a1 b22', '([a-z])(\d+)', 1, 2, '', 2), regexp_instr('😀1 b22', '\d+', 1, 2, 1), regexp_instr('😀ab', 'a(b)', 1, 1, 0, '', 1);
--> regexp_count: integer | regexp_count: integer | regexp_like: boolean | regexp_substr: text | regexp_instr: integer | regexp_instr: integer
--> 2 | 0 | t | 22 | 7 | 3

-- case: faulty patterns and arguments
SELECT 'a' ~ '(a';
--> error 2201B
SELECT 'a' ~ 'a{3,2}';
--> error 2201B
SELECT 'a' ~ '[z-a]';
--> error 2201B
SELECT regexp_match('a', 'a', 'g');
--> error 22023
SELECT regexp_like('a', 'a', 'z');
--> error 22023
SELECT regexp_count('a', 'a', 0);
--> error 22023
