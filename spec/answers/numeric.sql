-- case: input spellings
SELECT t::numeric FROM (VALUES (' -1.50 '), ('.5'), ('5.'), ('12e-4'), ('1.25E3'), ('1_000.000_1'), ('0xFF'), ('-0b101'), ('-0.00'), ('-inf'), ('NaN')) AS v (t);
--> t: numeric
--> -1.50
--> -5
--> -Infinity
--> 0.00
--> 0.0012
--> 0.5
--> 1000.0001
--> 1250
--> 255
--> 5
--> NaN
SELECT '1__0'::numeric;
--> error 22P02
SELECT '1e200000'::numeric;
--> error 22003

-- case: results stay exact on both sides of 2^53
SELECT a + b AS sum, a - b AS difference, a * b AS product, a % b AS rest, div(a, b), a < b AS below
FROM (VALUES (0.1, 0.20), (90071992547409.91, 0.01), (-94906267, 94906267.5), (1e-25, 3), (123456789012345678901234567890.5, -7)) AS v (a, b);
--> sum: numeric | difference: numeric | product: numeric | rest: numeric | div: numeric | below: boolean
--> 0.30 | -0.10 | 0.020 | 0.10 | 0 | t
--> 0.5 | -189812534.5 | -9007199563328422.5 | -94906267.0 | 0 | t
--> 123456789012345678901234567883.5 | 123456789012345678901234567897.5 | -864197523086419752308641975233.5 | 0.5 | -17636684144620811271604938270 | f
--> 3.0000000000000000000000001 | -2.9999999999999999999999999 | 0.0000000000000000000000003 | 0.0000000000000000000000001 | 0 | t
--> 90071992547409.92 | 90071992547409.90 | 900719925474.0991 | 0.00 | 9007199254740991 | f

-- case: a quotient has at least 16 digits, and no fewer places than its operands
SELECT a / b AS quotient FROM (VALUES (1.0, 3.0), (10, 4), (20000, 3), (1, 30000), (0, 7), (-2, 3.000000000000000000000), (1e30, 7)) AS v (a, b);
--> quotient: numeric
--> -0.666666666666666666667
--> 0.00000000000000000000
--> 0.000033333333333333333333
--> 0.33333333333333333333
--> 142857142857142857142857142857
--> 2.5000000000000000
--> 6666.6666666666666667
SELECT 1.5 / 0;
--> error 22012

-- case: NaN and the infinities
SELECT x + 1 AS sum, x - x AS difference, x * 0 AS product, 1 / x AS inverse, 5 % x AS rest, round(x, 2), scale(x), x > 1e1000 AS above
FROM (VALUES ('inf'::numeric), ('-inf'), ('nan')) AS v (x);
--> sum: numeric | difference: numeric | product: numeric | inverse: numeric | rest: numeric | round: numeric | scale: integer | above: boolean
--> -Infinity | NaN | NaN | 0 | 5 | -Infinity | ∅ | f
--> Infinity | NaN | NaN | 0 | 5 | Infinity | ∅ | t
--> NaN | NaN | NaN | NaN | NaN | NaN | ∅ | t

-- case: halves round away from zero
SELECT round(x), round(x, 1) AS tenths, round(x, -1) AS tens, round(x, 4) AS padded, trunc(x, 1), ceil(x), floor(x), x::bigint AS whole
FROM (VALUES (2.5), (-2.5), (-0.04), (144.95), (9007199254740993.55)) AS v (x);
--> round: numeric | tenths: numeric | tens: numeric | padded: numeric | trunc: numeric | ceil: numeric | floor: numeric | whole: bigint
--> -3 | -2.5 | 0 | -2.5000 | -2.5 | -2 | -3 | -3
--> 0 | 0.0 | 0 | -0.0400 | 0.0 | 0 | -1 | 0
--> 145 | 145.0 | 140 | 144.9500 | 144.9 | 145 | 144 | 145
--> 3 | 2.5 | 0 | 2.5000 | 2.5 | 3 | 2 | 3
--> 9007199254740994 | 9007199254740993.6 | 9007199254740990 | 9007199254740993.5500 | 9007199254740993.5 | 9007199254740994 | 9007199254740993 | 9007199254740994
SELECT 'nan'::numeric::integer;
--> error 0A000
SELECT 32767.5::smallint;
--> error 22003

