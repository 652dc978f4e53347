// The publications that the given authors have with those of $wanted, or with anyone, and who of them is on each.
UNWIND $keys AS key
MATCH (:Author {key: key})-[:AUTHORED]->(p:Publication)
WITH p, collect(key) AS own
WITH p, own, own + CASE WHEN $onlyOwn THEN [] ELSE
  [(other:Author)-[:AUTHORED]->(p) WHERE $wanted IS NULL OR $wanted[other.key] | other.key] END AS people
WHERE size(people) > 1 AND p.dblpDigest <> 0 AND $from <= coalesce(p.year, 0) <= $to
RETURN p.key AS key, p.title AS title, p.year AS year, {{withdrawn}} AS withdrawn, people,
  [(editor:Author)-[:AUTHORED {role: 'editor'}]->(p) | editor.key] AS editors
ORDER BY coalesce(year, 0) DESC, title, key
