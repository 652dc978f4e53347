// The latest publications of some nodes. One that they share comes once for each. An unknown year is 0.
UNWIND $keys AS key
MATCH (n:{{label}} {key: key})
{{publications}}
WHERE p:Publication AND $from <= coalesce(p.year, 0) <= $to AND p.dblpDigest <> 0
WITH p ORDER BY coalesce(p.year, 0) DESC, p.title, p.key LIMIT toInteger($limit)
RETURN collect(DISTINCT p.key) AS latest
