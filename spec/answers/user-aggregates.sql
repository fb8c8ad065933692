-- case: an aggregate over a built-in function
CREATE TABLE t (g text, n int);
INSERT INTO t VALUES ('a', 2), ('a', NULL), ('a', 3), ('b', NULL), ('c', 5), ('c', 5);
CREATE AGGREGATE product(int) (SFUNC = int4mul, STYPE = int);
CREATE AGGREGATE total(numeric) (SFUNC = numeric_add, STYPE = numeric, INITCOND = 0.0, FINALFUNC = abs, PARALLEL = SAFE);
CREATE AGGREGATE tally(*) (SFUNC = int8inc, STYPE = bigint, INITCOND = '0');
CREATE AGGREGATE known("any") (SFUNC = int8inc_any, STYPE = bigint, INITCOND = '0');
CREATE AGGREGATE wide_sum(int) (SFUNC = int4_sum, STYPE = bigint);
SELECT g, product(n), total(-n), tally(*), known(n), wide_sum(n) FROM t GROUP BY g ORDER BY g;
--> g: text | product: integer | total: numeric | tally: bigint | known: bigint | wide_sum: bigint
--> a | 6 | 5.0 | 3 | 2 | 5
--> b | ∅ | 0.0 | 1 | 0 | ∅
--> c | 25 | 10.0 | 2 | 2 | 10
SELECT product(n), total(n), tally(*), wide_sum(n) FROM t WHERE false;
--> product: integer | total: numeric | tally: bigint | wide_sum: bigint
--> ∅ | 0.0 | 0 | ∅
SELECT product(DISTINCT n), product(n) FILTER (WHERE g = 'c') FROM t;
--> product: integer | product: integer
--> 30 | 25
SELECT g, product(n) FROM t GROUP BY ROLLUP (g) ORDER BY g;
--> g: text | product: integer
--> a | 6
--> b | ∅
--> c | 25
--> ∅ | 150
SELECT product(n) FROM generate_series(1, 13) n;
--> error 22003

-- case: order, and the old syntax
CREATE AGGREGATE joined (BASETYPE = text, SFUNC = textcat, STYPE = text, INITCOND = '');
SELECT joined(w ORDER BY w DESC), joined(DISTINCT w) FROM unnest('{b,a,NULL,c,a}'::text[]) w;
--> joined: text | joined: text
--> cbaa | abc

-- case: over a window
CREATE AGGREGATE top(int) (SFUNC = int4larger, STYPE = int, MSFUNC = int4pl, MINVFUNC = int4mi, MSTYPE = int);
CREATE AGGREGATE gather(anycompatible) (SFUNC = array_append, STYPE = anycompatiblearray, INITCOND = '{}');
SELECT top(n) OVER (ORDER BY i), gather(n) OVER (ORDER BY i), gather(n) OVER (ORDER BY i ROWS BETWEEN 2 PRECEDING AND 1 PRECEDING), gather(i) OVER (PARTITION BY i % 2) FROM unnest('{3,NULL,7,1}'::int[]) WITH ORDINALITY u(n, i) ORDER BY i;
--> top: integer | gather: integer[] | gather: integer[] | gather: bigint[]
--> 3 | {3} | {} | {1,3}
--> 3 | {3,NULL} | {3} | {2,4}
--> 7 | {3,NULL,7} | {3,NULL} | {1,3}
--> 7 | {3,NULL,7,1} | {NULL,7} | {2,4}

-- case: a composite state, several arguments and a final function
CREATE TYPE weighing AS (total numeric, weight numeric);
CREATE FUNCTION weigh(s weighing, v numeric, w numeric) RETURNS weighing LANGUAGE sql STRICT RETURN ROW(s.total + v * w, s.weight + w)::weighing;
CREATE FUNCTION mean(s weighing) RETURNS numeric LANGUAGE sql RETURN round(s.total / nullif(s.weight, 0), 2);
CREATE AGGREGATE weighted(numeric, numeric) (SFUNC = weigh, STYPE = weighing, FINALFUNC = mean, INITCOND = '(0,0)');
SELECT weighted(v, w), weighted(v, w) FILTER (WHERE false) FROM (VALUES (1, 3), (5, 1), (9, NULL)) t(v, w);
--> weighted: numeric | weighted: numeric
--> 2.00 | ∅
DROP FUNCTION weigh;
--> error 2BP01
DROP FUNCTION weighted;
--> error 42809
DROP AGGREGATE mean(weighing);
--> error 42809
DROP FUNCTION mean CASCADE;
DROP AGGREGATE weighted(numeric, numeric);
--> error 42883
DROP AGGREGATE IF EXISTS weighted(numeric, numeric);

