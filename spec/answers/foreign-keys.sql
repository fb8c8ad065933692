-- case: both ends are checked when the statement ends
CREATE TABLE p (id int PRIMARY KEY, up int REFERENCES p);
CREATE TABLE c (id bigint REFERENCES p, n int);
INSERT INTO p VALUES (1, 2), (2, NULL), (3, NULL);
INSERT INTO c VALUES (1, 1), (NULL, 2);
INSERT INTO c VALUES (9, 3);
--> error 23503
INSERT INTO c SELECT n, n FROM generate_series(1, 100) n;
--> error 23503
UPDATE c SET id = 3 WHERE n = 1;
--> 1 changed
DELETE FROM p WHERE id = 3;
--> error 23503
UPDATE p SET id = 4 WHERE id = 3;
--> error 23503
BEGIN;
UPDATE c SET id = 2;
--> 2 changed
DELETE FROM p WHERE id = 3;
--> 1 changed
ROLLBACK;
DELETE FROM p WHERE id = 3;
--> error 23503
DELETE FROM p WHERE id < 3;
--> 2 changed
TRUNCATE p;
--> error 0A000
DROP TABLE p;
--> error 2BP01
DROP TABLE p CASCADE;
INSERT INTO c VALUES (9, 3);

-- case: actions
CREATE TABLE p (a int, b text, UNIQUE (b, a));
CREATE TABLE follows (a numeric, b text);
CREATE TABLE c (a int, b varchar(5), FOREIGN KEY (a, b) REFERENCES p (a, b) ON UPDATE CASCADE ON DELETE SET NULL (b));
CREATE TABLE d (a int DEFAULT 0, b text DEFAULT 'z', FOREIGN KEY (a, b) REFERENCES p (a, b) MATCH FULL ON UPDATE RESTRICT ON DELETE SET DEFAULT);
ALTER TABLE follows ADD FOREIGN KEY (a, b) REFERENCES p (a, b);
--> error 42804
INSERT INTO p VALUES (0, 'z'), (1, 'x'), (2, 'y');
INSERT INTO c VALUES (1, 'x'), (2, 'y');
INSERT INTO d VALUES (2, 'y');
INSERT INTO d VALUES (2, NULL);
--> error 23503
UPDATE p SET a = 5 WHERE a = 1;
--> 1 changed
UPDATE p SET a = 6 WHERE a = 2;
--> error 23001
DELETE FROM p WHERE a = 2;
--> 1 changed
DELETE FROM p WHERE a = 0;
--> error 23503
SELECT * FROM c UNION ALL SELECT * FROM d ORDER BY 1;
--> a: integer | b: character varying
--> 0 | z
--> 2 | ∅
--> 5 | x
TRUNCATE p CASCADE;
SELECT * FROM c;
--> a: integer | b: character varying

-- case: keys of another type, and rows that are there already
CREATE TABLE p (id numeric PRIMARY KEY);
CREATE TABLE c (id int);
INSERT INTO p VALUES (1.0), (2.5);
INSERT INTO c VALUES (1), (2);
ALTER TABLE c ADD CONSTRAINT k FOREIGN KEY (id) REFERENCES p;
--> error 23503
ALTER TABLE c ADD CONSTRAINT k FOREIGN KEY (id) REFERENCES p ON DELETE CASCADE NOT VALID;
ALTER TABLE c VALIDATE CONSTRAINT k;
--> error 23503
DELETE FROM p;
--> 2 changed
SELECT * FROM c;
--> id: integer
--> 2
CREATE TABLE e (id int REFERENCES nowhere);
--> error 42P01
CREATE TABLE e (id int REFERENCES c (id));
--> error 42830

-- case: deferred constraints
CREATE TABLE p (id int PRIMARY KEY, place int UNIQUE DEFERRABLE);
CREATE TABLE c (id int CONSTRAINT k REFERENCES p INITIALLY DEFERRED);
BEGIN;
INSERT INTO c VALUES (1), (7);
INSERT INTO p VALUES (1, 1), (2, 2);
DELETE FROM c WHERE id = 7;
--> 1 changed
COMMIT;
BEGIN;
INSERT INTO p VALUES (3, 3);
DELETE FROM p WHERE id = 1;
--> 1 changed
COMMIT;
--> error 23503
BEGIN;
SET CONSTRAINTS ALL DEFERRED;
UPDATE p SET place = 2 WHERE id = 1;
--> 1 changed
SELECT DISTINCT place FROM p;
--> place: integer
--> 2
SELECT count(*) FROM p WHERE place = 2;
--> count: bigint
--> 2
SAVEPOINT s;
SET CONSTRAINTS p_place_key IMMEDIATE;
--> error 23505
ROLLBACK TO s;
UPDATE p SET place = 1 WHERE id = 2;
--> 1 changed
COMMIT;
INSERT INTO p VALUES (4, 2);
--> error 23505
SELECT * FROM p ORDER BY id;
--> id: integer | place: integer
--> 1 | 2
--> 2 | 1
ALTER TABLE c ALTER CONSTRAINT k NOT DEFERRABLE;
BEGIN;
SET CONSTRAINTS k DEFERRED;
--> error 42809
ROLLBACK;
