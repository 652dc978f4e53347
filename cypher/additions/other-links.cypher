MATCH (a)-[{{r}}]->(b)
WHERE type(r) = $type
{{link}}
