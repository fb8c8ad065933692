-- case: tables and their columns
CREATE TYPE mood AS ENUM ('sad', 'it''s ok');
CREATE DOMAIN code AS varchar(5) NOT NULL CHECK (VALUE <> '');
CREATE TABLE t (id serial PRIMARY KEY, n bigint GENERATED ALWAYS AS IDENTITY, name varchar(20) NOT NULL DEFAULT 'x' UNIQUE, price numeric(8,2) DEFAULT 0 CHECK (price >= 0 AND price * 2 < 100), m mood DEFAULT 'sad', tags text[] DEFAULT '{}', at timestamptz(3) DEFAULT CURRENT_TIMESTAMP, c code DEFAULT 'ab', doc jsonb DEFAULT '{}'::jsonb, u uuid DEFAULT gen_random_uuid(), s text CHECK (s IN ('a', 'b')), neg int DEFAULT -1, twice int GENERATED ALWAYS AS (id * 2) STORED, span interval day to second(2), ch char(2) DEFAULT 'a', due timestamp DEFAULT now() + interval '1 day', ok bool DEFAULT false);
CREATE VIEW v AS SELECT id, name FROM t;
SELECT table_schema, table_name, table_type FROM information_schema.tables WHERE table_schema = current_schema() ORDER BY 2;
--> table_schema: name | table_name: name | table_type: character varying
--> public | t | BASE TABLE
--> public | v | VIEW
SELECT column_name, ordinal_position, column_default, is_nullable, data_type, udt_name, domain_name FROM information_schema.columns WHERE table_name = 't' ORDER BY 2;
--> column_name: name | ordinal_position: integer | column_default: character varying | is_nullable: character varying | data_type: character varying | udt_name: name | domain_name: name
--> id | 1 | nextval('t_id_seq'::regclass) | NO | integer | int4 | ∅
--> n | 2 | ∅ | NO | bigint | int8 | ∅
--> name | 3 | 'x'::character varying | NO | character varying | varchar | ∅
--> price | 4 | 0 | YES | numeric | numeric | ∅
--> m | 5 | 'sad'::mood | YES | USER-DEFINED | mood | ∅
--> tags | 6 | '{}'::text[] | YES | ARRAY | _text | ∅
--> at | 7 | CURRENT_TIMESTAMP | YES | timestamp with time zone | timestamptz | ∅
--> c | 8 | 'ab'::character varying | NO | character varying | varchar | code
--> doc | 9 | '{}'::jsonb | YES | jsonb | jsonb | ∅
--> u | 10 | gen_random_uuid() | YES | uuid | uuid | ∅
--> s | 11 | ∅ | YES | text | text | ∅
--> neg | 12 | '-1'::integer | YES | integer | int4 | ∅
--> twice | 13 | ∅ | YES | integer | int4 | ∅
--> span | 14 | ∅ | YES | interval | interval | ∅
--> ch | 15 | 'a'::bpchar | YES | character | bpchar | ∅
--> due | 16 | (now() + '1 day'::interval) | YES | timestamp without time zone | timestamp | ∅
--> ok | 17 | false | YES | boolean | bool | ∅
SELECT character_maximum_length, character_octet_length, numeric_precision, numeric_precision_radix, numeric_scale, datetime_precision, is_identity, identity_start, generation_expression FROM information_schema.columns WHERE table_name = 't' ORDER BY ordinal_position;
--> character_maximum_length: integer | character_octet_length: integer | numeric_precision: integer | numeric_precision_radix: integer | numeric_scale: integer | datetime_precision: integer | is_identity: character varying | identity_start: character varying | generation_expression: character varying
--> ∅ | ∅ | 32 | 2 | 0 | ∅ | NO | ∅ | ∅
--> ∅ | ∅ | 64 | 2 | 0 | ∅ | YES | 1 | ∅
--> 20 | 80 | ∅ | ∅ | ∅ | ∅ | NO | ∅ | ∅
--> ∅ | ∅ | 8 | 10 | 2 | ∅ | NO | ∅ | ∅
--> ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | NO | ∅ | ∅
--> ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | NO | ∅ | ∅
--> ∅ | ∅ | ∅ | ∅ | ∅ | 3 | NO | ∅ | ∅
--> 5 | 20 | ∅ | ∅ | ∅ | ∅ | NO | ∅ | ∅
--> ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | NO | ∅ | ∅
--> ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | NO | ∅ | ∅
--> ∅ | 1073741824 | ∅ | ∅ | ∅ | ∅ | NO | ∅ | ∅
--> ∅ | ∅ | 32 | 2 | 0 | ∅ | NO | ∅ | ∅
--> ∅ | ∅ | 32 | 2 | 0 | ∅ | NO | ∅ | (id * 2)
--> ∅ | ∅ | ∅ | ∅ | ∅ | 2 | NO | ∅ | ∅
--> 2 | 8 | ∅ | ∅ | ∅ | ∅ | NO | ∅ | ∅
--> ∅ | ∅ | ∅ | ∅ | ∅ | 6 | NO | ∅ | ∅
--> ∅ | ∅ | ∅ | ∅ | ∅ | ∅ | NO | ∅ | ∅
SELECT attname, format_type(atttypid, atttypmod), atttypid::regtype, atttypmod, attnotnull, attidentity, pg_get_expr(adbin, adrelid) IS NULL FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum) WHERE attrelid = 't'::regclass AND attnum > 0 ORDER BY attnum;
--> attname: name | format_type: text | atttypid: regtype | atttypmod: integer | attnotnull: boolean | attidentity: "char" | ?column?: boolean
--> id | integer | integer | -1 | t | "" | f
--> n | bigint | bigint | -1 | t | a | t
--> name | character varying(20) | character varying | 24 | t | "" | f
--> price | numeric(8,2) | numeric | 524294 | f | "" | f
--> m | mood | mood | -1 | f | "" | f
--> tags | text[] | text[] | -1 | f | "" | f
--> at | timestamp(3) with time zone | timestamp with time zone | 3 | f | "" | f
--> c | code | code | -1 | f | "" | f
--> doc | jsonb | jsonb | -1 | f | "" | f
--> u | uuid | uuid | -1 | f | "" | f
--> s | text | text | -1 | f | "" | t
--> neg | integer | integer | -1 | f | "" | f
--> twice | integer | integer | -1 | f | "" | f
--> span | interval day to second(2) | interval | 470286338 | f | "" | t
--> ch | character(2) | character | 6 | f | "" | f
--> due | timestamp without time zone | timestamp without time zone | -1 | f | "" | f
--> ok | boolean | boolean | -1 | f | "" | f
SELECT relname, relkind, oid::regclass, pg_table_is_visible(oid) FROM pg_class WHERE relnamespace = 'public'::regnamespace ORDER BY 1;
--> relname: name | relkind: "char" | oid: regclass | pg_table_is_visible: boolean
--> t | r | t | t
--> t_id_seq | S | t_id_seq | t
--> t_n_seq | S | t_n_seq | t
--> t_name_key | i | t_name_key | t
--> t_pkey | i | t_pkey | t
--> v | v | v | t
SELECT sequencename, data_type, last_value FROM pg_sequences ORDER BY 1;
--> sequencename: name | data_type: regtype | last_value: bigint
--> t_id_seq | integer | ∅
--> t_n_seq | bigint | ∅
SELECT tablename, hasindexes FROM pg_catalog.pg_tables WHERE schemaname = 'public';
--> tablename: name | hasindexes: boolean
--> t | t

