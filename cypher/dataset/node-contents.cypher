MATCH (n:{{label}})
WHERE n.dblpDigest <> 0
RETURN elementId(n) AS id, [[{{values}}]] AS contents
