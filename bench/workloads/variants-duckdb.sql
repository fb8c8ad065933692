-- DuckDB's spelling of variants.sql. As in duckdb.sql, a lateral unnest moves to the select list, where it is faster.

-- name: chain_of_three :many
WITH points AS (SELECT id, unnest(nodes) AS node, generate_subscripts(nodes, 1) AS n FROM planet_osm_ways)
SELECT count(*) AS peaks
FROM points a
JOIN points b ON b.id = a.id AND b.n = a.n + 1
JOIN points c ON c.id = b.id AND c.n - 1 = b.n
WHERE b.node > a.node AND b.node > c.node;

-- name: ordinal_between :many
SELECT count(*) AS nodes, max(node) AS highest
FROM (SELECT unnest(nodes) AS node, generate_subscripts(nodes, 1) AS n FROM planet_osm_ways) WHERE n BETWEEN 3 AND 5;

-- name: lateral_limit :many
SELECT id, node FROM (SELECT id, list_filter(nodes, lambda node: node % 5 = 0)[1] AS node FROM planet_osm_ways)
WHERE node IS NOT NULL;

-- name: subscript_pairs :many
SELECT id, members[i] AS member
FROM (SELECT id, members, generate_subscripts(members, 1) AS i FROM planet_osm_rels) WHERE members[i + 1] = 'admin_centre';

-- name: reversed_arrays :many
SELECT id, list_reverse(nodes) AS nodes FROM planet_osm_ways;

-- name: null_climbs :many
SELECT count(*) AS points, count(climb) AS known, sum(climb) AS total
FROM (SELECT lead(height) OVER (PARTITION BY id ORDER BY n) - height AS climb
      FROM (SELECT id, unnest(heights) AS height, generate_subscripts(heights, 1) AS n FROM traces)) s;

-- name: null_gaps :many
WITH points AS (SELECT id, unnest(heights) AS height, generate_subscripts(heights, 1) AS n FROM traces)
SELECT count(*) AS gaps, sum(before.height) AS total
FROM points gap LEFT JOIN points before ON before.id = gap.id AND before.n = gap.n - 1
WHERE gap.height IS NULL;

-- name: json_elements :many
SELECT item.sku, sum(item.qty) AS qty
FROM (SELECT unnest(from_json(payload -> 'items', '[{"sku":"VARCHAR","qty":"INTEGER"}]')) AS item FROM orders) GROUP BY item.sku;

-- name: json_path :many
SELECT item.sku, sum(item.qty) AS qty
FROM (SELECT unnest(from_json(payload -> 'items', '[{"sku":"VARCHAR","qty":"INTEGER"}]')) AS item FROM orders) GROUP BY item.sku;

-- name: json_table :many
SELECT item.sku, sum(item.qty) AS qty
FROM (SELECT unnest(from_json(payload -> 'items', '[{"sku":"VARCHAR","qty":"INTEGER"}]')) AS item FROM orders) GROUP BY item.sku;
