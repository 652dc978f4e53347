MATCH (n:{{label}})
WHERE n.dblpDigest IS NOT NULL
RETURN elementId(n) AS id
