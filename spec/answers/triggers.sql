-- case: a BEFORE trigger changes or drops a row before it is generated and checked
CREATE TABLE t (id int PRIMARY KEY, n int NOT NULL CHECK (n < 50), twice int GENERATED ALWAYS AS (n * 2) STORED, note text);
CREATE FUNCTION fix() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
  IF NEW.id = 0 THEN RETURN NULL; END IF;
  NEW.n := coalesce(NEW.n, 7) + coalesce(OLD.n, 0);
  NEW.note := TG_OP || ' ' || TG_ARGV[0] || TG_NARGS || TG_TABLE_NAME || TG_RELID::regclass;
  RETURN NEW;
END $$;
CREATE TRIGGER fix BEFORE INSERT OR UPDATE ON t FOR EACH ROW EXECUTE FUNCTION fix('a', 2);
INSERT INTO t (id, n) VALUES (0, 1), (1, NULL), (2, 20) RETURNING *;
--> id: integer | n: integer | twice: integer | note: text
--> 1 | 7 | 14 | INSERT a2tt
--> 2 | 20 | 40 | INSERT a2tt
UPDATE t SET n = 1 RETURNING old.n, new.*;
--> n: integer | id: integer | n: integer | twice: integer | note: text
--> 20 | 2 | 21 | 42 | UPDATE a2tt
--> 7 | 1 | 8 | 16 | UPDATE a2tt
UPDATE t SET n = 30;
--> error 23514
INSERT INTO t (id, n) VALUES (1, 1), (3, 3) ON CONFLICT (id) DO UPDATE SET n = excluded.n RETURNING *, xmax = 0 AS inserted;
--> id: integer | n: integer | twice: integer | note: text | inserted: boolean
--> 1 | 9 | 18 | UPDATE a2tt | f
--> 3 | 3 | 6 | INSERT a2tt | t
SELECT * FROM t ORDER BY id;
--> id: integer | n: integer | twice: integer | note: text
--> 1 | 9 | 18 | UPDATE a2tt
--> 2 | 21 | 42 | UPDATE a2tt
--> 3 | 3 | 6 | INSERT a2tt
SELECT fix();
--> error 0A000
DROP FUNCTION fix();
--> error 2BP01
DROP FUNCTION fix() CASCADE;
INSERT INTO t (id, n) VALUES (0, 1) RETURNING t;
--> t: t
--> (0,1,2,)

-- case: triggers fire in order, and WHEN and UPDATE OF choose among them
CREATE TABLE t (spare int, a int PRIMARY KEY, b int);
CREATE FUNCTION say() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
  RAISE NOTICE '% % % % % % %', TG_NAME, TG_WHEN, TG_LEVEL, TG_OP, OLD, NEW, (SELECT count(*) FROM t);
  RETURN coalesce(NEW, OLD);
END $$;
CREATE TRIGGER z AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON t EXECUTE FUNCTION say();
CREATE TRIGGER y BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON t EXECUTE FUNCTION say();
CREATE TRIGGER x BEFORE INSERT OR DELETE ON t FOR EACH ROW EXECUTE FUNCTION say();
CREATE TRIGGER w AFTER UPDATE OF b ON t FOR EACH ROW WHEN (OLD.b IS DISTINCT FROM NEW.b) EXECUTE FUNCTION say();
ALTER TABLE t DROP spare;
ALTER TABLE t DROP b;
--> error 2BP01
INSERT INTO t VALUES (1, 1), (2, 2);
--> notice y BEFORE STATEMENT INSERT <NULL> <NULL> 0
--> notice x BEFORE ROW INSERT <NULL> (1,1) 0
--> notice x BEFORE ROW INSERT <NULL> (2,2) 1
--> notice z AFTER STATEMENT INSERT <NULL> <NULL> 2
UPDATE t SET b = 2;
--> notice y BEFORE STATEMENT UPDATE <NULL> <NULL> 2
--> notice w AFTER ROW UPDATE (1,1) (1,2) 2
--> notice z AFTER STATEMENT UPDATE <NULL> <NULL> 2
--> 2 changed
INSERT INTO t VALUES (1, 5) ON CONFLICT (a) DO UPDATE SET b = 9;
--> notice y BEFORE STATEMENT INSERT <NULL> <NULL> 2
--> notice y BEFORE STATEMENT UPDATE <NULL> <NULL> 2
--> notice x BEFORE ROW INSERT <NULL> (1,5) 2
--> notice w AFTER ROW UPDATE (1,2) (1,9) 2
--> notice z AFTER STATEMENT UPDATE <NULL> <NULL> 2
--> notice z AFTER STATEMENT INSERT <NULL> <NULL> 2
ALTER TABLE t DISABLE TRIGGER y;
ALTER TRIGGER z ON t RENAME TO v;
DELETE FROM t WHERE a = 1;
--> notice x BEFORE ROW DELETE (1,9) <NULL> 2
--> notice v AFTER STATEMENT DELETE <NULL> <NULL> 1
--> 1 changed
TRUNCATE t;
--> notice v AFTER STATEMENT TRUNCATE <NULL> <NULL> 0
SET session_replication_role = replica;
INSERT INTO t VALUES (1, 1);
DROP TRIGGER z ON t;
--> error 42704
CREATE TRIGGER u BEFORE INSERT ON t FOR EACH ROW WHEN (OLD.a > 0) EXECUTE FUNCTION say();
--> error 42P17

