CREATE TABLE prices (day date, price numeric(6, 2));
INSERT INTO prices VALUES
  ('2024-03-04', 101.50), ('2024-03-01', 99.90),
  ('2024-03-05', 100.25), ('2024-03-06', 104.00);

-- A join on the row number becomes a window function.
WITH numbered AS (
  SELECT *, row_number() OVER (ORDER BY day) AS n FROM prices)
SELECT b.day, b.price - a.price AS change
FROM numbered a JOIN numbered b ON b.n = a.n + 1;
