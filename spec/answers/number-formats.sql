-- case: digits, signs and literal text
SELECT f, '[' || to_char(1234.5, f) || ']' AS large, '[' || to_char(-0.25, f) || ']' AS small, '[' || to_char(0, f) || ']' AS zero
FROM (VALUES ('9,999.99'), ('FM9G999D99'), ('FM9990.00'), ('00000'), ('99.9'), ('S9999.9'), ('9999.9S'), ('MI9999.9'), ('9999.9PL'), ('SG0000'), ('9999.9PR'), ('9999V99'), ('9.99EEEE'), ('"No. "FM9999'), ('L9999')) AS v (f);
--> f: text | large: text | small: text | zero: text
--> "No. "FM9999 | [No. 1235] | [No. 0] | [No. 0]
--> 00000 | [ 01235] | [ 00000] | [ 00000]
--> 9,999.99 | [ 1,234.50] | [     -.25] | [      .00]
--> 9.99EEEE | [ 1.23e+03] | [-2.50e-01] | [ 0.00e+00]
--> 99.9 | [ ##.#] | [  -.3] | [   .0]
--> 9999.9PL | [ 1234.5+] | [    -.3 ] | [     .0+]
--> 9999.9PR | [ 1234.5 ] | [    <.3>] | [     .0 ]
--> 9999.9S | [1234.5+] | [    .3-] | [    .0+]
--> 9999V99 | [ 123450] | [    -25] | [      0]
--> FM9990.00 | [1234.50] | [-0.25] | [0.00]
--> FM9G999D99 | [1,234.5] | [-.25] | [0.]
--> L9999 | [  1235] | [     0] | [     0]
--> MI9999.9 | [ 1234.5] | [-    .3] | [     .0]
--> S9999.9 | [+1234.5] | [    -.3] | [    +.0]
--> SG0000 | [+1235] | [+0000] | [+0000]

-- case: ordinals and Roman numerals
SELECT to_char(n, 'FM999th') AS ordinal, to_char(n, 'FMRN') AS roman FROM (VALUES (1), (12), (23), (111), (494), (0)) AS v (n);
--> ordinal: text | roman: text
--> 0th | ###############
--> 111th | CXI
--> 12th | XII
--> 1st | I
--> 23rd | XXIII
--> 494th | CDXCIV

-- case: a float rounds its exact binary value, and shows no more digits than it is good for
SELECT to_char(0.125::float8, 'FM0.00') AS tie, to_char(0.125, 'FM0.00') AS exact, to_char(1234.5678::real, 'FM9999.9999') AS short, to_char(9000000000000000001, 'FM9G999G999G999G999G999G999') AS wide;
--> tie: text | exact: text | short: text | wide: text
--> 0.12 | 0.13 | 1234.57 | 9,000,000,000,000,000,001

-- case: patterns that contradict each other
SELECT to_char(1, '9.9.9');
--> error 42601
SELECT to_char(1, 'S9MI');
--> error 42601

-- case: reading numbers
SELECT to_number(t, f) FROM (VALUES ('12,345.67', '99G999D99'), ('$ 80.5', 'L999.99'), ('<15>', '99PR'), ('15-', '99S'), ('7.129', '9.99'), ('3rd', '9th'), ('mcmxciv', 'RN'), ('250', '9V99'), ('1', '')) AS v (t, f);
--> to_number: numeric
--> -15
--> -15
--> 12345.67
--> 1994
--> 2.500000000000000000
--> 3
--> 7.12
--> 80.5
--> ∅
SELECT to_number('none', '9999');
--> error 22P02
SELECT to_number('IIII', 'RN');
--> error 22P02
