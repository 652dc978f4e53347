// The best scores, falling. Only the index is read.
MATCH (n:{{label}})
WHERE n.{{score}} >= 0
WITH n.{{score}} AS score ORDER BY score DESC LIMIT toInteger($limit)
WITH collect(score) AS scores
{{inSlices}}
