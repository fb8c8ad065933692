-- case: output is the shortest text that reads back as the same value
SELECT t::float8 FROM (VALUES (' 1.50 '), ('-0'), ('1e15'), ('123456789012345'), ('.00001'), ('1e23'), ('5e-324'), ('-inf'), ('0x1.8p1')) AS v (t);
--> t: double precision
--> -0
--> -Infinity
--> 1.5
--> 123456789012345
--> 1e+15
--> 1e-05
--> 3
--> 5e-324
--> 9.999999999999999e+22
SELECT t::real FROM (VALUES ('0.1'), ('1000000'), ('999999'), ('2097152.25'), ('1e-45'), ('16777217.000000000000000001'), ('nan')) AS v (t);
--> t: real
--> 0.1
--> 1.6777218e+07
--> 1e+06
--> 1e-45
--> 2.0971522e+06
--> 999999
--> NaN

-- case: bad input
SELECT '1e400'::float8;
--> error 22003
SELECT '1e-50'::real;
--> error 22003
SELECT '1_0'::float8;
--> error 22P02

-- case: two reals give a real, and anything else beside one gives a double
SELECT 0.1::real + 0.2::real AS reals, 0.1::real + 0.2::float8 AS mixed, 1::real / 3 AS by_integer;
--> reals: real | mixed: double precision | by_integer: double precision
--> 0.3 | 0.30000000149011613 | 0.3333333333333333

-- case: overflow, underflow and division by zero
SELECT x * x FROM (VALUES (1e200::float8)) AS v (x);
--> error 22003
SELECT x * x FROM (VALUES (1e-30::real)) AS v (x);
--> error 22003
SELECT 1 / x FROM (VALUES (0::float8)) AS v (x);
--> error 22012
SELECT x + 1 AS sum, x * 0 AS product, 1 / x AS inverse FROM (VALUES ('inf'::float8), ('-inf'), ('nan')) AS v (x);
--> sum: double precision | product: double precision | inverse: double precision
--> -Infinity | NaN | -0
--> Infinity | NaN | 0
--> NaN | NaN | NaN

-- case: NaN is one value, above all others, and the zeros are one value too
SELECT abs(x) AS size, count(*) FROM (VALUES ('nan'::float8), (0), ('inf'), ('-0'), ('nan')) AS v (x) GROUP BY x ORDER BY x;
--> size: double precision | count: bigint
--> 0 | 2
--> Infinity | 1
--> NaN | 2

-- case: halves go to the even integer
SELECT round(x), x::integer AS whole, x::bigint AS wide, trunc(x), ceil(x), floor(x), sign(x)
FROM (VALUES (0.5::float8), (1.5), (2.5), (-0.5), (-3.5)) AS v (x);
--> round: double precision | whole: integer | wide: bigint | trunc: double precision | ceil: double precision | floor: double precision | sign: double precision
--> -0 | 0 | 0 | -0 | -0 | -1 | -1
--> -4 | -4 | -4 | -3 | -3 | -4 | -1
--> 0 | 0 | 0 | 0 | 1 | 0 | 1
--> 2 | 2 | 2 | 1 | 2 | 1 | 1
--> 2 | 2 | 2 | 2 | 3 | 2 | 1
SELECT 9223372036854775807::float8::bigint;
--> error 22003

-- case: casts to numeric keep 15 or 6 digits
SELECT (1 / 3::float8)::numeric AS third, 123456.5::real::numeric AS tie, 1e20::float8::numeric AS large;
--> third: numeric | tie: numeric | large: numeric
--> 0.333333333333333 | 123456 | 100000000000000000000

-- case: powers, roots and logarithms
SELECT 10::float8 ^ -4 AS small, 10::float8 ^ 308 AS large, 2 ^ 0.5::float8 AS root, (-2) ^ 3 AS odd, |/ 49 AS square, ||/ 64 AS cube;
--> small: double precision | large: double precision | root: double precision | odd: double precision | square: double precision | cube: double precision
--> 0.0001 | 1e+308 | 1.4142135623730951 | -8 | 7 | 4
SELECT power(1, 'nan'::float8) AS of_one, power('nan'::float8, 0) AS zeroth, power(-1, 'inf'::float8) AS endless;
--> of_one: double precision | zeroth: double precision | endless: double precision
--> 1 | 1 | 1
SELECT power(-8::float8, 0.5);
--> error 2201F
SELECT sqrt(-1::float8);
--> error 2201F
SELECT ln(0::float8);
--> error 2201E
SELECT exp(710::float8);
--> error 22003

-- case: trigonometry
SELECT sind(a), cosd(a + 30), tand(a * 1.5) FROM (VALUES (30), (90), (-150)) AS v (a);
--> sind: double precision | cosd: double precision | tand: double precision
--> -0.5 | -0.5 | -1
--> 0.5 | 0.5 | 1
--> 1 | -0.5 | -1
SELECT asind(0.5), acosd(-0.5), atand(1), atan2d(-1, -1), cotd(0), tand(90), degrees(pi()), radians(90);
--> asind: double precision | acosd: double precision | atand: double precision | atan2d: double precision | cotd: double precision | tand: double precision | degrees: double precision | radians: double precision
--> 30 | 120 | 45 | -135 | Infinity | Infinity | 180 | 1.5707963267948966
SELECT asin(1.5);
--> error 22003
SELECT sin('inf');
--> error 22003

-- case: the error and gamma functions
SELECT erf(x)::numeric(13, 12), (erfc(x) * exp(x * x))::numeric(13, 11) AS scaled, gamma(x)::numeric(14, 11), lgamma(x)::numeric(13, 11)
FROM (VALUES (0.3::float8), (1), (-1.25), (2.2), (6)) AS v (x);
--> erf: numeric | scaled: numeric | gamma: numeric | lgamma: numeric
--> -0.922900128256 | 9.17364344748 | 3.92133344789 | 1.36643176124
--> 0.328626759459 | 0.73459933457 | 2.99156898769 | 1.09579799482
--> 0.842700792950 | 0.42758357616 | 1.00000000000 | 0.00000000000
--> 0.998137153702 | 0.23559296368 | 1.10180249088 | 0.09694746679
--> 1.000000000000 | 0.09277656780 | 120.00000000000 | 4.78749174278
SELECT gamma(-2);
--> error 22003

-- case: histograms
SELECT width_bucket(x, 0, 10, 4) AS rising, width_bucket(x, 10, 0, 4) AS falling
FROM (VALUES (-1::float8), (0), (2.5), (9.99), (10), ('inf')) AS v (x);
--> rising: integer | falling: integer
--> 0 | 5
--> 1 | 5
--> 2 | 4
--> 4 | 1
--> 5 | 0
--> 5 | 1
SELECT width_bucket(1::float8, 2, 2, 4);
--> error 2201G

-- case: a seed fixes the sequence
SELECT setseed(0.25);
--> setseed: void
--> ""
SELECT random(), random(1, 6) AS die, random(0.00, 9.99) AS price;
--> random: double precision | die: integer | price: numeric
--> 0.19726358498438978 | 2 | 1.57
SELECT random(2, 1);
--> error 22023
