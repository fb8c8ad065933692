CREATE TABLE orders (id integer, payload jsonb);
INSERT INTO orders VALUES
  (1, '{"items": [{"sku": "tea", "qty": 2}, {"sku": "jam", "qty": 1}]}'),
  (2, '{"items": [{"sku": "tea", "qty": 5}]}');

SELECT item.sku, sum(item.qty) AS qty, array_agg(o.id) AS orders
FROM orders o,
  jsonb_to_recordset(o.payload -> 'items') AS item(sku text, qty int)
GROUP BY item.sku
ORDER BY qty DESC;
