-- An array that alternates member and role.
CREATE TABLE rels (id bigint PRIMARY KEY, members text[]);
INSERT INTO rels VALUES
  (1, '{w10,outer,n21,admin_centre,w11,outer}'),
  (2, '{w12,outer,w13,inner}'),
  (3, '{n34,label,n55,admin_centre}');

-- The self-join becomes one pass over each array.
WITH m AS (
  SELECT r.id, u.entry, u.n
  FROM rels r, unnest(r.members) WITH ORDINALITY u(entry, n))
SELECT a.id, a.entry AS centre
FROM m a JOIN m b ON b.id = a.id AND b.n = a.n + 1
WHERE b.entry = 'admin_centre';
