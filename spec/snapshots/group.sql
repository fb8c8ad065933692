CREATE TABLE visits (page text NOT NULL, seconds integer NOT NULL);

-- name: longestVisits :many
SELECT page, count(*) AS visits, max(seconds) AS longest FROM visits GROUP BY page;
