-- case: blocks, labels and declarations
CREATE TABLE item (id int, name varchar(5), price numeric(6, 2));
CREATE FUNCTION scopes(n int) RETURNS text AS $$
<<top>>
DECLARE
  first ALIAS FOR $1;
  n int := n + 1;
  price item.price%TYPE := 1.005;
  copy price%TYPE DEFAULT 2;
  row item%ROWTYPE;
  fixed CONSTANT text NOT NULL := 'k';
BEGIN
  <<inner_block>>
  DECLARE n text := 'inner';
  BEGIN
    row.name := n;
    EXIT inner_block WHEN top.n > 0;
    RETURN 'unreached';
  END;
  RETURN concat_ws(' ', first, scopes.n, n, price, copy, row, fixed);
END $$ LANGUAGE plpgsql;
SELECT scopes(1), scopes(-5);
--> scopes: text | scopes: text
--> 1 1 2 1.01 2.00 (,inner,) k | unreached
DO $$ DECLARE c CONSTANT int := 1; BEGIN c := 2; END $$;
--> error 22005
DO $$ DECLARE c int NOT NULL; BEGIN END $$;
--> error 22004
DO $$ DECLARE c int NOT NULL := 1; BEGIN c := NULL; END $$;
--> error 22004
DO $$ DECLARE c varchar(2); BEGIN c := 'abc'; END $$;
--> error 22001
DO $$ BEGIN missing := 1; END $$;
--> error 42601
DO $$ BEGIN FOR i IN 1..2 LOOP DECLARE x int; BEGIN RAISE NOTICE '%', x; x := i; END; END LOOP; END $$;
--> notice <NULL>
--> notice <NULL>

-- case: assignment converts by cast, or else through text
DO $$
DECLARE i int := 2.5; t text := true; b boolean := 1; d date := '2020-01-02'::text; j jsonb := '[1]'::text; x int; y int := 3;
BEGIN
  RAISE NOTICE '% % % % % %', i, t, b, d, j, 'a'::char(3);
  x := (x IS NULL)::int;
  y := y + NULL;
  SELECT y, x INTO x, y;
  RAISE NOTICE '% % 100%%', x, y;
  i := '7x'::text;
END $$;
--> error 22P02

-- case: loops
CREATE FUNCTION loops() RETURNS SETOF text AS $$
DECLARE n int := 0; last int := 3;
BEGIN
  FOR i IN 1..last LOOP last := 0; i := i * 10; RETURN NEXT 'up ' || i; END LOOP;
  FOR i IN REVERSE 7..1 BY 3 LOOP RETURN NEXT 'down ' || i; END LOOP;
  FOR i IN 2147483646..2147483647 LOOP RETURN NEXT i; END LOOP;
  RETURN NEXT FOUND;
  FOR i IN 1..0 LOOP END LOOP;
  RETURN NEXT FOUND;
  <<rounds>>
  WHILE n < 5 LOOP
    n := n + 1;
    LOOP
      CONTINUE rounds WHEN n % 2 = 0;
      EXIT rounds WHEN n > 4;
      EXIT;
    END LOOP;
    RETURN NEXT 'while ' || n;
  END LOOP;
  WHILE NULL LOOP RETURN NEXT 'never'; END LOOP;
  FOR n IN SELECT n + i FROM generate_series(1, 2) i UNION ALL SELECT n UNION ALL SELECT 0 LOOP
    EXIT WHEN n = 0;
    RETURN NEXT 'query ' || n;
  END LOOP;
END $$ LANGUAGE plpgsql;
SELECT * FROM loops() WITH ORDINALITY ORDER BY 2;
--> loops: text | ordinality: bigint
--> up 10 | 1
--> up 20 | 2
--> up 30 | 3
--> down 7 | 4
--> down 4 | 5
--> down 1 | 6
--> 2147483646 | 7
--> 2147483647 | 8
--> true | 9
--> false | 10
--> while 1 | 11
--> while 3 | 12
--> query 6 | 13
--> query 7 | 14
--> query 5 | 15
DO $$ BEGIN FOR i IN 1..NULL LOOP END LOOP; END $$;
--> error 22004
DO $$ BEGIN FOR i IN 1..2 BY 0 LOOP END LOOP; END $$;
--> error 22023
DO $$ BEGIN FOR i IN 2147483646..2147483647 LOOP RAISE NOTICE '%', i + 1; END LOOP; END $$;
--> error 22003

