CREATE TYPE mood AS ENUM ('low', 'high');
CREATE TABLE list (entry text);
CREATE TABLE ways (id bigint PRIMARY KEY, nodes bigint[], tags text[], price numeric(6, 2), seen date, doc jsonb, ok boolean, mood mood);
CREATE TABLE rates AS SELECT * FROM (VALUES (1, 0.5::float8, 1, 2), (2, 1.5, 2, 9)) v(id, rate, lo, hi);

CREATE FUNCTION steps(nodes bigint[]) RETURNS SETOF bigint LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  FOR i IN 2 .. cardinality(nodes) LOOP RETURN NEXT nodes[i] - nodes[i - 1]; END LOOP;
END $$;

CREATE FUNCTION twice(n int) RETURNS int LANGUAGE sql IMMUTABLE RETURN n * 2;

-- name: before :many
WITH n AS (SELECT row_number() OVER () AS row, entry FROM list)
SELECT a.entry FROM n a JOIN n b ON a.row = b.row - 1 AND b.entry = @role;

-- name: everything :many
SELECT * FROM ways ORDER BY mood DESC, price;

-- name: totals :many
SELECT w.id, sum(price * n) AS cost, array_agg(node ORDER BY node DESC) AS nodes, max(rate) AS rate
FROM ways w JOIN rates r USING (id), unnest(nodes) WITH ORDINALITY u(node, n) WHERE n % 2 = 1 GROUP BY w.id ORDER BY 1 LIMIT 5;

-- name: words :many
SELECT word, count(*), sum(count(*)) OVER (ORDER BY word ROWS 1 PRECEDING) AS pair
FROM ways, unnest(tags) tag, string_to_table(tag, ' ') word WHERE word ~ '^[a-z]+$' GROUP BY word ORDER BY word;

-- name: summary :one
SELECT count(*), max(seen + 1) AS next_day, min(doc ->> 'k') AS k, sum(step) AS climb
FROM ways w JOIN rates r ON w.id BETWEEN lo AND hi, steps(nodes) step;
