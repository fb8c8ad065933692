CREATE TABLE readings (level integer NOT NULL);

-- name: changes :many
SELECT level - lag(level) OVER () AS change FROM readings;
