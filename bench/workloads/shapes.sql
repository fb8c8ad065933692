-- Shapes from real programs that are quadratic unless the optimiser sees through them.

-- name: working_rows_behind_a_cte :many
WITH RECURSIVE walk(at) AS (
  SELECT 1
  UNION ALL
  (WITH last AS (SELECT DISTINCT at FROM walk)
   SELECT hop.next FROM hop, last WHERE hop.id = last.at
   UNION ALL
   SELECT at FROM last WHERE at < 0))
SELECT count(*) FROM walk;

-- name: grid_from_split_lines :many
WITH cell AS (SELECT x, y, c FROM wide_sheet, string_to_table(line, NULL) WITH ORDINALITY AS s(c, x))
SELECT count(*) FROM cell a JOIN cell b ON (b.x, b.y) = (a.x + 1, a.y + 1) WHERE a.c = b.c;

-- name: grid_from_regexp_split :many
WITH cell AS (SELECT x, y, c FROM narrow_sheet, regexp_split_to_table(line, '') WITH ORDINALITY AS s(c, x))
SELECT count(*) FROM cell a JOIN cell b ON (b.x, b.y) = (a.x + 1, a.y + 1) WHERE a.c = b.c;

-- name: grid_in_recursion :many
WITH RECURSIVE cell AS (SELECT x, y, c FROM short_sheet, string_to_table(line, NULL) WITH ORDINALITY AS s(c, x)),
climb AS (
  SELECT x, y, c FROM cell
  UNION ALL
  SELECT n.x, n.y, n.c FROM climb p JOIN cell n ON (n.x, n.y) = (p.x + 1, p.y) WHERE n.c > p.c)
SELECT count(*) FROM climb;

-- name: many_distinct_patterns :many
WITH t AS (SELECT string_agg((i * i % 97 % 5)::text, '' ORDER BY i) AS s FROM generate_series(1, 2000) i)
SELECT sum((SELECT count(*) FROM regexp_matches(s, right(s, n), 'g'))) FROM t, generate_series(10, 300) n;

-- name: or_of_equalities :many
SELECT count(*) FROM person a WHERE EXISTS (SELECT FROM person b WHERE b.phone = a.card OR b.card = a.id);

-- name: one_inequality :many
SELECT sum((SELECT count(*) FROM score b WHERE b.points > a.points)) FROM score a;
