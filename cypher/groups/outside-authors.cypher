// For each publication of the given authors in some years, the keys of its authors who are not in $inside.
UNWIND $keys AS key
MATCH (:Author {key: key})-[:AUTHORED]->(p:Publication)
WITH DISTINCT p
WHERE p.dblpDigest <> 0 AND $from <= coalesce(p.year, 0) <= $to
RETURN collect([(other:Author)-[:AUTHORED]->(p) WHERE $inside[other.key] IS NULL | other.key]) AS papers
