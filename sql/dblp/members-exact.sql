-- A roster in a script. Each line takes the one person whom it fits exactly: by the name shown, else by an alias, else
-- by key. A line that fits several, or fits only loosely, stops the job, as do two people of the roster who are one.
CREATE TABLE fits {{stored}} AS
WITH lines AS (
  SELECT inline(from_json({{lines}}, 'ARRAY<STRUCT<line: INT, text: STRING, shown: STRING, person: INT, is_pid: BOOLEAN, readings: ARRAY<STRING>>>'))
), handles AS (
  SELECT key, name, papers, is_disambiguation, inline(array_append(
    transform(names, text -> named_struct('text', text, 'closeness', IF(text = name, 0, 1))),
    named_struct('text', key, 'closeness', 2)))
  FROM people
)
SELECT * FROM (
  SELECT *, rank() OVER (PARTITION BY line, text, person ORDER BY closeness) AS place FROM lines LEFT JOIN handles USING (text)
) WHERE place = 1;

SELECT raise_error('usage: A script matches a roster exactly, but line ' || line || ', "' || text || '", ' || doubt
  || '. Give a pid or the spelling of dblp, or run the job with --spark.')
FROM (
  SELECT line, text, 'fits several people' AS doubt FROM fits GROUP BY line, text, person HAVING count(key) > 1
  UNION ALL
  SELECT max(line), max_by(text, line), 'is the same person as an earlier line'
  FROM fits WHERE key IS NOT NULL GROUP BY key HAVING count(DISTINCT person) > 1
  UNION ALL
  SELECT line, fits.text, 'may mean ' || known.text
  FROM (SELECT line, text, key, explode(readings) AS reading FROM fits) fits
  JOIN spellings wanted ON wanted.key IS NULL AND wanted.text = reading
  JOIN spellings known ON known.key IS NOT NULL AND known.letters = wanted.letters
  WHERE fits.key IS NULL
) ORDER BY line LIMIT 1;

SELECT 'Roster line ' || line || ', "' || text || '", '
  || IF(key IS NULL, 'matches nobody.', 'is a disambiguation page, which stands for many people.')
FROM fits WHERE key IS NULL OR is_disambiguation ORDER BY line;

SELECT assert_true(count(key) > 0, 'input: Nobody on the roster has a publication in this data.') FROM fits;

CREATE TEMPORARY VIEW members AS
WITH joined AS (
  SELECT collect_set(key) AS keys, bool_or(is_disambiguation) AS is_disambiguation,
    min_by(struct(key, name), struct(-papers, key)) AS owner,
    min_by(shown, line) FILTER (WHERE shown IS NOT NULL) AS shown,
    array_sort(collect_list(struct(line, text)) FILTER (WHERE NOT is_pid)).text AS spellings
  FROM fits WHERE key IS NOT NULL GROUP BY person
)
SELECT explode(keys) AS key, owner.key AS member, is_disambiguation, false AS is_unlisted,
  coalesce(shown, IF(array_contains(spellings, owner.name), NULL, get(spellings, 0)), owner.name) AS name
FROM joined;