-- case: a strict step that gives NULL ends the aggregate
CREATE FUNCTION until_three(s int, n int) RETURNS int LANGUAGE sql STRICT RETURN nullif(s + n, 3);
CREATE AGGREGATE fragile(int) (SFUNC = until_three, STYPE = int);
SELECT n, fragile(n) OVER (ORDER BY n) FROM generate_series(1, 4) n ORDER BY n;
--> n: integer | fragile: integer
--> 1 | 1
--> 2 | ∅
--> 3 | ∅
--> 4 | ∅

-- case: polymorphic aggregates
CREATE FUNCTION newer(a anyelement, b anyelement) RETURNS anyelement LANGUAGE sql AS 'SELECT coalesce(b, a)';
CREATE FUNCTION boxed(a anyelement) RETURNS anyarray LANGUAGE sql AS 'SELECT ARRAY[a]';
CREATE AGGREGATE latest(anyelement) (SFUNC = newer, STYPE = anyelement, FINALFUNC = boxed);
SELECT latest(n), latest(n::text || '!'), latest(DATE '2024-01-01' + n) FROM unnest('{1,2,NULL}'::int[]) n;
--> latest: integer[] | latest: text[] | latest: date[]
--> {2} | {2!} | {2024-01-03}
CREATE FUNCTION counting(s int, anyelement) RETURNS int LANGUAGE sql AS 'SELECT s + 1';
CREATE FUNCTION blanks(s int, sample anyelement) RETURNS anyarray LANGUAGE sql AS 'SELECT array_fill(sample, ARRAY[s])';
CREATE AGGREGATE nulls_for(anyelement) (SFUNC = counting, STYPE = int, INITCOND = 0, FINALFUNC = blanks, FINALFUNC_EXTRA);
SELECT nulls_for(b) FROM (VALUES (true), (false)) t(b);
--> nulls_for: boolean[]
--> {NULL,NULL}
CREATE AGGREGATE needs_extra(anyelement) (SFUNC = counting, STYPE = int, INITCOND = 0, FINALFUNC = blanks);
--> error 42883

-- case: variadic, replaced and dropped
CREATE FUNCTION count_all(s int, VARIADIC xs int[]) RETURNS int LANGUAGE sql RETURN s + cardinality(xs);
CREATE AGGREGATE cells(VARIADIC xs int[]) (SFUNC = count_all, STYPE = int, INITCOND = 0);
CREATE VIEW v AS SELECT cells(n, n, n) FROM generate_series(1, 2) n;
SELECT * FROM v;
--> cells: integer
--> 6
CREATE AGGREGATE cells(VARIADIC xs int[]) (SFUNC = count_all, STYPE = int);
--> error 42723
CREATE OR REPLACE AGGREGATE cells(VARIADIC xs int[]) (SFUNC = count_all, STYPE = int, INITCOND = 100);
SELECT * FROM v;
--> cells: integer
--> 106
DROP AGGREGATE cells(int[]);
--> error 2BP01
DROP AGGREGATE cells(int[]) CASCADE;
SELECT cells(1);
--> error 42883

