-- case: FOUND is set by every way out of a FOR loop but an error
CREATE FUNCTION ways_out() RETURNS SETOF boolean LANGUAGE plpgsql AS $$
DECLARE v int;
BEGIN
  <<a>> BEGIN FOR i IN 1..3 LOOP EXIT a; END LOOP; END;
  RETURN NEXT found;
  PERFORM WHERE false;
  <<b>> LOOP FOREACH v IN ARRAY ARRAY[1] LOOP LOOP EXIT b; END LOOP; END LOOP; END LOOP;
  RETURN NEXT found;
  PERFORM WHERE false;
  <<c>> FOR i IN 1..2 LOOP
    RETURN NEXT found;
    FOR v IN EXECUTE 'SELECT 1' LOOP CONTINUE c; END LOOP;
  END LOOP;
  PERFORM WHERE false;
  <<d>> BEGIN WHILE true LOOP EXIT d; END LOOP; END;
  RETURN NEXT found;
  BEGIN FOR i IN 1..3 LOOP RAISE EXCEPTION 'no'; END LOOP; EXCEPTION WHEN OTHERS THEN NULL; END;
  RETURN NEXT found;
END $$;
SELECT array_agg(f) FROM ways_out() f;
--> array_agg: boolean[]
--> {t,t,f,t,f,f}

-- case: a statement runs before its result is refused
CREATE SEQUENCE s;
CREATE TABLE t (n bigint CHECK (n > 0));
CREATE FUNCTION refusals(zero int) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE v bigint;
BEGIN
  BEGIN SELECT 1 / zero; EXCEPTION WHEN OTHERS THEN RETURN NEXT concat(sqlstate, found); END;
  BEGIN SELECT nextval('s') FROM generate_series(1, 3); EXCEPTION WHEN OTHERS THEN RETURN NEXT concat(sqlstate, found, currval('s')); END;
  BEGIN INSERT INTO t VALUES (zero) RETURNING n; EXCEPTION WHEN OTHERS THEN RETURN NEXT sqlstate; END;
  BEGIN DELETE FROM t RETURNING n; EXCEPTION WHEN OTHERS THEN RETURN NEXT concat(sqlstate, found); END;
  BEGIN INSERT INTO t VALUES (nextval('s')) INTO v; EXCEPTION WHEN OTHERS THEN RETURN NEXT concat(sqlstate, found, currval('s')); END;
  BEGIN SELECT 1 INTO STRICT v WHERE false; EXCEPTION WHEN OTHERS THEN RETURN NEXT concat(sqlstate, found); END;
  BEGIN SELECT nextval('s') INTO STRICT v FROM generate_series(1, 5); EXCEPTION WHEN OTHERS THEN RETURN NEXT concat(sqlstate, found, v, currval('s')); END;
END $$;
SELECT array_agg(r) FROM refusals(0) r;
--> array_agg: text[]
--> {22012f,42601t3,23514,42601f,42601t4,P0002f,P0003t6}

-- case: rows of VALUES are computed as written, each before its defaults
CREATE SEQUENCE s;
CREATE TABLE t (a bigint DEFAULT nextval('s'), b bigint DEFAULT nextval('s'), c bigint DEFAULT nextval('s'));
INSERT INTO t (c, b) VALUES (nextval('s'), nextval('s'));
INSERT INTO t (c, b) VALUES (nextval('s'), nextval('s')), (nextval('s'), nextval('s'));
INSERT INTO t (b, c) VALUES (DEFAULT, currval('s')), (DEFAULT, currval('s'));
INSERT INTO t (c) VALUES (currval('s')), (DEFAULT), (currval('s'));
SELECT * FROM t ORDER BY a;
--> a: bigint | b: bigint | c: bigint
--> 1 | 2 | 3
--> 6 | 5 | 4
--> 9 | 8 | 7
--> 11 | 10 | 10
--> 13 | 12 | 12
--> 14 | 15 | 13
--> 17 | 18 | 16
--> 19 | 20 | 18
TRUNCATE t;
DO $$ BEGIN EXECUTE 'INSERT INTO t (c, b) VALUES (DEFAULT, 0)' || repeat(', (DEFAULT, currval(''s''))', 120); END $$;
SELECT a - c, b - c, count(*) FROM t WHERE b > 0 GROUP BY 1, 2;
--> ?column?: bigint | ?column?: bigint | count: bigint
--> 1 | 0 | 120
