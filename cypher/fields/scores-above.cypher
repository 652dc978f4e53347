// The higher scores within one field.
MATCH (n:{{label}} {{{field}}: toInteger($field)})
WITH n, n.{{score}} AS score
WHERE score > $lowest AND {{listed}}
WITH collect(score) AS scores
{{inSlices}}
