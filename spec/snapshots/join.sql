CREATE TABLE authors (id integer PRIMARY KEY, name text NOT NULL);
CREATE TABLE books (author_id integer NOT NULL, year integer NOT NULL);

-- name: recentBooks :many
-- Each recent book with its author.
SELECT a.name, b.year FROM books b JOIN authors a ON a.id = b.author_id WHERE b.year >= 2020;
