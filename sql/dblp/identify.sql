-- Picks the publications, then works out who wrote them.
CREATE TABLE publications {{stored}} AS
WITH candidates AS (
  SELECT position, key, publtype,
    min_by(text, at) FILTER (WHERE text IS NOT NULL AND array_contains({{venueTags}}, field)) AS venue,
    min_by(text, at) FILTER (WHERE field = 'year' AND text RLIKE r'^(?!0+$)\d{1,4}$') AS year,
    collect_list(struct(at, text AS name, pid)) FILTER (WHERE text IS NOT NULL AND array_contains({{roles}}, field)) AS people
  FROM fields WHERE is_whole AND array_contains({{types}}, type) GROUP BY ALL
)
SELECT position, venue, coalesce(CAST(year AS INT), 0) AS year, people,
  CASE
    WHEN key <> '' AND position > min(position) OVER (PARTITION BY IF(key = '', CAST(position AS STRING), key)) THEN 'repeated'
    WHEN size(people) = 0 THEN 'noAuthors'
    WHEN venue IS NULL THEN 'noVenue'
    WHEN {{skipInformal}} AND publtype RLIKE {{informal}} THEN 'informal'
  END AS skipped
FROM candidates;

CREATE TEMPORARY VIEW mentions AS
SELECT position, venue, year, inline(people) FROM publications WHERE skipped IS NULL;

-- Which names go with which pid. Person records come before attributes, and within each the first seen wins.
CREATE TABLE claims {{stored}} AS
SELECT pid, name, min(struct(source, position, at)) AS precedence, bool_or(is_disambiguation) AS is_disambiguation
FROM (
  SELECT substr(key, 11) AS pid, text AS name, 0 AS source, position, at,
    publtype RLIKE {{disambiguation}} AS is_disambiguation
  FROM fields
  WHERE is_whole AND type IN ('www', 'person') AND key LIKE 'homepages/_%'
    AND array_contains({{roles}}, field) AND text IS NOT NULL
  UNION ALL
  SELECT pid, name, 1, position, at, false FROM mentions WHERE pid IS NOT NULL
) GROUP BY pid, name;

CREATE TABLE teams {{stored}} AS
SELECT position, venue, year, collect_set(coalesce(mentions.pid, owners.pid, name)) AS keys
FROM mentions LEFT JOIN (SELECT name, min_by(pid, precedence) AS pid FROM claims GROUP BY name) owners USING (name)
GROUP BY ALL;

SELECT IF(bool_or(skipped = 'overLimit'), raise_error('input: A publication lists more than ' || {{largestTeam}}
  || ' people, too many to link to each other. Pass --max-authors ' || {{largestTeam}} || ' to skip such publications.'),
  'dblp:' || to_json(named_struct('event', 'skipped',
  'repeated', count_if(skipped = 'repeated'), 'noAuthors', count_if(skipped = 'noAuthors'),
  'noVenue', count_if(skipped = 'noVenue'), 'tooManyAuthors', count_if(skipped = 'tooManyAuthors'),
  'informal', count_if(skipped = 'informal'))))
FROM (
  SELECT skipped FROM publications UNION ALL
  SELECT CASE WHEN size(keys) > {{maxAuthors}} THEN 'tooManyAuthors' WHEN size(keys) > {{largestTeam}} THEN 'overLimit' END FROM teams
);

SELECT 'dblp:' || to_json(named_struct('event', 'unknownEntity', 'entity', unknown_entity, 'key', key))
FROM (SELECT unknown_entity, key FROM fields WHERE unknown_entity IS NOT NULL ORDER BY position LIMIT 1);
