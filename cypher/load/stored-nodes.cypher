// One page of nodes in key order, as parallel lists, which decode far faster than rows.
MATCH (n:{{label}})
WHERE n.{{key}} > $after
WITH n, n.{{key}} AS key ORDER BY key LIMIT 50000
RETURN collect(key) AS keys, collect(elementId(n)) AS ids, collect(n.dblpDigest) AS digests
