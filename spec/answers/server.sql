-- case: advisory locks are counted
SELECT pg_advisory_lock(1), pg_try_advisory_lock(1), pg_try_advisory_xact_lock(2, 3), pg_advisory_xact_lock(4);
SELECT pg_advisory_unlock(1), pg_advisory_unlock_shared(1), pg_advisory_unlock(0, 1);
SELECT pg_advisory_unlock(1);
SELECT pg_advisory_unlock(1);
SELECT pg_advisory_lock_shared(5), pg_try_advisory_xact_lock(NULL);
SELECT pg_advisory_unlock_all();
SELECT pg_advisory_unlock_shared(5);

-- case: facts about the server
SELECT version() LIKE 'PostgreSQL 18.%', current_setting('server_version_num')::int / 10000;
SHOW server_encoding;
SHOW max_identifier_length;
SET server_version = '9';
SHOW statement_timeout;
