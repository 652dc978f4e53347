// Labels and property names come as parameters, which needs Neo4j 5.24. Only the managed server gets this query.
UNWIND $nodes AS node
CREATE (n)
SET n:$(node.labels)
FOREACH (pair IN node.properties | SET n[pair[0]] = pair[1])
RETURN node.id AS old, elementId(n) AS id
