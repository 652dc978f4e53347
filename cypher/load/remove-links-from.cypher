// One batch of the links that the given nodes own.
UNWIND $ids AS id
MATCH (a) WHERE elementId(a) = id AND a.dblpDigest IS NOT NULL
MATCH (a){{arrow}}(b:{{target}})
WHERE b.dblpDigest IS NOT NULL
WITH startNode(r) AS a, r, endNode(r) AS b LIMIT toInteger($limit)
{{retire}}