-- case: FOREACH
DO $$
DECLARE x text; part int[]; a int; b text; r record;
BEGIN
  FOREACH x IN ARRAY ARRAY[[1, NULL], [3, 4]] LOOP RAISE NOTICE '%', x; END LOOP;
  FOREACH part SLICE 1 IN ARRAY '[0:1][5:6]={{1,2},{3,4}}'::int[] LOOP RAISE NOTICE '%', part; END LOOP;
  FOREACH a, b IN ARRAY ARRAY[(1, 'p'::text), (2, 'q'::text)] LOOP RAISE NOTICE '% %', a, b; END LOOP;
  FOREACH r IN ARRAY ARRAY[(1, 2)] LOOP RAISE NOTICE '%', r.f2; END LOOP;
  part := '{1,2}';
  FOREACH a IN ARRAY part LOOP part[2] := 9; part := part || a; END LOOP;
  RAISE NOTICE '%', part;
END $$;
--> notice 1
--> notice <NULL>
--> notice 3
--> notice 4
--> notice [5:6]={1,2}
--> notice [5:6]={3,4}
--> notice 1 p
--> notice 2 q
--> notice 2
--> notice {1,9,1,2}
DO $$ DECLARE x int; BEGIN FOREACH x IN ARRAY NULL::int[] LOOP END LOOP; END $$;
--> error 22004
DO $$ DECLARE x int; BEGIN FOREACH x IN ARRAY 1 LOOP END LOOP; END $$;
--> error 42804
DO $$ DECLARE x int[]; BEGIN FOREACH x SLICE 2 IN ARRAY ARRAY[1] LOOP END LOOP; END $$;
--> error 2202E

-- case: IF and CASE
CREATE FUNCTION size(n int) RETURNS text AS $$
BEGIN
  IF n < 0 THEN RETURN 'negative'; ELSIF n IS NULL THEN RETURN NULL; END IF;
  CASE n WHEN 0 THEN RETURN 'none'; WHEN 1, 2 THEN RETURN 'few'; ELSE NULL; END CASE;
  CASE WHEN n < 10 THEN RETURN 'some'; WHEN n = 10 THEN NULL; END CASE;
END $$ LANGUAGE plpgsql;
SELECT n, size(n) FROM unnest(ARRAY[-1, NULL, 0, 2, 5]) n ORDER BY 1;
--> n: integer | size: text
--> -1 | negative
--> 0 | none
--> 2 | few
--> 5 | some
--> ∅ | ∅
SELECT size(10);
--> error 2F005
SELECT size(11);
--> error 20000

-- case: an array that is changed in place is never seen to change elsewhere
CREATE FUNCTION same(a int[]) RETURNS int[] AS 'BEGIN RETURN a; END' LANGUAGE plpgsql;
CREATE FUNCTION growing(a int[]) RETURNS SETOF int[] AS $$
DECLARE b int[]; c int[]; r record;
BEGIN
  FOR i IN 1..2 LOOP a[i] := i; a := a || i; RETURN NEXT a; END LOOP;
  a[1] := 10; b := a; a[1] := 11; c := same(a); a[1] := 12; r := ROW(a); a[1] := 13; a[2] := a[1] + cardinality(a);
  RETURN NEXT b; RETURN NEXT c; RETURN NEXT r.f1; RETURN NEXT a;
  a := NULL; a[0] := 0; a[1] := 1; a[2] := 2; a[0] := 5; a := a || 3; a[6] := 6; a[-1] := -1;
  RETURN NEXT a;
