// Links of one of our types that do not join the kinds of node that ours do.
MATCH (a)-[r:{{type}}]->(b)
WHERE NOT (a:{{from}} AND b:{{to}})
{{link}}
