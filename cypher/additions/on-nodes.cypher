// Our nodes that have a label or a property of the user's.
MATCH (n:{{label}})
WHERE any(key IN keys(n) WHERE NOT key IN $ours)
   OR any(label IN labels(n) WHERE NOT label IN $labels AND NOT (label = 'Departed' AND {{ourDepartedLabel}}))
{{node}}
