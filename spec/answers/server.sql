-- case: advisory locks are counted
SELECT pg_advisory_lock(1), pg_try_advisory_lock(1), pg_try_advisory_xact_lock(2, 3), pg_advisory_xact_lock(4);
--> pg_advisory_lock: void | pg_try_advisory_lock: boolean | pg_try_advisory_xact_lock: boolean | pg_advisory_xact_lock: void
--> "" | t | t | ""
SELECT pg_advisory_unlock(1), pg_advisory_unlock_shared(1), pg_advisory_unlock(0, 1);
--> pg_advisory_unlock: boolean | pg_advisory_unlock_shared: boolean | pg_advisory_unlock: boolean
--> t | f | f
SELECT pg_advisory_unlock(1);
--> pg_advisory_unlock: boolean
--> t
SELECT pg_advisory_unlock(1);
--> pg_advisory_unlock: boolean
--> f
SELECT pg_advisory_lock_shared(5), pg_try_advisory_xact_lock(NULL);
--> pg_advisory_lock_shared: void | pg_try_advisory_xact_lock: boolean
--> "" | ∅
SELECT pg_advisory_unlock_all();
--> pg_advisory_unlock_all: void
--> ""
SELECT pg_advisory_unlock_shared(5);
--> pg_advisory_unlock_shared: boolean
--> f

-- case: facts about the server
SELECT version() LIKE 'PostgreSQL 18.%', current_setting('server_version_num')::int / 10000;
--> ?column?: boolean | ?column?: integer
--> t | 18
SHOW server_encoding;
--> server_encoding: text
--> UTF8
SHOW max_identifier_length;
--> max_identifier_length: text
--> 63
SET server_version = '9';
--> error 55P02
SHOW statement_timeout;
--> statement_timeout: text
--> 0
