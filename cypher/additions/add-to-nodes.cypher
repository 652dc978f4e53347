UNWIND $nodes AS node
MATCH (n) WHERE elementId(n) = node.id
SET n:$(node.labels)
FOREACH (pair IN node.properties | SET n[pair[0]] = pair[1])
