// The loaded people who have one of the given texts as their key, name, alias or ORCID iD.
MATCH (n:{{label}})
WHERE n.dblpDigest <> 0
WITH n, [text IN [n.{{key}}, n.{{name}}, n.orcid] + coalesce(n.aliases, []) WHERE text IN $texts] AS texts
WHERE size(texts) > 0
RETURN n.{{key}} AS key, n.papers AS papers, texts
