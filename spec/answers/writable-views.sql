-- case: a simple view passes writes to its table
CREATE TABLE item (id serial PRIMARY KEY, name text, price int DEFAULT 5, hidden boolean DEFAULT false);
CREATE VIEW shown (label, cost, doubled, id) AS SELECT name, price, price * 2, id FROM item WHERE NOT hidden ORDER BY name;
INSERT INTO shown VALUES ('pen', 3), ('ink', DEFAULT) RETURNING *;
--> label: text | cost: integer | doubled: integer | id: integer
--> ink | 5 | 10 | 2
--> pen | 3 | 6 | 1
INSERT INTO item VALUES (10, 'secret', 1, true);
UPDATE shown SET cost = doubled + 1 RETURNING shown, old.doubled;
--> shown: shown | doubled: integer
--> (ink,11,22,2) | 10
--> (pen,7,14,1) | 6
UPDATE shown s SET label = v.label FROM (VALUES (1, 'quill'), (10, 'known')) v (id, label) WHERE v.id = s.id RETURNING s.*;
--> label: text | cost: integer | doubled: integer | id: integer
--> quill | 7 | 14 | 1
INSERT INTO shown (id, cost) VALUES (2, 50) ON CONFLICT (id) DO UPDATE SET cost = excluded.doubled + shown.cost RETURNING *;
--> label: text | cost: integer | doubled: integer | id: integer
--> ink | 111 | 222 | 2
DELETE FROM shown WHERE id = 10;
--> 0 changed
DELETE FROM shown WHERE doubled < 20 RETURNING label;
--> label: text
--> quill
SELECT * FROM item;
--> id: integer | name: text | price: integer | hidden: boolean
--> 10 | secret | 1 | t
--> 2 | ink | 111 | f
UPDATE shown SET doubled = 1;
--> error 0A000
INSERT INTO shown VALUES ('x', 1, 2);
--> error 0A000
UPDATE shown SET hidden = true;
--> error 42703
TRUNCATE shown;
--> error 42809

-- case: other views refuse them
CREATE TABLE t (n int);
CREATE VIEW total AS SELECT sum(n) AS n FROM t;
CREATE VIEW few AS SELECT n FROM t LIMIT 1;
CREATE VIEW paired AS SELECT a.n FROM t a, t b;
CREATE VIEW over_few AS SELECT n FROM few;
DELETE FROM total;
--> error 55000
UPDATE few SET n = 1;
--> error 55000
INSERT INTO paired VALUES (1);
--> error 55000
DELETE FROM over_few;
--> error 55000

-- case: CHECK OPTION
CREATE TABLE t (n int UNIQUE);
CREATE VIEW positive AS SELECT n FROM t WHERE n > 0;
CREATE VIEW small AS SELECT n FROM positive WHERE n < 10 WITH LOCAL CHECK OPTION;
CREATE VIEW even WITH (check_option = cascaded) AS SELECT n FROM small WHERE n % 2 = 0;
CREATE VIEW not_four AS SELECT n FROM small WHERE n <> 4;
INSERT INTO positive VALUES (-1), (20);
INSERT INTO small VALUES (-2);
INSERT INTO small VALUES (10);
--> error 44000
INSERT INTO small VALUES (NULL);
--> error 44000
INSERT INTO small VALUES (20) ON CONFLICT DO NOTHING;
INSERT INTO even VALUES (-4);
--> error 44000
INSERT INTO even VALUES (2);
INSERT INTO not_four VALUES (4);
INSERT INTO not_four VALUES (11);
--> error 44000
UPDATE even SET n = n + 1;
--> error 44000
UPDATE even SET n = n + 4 RETURNING n;
--> n: integer
--> 6
--> 8
SELECT n FROM t;
--> n: integer
--> -1
--> -2
--> 20
--> 6
--> 8
