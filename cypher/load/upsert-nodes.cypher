UNWIND range(0, size($keys) - 1) AS i
MERGE (n:{{label}} {{{key}}: $keys[i]})
SET n += {{properties}}, n.dblpDigest = toInteger($digests[i]), n.dblpIdentity = null
RETURN collect(elementId(n)) AS ids