-- case: constraints and indexes
CREATE TYPE mood AS ENUM ('sad', 'it''s ok');
CREATE DOMAIN code AS varchar(5) NOT NULL CHECK (VALUE <> '');
CREATE TABLE t (id serial PRIMARY KEY, n bigint GENERATED ALWAYS AS IDENTITY, name varchar(20) NOT NULL DEFAULT 'x' UNIQUE, price numeric(8,2) DEFAULT 0 CHECK (price >= 0 AND price * 2 < 100), m mood DEFAULT 'sad', tags text[] DEFAULT '{}', at timestamptz(3) DEFAULT CURRENT_TIMESTAMP, c code DEFAULT 'ab', doc jsonb DEFAULT '{}'::jsonb, u uuid DEFAULT gen_random_uuid(), s text CHECK (s IN ('a', 'b')), neg int DEFAULT -1, twice int GENERATED ALWAYS AS (id * 2) STORED, span interval day to second(2), ch char(2) DEFAULT 'a', due timestamp DEFAULT now() + interval '1 day', ok bool DEFAULT false);
CREATE INDEX ON t (price DESC, id) WHERE ok AND s IS NOT NULL;
CREATE UNIQUE INDEX lowered ON t (lower(name), (id + 1));
CREATE INDEX ON t USING gin (doc jsonb_path_ops);
ALTER TABLE t RENAME price TO cost;
SELECT conname, contype, conkey, pg_get_constraintdef(oid), pg_get_constraintdef(oid, true) FROM pg_constraint WHERE connamespace = 'public'::regnamespace ORDER BY 1;
--> conname: name | contype: "char" | conkey: smallint[] | pg_get_constraintdef: text | pg_get_constraintdef: text
--> code_check | c | ∅ | CHECK (((VALUE)::text <> ''::text)) | CHECK (VALUE::text <> ''::text)
--> code_not_null | n | ∅ | NOT NULL | NOT NULL
--> t_id_not_null | n | {1} | NOT NULL id | NOT NULL id
--> t_n_not_null | n | {2} | NOT NULL n | NOT NULL n
--> t_name_key | u | {3} | UNIQUE (name) | UNIQUE (name)
--> t_name_not_null | n | {3} | NOT NULL name | NOT NULL name
--> t_pkey | p | {1} | PRIMARY KEY (id) | PRIMARY KEY (id)
--> t_price_check | c | {4} | CHECK (((cost >= (0)::numeric) AND ((cost * (2)::numeric) < (100)::numeric))) | CHECK (cost >= 0::numeric AND (cost * 2::numeric) < 100::numeric)
--> t_s_check | c | {11} | CHECK ((s = ANY (ARRAY['a'::text, 'b'::text]))) | CHECK (s = ANY (ARRAY['a'::text, 'b'::text]))
SELECT indexname, indexdef FROM pg_indexes WHERE tablename = 't' ORDER BY 1;
--> indexname: name | indexdef: text
--> lowered | CREATE UNIQUE INDEX lowered ON public.t USING btree (lower((name)::text), ((id + 1)))
--> t_doc_idx | CREATE INDEX t_doc_idx ON public.t USING gin (doc jsonb_path_ops)
--> t_name_key | CREATE UNIQUE INDEX t_name_key ON public.t USING btree (name)
--> t_pkey | CREATE UNIQUE INDEX t_pkey ON public.t USING btree (id)
--> t_price_id_idx | CREATE INDEX t_price_id_idx ON public.t USING btree (cost DESC, id) WHERE (ok AND (s IS NOT NULL))
SELECT indexrelid::regclass::text, indisunique, indisprimary, indkey, indkey[0] FROM pg_index WHERE indrelid = 't'::regclass ORDER BY 1;
--> indexrelid: text | indisunique: boolean | indisprimary: boolean | indkey: int2vector | indkey: smallint
--> lowered | t | f | 0 0 | 0
--> t_doc_idx | f | f | 9 | 9
--> t_name_key | t | f | 3 | 3
--> t_pkey | t | t | 1 | 1
--> t_price_id_idx | f | f | 4 1 | 4
SELECT attname FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = ANY (indkey) WHERE indrelid = 't'::regclass AND indisprimary;
--> attname: name
--> id
SELECT pg_get_indexdef('lowered'::regclass, 1, true), to_regclass('lowered'), to_regclass('pg_class')::oid;
--> pg_get_indexdef: text | to_regclass: regclass | to_regclass: oid
--> lower(name::text) | lowered | 1259
SELECT constraint_name, constraint_type, column_name FROM information_schema.table_constraints JOIN information_schema.key_column_usage k USING (constraint_name) WHERE k.table_name = 't' ORDER BY 1;
--> constraint_name: name | constraint_type: character varying | column_name: name
--> t_name_key | UNIQUE | name
--> t_pkey | PRIMARY KEY | id
SELECT constraint_name, check_clause FROM information_schema.check_constraints WHERE constraint_schema = 'public' ORDER BY 1;
--> constraint_name: name | check_clause: character varying
--> code_check | ((VALUE)::text <> ''::text)
--> code_not_null | VALUE IS NOT NULL
--> t_id_not_null | id IS NOT NULL
--> t_n_not_null | n IS NOT NULL
--> t_name_not_null | name IS NOT NULL
--> t_price_check | ((cost >= (0)::numeric) AND ((cost * (2)::numeric) < (100)::numeric))
--> t_s_check | (s = ANY (ARRAY['a'::text, 'b'::text]))

