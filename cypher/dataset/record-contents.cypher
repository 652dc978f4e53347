MATCH (n:{{label}})
WHERE n.{{dataset}} = $name
RETURN elementId(n) AS id, [key IN $ours | [key, n[key]]] AS contents
