// One pass over a part of the index of names, which reads no node.
MATCH (n:Author) WHERE n.name >= $from AND n.name < $before
WITH n.name AS name
WHERE {{mayFit}}
RETURN collect(name) AS names
