-- Each route lists a stop, then what happens there, in turn.
CREATE TABLE routes (id integer PRIMARY KEY, steps text[]);

INSERT INTO routes VALUES
  (1, '{Mill Lane,board,Town Hall,change,Harbour,alight}'),
  (2, '{Orchard,board,Station,change,Old Bridge,change,Airport,alight}');

-- name: stopsWhere :many
WITH step AS (SELECT r.id, s.entry, s.n FROM routes r, unnest(r.steps) WITH ORDINALITY AS s(entry, n))
SELECT a.id, a.entry AS stop
FROM step a JOIN step b ON b.id = a.id AND b.n = a.n + 1
WHERE a.n % 2 = 1 AND b.entry = @action;
