-- The table that only variants.sql reads.

-- 200,000 traces, with NULLs: one array in 17 is NULL, and one element in 7 (2M elements).
CREATE TABLE traces AS
SELECT t::bigint AS id,
       CASE WHEN t % 17 <> 0
            THEN array_agg(CASE WHEN (t + k * k) % 7 <> 0 THEN (t * 31 + k * k * 17) % 3000 END ORDER BY k)
       END AS heights
FROM generate_series(1, 200000) AS g(t), generate_series(1, 1 + (t * 13) % 20) AS h(k)
GROUP BY t ORDER BY t;
ALTER TABLE traces ADD PRIMARY KEY (id);