-- case: foreign keys, triggers and procedures
CREATE TABLE a (x int, y int, UNIQUE (x, y));
CREATE TABLE b (p int, q int, FOREIGN KEY (p, q) REFERENCES a (y, x) ON UPDATE CASCADE ON DELETE SET NULL (q) DEFERRABLE INITIALLY DEFERRED);
ALTER TABLE a RENAME TO c;
SELECT conname, confrelid::regclass, conkey, confkey, confupdtype, confdeltype, condeferred, pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = 'b'::regclass;
--> conname: name | confrelid: regclass | conkey: smallint[] | confkey: smallint[] | confupdtype: "char" | confdeltype: "char" | condeferred: boolean | pg_get_constraintdef: text
--> b_p_q_fkey | c | {1,2} | {2,1} | c | n | t | FOREIGN KEY (p, q) REFERENCES c(y, x) ON UPDATE CASCADE ON DELETE SET NULL (q) DEFERRABLE INITIALLY DEFERRED
SELECT unique_constraint_name, update_rule, delete_rule FROM information_schema.referential_constraints;
--> unique_constraint_name: name | update_rule: character varying | delete_rule: character varying
--> a_x_y_key | CASCADE | SET NULL
SELECT column_name, position_in_unique_constraint FROM information_schema.key_column_usage WHERE table_name = 'b' ORDER BY 1;
--> column_name: name | position_in_unique_constraint: integer
--> p | 2
--> q | 1
SELECT constraint_name, table_name, column_name FROM information_schema.constraint_column_usage WHERE table_schema = 'public' ORDER BY 1, 3;
--> constraint_name: name | table_name: name | column_name: name
--> a_x_y_key | c | x
--> a_x_y_key | c | y
--> b_p_q_fkey | c | x
--> b_p_q_fkey | c | y
CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
CREATE TRIGGER touched BEFORE INSERT OR UPDATE ON b FOR EACH ROW EXECUTE FUNCTION touch();
CREATE PROCEDURE idle() LANGUAGE sql AS 'SELECT 1';
SELECT tgname, tgrelid::regclass, tgfoid::regproc, tgtype, tgenabled FROM pg_trigger WHERE NOT tgisinternal;
--> tgname: name | tgrelid: regclass | tgfoid: regproc | tgtype: smallint | tgenabled: "char"
--> touched | b | touch | 23 | O
SELECT trigger_name, event_manipulation, action_timing, action_orientation FROM information_schema.triggers ORDER BY 2;
--> trigger_name: name | event_manipulation: character varying | action_timing: character varying | action_orientation: character varying
--> touched | INSERT | BEFORE | ROW
--> touched | UPDATE | BEFORE | ROW
SELECT routine_name, routine_type, data_type FROM information_schema.routines WHERE routine_schema = 'public' ORDER BY 1;
--> routine_name: name | routine_type: character varying | data_type: character varying
--> idle | PROCEDURE | ∅
--> touch | FUNCTION | trigger
SELECT proname, prokind, prorettype::regtype FROM pg_proc WHERE pronamespace = 'public'::regnamespace ORDER BY 1;
--> proname: name | prokind: "char" | prorettype: regtype
--> idle | p | void
--> touch | f | trigger

