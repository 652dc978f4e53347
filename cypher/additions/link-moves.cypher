// Each link that once was ours and was kept for the user's properties, with the link that the data now has in its place.
MATCH (a)-[former:{{former}}]->(b)
WHERE all(key IN $ours WHERE former[key] IS NOT NULL)
MATCH (a){{arrow}}(b)
WHERE a.dblpDigest <> 0 AND b.dblpDigest <> 0
RETURN elementId(former) AS from, elementId(r) AS to, [] AS labels, [] AS types,
       [key IN keys(former) WHERE NOT key IN $ours] AS properties, [a.{{fromName}}, b.{{toName}}] AS ends
