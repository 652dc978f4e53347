-- The people whom a roster's texts may mean: everyone with that key or with the letters of that name, and for a text that
-- fits nobody, the nearest few who share one end of the name. The roster's own matcher then chooses among them.
WITH wanted AS (SELECT * FROM spellings WHERE key IS NULL),
known AS (SELECT * FROM spellings WHERE key IS NOT NULL),
unmatched AS (SELECT * FROM wanted ANTI JOIN known USING (letters)),
near AS (
  SELECT key, row_number() OVER (PARTITION BY u.text ORDER BY levenshtein(u.text, k.text), key) AS place
  FROM (SELECT text, explode(array(first_word || ' ', last_word)) AS word FROM unmatched) u
  JOIN (SELECT key, text, explode(array(first_word || ' ', last_word)) AS word FROM known) k USING (word)
)
SELECT 'dblp:' || to_json(named_struct('event', 'person',
  'key', key, 'name', name, 'papers', papers, 'disambiguation', is_disambiguation, 'aliases', names))
FROM people SEMI JOIN (
  SELECT key FROM known SEMI JOIN wanted USING (letters)
  UNION ALL SELECT text FROM wanted
  UNION ALL SELECT key FROM near WHERE place <= 10
) USING (key)
ORDER BY key;
