-- Judges the rows (input, file, records, refusal, damage) of `files`. A file without records is a stray if it lies in a
-- folder and its name does not promise data.
CREATE TEMPORARY VIEW faults AS
WITH named AS (
  SELECT *, regexp_replace(url_decode(replace(file, '+', '%2B')), '^file:/+', '/') AS name,
    sum(records) OVER (PARTITION BY input) AS records_of_input
  FROM (SELECT posexplode({{names}}) AS (input, given)) LEFT JOIN files USING (input)
)
SELECT input, coalesce(name, given) AS name,
  CASE WHEN refusal IS NOT NULL THEN refusal
    WHEN coalesce(records_of_input, 0) = 0 AND damage IS NULL THEN {{noRecords}} END AS refusal,
  CASE WHEN damage IS NOT NULL THEN damage WHEN records = 0 AND name RLIKE {{dataFile}} THEN 'holds no record that Spark can read' END AS damage
FROM named;

SELECT CASE
  WHEN refusal IS NOT NULL THEN raise_error('input: ' || name || ' ' || refusal)
  WHEN NOT {{partial}} THEN raise_error('input: ' || name || ' ' || damage
    || '. Fix it or fetch it again, or give --partial to use its whole records.')
  ELSE 'dblp:' || to_json(named_struct('event', 'damage', 'file', name, 'damage', damage)) END
FROM (SELECT * FROM faults WHERE coalesce(refusal, damage) IS NOT NULL ORDER BY refusal IS NULL, input, name LIMIT 20);