END $$ LANGUAGE plpgsql;
SELECT given, g FROM (VALUES ('{7,8,9}'::int[])) v(given), growing(given) WITH ORDINALITY t(g, n) ORDER BY n;
--> given: integer[] | g: integer[]
--> {7,8,9} | {1,8,9,1}
--> {7,8,9} | {1,2,9,1,2}
--> {7,8,9} | {10,2,9,1,2}
--> {7,8,9} | {11,2,9,1,2}
--> {7,8,9} | {12,2,9,1,2}
--> {7,8,9} | {13,18,9,1,2}
--> {7,8,9} | [-1:6]={-1,5,1,2,3,NULL,NULL,6}
CREATE FUNCTION primes(n int) RETURNS int AS $$
DECLARE marked boolean[] := array_fill(false, ARRAY[n]); found_so_far int[];
BEGIN
  FOR i IN 2..n LOOP
    CONTINUE WHEN marked[i];
    found_so_far := array_append(found_so_far, i);
    FOR j IN i..n BY i LOOP marked[j] := true; END LOOP;
  END LOOP;
  RETURN cardinality(found_so_far);
END $$ LANGUAGE plpgsql;
SELECT primes(200000);
--> primes: integer
--> 17984

-- case: arrays that lie in a table
CREATE TABLE route (id int, stops bigint[]);
INSERT INTO route VALUES (1, '{1,4,NULL,9}'), (2, '{}'), (3, NULL), (4, '[0:2]={5,6,8}');
CREATE FUNCTION gaps(stops bigint[]) RETURNS TABLE (n int, gap bigint) STRICT AS $$
BEGIN
  FOR i IN 2..cardinality(stops) LOOP n := i; gap := stops[i] - stops[i - 1]; RETURN NEXT; END LOOP;
END $$ LANGUAGE plpgsql;
CREATE FUNCTION first_above(stops bigint[], floor bigint) RETURNS bigint AS $$
DECLARE stop bigint;
BEGIN
  FOREACH stop IN ARRAY stops LOOP IF stop > floor THEN RETURN stop; END IF; END LOOP;
  RETURN NULL;
EXCEPTION WHEN null_value_not_allowed THEN RETURN -1;
END $$ LANGUAGE plpgsql;
SELECT id, g.* FROM route LEFT JOIN gaps(stops) g ON true ORDER BY 1, 2;
--> id: integer | n: integer | gap: bigint
--> 1 | 2 | 3
--> 1 | 3 | ∅
--> 1 | 4 | ∅
--> 2 | ∅ | ∅
--> 3 | ∅ | ∅
--> 4 | 2 | 2
--> 4 | 3 | ∅
SELECT id, gaps(stops) FROM route ORDER BY 1, 2;
--> id: integer | gaps: record
--> 1 | (2,3)
--> 1 | (3,)
--> 1 | (4,)
--> 4 | (2,2)
--> 4 | (3,)
SELECT id, count(*) FROM route, gaps(stops) a, gaps(stops) b GROUP BY id ORDER BY 1;
--> id: integer | count: bigint
--> 1 | 9
--> 4 | 4
SELECT id, first_above(stops, id + 1) FROM route ORDER BY 1;
--> id: integer | first_above: bigint
--> 1 | 4
--> 2 | ∅
--> 3 | -1
--> 4 | 6
SELECT id, n FROM route, gaps(stops) WITH ORDINALITY WHERE ordinality = 2 ORDER BY 1;
--> id: integer | n: integer
--> 1 | 3
--> 4 | 3

-- case: INTO, PERFORM, FOUND and ROW_COUNT
CREATE TABLE t AS SELECT i AS id, 'v' || i AS v FROM generate_series(1, 3) i;
CREATE FUNCTION look(wanted int) RETURNS text AS $$
DECLARE a int := -1; b text := 'old'; n int;
BEGIN
  SELECT id, v INTO a, b FROM t WHERE id >= wanted ORDER BY id;
  GET DIAGNOSTICS n = ROW_COUNT;
  RAISE NOTICE '% % % %', a, b, FOUND, n;
  PERFORM FROM t WHERE id >= wanted;
  GET DIAGNOSTICS n = ROW_COUNT;
  a := -1;
  SELECT id INTO STRICT a FROM t WHERE id >= wanted;
  RETURN n || ' only ' || a;
