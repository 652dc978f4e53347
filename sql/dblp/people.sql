CREATE TEMPORARY VIEW authorships AS
SELECT position, venue, year, size(keys) AS team, explode(keys) AS key FROM teams WHERE size(keys) <= {{maxAuthors}};

CREATE TEMPORARY VIEW people AS
SELECT key, coalesce(name, key) AS name, papers, coalesce(is_disambiguation, false) AS is_disambiguation,
  coalesce(names, array(key)) AS names
FROM (SELECT key, count(*) AS papers FROM authorships GROUP BY key)
LEFT JOIN (
  SELECT pid AS key, min_by(name, precedence) AS name, bool_or(is_disambiguation) AS is_disambiguation, collect_list(name) AS names
  FROM claims GROUP BY pid
) USING (key);