-- case: definitions that are refused
CREATE AGGREGATE a(int) (SFUNC = int4pl);
--> error 42P13
CREATE AGGREGATE a(int) (STYPE = int);
--> error 42P13
CREATE AGGREGATE a(int) (SFUNC = nothing, STYPE = int);
--> error 42883
CREATE AGGREGATE a(int) (SFUNC = int8pl, STYPE = bigint, INITCOND = 0);
--> error 42804
CREATE AGGREGATE a(int) (SFUNC = int4eq, STYPE = int);
--> error 42804
CREATE AGGREGATE a(int) (SFUNC = generate_series, STYPE = int);
--> error 42804
CREATE AGGREGATE a(int) (SFUNC = int4pl, STYPE = int, INITCOND = 'none');
--> error 22P02
CREATE AGGREGATE a(int) (SFUNC = repeat, STYPE = text);
--> error 42P13
CREATE AGGREGATE a(int) (SFUNC = array_append, STYPE = anycompatiblearray);
--> error 42P13
CREATE AGGREGATE a(int) (SFUNC = int4pl, STYPE = record);
--> error 42P13
CREATE AGGREGATE a(int) (SFUNC = int4pl, STYPE = int, FINALFUNC = int4pl, FINALFUNC_EXTRA);
--> error 42P13

-- case: the functions behind operators
SELECT int4pl(1, 2), int8mi(1, 2), int2mul(2::int2, 3::int2), float8div(1, 4), numeric_sub(1.50, 1), int4xor(5, 1), textcat('a', 'b');
--> int4pl: integer | int8mi: bigint | int2mul: smallint | float8div: double precision | numeric_sub: numeric | int4xor: integer | textcat: text
--> 3 | -1 | 6 | 0.25 | 0.50 | 4 | ab
SELECT int4eq(1, 1), text_lt('a', 'B'), numeric_larger(1.0, 1.00), float8smaller('NaN', 1), date_larger('2024-01-01', '2023-01-01');
--> int4eq: boolean | text_lt: boolean | numeric_larger: numeric | float8smaller: double precision | date_larger: date
--> t | f | 1.00 | 1 | 2024-01-01
SELECT interval_pl('1 day', '1 hour'), jsonb_concat('[1]', '[2]'), booland_statefunc(true, false), array_larger(ARRAY[1], ARRAY[0, 2]);
--> interval_pl: interval | jsonb_concat: jsonb | booland_statefunc: boolean | array_larger: integer[]
--> 1 day 01:00:00 | [1, 2] | f | {1}
SELECT int4pl(2147483647, 1);
--> error 22003

-- case: a function's declaration as text
CREATE FUNCTION f(a int, INOUT "B" text DEFAULT 'it''s', c bigint DEFAULT 5, d numeric DEFAULT -1.5, e date DEFAULT NULL, OUT z bool) LANGUAGE sql AS 'SELECT $2, true';
CREATE FUNCTION g(VARIADIC int[]) RETURNS TABLE (n int, "select" text[]) LANGUAGE sql AS 'SELECT 1, NULL::text[]';
CREATE FUNCTION g(varchar) RETURNS SETOF int LANGUAGE sql AS 'SELECT 1';
SELECT pg_get_function_arguments('f'::regproc), pg_get_function_identity_arguments('public.F'::regproc), pg_get_function_result('f'::regproc);
--> pg_get_function_arguments: text | pg_get_function_identity_arguments: text | pg_get_function_result: text
--> a integer, INOUT "B" text DEFAULT 'it''s'::text, c bigint DEFAULT 5, d numeric DEFAULT '-1.5'::numeric, e date DEFAULT NULL::date, OUT z boolean | a integer, INOUT "B" text, c bigint, d numeric, e date, OUT z boolean | record
SELECT p, pg_get_function_arguments(p), pg_get_function_result(p) FROM unnest('{g(int4[]),"public.g(varchar)",lower(text)}'::regprocedure[]) p;
--> p: regprocedure | pg_get_function_arguments: text | pg_get_function_result: text
--> g(character varying) | character varying | SETOF integer
--> g(integer[]) | VARIADIC integer[] | TABLE(n integer, "select" text[])
--> lower(text) | text | text
SELECT 'g'::regproc;
--> error 42725
SELECT 'h'::regproc;
--> error 42883
SELECT 'g'::regprocedure;
--> error 22P02
SELECT 'g(date)'::regprocedure;
--> error 42883