EXCEPTION
  WHEN no_data_found THEN RETURN n || ' none ' || a;
  WHEN too_many_rows THEN RETURN n || ' many ' || a;
END $$ LANGUAGE plpgsql;
SELECT look(i) FROM generate_series(2, 4) i;
--> notice 2 v2 t 1
--> notice 3 v3 t 1
--> notice <NULL> <NULL> f 0
--> look: text
--> 0 none -1
--> 1 only 3
--> 2 many -1
DO $$ BEGIN SELECT 1; END $$;
--> error 42601
DO $$ DECLARE n int; BEGIN n := count(*) FROM t; RAISE NOTICE '%', n; n := id FROM t; END $$;
--> error 21000
DO $$ DECLARE id int; BEGIN PERFORM id FROM t; END $$;
--> error 42702
DO $$ #variable_conflict use_column
DECLARE id int := 9; BEGIN RAISE NOTICE '%', (SELECT max(id) FROM t); END $$;
--> notice 3
DO $$ #variable_conflict use_variable
DECLARE id int := 9; BEGIN RAISE NOTICE '%', (SELECT max(id) FROM t); END $$;
--> notice 9

-- case: a query is evaluated afresh each time that it is reached
CREATE TABLE t AS SELECT i AS id, i % 3 AS kind FROM generate_series(1, 9) i;
CREATE SEQUENCE s;
DO $$
DECLARE n bigint; k int := 0;
BEGIN
  WHILE k < 3 LOOP
    n := (SELECT nextval('s'));
    PERFORM set_config('app.k', k::text, true);
    RAISE NOTICE '% % % % %', n, (SELECT sum(id) FROM t WHERE kind = k), k + 8 IN (SELECT id FROM t), ARRAY[k] || k,
      current_setting('app.k');
    k := k + 1;
  END LOOP;
END $$;
--> notice 1 18 t {0,0} 0
--> notice 2 12 t {1,1} 1
--> notice 3 15 f {2,2} 2

-- case: a statement that cannot be bound fails only when it is reached
CREATE FUNCTION risky(n int) RETURNS int AS $$
BEGIN
  IF n = 1 THEN RETURN (SELECT a FROM nowhere); END IF;
  IF n = 2 THEN RETURN 1 / 0; END IF;
  IF n = 3 THEN RETURN 'three'; END IF;
  IF n = 4 THEN PERFORM nothing(); END IF;
  RETURN 0;
EXCEPTION WHEN undefined_function THEN RETURN -1;
END $$ LANGUAGE plpgsql;
SELECT risky(0), risky(4);
--> risky: integer | risky: integer
--> 0 | -1
SELECT risky(1);
--> error 42P01
SELECT risky(2);
--> error 22012
SELECT risky(3);
--> error 22P02
CREATE TABLE nowhere AS SELECT 5 AS a;
SELECT risky(1);
--> risky: integer
--> 5

-- case: records take the type of what they are given
CREATE TYPE pair AS (a int, b text);
CREATE FUNCTION shapes(flag boolean) RETURNS SETOF text AS $$
DECLARE r record; previous record; p pair;
BEGIN
  FOR r IN SELECT i AS n FROM generate_series(1, 2) i LOOP
    IF previous IS NOT NULL THEN RETURN NEXT previous.n || ' then ' || r.n; END IF;
    previous := r;
  END LOOP;
  FOR r IN SELECT 'x' AS n, 2.5 AS m LOOP r.m := '3.5'; RETURN NEXT r.n || r.m || to_jsonb(r); END LOOP;
  FOR r IN SELECT 1 AS gone WHERE false LOOP END LOOP;
  RETURN NEXT r::text;
  IF flag THEN SELECT 1 AS v, 2 AS w INTO r; ELSE SELECT 'one' AS w, 7 AS v INTO r; END IF;
  r.v := r.v + 1;
  RETURN NEXT r.v || ' ' || pg_typeof(r.v);
  p := ROW(1.6, 2, 3);
  SELECT p.* INTO r;
  RETURN NEXT r.b || p;
