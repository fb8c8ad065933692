-- The ideas of srf.sql in other spellings. A gain that comes from a general rule shows here too.

-- name: exists_next :many
WITH numbered AS (SELECT entry, row_number() OVER () AS place FROM mylist)
SELECT here.entry FROM numbered here
WHERE EXISTS (SELECT 1 FROM numbered next WHERE next.place = here.place + 1 AND next.entry = 'admin_centre');

-- name: chain_of_three :many
WITH points AS (SELECT w.id, p.node, p.n FROM planet_osm_ways w CROSS JOIN LATERAL unnest(w.nodes) WITH ORDINALITY p(node, n))
SELECT count(*) AS peaks
FROM points a
JOIN points b ON b.id = a.id AND b.n = a.n + 1
JOIN points c ON c.id = b.id AND c.n - 1 = b.n
WHERE b.node > a.node AND b.node > c.node;

-- name: partitioned_numbers :many
WITH numbered AS (SELECT sensor, value, row_number() OVER (PARTITION BY sensor ORDER BY tick) AS n FROM readings)
SELECT count(*) AS rises, max(later.value - earlier.value) AS steepest
FROM numbered earlier JOIN numbered later ON later.sensor = earlier.sensor AND later.n = earlier.n + 1
WHERE later.value > earlier.value;

-- name: ordinal_between :many
SELECT count(*) AS nodes, max(p.node) AS highest
FROM planet_osm_ways w CROSS JOIN unnest(w.nodes) WITH ORDINALITY p(node, n) WHERE p.n BETWEEN 3 AND 5;

-- name: lateral_limit :many
SELECT w.id, hit.node
FROM planet_osm_ways w,
     LATERAL (SELECT node FROM unnest(w.nodes) WITH ORDINALITY p(node, n) WHERE node % 5 = 0 ORDER BY n LIMIT 1) hit;

-- name: subscript_pairs :many
SELECT r.id, r.members[i] AS member
FROM planet_osm_rels r, generate_subscripts(r.members, 1) AS i WHERE r.members[i + 1] = 'admin_centre';

-- name: reversed_arrays :many
SELECT w.id, ARRAY(SELECT node FROM unnest(w.nodes) WITH ORDINALITY p(node, n) ORDER BY n DESC) AS nodes
FROM planet_osm_ways w;

-- name: select_list_set :many
SELECT entry, count(*) AS uses FROM (SELECT unnest(members) AS entry FROM planet_osm_rels) flat
WHERE entry IN ('inner', 'outer', 'label') GROUP BY entry;

-- name: null_climbs :many
SELECT count(*) AS points, count(climb) AS known, sum(climb) AS total
FROM (SELECT lead(p.height) OVER (PARTITION BY t.id ORDER BY p.n) - p.height AS climb
      FROM traces t, unnest(t.heights) WITH ORDINALITY p(height, n)) s;

-- name: null_gaps :many
WITH points AS (SELECT t.id, p.height, p.n FROM traces t, unnest(t.heights) WITH ORDINALITY p(height, n))
SELECT count(*) AS gaps, sum(before.height) AS total
FROM points gap LEFT JOIN points before ON before.id = gap.id AND before.n = gap.n - 1
WHERE gap.height IS NULL;

-- name: json_elements :many
SELECT item ->> 'sku' AS sku, sum((item -> 'qty')::int) AS qty
FROM orders o, jsonb_array_elements(o.payload -> 'items') AS item GROUP BY 1;

-- name: json_path :many
SELECT item ->> 'sku' AS sku, sum((item -> 'qty')::int) AS qty
FROM orders o, jsonb_path_query(o.payload, '$.items[*]') AS item GROUP BY 1;

-- name: json_table :many
SELECT item.sku, sum(item.qty) AS qty
FROM orders o, JSON_TABLE(o.payload, '$.items[*]' COLUMNS (sku text, qty int)) AS item GROUP BY item.sku;
