-- case: a change of the search path reaches the rest of its statement
CREATE SCHEMA east;
CREATE SCHEMA west;
CREATE TABLE east.bins AS SELECT 1 AS n;
CREATE TABLE west.bins AS SELECT 2 AS n;
CREATE FUNCTION east.side() RETURNS text LANGUAGE sql IMMUTABLE AS $$ SELECT 'east' $$;
CREATE FUNCTION west.side() RETURNS text LANGUAGE sql IMMUTABLE AS $$ SELECT 'west' $$;
CREATE FUNCTION bin() RETURNS int LANGUAGE plpgsql STABLE AS $$ BEGIN RETURN (SELECT n FROM bins); END $$;
CREATE FUNCTION enter(s text) RETURNS void LANGUAGE plpgsql AS $$ BEGIN EXECUTE format('SET LOCAL search_path = %I, public', s); END $$;
CREATE FUNCTION visit(s text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE r record;
BEGIN
  PERFORM set_config('search_path', s || ', public', true);
  FOR r IN SELECT * FROM bins LOOP RETURN side() || r.n || bin(); END LOOP;
END $$;
CREATE FUNCTION visit_by_execute(s text) RETURNS text LANGUAGE plpgsql AS $$ BEGIN PERFORM enter(s); RETURN side() || bin(); END $$;
CREATE FUNCTION visit_in_sql(s text) RETURNS int LANGUAGE sql AS $$ SELECT set_config('search_path', s, true); SELECT n FROM public.bin() n $$;
CREATE FUNCTION go_west() RETURNS int LANGUAGE plpgsql AS $$ BEGIN SET LOCAL search_path = west, public; RETURN bin(); END $$;
SET search_path = east, public;
SELECT s, visit(s) FROM unnest(ARRAY['west', 'east', 'west']) s;
--> s: text | visit: text
--> east | east11
--> west | west22
--> west | west22
SELECT s, visit_by_execute(s) FROM unnest(ARRAY['west', 'east']) s;
--> s: text | visit_by_execute: text
--> east | east1
--> west | west2
SELECT visit_in_sql('west');
--> visit_in_sql: integer
--> 2
SELECT bin(), go_west(), bin();
--> bin: integer | go_west: integer | bin: integer
--> 1 | 2 | 2
SELECT set_config('search_path', 'west, public', true), bin();
--> set_config: text | bin: integer
--> west, public | 2
SELECT visit('nowhere');
--> error 42P01
SELECT bin();
--> bin: integer
--> 1

-- case: a function's own search path is in force until it returns
CREATE SCHEMA east;
CREATE SCHEMA west;
CREATE TABLE east.bins AS SELECT 1 AS n;
CREATE TABLE west.bins AS SELECT 2 AS n;
CREATE FUNCTION whereabouts() RETURNS text LANGUAGE sql SET search_path = west AS $$ SELECT current_schema() || current_setting('search_path') $$;
CREATE FUNCTION both_bins() RETURNS int LANGUAGE plpgsql SET search_path = east AS $$
DECLARE tens int := (SELECT n FROM bins);
BEGIN
  PERFORM set_config('search_path', 'west', true);
  RETURN tens * 10 + (SELECT n FROM bins);
END $$;
SELECT whereabouts(), current_schema();
--> whereabouts: text | current_schema: name
--> westwest | public
SELECT both_bins(), both_bins(), current_schema();
--> both_bins: integer | both_bins: integer | current_schema: name
--> 12 | 12 | public

-- case: a handler undoes the settings of its block
SET app.who = 'ann';
CREATE FUNCTION become(who text) RETURNS text LANGUAGE sql AS $$ SELECT set_config('app.who', who, false) $$;
CREATE FUNCTION attempt() RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  PERFORM become('bob'), set_config('timezone', 'Asia/Tokyo', false);
  RAISE EXCEPTION 'no';
EXCEPTION WHEN OTHERS THEN
  RETURN current_setting('app.who') || ' ' || extract(timezone FROM timestamptz '2020-01-01 00:00Z');
END $$;
SELECT attempt();
--> attempt: text
--> ann 0
SELECT current_setting('app.who');
--> current_setting: text
--> ann

-- case: savepoints and failed statements undo settings
SET app.who = 'ann';
SELECT set_config('app.who', 'bob', false), 1 / n FROM generate_series(0, 0) n;
--> error 22012
SELECT current_setting('app.who');
--> current_setting: text
--> ann
BEGIN;
SELECT set_config('app.who', 'cy', true);
--> set_config: text
--> cy
SAVEPOINT s;
SELECT set_config('app.who', 'di', false);
--> set_config: text
--> di
ROLLBACK TO s;
SELECT current_setting('app.who');
--> current_setting: text
--> cy
COMMIT;
SELECT current_setting('app.who');
--> current_setting: text
--> ann

-- case: a SET clause confines a local change but not a lasting one
SET app.who = 'ann';
CREATE FUNCTION change(is_local boolean) RETURNS text LANGUAGE plpgsql SET app.who = 'clause' AS $$
BEGIN RETURN current_setting('app.who') || set_config('app.who', ' inner', is_local); END $$;
BEGIN;
SET LOCAL app.who = 'local';
SELECT change(true);
--> change: text
--> clause inner
SELECT current_setting('app.who');
--> current_setting: text
--> local
COMMIT;
SELECT current_setting('app.who');
--> current_setting: text
--> ann
SELECT change(false);
--> change: text
--> clause inner
SELECT current_setting('app.who');
--> current_setting: text
--> " inner"

-- case: READ ONLY covers sequences and functions
CREATE SEQUENCE kept;
CREATE TEMP SEQUENCE scratch;
CREATE TABLE notes (n int);
CREATE FUNCTION note() RETURNS int LANGUAGE sql AS $$ INSERT INTO notes VALUES (1) RETURNING n $$;
SELECT nextval('kept');
--> nextval: bigint
--> 1
BEGIN READ ONLY;
SELECT nextval('scratch'), setval('scratch', 5), currval('kept');
--> nextval: bigint | setval: bigint | currval: bigint
--> 1 | 5 | 1
SAVEPOINT s;
SELECT nextval('kept');
--> error 25006
ROLLBACK TO s;
SELECT setval('kept', 9);
--> error 25006
ROLLBACK TO s;
SELECT note();
--> error 25006
ROLLBACK;
SELECT nextval('kept');
--> nextval: bigint
--> 2
BEGIN;
SET TRANSACTION READ ONLY;
SELECT nextval('kept');
--> error 25006
ROLLBACK;

-- case: SET TIME ZONE in a function reaches the rest of its statement
CREATE FUNCTION offset_in(zone text) RETURNS numeric LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('SET LOCAL TIME ZONE %L', zone);
  RETURN extract(timezone FROM timestamptz '2020-01-01 00:00Z');
END $$;
SELECT z, offset_in(z), (SELECT timestamptz '2020-01-01 00:00Z'::text WHERE z <> '') FROM unnest(ARRAY['Asia/Tokyo', 'America/Lima']) z;
--> z: text | offset_in: numeric | text: text
--> America/Lima | -18000 | 2019-12-31 19:00:00-05
--> Asia/Tokyo | 32400 | 2020-01-01 09:00:00+09