-- case: types and functions
CREATE TYPE mood AS ENUM ('sad', 'it''s ok');
CREATE DOMAIN code AS varchar(5) NOT NULL CHECK (VALUE <> '');
CREATE TABLE t (id serial PRIMARY KEY, n bigint GENERATED ALWAYS AS IDENTITY, name varchar(20) NOT NULL DEFAULT 'x' UNIQUE, price numeric(8,2) DEFAULT 0 CHECK (price >= 0 AND price * 2 < 100), m mood DEFAULT 'sad', tags text[] DEFAULT '{}', at timestamptz(3) DEFAULT CURRENT_TIMESTAMP, c code DEFAULT 'ab', doc jsonb DEFAULT '{}'::jsonb, u uuid DEFAULT gen_random_uuid(), s text CHECK (s IN ('a', 'b')), neg int DEFAULT -1, twice int GENERATED ALWAYS AS (id * 2) STORED, span interval day to second(2), ch char(2) DEFAULT 'a', due timestamp DEFAULT now() + interval '1 day', ok bool DEFAULT false);
CREATE FUNCTION f(a int, b text DEFAULT 'x') RETURNS SETOF mood STABLE LANGUAGE sql AS 'SELECT m FROM t';
SELECT typname, typtype, typcategory, typelem::regtype, typbasetype::regtype FROM pg_type WHERE typnamespace = 'public'::regnamespace ORDER BY 1;
--> typname: name | typtype: "char" | typcategory: "char" | typelem: regtype | typbasetype: regtype
--> _code | b | A | code | -
--> _mood | b | A | mood | -
--> _t | b | A | t | -
--> code | d | S | - | character varying
--> mood | e | E | - | -
--> t | c | C | - | -
SELECT oid, typarray, typlen FROM pg_type WHERE typname IN ('int4', 'jsonb', '_text') ORDER BY 1;
--> oid: oid | typarray: oid | typlen: smallint
--> 23 | 1007 | 4
--> 1009 | 0 | -1
--> 3802 | 3807 | -1
SELECT enumlabel, enumsortorder FROM pg_enum WHERE enumtypid = 'mood'::regtype ORDER BY 2;
--> enumlabel: name | enumsortorder: real
--> sad | 1
--> it's ok | 2
SELECT proname, prokind, provolatile, proretset, prorettype::regtype, proargnames, oid::regprocedure, pg_get_function_arguments(oid) FROM pg_proc WHERE proname = 'f';
--> proname: name | prokind: "char" | provolatile: "char" | proretset: boolean | prorettype: regtype | proargnames: text[] | oid: regprocedure | pg_get_function_arguments: text
--> f | f | s | t | mood | {a,b} | f(integer,text) | a integer, b text DEFAULT 'x'::text
SELECT 'int'::regtype::oid, 25::regtype, format_type(1042, -1), format_type(1042, NULL), format_type(1015, 7), format_type(NULL, 1);
--> oid: oid | regtype: regtype | format_type: text | format_type: text | format_type: text | format_type: text
--> 23 | text | bpchar | character | character varying(3)[] | ∅
SELECT name, utc_offset, is_dst FROM pg_timezone_names WHERE name IN ('Asia/Kolkata', 'UTC', 'Nowhere') ORDER BY 1;
--> name: text | utc_offset: interval | is_dst: boolean
--> Asia/Kolkata | 05:30:00 | f
--> UTC | 00:00:00 | f

