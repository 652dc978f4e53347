MATCH (n:{{label}})
WITH coalesce(n.{{dataset}}, '') AS name
WHERE NOT name IN $datasets
RETURN toString(name) AS name LIMIT 1