END $$ LANGUAGE plpgsql;
SELECT * FROM shapes(true) WITH ORDINALITY ORDER BY 2;
--> shapes: text | ordinality: bigint
--> 1 then 2 | 1
--> x3.5{"m": 3.5, "n": "x"} | 2
--> () | 3
--> 2 integer | 4
--> 2(2,2) | 5
SELECT * FROM shapes(false) WITH ORDINALITY ORDER BY 2;
--> shapes: text | ordinality: bigint
--> 1 then 2 | 1
--> x3.5{"m": 3.5, "n": "x"} | 2
--> () | 3
--> 8 integer | 4
--> 2(2,2) | 5
DO $$ DECLARE r record; BEGIN RAISE NOTICE '% %', r, r IS NULL; RAISE NOTICE '%', r.a; END $$;
--> error 55000
DO $$ DECLARE r record; BEGIN IF random() > 2 THEN r := ROW(1); END IF; RAISE NOTICE '%', r.f1; END $$;
--> error 55000
DO $$ DECLARE r record; BEGIN FOREACH r IN ARRAY ARRAY[1] LOOP END LOOP; END $$;
--> error 42804

-- case: what a function returns
CREATE TYPE pair AS (a int, b text);
CREATE FUNCTION split(INOUT n int, OUT half numeric) AS 'BEGIN half := n / 2.0; n := n + 1; END' LANGUAGE plpgsql;
SELECT split(3), (split(NULL)).half;
--> split: record | half: numeric
--> (4,1.5000000000000000) | ∅
CREATE FUNCTION pairs() RETURNS SETOF pair AS $$
BEGIN
  RETURN NEXT (1, 'a'::text);
  RETURN NEXT NULL;
  RETURN QUERY VALUES (2, 'b');
  RETURN;
  RETURN NEXT (3, 'c'::text);
END $$ LANGUAGE plpgsql;
SELECT pairs();
--> pairs: pair
--> (,)
--> (1,a)
--> (2,b)
CREATE FUNCTION narrow() RETURNS TABLE (n bigint) AS 'BEGIN RETURN QUERY SELECT 1 WHERE false; END' LANGUAGE plpgsql;
SELECT * FROM narrow();
--> error 42804
CREATE FUNCTION loose() RETURNS record AS 'BEGIN RETURN (1, 2); END' LANGUAGE plpgsql;
SELECT loose(), * FROM loose() AS t(a int, b int);
--> loose: record | a: integer | b: integer
--> (1,2) | 1 | 2
SELECT * FROM loose() AS t(a int, b bigint);
--> error 42804
CREATE FUNCTION doubled(v anyelement) RETURNS anyelement AS 'DECLARE r ALIAS FOR $0; BEGIN r := v + v; RETURN r; END' LANGUAGE plpgsql;
SELECT doubled(2), doubled(1.25), doubled(interval '1 day');
--> doubled: integer | doubled: numeric | doubled: interval
--> 4 | 2.50 | 2 days
CREATE FUNCTION bad() RETURNS SETOF int AS 'BEGIN RETURN 1; END' LANGUAGE plpgsql;
--> error 42804
CREATE FUNCTION bad() RETURNS int AS 'BEGIN RETURN NEXT 1; END' LANGUAGE plpgsql;
--> error 42804
CREATE FUNCTION countdown(n int) RETURNS SETOF int AS $$
BEGIN
  IF n > 0 THEN RETURN QUERY SELECT * FROM countdown(n - 1); RETURN NEXT n; RETURN QUERY SELECT -c FROM countdown(n - 1) c; END IF;
END $$ LANGUAGE plpgsql;
SELECT ARRAY(SELECT countdown(3));
--> array: integer[]
--> {1,2,-1,3,-1,-2,1}

