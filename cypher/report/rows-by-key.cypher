// Those of the given nodes that the ranking holds.
UNWIND $keys AS key
MATCH (n:{{label}} {{{key}}: key})
USING INDEX n:{{label}}({{key}})
WITH n, n.{{score}} AS score
WHERE score IS NOT NULL
RETURN [n.{{key}}, n.{{name}}, score, {{disambiguation}}, {{values}}] AS row
