// The type comes as a parameter, which needs Neo4j 5.26. Only the managed server gets this query.
UNWIND $links AS link
MATCH (a) WHERE elementId(a) = link.from
MATCH (b) WHERE elementId(b) = link.to
CREATE (a)-[r:$(link.type)]->(b)
FOREACH (pair IN link.properties | SET r[pair[0]] = pair[1])
RETURN link.id AS old, elementId(r) AS id
