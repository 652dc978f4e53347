// Those of the given nodes that have something of the user's on them or on their links.
// With a label on n, Neo4j may read the whole index of keys for each id, if its statistics are from before a load.
UNWIND $ids AS id
MATCH (n) WHERE elementId(n) = id AND n.{{key}} > ''
WITH n
WHERE any(key IN keys(n) WHERE NOT key IN $ours)
   OR any(label IN labels(n) WHERE NOT label IN $labels AND NOT (label = 'Departed' AND {{ourDepartedLabel}}))
   OR EXISTS {
     MATCH (n)-[r]-(other)
     WITH other, keys(r) AS keys, $links[type(r)] AS ours
     WHERE ours IS NULL OR size(keys) <> size(ours) OR any(key IN keys WHERE NOT key IN ours) OR other.dblpDigest IS NULL
   }
RETURN n.{{key}} AS key, n.{{name}} AS name, n.aliases AS aliases, n.orcid AS orcid, n:{{disambiguation}} AS isPage,
       n.dblpDigest = 0 AS isDeparted, n.dblpIdentity AS record
