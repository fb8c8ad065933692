-- The tests on n become the loop's bounds and stride,
-- so it turns five times rather than a trillion.
SELECT n, value
FROM generate_series(1, 3000000000000, 3)
  WITH ORDINALITY AS s(value, n)
WHERE n > 999999995000 AND n % 1000 = 0;