-- case: RAISE, ASSERT and handlers
CREATE FUNCTION trouble(n int) RETURNS text AS $$
DECLARE state text; detail text; hint text; col text;
BEGIN
  BEGIN
    CASE n
      WHEN 1 THEN RAISE 'plain %', n USING DETAIL = 'more', HINT = 'try', COLUMN = 'c';
      WHEN 2 THEN RAISE unique_violation;
      WHEN 3 THEN RAISE USING ERRCODE = 'AB123';
      WHEN 4 THEN RAISE 'named' USING ERRCODE = 'check_violation';
      WHEN 5 THEN ASSERT n < 5, 'too big';
      WHEN 6 THEN RAISE 'x' USING ERRCODE = 'no_such_thing';
      ELSE RAISE WARNING 'fine'; RAISE DEBUG 'unheard'; RETURN 'ok';
    END CASE;
  EXCEPTION
    WHEN integrity_constraint_violation THEN RAISE NOTICE 'passing on %', SQLSTATE; RAISE;
    WHEN SQLSTATE 'AB123' OR division_by_zero THEN RETURN 'own ' || SQLERRM;
  END;
EXCEPTION
  WHEN undefined_object THEN RETURN SQLSTATE;
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS state = RETURNED_SQLSTATE, detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT, col = COLUMN_NAME;
    RETURN concat_ws('/', state, SQLERRM, detail, hint, col);
END $$ LANGUAGE plpgsql;
SELECT trouble(n) FROM unnest(ARRAY[1, 2, 3, 4, 6, 7]) n;
--> notice passing on 23505
--> notice passing on 23514
--> notice fine
--> trouble: text
--> 23505/unique_violation///
--> 23514/named///
--> 42704
--> P0001/plain 1/more/try/c
--> ok
--> own AB123
SELECT trouble(5);
--> error P0004
DO $$ BEGIN RAISE; END $$;
--> error 0Z002
CREATE FUNCTION forever() RETURNS int AS 'BEGIN RETURN forever(); END' LANGUAGE plpgsql;
SELECT forever();
--> error 54001
DO $$ BEGIN PERFORM forever(); EXCEPTION WHEN statement_too_complex THEN RAISE NOTICE 'too deep'; END $$;
--> notice too deep

-- case: writes, and handlers that undo them
CREATE TABLE account (id serial PRIMARY KEY, owner text UNIQUE, funds int CHECK (funds >= 0));
CREATE FUNCTION open_account(who text) RETURNS int AS $$
DECLARE new_id int;
BEGIN
  INSERT INTO account (owner, funds) VALUES (who, 10) RETURNING id INTO new_id;
  RETURN new_id;
EXCEPTION WHEN unique_violation THEN RETURN (SELECT -id FROM account WHERE owner = who);
END $$ LANGUAGE plpgsql;
SELECT open_account(who) FROM unnest('{ann,bob,ann}'::text[]) who;
--> open_account: integer
--> -1
--> 1
--> 2
CREATE FUNCTION move(amount int) RETURNS text AS $$
DECLARE steps int := 0; changed account;
BEGIN
  BEGIN
    UPDATE account SET funds = funds + amount WHERE id = 2 RETURNING * INTO changed;
    steps := 1;
    UPDATE account SET funds = funds - amount WHERE id = 1;
    steps := 2;
  EXCEPTION WHEN check_violation THEN NULL;
  END;
  RETURN concat_ws(' ', steps, changed.funds, FOUND, (SELECT array_agg(funds ORDER BY id) FROM account));
END $$ LANGUAGE plpgsql;
SELECT move(7) FROM generate_series(1, 2);
--> move: text
--> 1 24 t {3,17}
--> 2 17 t {3,17}
DO $$
DECLARE r record; n int;
BEGIN
  FOR r IN SELECT * FROM account ORDER BY id LOOP
    INSERT INTO account (owner, funds) VALUES (r.owner || '2', r.funds);
    RAISE NOTICE '% %', r.owner, (SELECT count(*) FROM account);
  END LOOP;
  FOR r IN DELETE FROM account WHERE owner = 'bob2' RETURNING funds LOOP RAISE NOTICE '%', r.funds; END LOOP;
  WITH gone AS (DELETE FROM account WHERE owner = 'ann2' RETURNING 1) SELECT count(*) INTO n FROM gone;
  UPDATE account SET funds = n;
  GET DIAGNOSTICS n = ROW_COUNT;
  RAISE NOTICE '%', n;
