// Best first, straight from the index on the score.
MATCH (n:{{label}})
WHERE n.{{score}} >= 0 AND {{inField}}
WITH n, n.{{score}} AS score ORDER BY score DESC
RETURN [n.{{key}}, n.{{name}}, score, {{disambiguation}}, {{values}}] AS row
