CREATE TABLE t (n integer, "a b" text, twice integer GENERATED ALWAYS AS (n * 2) STORED);
INSERT INTO t VALUES (1, ''), (2, NULL), (3, E'tab\t"quote", back\\slash|\nline'), (4, '\.'), (5, 'nil');
COPY t TO STDOUT;
COPY t TO STDOUT (HEADER, DELIMITER '|', NULL 'nil');
COPY t TO STDOUT CSV HEADER;
COPY t ("a b") TO STDOUT (FORMAT csv);
COPY t TO STDOUT (FORMAT csv, NULL 'nil', ESCAPE '\', FORCE_QUOTE (n), HEADER);
COPY t TO STDOUT CSV FORCE QUOTE *;
COPY (SELECT ARRAY['a b', NULL], twice, true, 1.50 FROM t WHERE n = 1) TO STDOUT;
COPY (SELECT n FROM t WHERE false) TO STDOUT CSV HEADER;
\copy (SELECT ') to x' FROM t WHERE n = 1) to stdout with csv
COPY (DELETE FROM t WHERE n > 1 RETURNING 'gone') TO STDOUT;
\copy t to stdout
