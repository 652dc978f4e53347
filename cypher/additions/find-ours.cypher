UNWIND $keys AS key
MATCH (n:{{label}} {{{key}}: key})
RETURN key, elementId(n) AS id
