UNWIND range(0, size($keys) - 1) AS i
MATCH (n:{{label}} {{{key}}: $keys[i]})
SET n += {{{properties}}}