END $$;
--> notice ann 3
--> notice bob 4
--> notice 17
--> notice 2
DO $$ BEGIN DELETE FROM account; RAISE 'stop'; END $$;
--> error P0001
DO $$ DECLARE n int; BEGIN UPDATE account SET funds = 0 RETURNING id INTO n; END $$;
--> error P0003
DO $$ DECLARE n int; BEGIN UPDATE account SET funds = 0 INTO n; END $$;
--> error 42601
DO $$ BEGIN UPDATE account SET funds = 0 RETURNING id; END $$;
--> error 42601
DO $$ DECLARE funds int; BEGIN UPDATE account SET funds = funds + 1; END $$;
--> error 42702
SELECT * FROM account ORDER BY id;
--> id: integer | owner: text | funds: integer
--> 1 | ann | 1
--> 2 | bob | 1

-- case: EXECUTE, and tables that a body makes
CREATE FUNCTION summary(source text, floor int) RETURNS TABLE (label text, n bigint) AS $$
DECLARE r record; list int[]; x int;
BEGIN
  CREATE TEMP TABLE work AS SELECT i FROM generate_series(1, floor + 2) i;
  EXECUTE format('CREATE TABLE %I (v int); INSERT INTO %1$I SELECT i * 10 FROM work', source);
  EXECUTE format('SELECT count(*) AS c, array_agg(v ORDER BY v) AS vs FROM %I WHERE v > $1', source) INTO STRICT r USING floor * 10;
  label := 'count'; n := r.c; RETURN NEXT;
  FOREACH x IN ARRAY r.vs LOOP label := 'each'; n := x; RETURN NEXT; END LOOP;
  FOR r IN EXECUTE 'SELECT $1 || i AS l, i FROM work ORDER BY i DESC LIMIT 1' USING 'w' LOOP
    CASE r.i WHEN 3 THEN label := r.l; ELSE label := 'other'; END CASE;
    RETURN NEXT;
  END LOOP;
  RETURN QUERY EXECUTE 'SELECT $1, sum(i) FROM work' USING r.l;
  DROP TABLE work;
END $$ LANGUAGE plpgsql;
SELECT * FROM summary('one', 1) UNION ALL SELECT * FROM summary('two', 2);
--> label: text | n: bigint
--> count | 2
--> count | 2
--> each | 20
--> each | 30
--> each | 30
--> each | 40
--> other | 40
--> w3 | 30
--> w3 | 6
--> w4 | 10
SELECT count(*) FROM two;
--> count: bigint
--> 4
DO $$ BEGIN EXECUTE NULL; END $$;
--> error 22004
DO $$ BEGIN EXECUTE 'SELEC 1'; END $$;
--> error 42601
DO $$ BEGIN EXECUTE 'SELECT $2' USING 1; END $$;
--> error 42P02
DO $$ BEGIN EXECUTE 'COMMIT'; END $$;
--> error 0A000
DO $$ DECLARE n int := 1; BEGIN EXECUTE 'SELECT n'; END $$;
--> error 42703
DO $$ DECLARE n int := 1; BEGIN EXECUTE ''; EXECUTE 'SELECT 1 WHERE false' INTO n; RAISE NOTICE '% %', n, FOUND; END $$;
--> notice <NULL> f

-- case: a handler learns which constraint was broken
CREATE TABLE t (id int PRIMARY KEY, n int NOT NULL CHECK (n > 0));
CREATE FUNCTION try_insert(id int, n int) RETURNS text AS $$
DECLARE s text; t text; c text; k text;
BEGIN
  INSERT INTO t VALUES (id, n);
  RETURN 'ok';
