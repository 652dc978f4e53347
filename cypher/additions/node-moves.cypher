// For each pair of keys: the two nodes, and the names of what the user added to the first.
UNWIND $pairs AS pair
MATCH (n:{{label}} {{{key}}: pair[0]})
MATCH (successor:{{label}} {{{key}}: pair[1]})
RETURN pair[0] AS key, elementId(n) AS from, elementId(successor) AS to,
       [label IN labels(n) WHERE NOT label IN $labels AND NOT (label = 'Departed' AND {{ourDepartedLabel}})] AS labels,
       [key IN keys(n) WHERE NOT key IN $ours] AS properties, [(n)-[r]-() | type(r)] AS types
