CALL () { CALL db.relationshipTypes() YIELD relationshipType RETURN collect(relationshipType) AS types }
CALL () { MATCH (n) RETURN count(n) AS nodes }
RETURN types, nodes
