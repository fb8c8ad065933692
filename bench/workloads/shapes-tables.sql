-- The tables of shapes.sql.
CREATE TABLE hop (id int PRIMARY KEY, next int);
INSERT INTO hop SELECT i, i + 1 FROM generate_series(1, 10000) i;

CREATE TABLE wide_sheet (y int PRIMARY KEY, line text);
INSERT INTO wide_sheet SELECT i, repeat(md5(i::text), 30) FROM generate_series(1, 100) i;

CREATE TABLE narrow_sheet (y int PRIMARY KEY, line text);
INSERT INTO narrow_sheet SELECT i, repeat(md5(i::text), 10) FROM generate_series(1, 100) i;

CREATE TABLE short_sheet (y int PRIMARY KEY, line text);
INSERT INTO short_sheet SELECT i, repeat(md5(i::text), 30) FROM generate_series(1, 50) i;

CREATE TABLE person AS SELECT i AS id, i * 2 AS phone, i * 3 AS card FROM generate_series(1, 20000) i;

CREATE TABLE score AS SELECT i AS id, i * 7919 % 100003 AS points FROM generate_series(1, 20000) i;
