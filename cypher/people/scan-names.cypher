// One pass over the index of names, which reads no node.
MATCH (n:Author) WHERE n.name STARTS WITH ''
WITH n.name AS name
WHERE {{mayFit}}
RETURN collect(name) AS names
