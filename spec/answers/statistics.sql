-- case: sums, means, variances and regression
CREATE TABLE readings (at integer, sensor text, level numeric, heat float8);
INSERT INTO readings VALUES (1, 'a', 1.5, 2), (2, 'a', 2.25, 4), (3, 'a', NULL, 9), (4, 'b', 90071992547409.91, 1), (5, 'b', 0.001, NULL), (6, 'b', -4, 3), (7, 'c', 7, 5);

-- A sum takes the largest scale, and stays exact when it outgrows a double.
SELECT sensor, sum(level), avg(level), variance(level), stddev_pop(level) FROM readings GROUP BY sensor ORDER BY sensor;
--> sensor: text | sum: numeric | avg: numeric | variance: numeric | stddev_pop: numeric
--> a | 3.75 | 1.8750000000000000 | 0.28125000000000000000 | 0.37500000000000000000
--> b | 90071992547405.911 | 30023997515801.9703 | 2704321280487008855345748891.480730 | 42460344483506.088290
--> c | 7 | 7.0000000000000000 | ∅ | 0
SELECT avg(at), var_pop(at), stddev(at), avg(at * 3000000000) AS wide, var_samp(at * 3000000000) FROM readings;
--> avg: numeric | var_pop: numeric | stddev: numeric | wide: numeric | var_samp: numeric
--> 4.0000000000000000 | 4.0000000000000000 | 2.1602468994692868 | 12000000000.00000000 | 42000000000000000000
SELECT sum(heat), avg(heat), var_pop(heat)::numeric(12, 9), stddev(heat)::numeric(12, 9), sum(heat::real / 10::real) AS reals FROM readings;
--> sum: double precision | avg: double precision | var_pop: numeric | stddev: numeric | reals: real
--> 24 | 4 | 6.666666667 | 2.828427125 | 2.4
SELECT sum(level), avg(at), stddev(heat), corr(heat, at), regr_count(heat, at) FROM readings WHERE at > 100;
--> sum: numeric | avg: numeric | stddev: double precision | corr: double precision | regr_count: bigint
--> ∅ | ∅ | ∅ | ∅ | 0
SELECT sum(x), avg(x), var_pop(x), sum(x::float8) AS float_sum, var_pop(x::float8) AS float_variance FROM (VALUES (1.5), ('inf')) AS v (x);
--> sum: numeric | avg: numeric | var_pop: numeric | float_sum: double precision | float_variance: double precision
--> Infinity | Infinity | NaN | Infinity | NaN
SELECT sum(x) FROM (VALUES ('inf'::numeric), (2), ('-inf')) AS v (x);
--> sum: numeric
--> NaN
SELECT sum(x) FROM (VALUES (1e308::float8), (1e308)) AS v (x);
--> error 22003

-- A large mean costs no digits.
SELECT var_pop(1e12::float8 + at) FROM readings;
--> var_pop: double precision
--> 4
SELECT regr_count(heat, at), regr_avgx(heat, at)::real, regr_avgy(heat, at)::real, regr_sxx(heat, at)::real, regr_syy(heat, at)::real, regr_sxy(heat, at)::real FROM readings;
--> regr_count: bigint | regr_avgx: real | regr_avgy: real | regr_sxx: real | regr_syy: real | regr_sxy: real
--> 6 | 3.8333333 | 4 | 26.833334 | 40 | 2
SELECT sensor, corr(heat, at)::real, covar_pop(heat, at)::real, covar_samp(heat, at)::real, regr_slope(heat, at)::real, regr_intercept(heat, at)::real, regr_r2(heat, at)::real
FROM readings GROUP BY sensor ORDER BY sensor;
--> sensor: text | corr: real | covar_pop: real | covar_samp: real | regr_slope: real | regr_intercept: real | regr_r2: real
--> a | 0.97072536 | 2.3333333 | 3.5 | 3.5 | -2 | 0.9423077
--> b | 1 | 1 | 2 | 1 | -3 | 1
--> c | ∅ | 0 | ∅ | ∅ | ∅ | ∅

-- A sliding frame merges partial states.
SELECT at, sum(level) OVER w, avg(at) OVER w, var_samp(level) OVER w, (stddev_pop(heat) OVER w)::real, (covar_pop(heat, at) OVER w)::real, bit_xor(at) OVER w
FROM readings WINDOW w AS (ORDER BY at ROWS 2 PRECEDING) ORDER BY at;
--> at: integer | sum: numeric | avg: numeric | var_samp: numeric | stddev_pop: real | covar_pop: real | bit_xor: integer
--> 1 | 1.5 | 1.00000000000000000000 | ∅ | 0 | 0 | 1
--> 2 | 3.75 | 1.5000000000000000 | 0.28125000000000000000 | 1 | 0.5 | 3
--> 3 | 3.75 | 2.0000000000000000 | 0.28125000000000000000 | 2.9439204 | 2.3333333 | 0
--> 4 | 90071992547412.16 | 3.0000000000000000 | 4056481920730130522086293113.3378 | 3.2998316 | -1 | 5
--> 5 | 90071992547409.911 | 4.0000000000000000 | 4056481920730333093997532235.694141 | 4 | -2 | 2
--> 6 | 90071992547405.911 | 5.0000000000000000 | 2704321280487008855345748891.480730 | 1 | 1 | 7
--> 7 | 3.001 | 6.0000000000000000 | 30.9990003333333333 | 1 | 0.5 | 4

-- What lies between the inputs and the result may exceed the range of numeric.
SELECT var_pop(7e70000 + n) AS spread, sum(6e131071 * sign(1.5 - n)) = 0 AS cancelled FROM generate_series(0, 3) AS n;
--> spread: numeric | cancelled: boolean
--> 1.2500000000000000 | t
