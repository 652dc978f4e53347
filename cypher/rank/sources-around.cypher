MATCH (source:{{label}} {{{key}}: $around})
RETURN collect(source) AS sources
