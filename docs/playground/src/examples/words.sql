CREATE TABLE notes (body text);
INSERT INTO notes VALUES
  ('the loop you would have written'),
  ('only what the query uses'),
  ('the answer you would have had');

SELECT word, count(*) AS uses
FROM notes, string_to_table(body, ' ') AS word
GROUP BY word
ORDER BY uses DESC, word
LIMIT 5;