-- case: transition tables hold a statement's rows, those of its cascades included
CREATE TABLE node (id int PRIMARY KEY, parent int REFERENCES node ON DELETE CASCADE);
CREATE FUNCTION gone() RETURNS trigger LANGUAGE plpgsql AS $$ DECLARE n int; BEGIN
  EXECUTE 'SELECT count(*) FROM lost' INTO n;
  RAISE NOTICE '% %', n, (SELECT array_agg(id ORDER BY id) FROM lost);
  RETURN NULL;
END $$;
CREATE TRIGGER gone AFTER DELETE ON node REFERENCING OLD TABLE AS lost EXECUTE FUNCTION gone();
INSERT INTO node VALUES (1, NULL), (2, 1), (3, 2), (4, NULL);
DELETE FROM node WHERE id = 1;
--> notice 3 {1,2,3}
--> 1 changed
DELETE FROM node WHERE id = 9;
--> notice 0 <NULL>
--> 0 changed

-- case: INSTEAD OF triggers write for a view, and for the views over it
CREATE TABLE t (id int, n int);
CREATE VIEW v AS SELECT id, sum(n)::int AS n FROM t GROUP BY id;
CREATE VIEW small AS SELECT * FROM v WHERE n < 10 WITH CHECK OPTION;
CREATE FUNCTION put() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
  DELETE FROM t WHERE id = OLD.id;
  IF TG_OP = 'DELETE' THEN RETURN OLD; END IF;
  INSERT INTO t VALUES (NEW.*);
  RETURN NEW;
END $$;
CREATE TRIGGER put INSTEAD OF INSERT OR UPDATE OR DELETE ON v FOR EACH ROW EXECUTE FUNCTION put();
INSERT INTO v VALUES (1, 1), (2, 20) RETURNING *;
--> id: integer | n: integer
--> 1 | 1
--> 2 | 20
UPDATE small SET n = n + 1 RETURNING old.n, new.n;
--> n: integer | n: integer
--> 1 | 2
UPDATE small SET n = 99;
--> error 44000
MERGE INTO v USING (VALUES (2), (3)) s(id) ON v.id = s.id WHEN MATCHED THEN DELETE WHEN NOT MATCHED THEN INSERT VALUES (s.id, 0);
DELETE FROM v WHERE id = 1 RETURNING *;
--> id: integer | n: integer
--> 1 | 2
SELECT * FROM t;
--> id: integer | n: integer
--> 3 | 0

-- case: a trigger that fails, or never ends, changes nothing
CREATE TABLE t (n int);
CREATE FUNCTION again() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
  IF NEW.n = 13 THEN RAISE EXCEPTION 'unlucky'; END IF;
  IF NEW.n < 0 OR pg_trigger_depth() < 3 THEN INSERT INTO t VALUES (NEW.n + sign(NEW.n)); END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER again AFTER INSERT ON t FOR EACH ROW EXECUTE FUNCTION again();
INSERT INTO t VALUES (1);
INSERT INTO t VALUES (5), (11);
--> error P0001
INSERT INTO t VALUES (-1);
--> error 54001
SELECT * FROM t ORDER BY n;
--> n: integer
--> 1
--> 2
--> 3

-- case: a constraint trigger can wait for COMMIT
CREATE TABLE entry (amount int);
CREATE FUNCTION balanced() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
  IF (SELECT sum(amount) FROM entry) <> 0 THEN RAISE check_violation; END IF;
  RETURN NULL;
END $$;
CREATE CONSTRAINT TRIGGER balanced AFTER INSERT ON entry INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION balanced();
INSERT INTO entry VALUES (5);
--> error 23514
BEGIN;
INSERT INTO entry VALUES (5);
INSERT INTO entry VALUES (-5);
COMMIT;
BEGIN;
INSERT INTO entry VALUES (1);
COMMIT;
--> error 23514
SELECT * FROM entry ORDER BY 1;
--> amount: integer
--> -5
--> 5

-- case: a volatile function sees the rows that its statement has written
CREATE TABLE t (name text, place int);
CREATE FUNCTION next_place() RETURNS int LANGUAGE sql AS 'SELECT coalesce(max(place), 0) + 1 FROM t';
INSERT INTO t SELECT x, next_place() FROM unnest(ARRAY['a', 'b']) x RETURNING *;
--> name: text | place: integer
--> a | 1
--> b | 2
INSERT INTO t VALUES ('c', next_place()), ('d', next_place()) RETURNING *;
--> name: text | place: integer
--> c | 3
--> d | 4
UPDATE t SET place = next_place() RETURNING *;
--> name: text | place: integer
--> a | 5
--> b | 6
--> c | 7
--> d | 8
ALTER TABLE t ALTER place SET DEFAULT next_place();
INSERT INTO t (name) VALUES ('e'), ('f') RETURNING *;
--> name: text | place: integer
--> e | 9
--> f | 10

-- case: a trigger may notify
CREATE TABLE t (n int);
CREATE FUNCTION tell() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
  PERFORM pg_notify('changes', NEW.n::text);
  NOTIFY changes;
  RETURN NEW;
END $$;
CREATE TRIGGER tell AFTER INSERT ON t FOR EACH ROW EXECUTE FUNCTION tell();
INSERT INTO t VALUES (1) RETURNING n;
--> n: integer
--> 1
