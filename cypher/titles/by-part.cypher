// One scan for the names that hold either half of a text. Those that hold it whole, and little else, come first.
MATCH (n:{{label}})
WITH n, toLower(n.{{name}}) AS name
WHERE (name CONTAINS $head OR name CONTAINS $tail) AND coalesce(n.dblpDigest, 1) <> 0 AND n.{{key}} IS NOT NULL
WITH n ORDER BY name CONTAINS $whole DESC, abs(size(name) - size($whole)), name
LIMIT toInteger($limit)
RETURN n.{{key}} AS key, n.{{name}} AS name, coalesce(n.{{size}}, 0) AS size
