// Nodes of ours whose key was removed by hand, or replaced with something that is not text.
MATCH (n:{{label}})
WHERE n.dblpDigest <> 0 AND NOT coalesce(n.{{key}} > '', false)
RETURN elementId(n) AS id