-- case: precision and scale
SELECT 12.345::numeric(5, 2) AS cents, 12345::numeric(3, -2) AS hundreds, 0.00123::numeric(2, 4) AS small, 'nan'::numeric(3) AS nan;
--> cents: numeric | hundreds: numeric | small: numeric | nan: numeric
--> 12.35 | 12300 | 0.0012 | NaN
SELECT 999.995::numeric(5, 2);
--> error 22003
SELECT 'inf'::numeric(5, 2);
--> error 22003
SELECT 1::numeric(0);
--> error 22023

-- case: scales, divisors and factorials
SELECT scale(8.4100), min_scale(8.4100), trim_scale(8.4100), trim_scale(100.000000000000000000000) AS long, sign(-0.2), abs(-0.20);
--> scale: integer | min_scale: integer | trim_scale: numeric | long: numeric | sign: numeric | abs: numeric
--> 4 | 2 | 8.41 | 100 | -1 | 0.20
SELECT gcd(1.2, 0.45), lcm(1.2, 0.45), factorial(0) AS one, factorial(25);
--> gcd: numeric | lcm: numeric | one: numeric | factorial: numeric
--> 0.15 | 3.60 | 1 | 15511210043330985984000000

-- case: roots, logarithms and powers
SELECT sqrt(x), ln(x), log(x), log(2, x) AS binary FROM (VALUES (2.0), (1000), (0.0004), (1.00001), (1e40)) AS v (x);
--> sqrt: numeric | ln: numeric | log: numeric | binary: numeric
--> 0.02000000000000000 | -7.8240460108562921 | -3.3979400086720376 | -11.2877123795494494
--> 1.000004999987500 | 0.000009999950000333331 | 0.000004342923104453187 | 0.000014426878274618484
--> 1.414213562373095 | 0.6931471805599453 | 0.3010299956639812 | 1.0000000000000000
--> 100000000000000000000 | 92.103403719761827 | 40.000000000000000 | 132.877123795494494
--> 31.622776601683793 | 6.9077552789821371 | 3.0000000000000000 | 9.9657842846620870
SELECT exp(x) FROM (VALUES (0.0), (1), (-20.5), (100)) AS v (x);
--> exp: numeric
--> 0.000000001250152866386743
--> 1.0000000000000000
--> 2.7182818284590452
--> 26881171418161354484126255515800135873611119
SELECT a ^ b AS power FROM (VALUES (1.05, 10.0), (2, 100), (0.5, 25), (-3, -3), (100, 0.5), (7.7, -2.3), (1.0000001, 123456789), (0, 0), ('inf', -1)) AS v (a, b);
--> power: numeric
--> -0.03703703703703704
--> 0
--> 0.00000002980232238769531
--> 0.009142633952901246
--> 1.0000000000000000
--> 1.6288946267774414
--> 10.000000000000000
--> 1267650600228229401496703205376
--> 229964.05261593018
SELECT 10.0 ^ 200000;
--> error 22003
SELECT (-2.0) ^ 0.5;
--> error 2201F
SELECT log(1.0, 5);
--> error 22012

-- case: series
SELECT generate_series(1, 2, 0.25);
--> generate_series: numeric
--> 1
--> 1.25
--> 1.50
--> 1.75
--> 2.00
SELECT generate_series(1.5, -1, -1) AS down, generate_series(0.5, 2) AS up;
--> down: numeric | up: numeric
--> -0.5 | ∅
--> 0.5 | 1.5
--> 1.5 | 0.5
SELECT generate_series(1.0, 'inf');
--> error 22023

-- case: histograms
SELECT width_bucket(x, 0, 0.9, 3) FROM (VALUES (-0.1), (0.3), (0.8999), (0.9)) AS v (x);
--> width_bucket: integer
--> 0
--> 2
--> 3
--> 4

-- case: equal values group together whatever their scales
SELECT count(*) FROM (VALUES (1.5), (1.50), (1.5000000000000000000000000), (2), (2.0), (2.0000000000000000001)) AS v (x) GROUP BY x ORDER BY x;
--> count: bigint
--> 3
--> 2
--> 1
