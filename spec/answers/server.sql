-- case: advisory locks are counted
SELECT pg_advisory_lock(1), pg_try_advisory_lock(1), pg_try_advisory_xact_lock(2, 3), pg_advisory_xact_lock(4);
--> pg_advisory_lock: void | pg_try_advisory_lock: boolean | pg_try_advisory_xact_lock: boolean | pg_advisory_xact_lock: void
--> "" | t | t | ""
SELECT pg_advisory_unlock(1), pg_advisory_unlock(1), pg_try_advisory_xact_lock(NULL);
--> pg_advisory_unlock: boolean | pg_advisory_unlock: boolean | pg_try_advisory_xact_lock: boolean
--> t | t | ∅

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