-- case: defaults as they were written
CREATE TABLE t (a text DEFAULT NULL, b timestamp DEFAULT (now() AT TIME ZONE 'utc'), c text DEFAULT current_setting('a.b'), d int DEFAULT extract(epoch FROM now()), e text DEFAULT concat('a'::text, 1), f int[] DEFAULT ARRAY[]::int[], g date DEFAULT CURRENT_DATE, h varchar(3) CHECK (h NOT IN ('a', 'b')));
SELECT column_name, column_default FROM information_schema.columns WHERE table_name = 't' ORDER BY 1;
--> column_name: name | column_default: character varying
--> a | ∅
--> b | (now() AT TIME ZONE 'utc'::text)
--> c | current_setting('a.b'::text)
--> d | EXTRACT(epoch FROM now())
--> e | concat('a'::text, 1)
--> f | ARRAY[]::integer[]
--> g | CURRENT_DATE
--> h | ∅
SELECT 2615::regclass, 99::regclass, 'information_schema.tables'::regclass, 't'::regclass::int > 0;
--> regclass: regclass | regclass: regclass | regclass: regclass | ?column?: boolean
--> pg_namespace | 99 | information_schema.tables | t
SELECT rolsuper FROM pg_roles WHERE rolname IN (current_user, 'nobody');
--> rolsuper: boolean
--> t