EXCEPTION WHEN integrity_constraint_violation THEN
  GET STACKED DIAGNOSTICS s = SCHEMA_NAME, t = TABLE_NAME, c = COLUMN_NAME, k = CONSTRAINT_NAME;
  RETURN concat_ws('/', s, t, c, k);
END $$ LANGUAGE plpgsql;
SELECT try_insert(1, 1), try_insert(1, 1), try_insert(2, NULL), try_insert(2, 0);
--> try_insert: text | try_insert: text | try_insert: text | try_insert: text
--> ok | public/t//t_pkey | public/t/n/ | public/t//t_n_check

-- case: SET takes effect inside a body
DO $$ BEGIN SET LOCAL timezone = 'Asia/Tokyo'; RAISE NOTICE '%', timestamptz '2020-01-01 00:00+00'; END $$;
--> notice 2020-01-01 09:00:00+09
SELECT timestamptz '2020-01-01 00:00+00';
--> timestamptz: timestamp with time zone
--> 2020-01-01 00:00:00+00

-- case: a set-returning function inside its caller's loop (optimised)
CREATE FUNCTION gaps(list int[]) RETURNS TABLE (place int, gap int) LANGUAGE plpgsql IMMUTABLE AS $$ BEGIN FOR i IN 1 .. coalesce(cardinality(list), 0) LOOP place := i; gap := 100 / (list[i] - list[i - 1]); IF gap < 0 THEN RETURN; END IF; RETURN NEXT; END LOOP; END $$;
CREATE FUNCTION guarded(n int) RETURNS SETOF int LANGUAGE plpgsql IMMUTABLE AS $$ BEGIN FOR i IN 0 .. n LOOP RETURN NEXT i; END LOOP; EXCEPTION WHEN division_by_zero THEN NULL; END $$;
CREATE TABLE lists (id int, list int[]);
INSERT INTO lists VALUES (1, '{1,3,8,2,9}'), (2, NULL), (3, '[0:2]={5,6,10}'), (4, '{{1,2},{3,4}}'), (5, '{1,2,2}');
SELECT id, g.* FROM lists, gaps(list) WITH ORDINALITY g WHERE id < 5;
--> id: integer | place: integer | gap: integer | ordinality: bigint
--> 1 | 1 | ∅ | 1
--> 1 | 2 | 50 | 2
--> 1 | 3 | 20 | 3
--> 3 | 1 | 100 | 1
--> 3 | 2 | 25 | 2
--> 3 | 3 | ∅ | 3
--> 4 | 1 | ∅ | 1
--> 4 | 2 | ∅ | 2
--> 4 | 3 | ∅ | 3
--> 4 | 4 | ∅ | 4
SELECT id, g, lag(g.gap) OVER (PARTITION BY id ORDER BY place) FROM lists LEFT JOIN gaps(list) g ON true WHERE id < 5;
--> id: integer | g: record | lag: integer
--> 1 | (1,) | ∅
--> 1 | (2,50) | ∅
--> 1 | (3,20) | 50
--> 2 | ∅ | ∅
--> 3 | (1,100) | ∅
--> 3 | (2,25) | 100
--> 3 | (3,) | 25
--> 4 | (1,) | ∅
--> 4 | (2,) | ∅
--> 4 | (3,) | ∅
--> 4 | (4,) | ∅
SELECT id, (SELECT max(gap) FROM gaps(list)) FROM lists WHERE id < 5;
--> id: integer | max: integer
--> 1 | 50
--> 2 | ∅
--> 3 | 100
--> 4 | ∅
SELECT id, (SELECT place FROM gaps(list) LIMIT 1) FROM lists;
--> error 22012
SELECT 1 / i FROM lists, guarded(id) i;
--> error 22012

-- case: a handler's context names its function
CREATE FUNCTION place_of(t text) RETURNS text LANGUAGE plpgsql AS $$ DECLARE place text; BEGIN RETURN t::int; EXCEPTION WHEN OTHERS THEN GET STACKED DIAGNOSTICS place = PG_EXCEPTION_CONTEXT; RETURN place; END $$;
SELECT place_of('x') LIKE '%place_of(text)%';
--> ?column?: boolean
--> t
