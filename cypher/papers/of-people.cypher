// The publications of some authors, each once, newest first. With $others, only those shared with one of them.
UNWIND $keys AS key
MATCH (:Author {key: key})-[:AUTHORED]->(p:Publication)
WHERE p.dblpDigest <> 0 AND $from <= coalesce(p.year, 0) <= $to
WITH DISTINCT p
WHERE $others IS NULL OR EXISTS { MATCH (other:Author)-[:AUTHORED]->(p) WHERE other.key IN $others }
{{describe}}
ORDER BY coalesce(year, 0) DESC, title, key