-- case: comments follow their objects
CREATE TABLE t (a int CONSTRAINT positive CHECK (a > 0), b int);
COMMENT ON TABLE t IS 'the table';
COMMENT ON COLUMN public.t.b IS 'the column';
COMMENT ON CONSTRAINT positive ON t IS 'the check';
ALTER TABLE t RENAME TO u;
ALTER TABLE u ALTER b TYPE bigint;
SELECT obj_description('u'::regclass), obj_description('u'::regclass, 'pg_type'), col_description('u'::regclass, 1), col_description('u'::regclass, 2);
--> obj_description: text | obj_description: text | col_description: text | col_description: text
--> the table | ∅ | ∅ | the column
SELECT obj_description(oid, 'pg_constraint') FROM pg_constraint WHERE conname = 'positive';
--> obj_description: text
--> the check
BEGIN;
COMMENT ON TABLE u IS NULL;
SELECT objsubid, description FROM pg_description WHERE objoid = 'u'::regclass AND classoid = 'pg_class'::regclass;
--> objsubid: integer | description: text
--> 2 | the column
ROLLBACK;
SELECT obj_description('u'::regclass, 'pg_class');
--> obj_description: text
--> the table

-- case: a function and a view see the catalog as it is now
CREATE VIEW mine AS SELECT tablename FROM pg_tables WHERE schemaname = 'public';
DO $$ BEGIN
  FOR i IN 1..3 LOOP
    IF NOT EXISTS (SELECT FROM pg_class WHERE relname = 'once') THEN CREATE TABLE once (); END IF;
    RAISE NOTICE '%', (SELECT count(*) FROM mine);
    EXECUTE format('CREATE TABLE t%s ()', i);
  END LOOP;
END $$;
--> notice 1
--> notice 2
--> notice 3
SELECT * FROM mine ORDER BY 1;
--> tablename: name
--> once
--> t1
--> t2
--> t3

-- case: names that PostgreSQL lacks too
SELECT * FROM pg_nothing;
--> error 42P01
SELECT * FROM information_schema.nothing;
--> error 42P01
SELECT nothing FROM pg_class;
--> error 42703
SELECT pg_nothing();
--> error 42883
SELECT current_setting('nothing');
--> error 42704
