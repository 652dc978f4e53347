UNWIND $people AS person
MATCH (n:{{label}} {{{key}}: person.key})
SET n.dblpIdentity = person.record
