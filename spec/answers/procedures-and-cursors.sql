-- case: procedures give outputs, and may end the transaction
CREATE TABLE t (n int);
CREATE PROCEDURE split(whole int, OUT half int, INOUT rest int DEFAULT 0) LANGUAGE plpgsql AS $$ BEGIN half := whole / 2; rest := rest + whole % 2; END $$;
CREATE PROCEDURE fill(most int) LANGUAGE plpgsql AS $$ DECLARE h int; r int := 0; BEGIN
  FOR i IN 1..most LOOP
    CALL split(i, rest => r, half => h);
    INSERT INTO t VALUES (10 * h + r);
    IF i = 2 THEN ROLLBACK; ELSIF i = 4 THEN RAISE 'enough'; ELSE COMMIT; END IF;
  END LOOP;
END $$;
CALL split(7, NULL);
--> half: integer | rest: integer
--> 3 | 1
CALL fill(9);
--> error P0001
SELECT * FROM t ORDER BY n;
--> n: integer
--> 1
--> 12
BEGIN;
CALL fill(1);
--> error 2D000
ROLLBACK;
CREATE FUNCTION f() RETURNS void LANGUAGE plpgsql AS $$ BEGIN CALL fill(1); END $$;
SELECT f();
--> error 2D000
DO $$ BEGIN CALL fill(1); EXCEPTION WHEN division_by_zero THEN NULL; END $$;
--> error 2D000
SELECT fill(1);
--> error 42809
CALL f();
--> error 42809
DROP FUNCTION fill;
--> error 42883
DROP PROCEDURE fill, split(int, int, int);

-- case: prepared statements
CREATE TABLE t (n int, word text);
PREPARE put(int) AS INSERT INTO t VALUES ($1, $2) RETURNING *;
PREPARE above AS SELECT * FROM t WHERE n > $1;
EXECUTE put(1.6, 'a');
--> n: integer | word: text
--> 2 | a
EXECUTE above(1);
--> n: integer | word: text
--> 2 | a
EXECUTE above;
--> error 42601
PREPARE above AS SELECT 1;
--> error 42P05
DEALLOCATE above;
EXECUTE above(1);
--> error 26000
PREPARE above(int) AS SELECT $1 + 1 AS next;
EXECUTE above(1);
--> next: integer
--> 2
CREATE TABLE copied AS EXECUTE above(5);
TABLE copied;
--> next: integer
--> 6

-- case: cursors in SQL
DECLARE c CURSOR FOR SELECT 1;
--> error 25P01
BEGIN;
DECLARE c SCROLL CURSOR FOR SELECT generate_series(1, 5) AS n;
DECLARE held NO SCROLL CURSOR WITH HOLD FOR VALUES ('a'), ('b');
FETCH 2 FROM c;
--> n: integer
--> 1
--> 2
FETCH PRIOR FROM c;
--> n: integer
--> 1
FETCH ALL c;
--> n: integer
--> 2
--> 3
--> 4
--> 5
FETCH BACKWARD 2 IN c;
--> n: integer
--> 4
--> 5
FETCH RELATIVE 0 c;
--> n: integer
--> 4
MOVE FIRST c;
FETCH c;
--> n: integer
--> 2
FETCH ABSOLUTE -1 c;
--> n: integer
--> 5
CLOSE c;
DECLARE c CURSOR FOR SELECT 'other' AS word;
FETCH c;
--> word: text
--> other
COMMIT;
FETCH c;
--> error 34000
FETCH held;
--> column1: text
--> a
FETCH PRIOR held;
--> error 55000

-- case: cursors in PL/pgSQL
CREATE TABLE t AS SELECT generate_series(1, 4) AS n;
CREATE FUNCTION above(c refcursor, least_ int) RETURNS refcursor LANGUAGE plpgsql AS $$ BEGIN
  OPEN c FOR EXECUTE 'SELECT n FROM t WHERE n > $1 ORDER BY n' USING least_;
  RETURN c;
END $$;
BEGIN;
SELECT above('mine', 2);
--> above: refcursor
--> mine
FETCH ALL FROM mine;
--> n: integer
--> 3
--> 4
COMMIT;
DO $$ DECLARE
  span SCROLL CURSOR (low int, high t.n%TYPE) FOR SELECT n, -n AS minus FROM t WHERE n BETWEEN low AND high ORDER BY n;
  c refcursor := above(NULL, 1); a int; b int; r record;
BEGIN
  LOOP FETCH c INTO a; EXIT WHEN NOT found; RAISE NOTICE 'fetched %', a; END LOOP;
  CLOSE c;
  OPEN span(high := 3, low := 1);
  FETCH LAST FROM span INTO a, b;
  MOVE BACKWARD a - 1 FROM span;
  FETCH span INTO r;
  RAISE NOTICE '% % %', a, b, r.minus;
  CLOSE span;
  FOR x IN span(2, 3) LOOP RAISE NOTICE 'plain %', x.n; END LOOP;
  FOR x IN span(1, 4) LOOP MOVE span; RAISE NOTICE 'skipping %', x; END LOOP;
  RAISE NOTICE '% %', span, found;
  FETCH c INTO a;
END $$;
--> error 34000
