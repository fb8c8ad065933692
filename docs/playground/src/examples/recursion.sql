-- The recursion has no end. Rows are made as they are
-- asked for, so LIMIT is what stops it.
WITH RECURSIVE fibonacci(n, value, next) AS (
  SELECT 1, 1::numeric, 1::numeric
  UNION ALL
  SELECT n + 1, next, value + next FROM fibonacci)
SELECT n, value FROM fibonacci LIMIT 100;
